package derive

// A row says that constant plus the sum of each factor times its unknown is at most zero.
type row struct {
	constant int64
	factors  map[int]int64
}

// maxRows bounds the elimination. A row that is dropped only weakens the result.
const maxRows = 200

// modest numbers can be multiplied in pairs, and the products summed, without overflow.
func modest(n int64) bool { return -1<<24 < n && n < 1<<24 }

// infeasible reports whether Fourier-Motzkin elimination finds that the rows have no rational solution.
func infeasible(rows []row, unknowns int) bool {
	for x := range unknowns {
		var above, below, rest []row
		for _, r := range rows {
			switch factor := r.factors[x]; {
			case factor == 0:
				rest = append(rest, r)
			case !r.modest():
			case factor > 0:
				above = append(above, r)
			default:
				below = append(below, r)
			}
		}
		for _, a := range above {
			for _, b := range below {
				if len(rest) < maxRows {
					rest = append(rest, combine(a, -b.factors[x], b, a.factors[x]))
				}
			}
		}
		rows = rest
	}
	for _, r := range rows {
		if r.constant > 0 {
			return true
		}
	}
	return false
}

func (r row) modest() bool {
	for _, factor := range r.factors {
		if !modest(factor) {
			return false
		}
	}
	return modest(r.constant)
}

func combine(a row, timesA int64, b row, timesB int64) row {
	sum := row{a.constant*timesA + b.constant*timesB, map[int]int64{}}
	for x, factor := range a.factors {
		sum.factors[x] = factor * timesA
	}
	for x, factor := range b.factors {
		sum.factors[x] += factor * timesB
	}
	return sum
}
