package data

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

func compareReadings(t *testing.T, name string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		if got := strings.TrimPrefix(readNamed(name, c[0]), name+":"); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", Abridge(c[0]), got, c[1])
		}
	}
}

func TestDzn(t *testing.T) {
	doubling := "a0 = [1];"
	for i := range 40 {
		doubling += fmt.Sprintf("\na%d = [a%d, a%[2]d];", i+1, i)
	}
	compareReadings(t, "d.DZN.gz", [][2]string{
		{"% nothing /* at all", ""},
		{"int: n = 0x10; par bool: b = true; set of int: S = {3, 1,}; 1..5: k = -2", "n=16 b=1 S=set(1 3) k=-2"},
		{`enum C = {red, 'sky blue'}; s = "a\"b" ++ "c"; C: c = red`, `C=set("red" "sky blue") s="a\"bc" c="red"`},
		{"a = [| 1, 2, | 3, 4 | |]; b = [| |]; c = [||]", "a=list(list(1 2) list(3 4)) b=list() c=list()"},
		{"a = [| |1,2|3,4|, |5,6|7,8| |]", "a=list(list(list(1 2) list(3 4)) list(list(5 6) list(7 8)))"},
		{"a = [| 0: 1: | x: 5, 6 |]; b = [| x: 5 | y: 6 |]", `a=keyed("x":keyed(0:5 1:6)) b=keyed("x":list(5) "y":list(6))`},
		{"a = [x: 1, y: 2]; b = [0: 7, 8]; c = [(1, 2): 3]", `a=keyed("x":1 "y":2) b=list(7 8 by range(0 1)) c=keyed(tuple(1 2):3)`},
		{"a = array2d(0..1, 1..1, [|5, 6|])", "a=list(list(5 by range(1 1)) list(6 by range(1 1)) by range(0 1))"},
		{"a = array2d(R, C, [5, 6]); b = array2d(1..0, 1..9, [])", `a=list(5 6 by "R") b=list(by range(1 0))`},
		{"array[0..0, int] of int: a = [|1, 2|]", "a=list(list(1 2) by range(0 0))"},
		{"m = n * (n + 1) div 2 - 1; n = 4; r = (n: n, k: <>)", `m=9 n=4 r=keyed("n":4 "k":(null))`},
		{"a = [-2^2, 2^3^2, -7 div 2, -7 mod 2, 1-5, 2 - -1, 6/2, 0.5 * 4]", "a=list(4 64 -3 -1 -4 3 3 2)"},
		{"a = [-9223372036854775808, -0.5, 1/3]", "a=list(-9223372036854775808 (a fraction) (a fraction))"},
		{"S = [1..3 union {8}, 1..3 intersect 2..5, 1..4 diff {2}, {1, 2} symdiff {2, 3}]", "S=list(set(range(1 3) 8) range(2 3) set(1 range(3 4)) set(1 3))"},
		{"D = {n, s, e, w}; n = 4; a = [n]; T = s..w diff {e}", `D=set("n" "s" "e" "w") n=4 a=list("n") T=set("s" "w")`},
		{"a = [card(2..4), length([|1|2|]), sum([1, 2]), min({4, 9}), max(1, 5), abs(-2), pow(2, 3)]", "a=list(3 2 3 4 5 2 8)"},
		{"X = anon_enum(2); x = to_enum(X, 2); y = to_enum(Y, 1)", `X=range(1 2) x="X_2" y="Y_1"`},

		{"n = 1\nm = 2", "1:6: expected `;`, but found `m`"},
		{"n 1", "1:3: expected `=`, but found `1`"},
		{"n = ;", "1:5: expected a value, but found `;`"},
		{"3 = 1", "1:1: expected the name of a constant, but found `3`"},
		{"n = 1;;", "1:7: expected the name of a constant, but found `;`"},
		{"a = [1 2]", "1:8: expected `,` or `]`, but found `2`"},
		{"a = [1,, 2]", "1:8: expected a value, but found `,`"},
		{"a = [x: 1, 2, y: 3]", "1:12: either every item in these brackets has a key, or none has"},
		{"a = [|1, 2|3|]", "1:12: the length of this row is 1, but that of the first is 2"},
		{"a = array2d(1..2, 1..2, [1, 2, 3])", "1:5: the number of values here is 3, but the index sets call for 4"},
		{"a = array2d(1..2, [1])", "1:5: the number of arguments of array2d is 3, not 2"},
		{"a = 1..n", "1:8: expected an integer, but the data gives no value for n"},
		{"a = b + 1; b = a", "1:16: the value of a depends on itself"},
		{"a = 1 div 0", "1:5: this divides by zero"},
		{"a = 2^63", "1:5: overflow: this does not fit in 64 bits"},
		{"a = {1} union {x}", "1:15: expected a set of integers, but found {x}"},
		{"a = foo(1)", "1:5: foo is not one of the functions that data may use: write the value out"},
		{"var int: x;", "1:1: var belongs in a MiniZinc model: a data file can only give constants their values"},
		{"n = 4; /* the board", "1:8: this comment is not closed with */"},
		{"n = " + strings.Repeat("[|", 9999), "1:1005: this is nested past the limit of 500 levels"},
		{"n = " + strings.Repeat("-", 9999) + "1", "1:505: this is nested past the limit of 500 levels"},
		{doubling, "24:8: this is past the limit of 30 million values that the data may compute"},
	})
}

