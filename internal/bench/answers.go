package bench

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// An answer is one of these, an optimum in decimal, or a number of solutions.
const (
	satisfiable   = "satisfiable"
	unsatisfiable = "unsatisfiable"
)

func solutions[Count int | string](n Count) string { return fmt.Sprint(n) + " solutions" }

func readEsra(output string, counting bool) string {
	var result struct {
		Status           string
		Complete         bool
		Count, Objective int
	}
	switch err := json.Unmarshal([]byte(output), &result); {
	case err != nil || !result.Complete:
		return ""
	case result.Status == unsatisfiable:
		return unsatisfiable
	case counting:
		return solutions(result.Count)
	case result.Status == "optimal":
		return strconv.Itoa(result.Objective)
	}
	return result.Status
}

// bestOfEsra and bestOfMiniZinc return the objective of the last solution of a run that was cut short, or "".
func bestOfEsra(output string) string {
	var result struct{ Objective json.Number }
	if json.Unmarshal([]byte(output), &result) != nil {
		return ""
	}
	return result.Objective.String()
}

func bestOfMiniZinc(output string) string {
	// The last solution may have been cut off while it was printed.
	return last(minizincObjective, output[:max(0, strings.LastIndex(output, "----------"))])
}

var (
	minizincObjective = regexp.MustCompile(`_objective = (-?\d+)`)
	clingoObjective   = regexp.MustCompile(`(?m)^Optimization : (-?\d+)`)
	clingoCount       = regexp.MustCompile(`(?m)^Models +: (\d+)\s`)
)

// last returns the group of the pattern's last match, or "".
func last(pattern *regexp.Regexp, text string) string {
	matches := pattern.FindAllStringSubmatch(text, -1)
	if matches == nil {
		return ""
	}
	return matches[len(matches)-1][1]
}

func readMiniZinc(output string, counting bool) string {
	found, exhausted := strings.Count(output, "----------"), strings.Contains(output, "==========")
	switch objective := last(minizincObjective, output); {
	case strings.Contains(output, "=UNSATISFIABLE="):
		return unsatisfiable
	case found == 0 || !exhausted && (counting || objective != ""):
		return ""
	case counting:
		return solutions(found)
	case objective != "":
		return objective
	}
	return satisfiable
}

func readClingo(output string, counting bool) string {
	switch count, objective := last(clingoCount, output), last(clingoObjective, output); {
	case strings.Contains(output, "UNSATISFIABLE"):
		return unsatisfiable
	case strings.Contains(output, "OPTIMUM FOUND"):
		return objective
	case !strings.Contains(output, "SATISFIABLE") || objective != "" || counting && count == "":
		return ""
	case counting:
		return solutions(count)
	}
	return satisfiable
}
