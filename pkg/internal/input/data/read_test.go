package data

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// sketch spells a node in one form for each kind.
func sketch(n Node) string {
	switch n.Kind {
	case IntNode:
		return fmt.Sprint(n.Int)
	case BoolNode:
		return fmt.Sprint(n.Int == 1)
	case NameNode:
		return fmt.Sprintf("%q", n.Text)
	case OtherNode:
		return "(" + n.Text + ")"
	}
	var items []string
	for i, item := range n.Items {
		if n.Kind == KeyedNode {
			items = append(items, sketch(n.Keys[i])+":"+sketch(item))
		} else {
			items = append(items, sketch(item))
		}
	}
	if index := n.IndexSet(); index != nil {
		items = append(items, "by "+sketch(*index))
	}
	kinds := map[NodeKind]string{ListNode: "list", SetNode: "set", TupleNode: "tuple", RangeNode: "range", KeyedNode: "keyed"}
	return kinds[n.Kind] + "(" + strings.Join(items, " ") + ")"
}

func read(text string, defines ...string) string { return readNamed("d", text, defines...) }

func readNamed(name, text string, defines ...string) string {
	var list source.List
	var all []string
	entries := Read([]*source.File{{Name: name, Text: text}}, defines, &list)
	if list.Errors() > 0 {
		place := list.Items[0].Span.Place()
		return fmt.Sprintf("%s:%d:%d: %s", place.File, place.Line, place.Column, list.Items[0].Message)
	}
	for _, entry := range entries {
		all = append(all, entry.Name+"="+sketch(entry.Node))
	}
	return strings.Join(all, " ")
}

func TestRead(t *testing.T) {
	for _, c := range [][2]string{
		{"// nothing", ""},
		{`n = '\input\'\\'`, `n="\\input'\\"`},
		{"n = 8; m = -3", "n=8 m=-3"},
		{`H = {ann 'de Vries', "Åsa",}; /* c */ W = 1..6;`, `H=set("ann" "de Vries" "Åsa") W=range(1 6)`},
		{"B = {<a, 1>, (b, 2)}; true = false; c = d", `B=set(tuple("a" 1) tuple("b" 2)) true=false c="d"`},
		{"C = #[<1, 2>: [5 8], k: #[]#]#;", `C=keyed(tuple(1 2):list(5 8) "k":keyed())`},
		{"a = [3.0 1e3 25e-1 1e19 0.0e99 -9223372036854775808]", "a=list(3 1000 (a fraction) (an integer that does not fit in 64 bits) 0 -9223372036854775808)"},
		{`{"n": 6.0, "s": ["a\n\u00e5\ud83d\ude00", true, null], "o": {"k": -1,},}`, `n=6 s=list("a\nå😀" true (null)) o=keyed("k":-1)`},

		{"a = [1 -5, 6 7]; b = {ayr bath,}; c = {a, b\n c}", `a=list(1 -5 6 7) b=set("ayr" "bath") c=set("a" "b" "c")`},
		{"a = <1'x'>; b = <x y, 1>; c = [true false, true]", `a=tuple(1 "x") b=tuple("x" "y" 1) c=list(true false true)`},
		{"a = #[k: x l: y, m: z]#; b = {<a b>, <c d>}", `a=keyed("k":"x" "l":"y" "m":"z") b=set(tuple("a" "b") tuple("c" "d"))`},

		{"S = {1-5}", "d:1:6: 1-5 is not one value: write 1..5 for a range, 1, -5 for two numbers, or '1-5' for a name"},
		{"S = 1-5;", "d:1:5: 1-5 is not one value: write 1..5 for a range, 1, -5 for two numbers, or '1-5' for a name"},
		{"S = {2024-01-15}", "d:1:6: 2024-01-15 is not one value: write '2024-01-15' for a name, or a comma between two values"},
		{"S = {a, N-side}", "d:1:9: N-side is not one value: write 'N-side' for a name, or a comma between two values"},
		{"S = {<A-1>}", "d:1:7: A-1 is not one value: write 'A-1' for a name, or a comma between two values"},
		{"S = {1..7+2}", "d:1:6: 1..7+2 is not one value: write '1..7+2' for a name, or a comma between two values"},
		{"S = {<3b>}", "d:1:7: 3b is not one value: write '3b' for a name, or a comma between two values"},
		{"S = {O'Neil, O'Hara}", `d:1:6: O'Neil is not one value: write 'O\'Neil' for a name, or a comma between two values`},
		{"S = {'O''Neil'}", `d:1:6: these names have nothing between them: write a comma between two names, or \' for a quote in one`},
		{"S = {New York, Oslo}", "d:1:6: commas separate the other names here, but not New York: write 'New York' for one name, or put a comma between two"},
		{"S = ['Ayr',\nRio de Janeiro]", "d:2:1: commas separate the other names here, but not Rio de Janeiro: write 'Rio de Janeiro' for one name, or put a comma between two"},
		{"n = 4; /* the board", "d:1:8: this comment is not closed with */"},
		{"n = 1\nm = 2", "d:1:6: expected `;`, but found `m`"},
		{"n 1", "d:1:3: expected `=`, but found `1`"},
		{"n = ;", "d:1:5: expected a value, but found `;`"},
		{"n = 1;;", "d:1:7: expected the name of a constant, but found `;`"},
		{"[1]", "d:1:1: expected the name of a constant, but found `[`"},
		{"n = 1..x", "d:1:8: expected an integer, but found `x`"},
		{"n = [1, 2", "d:1:10: expected a value or `]`, but found the end of the text"},
		{"n = <1, 2);", "d:1:10: expected a value or `>`, but found `)`"},
		{"n = #[a 1]#", "d:1:9: expected `:`, but found `1`"},
		{"n = #[a: 1]", "d:1:11: expected a key or `]#`, but found `]`"},
		{"n = 1; n = 2", "d:1:8: n is set twice"},
		{"n = $", "d:1:5: the character $ cannot stand here"},
		{`{"n": "a\q"}`, `d:1:9: this backslash starts no valid escape; write \\ for a backslash`},
		{"n = " + strings.Repeat("<", 9999), "d:1:505: this is nested past the limit of 500 levels"},
		{`{"n":` + strings.Repeat("[", 9999), "d:1:505: this is nested past the limit of 500 levels"},
		{`{"n": 1, "n": 2}`, "d:1:10: the key n is given twice"},
		{`{"n": [{"a": 1, "b": 2}, {"a": 1, "a": 2}]}`, "d:1:35: the key a is given twice"},
		{`{"n": [1 2]}`, "d:1:10: expected `,` or `]`, but found `2`"},
		{`{"n": 1} x`, "d:1:10: expected the end of the file, but found `x`"},
		{`{"n": "a`, `d:1:7: the quote " is not closed`},
		{`{"n": `, "d:1:6: expected a JSON value, but the file ends here"},
	} {
		if got := read(c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", Abridge(c[0]), got, c[1])
		}
	}
}