func TestEssence(t *testing.T) {
	compareReadings(t, "d.param", [][2]string{
		{"language ESSENCE' 1.0 $ nothing", ""},
		{"letting size, type be 3 letting b = true param language is -1", "size=3 type=3 b=1 language=-1"},
		{"letting a be [[1, 2], [3, 4; int(0..1)],; int(5, 7)]", "a=list(list(1 2) list(3 4 by range(0 1)) by set(5 7))"},
		{"letting a : matrix indexed by [int(0..0), bool] of int(1..9) = [[1, 2]]", "a=list(list(1 2 by range(0 1)) by set(0))"},
		{"letting D be domain int(9, 1..n) letting n be 3 letting e be [; int()]", "D=set(range(1 3) 9) n=3 e=list(by set())"},
		{"letting E be new type enum {b, a, c} letting F be domain E(b..a) letting T be new type of size 2",
			`E=set("b" "a" "c") F=set("b" "a") T=range(1 2)`},
		{"letting f be function((1, a) --> {2}) letting g be function()", `f=keyed(tuple(1 "a"):set(2)) g=keyed()`},
		{"letting r be relation((1, 2), tuple(3, 4)) letting s be sequence(2, 1) letting m be mset(1, 1)",
			"r=set(tuple(1 2) tuple(3 4)) s=list(2 1) m=list(1 1)"},
		{"letting a be 1 letting r be record {a = a} letting p be partition({1}, {2})", `a=1 r=keyed("a":1) p=list(set(1) set(2))`},
		{"letting a be [-2**2, 2**3**2, -7 / 2, -7 % 2, {1, 2} - {2}]", "a=list(-4 512 -4 1 set(1))"},

		{"n = 3", "n=3"},
		{"n be 3", "1:1: expected `letting`, but found `n`"},
		{"letting n be 3;", "1:15: expected `letting`, but found `;`"},
		{"letting n 3", "1:11: expected `be` or `is` or `=`, but found `3`"},
		{"letting n be", "1:13: expected a value, but found the end of the text"},
		{"letting 3 be 3", "1:9: expected a name, but found `3`"},
		{"letting a be [1, 2; int(1..3)]", "1:14: the number of values here is 2, but the index set int(1..3) calls for 3"},
		{"letting f be function(1, 2)", "1:14: this is written function(a --> 1, b --> 2), or record {a = 1, b = 2}"},
	})
}

func TestMiniZincJSON(t *testing.T) {
	compareReadings(t, "d.json", [][2]string{
		{`{"c": {"e": "red"}, "x": {"e": "X", "i": 2}, "S": {"set": [5, [1, 3]]}}`, `c="red" x="X_2" S=set(range(1 3) 5)`},
		{`{"e": "red"}`, `e="red"`},
		{`{"a": {"e": 1}, "b": {"set": [], "k": 1}}`, `a=keyed("e":1) b=keyed("set":list() "k":1)`},
	})
}

func TestFormulasSeeDefinitions(t *testing.T) {
	if got := readNamed("d.dzn", "n = 2; S = 1..n * k", "n=3", "k=2"); got != "n=3 S=range(1 6) k=2" {
		t.Error(got)
	}
}

func TestOtherToolsAreToldByContent(t *testing.T) {
	compareReadings(t, "<stdin>", [][2]string{
		{"% x\nn = 1 + 1", "n=2"}, {"letting n be 2", "n=2"}, {"$ x\nletting n be 2", "n=2"}, {"letting = 2", "letting=2"},
		{"a = [|1|]", "a=list(list(1))"}, {"a = '[|'", `a="[|"`},
	})
}

// FuzzReaders runs far more often than the targets that go on to a model. No reader may panic, or leave a formula.
func FuzzReaders(f *testing.F) {
	f.Add(`int: n = -1 + 4 div 3; C = {a, 'b'} union a..a; m = [| a: b: | 1: 1, 2 |]; x = array2d(1..2, R, [0: 1, 2] ++ [max(n, 0.5)])`)
	f.Add("letting E be new type enum {a} letting m, k : matrix indexed by [E(a)] of int = [function(a --> 2**3); int(1..1)]")
	f.Add(`{"S": {"set": [[1, 3], {"e": "a"}]}}`)
	f.Add("S = {1,000 a 'b', <1-2>}; T = #[k: 1..2]#")
	var isResolved func(Node) bool
	isResolved = func(n Node) bool {
		if n.Kind >= referenceNode || n.Kind == 0 {
			return false
		}
		return n.Parts == nil || n.Kind == OtherNode || !slices.ContainsFunc(n.Items, func(item Node) bool { return !isResolved(item) })
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := source.Decode("d", []byte(text))
		if err != nil {
			return
		}
		for _, extension := range []string{".dzn", ".param", ".dat"} {
			var list source.List
			for _, entry := range ReadAs(extension, file, &list) {
				if !isResolved(entry.Node) {
					t.Errorf("%s: %s is not resolved", extension, entry.Name)
				}
			}
			_ = list.Error()
		}
	})
}
