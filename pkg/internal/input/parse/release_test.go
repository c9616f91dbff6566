package parse_test

import (
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	bup "github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// large returns a BUP model that is long enough for its tokens to be released.
func large(constraints string) *source.File {
	return &source.File{Name: "m.bup", Text: "viewpoint: var x;" + strings.Repeat(" ", 1<<18) + "\nconstraints: " + constraints}
}

func TestALargeFileKeepsItsComments(t *testing.T) {
	file, err := bup.Parse(large("x;\n//c one\n//c two\nx | x;"))
	if err != nil {
		t.Fatal(err)
	}
	if all := file.Constraints; len(all) != 4 || all[1].Text != "one" || all[2].Text != "two" || all[3].Span.Text() != "x | x" {
		t.Errorf("got %+v", all)
	}
}

func TestALargeFileGetsTheSameErrors(t *testing.T) {
	for constraints, want := range map[string]string{
		"x; x | x\nx;": "m.bup:2:22: error: expected `;` before `x`",
		"x; x || x;":   "joined by a single |",
		"x; " + strings.Repeat("true ? x : ", 300) + "(" + strings.Repeat("true ? x : ", 300) + "x);": "limit of 500 levels",
	} {
		if _, err := bup.Parse(large(constraints)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gives %v, want %q", constraints, err, want)
		}
	}
}
