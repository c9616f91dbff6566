package dimacs

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"
)

func TestWrite(t *testing.T) {
	plain := &Formula{Vars: 3, Header: []string{"two\r\nlines"}, Comments: []Comment{{After: 1}, {Text: "end", After: 2}}}
	plain.Add(1, False, -3)
	plain.Add(2, True)
	plain.Add()
	weighted := &Formula{
		Vars: 2, Optimize: true,
		Soft:     []Soft{{[]Lit{1}, math.MaxInt64, 0}, {[]Lit{2}, math.MaxInt64, 1}, {nil, 3, 1}},
		Comments: []Comment{{"a", 0, 0}, {"b", 0, 1}, {"c", 1, 2}},
	}
	weighted.Add(-1, -2)
	const body = "c a\n9223372036854775807 1 0\nc b\n%s -1 -2 0\n9223372036854775807 2 0\nc c\n3 0\n"
	const top = "18446744073709551618"
	for _, c := range []struct {
		f      *Formula
		legacy bool
		want   string
	}{
		{plain, false, "c two  lines\np cnf 3 2\n1 -3 0\nc\n0\nc end\n"},
		{weighted, false, fmt.Sprintf(body, "h")},
		{weighted, true, "p wcnf 2 4 " + top + "\n" + fmt.Sprintf(body, top)},
		{&Formula{Optimize: true}, true, "p wcnf 0 0 1\n"},
	} {
		var got strings.Builder
		if err := c.f.Write(&got, c.legacy); err != nil || got.String() != c.want {
			t.Errorf("got %v and\n%swant\n%s", err, &got, c.want)
		}
	}
}

// wide has literals of every length, and fills many buffers.
func wide() *Formula {
	f := &Formula{Vars: 2_000_000_000}
	for round := range Lit(3000) {
		for power := Lit(1); power < 1e9; power *= 10 {
			f.Add(power+round, -(10*power - 1), 10*power)
		}
	}
	return f
}

func TestWriteSpellsEveryNumber(t *testing.T) {
	f := wide()
	var got, want strings.Builder
	fmt.Fprintln(&want, "p cnf", f.Vars, f.Len())
	for clause := range f.Clauses {
		fmt.Fprintln(&want, clause[0], clause[1], clause[2], 0)
	}
	if err := f.Write(&got, false); err != nil || got.String() != want.String() {
		t.Errorf("the text differs from fmt's; error %v", err)
	}
}

func TestWriteReturnsTheWritersError(t *testing.T) {
	r, w := io.Pipe()
	r.Close()
	if err := wide().Write(w, false); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkWrite(b *testing.B) {
	for f := wide(); b.Loop(); {
		if err := f.Write(io.Discard, false); err != nil {
			b.Fatal(err)
		}
	}
}
