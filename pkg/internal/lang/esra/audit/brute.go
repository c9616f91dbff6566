package audit

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/brute"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// maxAssignments is the most that brute force tries. It lets in a relation between two sets of three.
const maxAssignments = 520

// bruteForce lists the plain model's solutions, unless there are too many assignments to try.
func (c *comparison) bruteForce(term *model.Expr) bool {
	assignments, ok := brute.AtMost(c.plain, c.in, maxAssignments)
	if !ok {
		return false
	}
	checker, describe := eval.NewChecker(c.plain, c.in), c.describer(term)
	for _, solution := range assignments {
		if _, violation := checker.Check(solution); violation == nil {
			c.solutions = append(c.solutions, describe(solution, solution))
		}
	}
	return true
}
