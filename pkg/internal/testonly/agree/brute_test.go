package agree

import (
	"fmt"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/brute"
)

// bruteForce returns the objective of each solution, by its key.
func (p *problem) bruteForce() map[string]int64 {
	solutions := map[string]int64{}
	for _, solution := range brute.Assignments(p.model, p.in, p.within) {
		if objective, violation := p.checker.Check(solution); violation == nil {
			solutions[p.key(solution)] = objective
		}
	}
	return solutions
}

func (p *problem) key(solution data.Solution) string {
	var key []byte
	for _, d := range p.model.Variables() {
		key = fmt.Appendf(key, "%s=%s ", d.Name, data.JSON(solution[d], d, p.in))
	}
	return string(key)
}
