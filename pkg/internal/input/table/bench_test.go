package table_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// BenchmarkMillionNumbers reads and binds tables of several shapes.
func BenchmarkMillionNumbers(b *testing.B) {
	lines := func(header string, count int, line func(i int) string) []byte {
		text := []byte(header)
		for i := range count {
			text = append(append(text, line(i)...), '\n')
		}
		return text
	}
	for _, c := range []struct {
		name, model string
		text        []byte
	}{
		{"matrix", "int n = ...; int matrix[1..n, 1..n] = ...;", lines("", 1000, func(int) string { return strings.Repeat("123,", 999) + "4" })},
		{"decimals", "int n = ...; float decimals[1..n, 1..n] = ...;", lines("", 1000, func(int) string { return strings.Repeat("12,35;", 999) + "4" })},
		{"pairs", "enum A ..., B ...; int cost[A, B] = ...;", lines("A,B,cost\n", 1_000_000, func(i int) string { return fmt.Sprintf("a%d,b%d,7", i/1000, i%1000) })},
		{
			"columns", "enum A ...; int w[A] = ...; int x[A] = ...; int y[A] = ...; int z[A] = ...;",
			lines("A,w,x,y,z\n", 250_000, func(i int) string { return fmt.Sprintf("a%d,1,22,333,4444", i) }),
		},
		{"names", "enum A ...; int w[A] = ...;", lines("A,w\n", 1_000_000, func(i int) string { return fmt.Sprintf("a%d,333", i) })},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				var list source.List
				if _, in := (problem{model: c.model, files: []txtar.File{{Name: c.name + ".csv", Data: c.text}}}).bind(b, &list); in == nil {
					b.Fatal(&list)
				}
			}
		})
	}
}