func TestThousandsSeparatorsInASetAreDoubted(t *testing.T) {
	for set, doubted := range map[string]bool{
		"{1,000}": true, "{1,200, 3,400}": true, "{5, 12 500}": true,
		"{1,200,300}": false, "{1, 200}": false, "{1,2, 3,400}": false, "{001,010}": false, "[1,200, 3,400]": false,
	} {
		var list source.List
		if Read(nil, []string{"S=" + set}, &list); list.Errors() > 0 || len(list.Items) > 0 != doubted {
			t.Errorf("%s: got %v", set, list.Items)
		}
	}
}

func TestDefinitions(t *testing.T) {
	for _, c := range [][2]string{
		{"n=2", "n=2"},
		{"n = {1, 2}", "n=set(1 2)"},
		{`V={"a": 1}`, `n=1 V=keyed("a":1)`},
		{"n=1 2", "-D:1:5: expected the end of the value, but found `2`"},
		{"n=", "-D:1:3: expected a value, but found the end of the text"},
	} {
		if got := read("n = 1;", c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestSpeltNamesReadBack(t *testing.T) {
	for _, name := range []string{"", "true", "O'Neil", `say "hi"`, "two\n-1 0", "a, b}", "12", `a\b`, "\t\u0301", "\U000e0001", "Åre"} {
		want := fmt.Sprintf("n=%q", name)
		if got := read("n = " + Spell(name)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if got := read(`{"n": ` + quote(name, '"') + "}"); got != want {
			t.Errorf("JSON: got %s, want %s", got, want)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	matrix := "[" + strings.Repeat("["+strings.Repeat("17,", 999)+"4],", 999) + "[]]"
	for _, c := range [][2]string{{"json", `{"m": ` + matrix + "}"}, {"dat", "m = " + matrix}, {"dzn", "m = " + matrix}, {"param", "letting m be " + matrix}} {
		b.Run(c[0], func(b *testing.B) {
			b.SetBytes(int64(len(c[1])))
			b.ReportAllocs()
			for b.Loop() {
				Read([]*source.File{{Name: "d." + c[0], Text: c[1]}}, nil, &source.List{})
			}
		})
	}
}

func TestLongJSONObject(t *testing.T) {
	const size = 5000
	var members strings.Builder
	for i := range size {
		members.WriteString(`"k\",]` + strconv.Itoa(i) + `": [1, 2], `)
	}
	object, err := readJSONValue(&source.File{Text: "{" + members.String() + "}"})
	if err != nil || len(object.Keys) != size || object.Keys[size-1].Text != `k",]4999` {
		t.Errorf("the object is misread: %v", err)
	}
	_, err = readJSONValue(&source.File{Text: "{" + members.String() + `"k\",]7": 1}`})
	if err == nil || !strings.Contains(err.Error(), "is given twice") {
		t.Errorf("got %v for a repeated key", err)
	}
}
