// Package agree holds the test that every concrete model, under every encoding, has exactly the solutions
// that brute force finds through the evaluator. It tries the models in testdata, and random ones.
//
// For a long run, on fresh models:
//
//	go test ./pkg/internal/testonly/agree -run Random -timeout 0 -rapid.checks 100000 -rapid.seed 0
package agree
