package builtin

import "testing"

func TestFile(t *testing.T) {
	for name, want := range map[string]string{
		"basis": "examples/basis.idx", "basis.idx": "examples/basis.idx", "./examples/meta": "examples/meta.idx",
		"examples/mzn/flatzinc.idx": "examples/mzn/flatzinc.idx", "flatzinc": "examples/mzn/flatzinc.idx",
		"": "", "asis": "", "examples": "", "mine/basis": "", "/basis": "", "../basis": "",
	} {
		got := ""
		if file := File(name); file != nil {
			got = file.Name
		}
		if got != want {
			t.Errorf("%q finds %q, want %q", name, got, want)
		}
	}
}
