package syntax

import (
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

func text(s string) *source.File { return &source.File{Name: "m.esra", Text: s} }

func TestDialect(t *testing.T) {
	for s, relational := range map[string]bool{
		"dom A solve true":                          true,
		"// int n;\n/* ; */ cst n : nat solve true": true,
		"var a,\u00a0b /* c */ : 1..2 solve true":   true,
		`include "c.idx" var a : 1..2 solve true`:   true,
		"solve true":                                  false,
		"domain d; solve true":                        false,
		"/* a */ int /* b */ dom ; solve true":        false,
		`include "dom A"; var a in 1..2; solve true;`: false,
	} {
		if m, err := Parse(text(s)); err != nil || m.Relational != relational {
			t.Errorf("%q: got %+v, %v", s, m, err)
		}
	}
}

func TestFree(t *testing.T) {
	for s, want := range map[string]string{
		"forall(i in 1..i, <j, k> in F : j < n) r.from = i + k": "i F n r",
		"sum(i in R) i + i":                   "R i",
		"at-most-one\n(A)":                    "at-most-one A",
		"max-map-weight(F, a-b, n-max(a, b))": "max-map-weight F a b n a b",
		"not-all-equal (A) & a - f(b) = 1":    "not-all-equal A a f b",
	} {
		e, err := ParseExpr(text(s))
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for use := range e.Free {
			got = append(got, use.Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %s", s, got, want)
		}
	}
}

func TestParseType(t *testing.T) {
	for s, want := range map[string]model.Shape{
		"int": model.Member, "{T}[M]": model.Subset, "suffix(R)": model.Suffix,
		"V->W": model.Mapping, "V [+>N] W": model.Partial, "A [M#N] B": model.Relation,
	} {
		if d, err := ParseType(text(s)); err != nil || d.Shape != want {
			t.Errorf("%s: got %+v, %v", s, d, err)
		}
	}
	if _, err := ParseDecl(text("var int a in R, b in R")); err == nil {
		t.Error("two names passed for one declaration")
	}
}

func TestQuotedNames(t *testing.T) {
	for s, want := range map[string]string{
		`'O\'Neil'`: "O'Neil", `'a\\n\n'`: "a\\n\n", `'50% & \input{gone} \u12'`: `50% & \input{gone} \u12`,
		`'A\u030are'`: "Åre", `'\ud83d\ude00'`: "😀", `'\U00000041'`: `\U00000041`,
	} {
		if e, err := ParseExpr(text(s)); err != nil || e.Text != want {
			t.Errorf("%s: got %+v, %v, want %q", s, e, err, want)
		}
	}
}

func TestTupleBeforeEquals(t *testing.T) {
	for s, want := range map[string]model.Op{
		"<a,b>=<c,d>":                    model.OpEq,
		"<a,<b,f(c,d)>>=p":               model.OpEq,
		"p=<a,b>=>x>=1":                  model.OpImplies,
		"forall(<i,j> in F) <i,j>=<j,i>": model.OpForall,
		"(a)<b & x>=1":                   model.OpAnd,
		"(a)<b>=c":                       OpChain,
		"f(a<b, c>=d)":                   model.OpCall,
		"<a,(b>=c)>=p":                   model.OpEq,
	} {
		if e, err := ParseExpr(text(s)); err != nil || e.Op != want {
			t.Errorf("%s: got %+v, %v", s, e, err)
		}
	}
}
