package data

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Endless is more members than any loop could go through. A set that reaches inf or sup has more.
const Endless = 1 << 62

// An Interval is the integers from Lo to Hi, both included.
type Interval struct{ Lo, Hi int64 }

// A Set is an immutable set of rows of one width, in ascending order. A set of width 1 is kept as
// intervals, so that a wide range costs nothing.
type Set struct {
	width  int
	runs   []Interval
	before []int64 // how many members precede each run
	rows   []int64
	size   int64
}

// Range returns lo..hi.
func Range(lo, hi int64) *Set { return Intervals([]Interval{{lo, hi}}) }

// Intervals returns the union of runs, which may be empty, overlap or be in any order. It keeps runs.
func Intervals(runs []Interval) *Set {
	slices.SortFunc(runs, func(p, q Interval) int { return cmp.Compare(p.Lo, q.Lo) })
	s := &Set{width: 1, runs: runs[:0]}
	for _, run := range runs {
		last := len(s.runs) - 1
		switch {
		case run.Hi < run.Lo:
		case last >= 0 && (run.Lo <= s.runs[last].Hi || run.Lo-1 == s.runs[last].Hi):
			s.runs[last].Hi = max(s.runs[last].Hi, run.Hi)
		default:
			s.runs = append(s.runs, run)
		}
	}
	s.before = make([]int64, len(s.runs))
	for i, run := range s.runs {
		s.before[i] = s.size
		if span := run.Hi - run.Lo; span < 0 || span >= math.MaxInt64-s.size {
			s.size = math.MaxInt64
		} else {
			s.size += span + 1
		}
	}
	return s
}

// NewSet returns the set of the rows in cells, which may repeat and be in any order.
func NewSet(width int, cells []int64) *Set {
	if width == 1 {
		var runs []Interval
		for _, v := range cells {
			if last := len(runs) - 1; last >= 0 && v > runs[last].Hi && v-1 == runs[last].Hi {
				runs[last].Hi = v
			} else {
				runs = append(runs, Interval{v, v})
			}
		}
		return Intervals(runs)
	}
	if ascending(width, cells) {
		return &Set{width: width, rows: slices.Clone(cells), size: int64(len(cells) / width)}
	}
	rows := slices.Collect(slices.Chunk(cells, width))
	slices.SortFunc(rows, slices.Compare)
	rows = slices.CompactFunc(rows, slices.Equal)
	return &Set{width: width, rows: slices.Concat(rows...), size: int64(len(rows))}
}

func ascending(width int, cells []int64) bool {
	for at := width; at < len(cells); at += width {
		if slices.Compare(cells[at-width:at], cells[at:at+width]) >= 0 {
			return false
		}
	}
	return true
}

// Width is the number of columns of each member.
func (s *Set) Width() int { return s.width }

// Len is the number of members, or math.MaxInt64 if there are more.
func (s *Set) Len() int64 { return s.size }

// Runs returns the maximal intervals of a set of width 1, in order. The caller must not change them.
func (s *Set) Runs() []Interval { return s.runs }

// Int returns member i, from 0, of a set of width 1.
func (s *Set) Int(i int64) int64 {
	run := 0
	if len(s.runs) > 1 {
		run = sort.Search(len(s.runs), func(r int) bool { return s.before[r] > i }) - 1
	}
	return s.runs[run].Lo + (i - s.before[run])
}

// At returns member i, from 0. The caller must not change it.
func (s *Set) At(i int64) Row {
	if s.width == 1 {
		return Row{s.Int(i)}
	}
	start := int(i) * s.width
	return s.rows[start : start+s.width : start+s.width]
}

// FindInt returns the position of v in a set of width 1, and whether it is there.
func (s *Set) FindInt(v int64) (int64, bool) {
	run := 0
	if len(s.runs) > 1 {
		run = sort.Search(len(s.runs), func(r int) bool { return s.runs[r].Hi >= v })
	}
	if run == len(s.runs) || v < s.runs[run].Lo || v > s.runs[run].Hi {
		return 0, false
	}
	return s.before[run] + (v - s.runs[run].Lo), true
}

// Find returns the position of row, and whether it is there.
func (s *Set) Find(row Row) (int64, bool) {
	if s.width == 1 {
		return s.FindInt(row[0])
	}
	from, to := s.Starting(row)
	return from, to > from
}

// Starting returns the positions, from included and to not, of the tuples that start with key.
func (s *Set) Starting(key Row) (from, to int64) {
	first := sort.Search(int(s.size), func(i int) bool { return s.compare(i, key) >= 0 })
	// Most keys start one tuple or none.
	for end := first; end < first+2; end++ {
		if end == int(s.size) || s.compare(end, key) > 0 {
			return int64(first), int64(end)
		}
	}
	count := sort.Search(int(s.size)-first, func(i int) bool { return s.compare(first+i, key) > 0 })
	return int64(first), int64(first + count)
}

func (s *Set) compare(i int, key Row) int {
	return slices.Compare(s.rows[i*s.width:i*s.width+len(key)], key)
}

// All yields the members in order. A row is valid only until the next one.
func (s *Set) All(yield func(Row) bool) {
	for start := 0; start < len(s.rows); start += s.width {
		if !yield(s.rows[start : start+s.width : start+s.width]) {
			return
		}
	}
	row := Row{0}
	for _, run := range s.runs {
		for v := run.Lo; ; v++ {
			if row[0] = v; !yield(row) {
				return
			}
			if v == run.Hi {
				break
			}
		}
	}
}

// Equal reports whether s and t have the same members.
func (s *Set) Equal(t *Set) bool { return slices.Equal(s.runs, t.runs) && slices.Equal(s.rows, t.rows) }
