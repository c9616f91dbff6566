package memory

import (
	"fmt"
	"strings"
	"testing"
)

func TestRelayHidesOnlyRunningOutOfMemory(t *testing.T) {
	task := fmt.Sprintf(taskFormat, "reading a\nb", "less", 7)
	for _, c := range []struct {
		written, shown string
		ranOut         bool
	}{
		{"a warning\n" + task + "fatal error: runtime: out of memory\n\nruntime stack:\n", "a warning\n", true},
		{task + "runtime: out of memory: cannot allocate 4-byte block\nfatal error: out of memory\n", "", true},
		{task + "SIGSEGV: segmentation violation\nPC=0x439bdd m=6 sigcode=1 addr=0x0\n", "", true},
		{task + "panic: a bug\n\ngoroutine 1", "panic: a bug\n\ngoroutine 1", false},
	} {
		var shown strings.Builder
		var last Exhausted
		ranOut := relay(strings.NewReader(c.written), &shown, &last)
		if shown.String() != c.shown || ranOut != c.ranOut || last != (Exhausted{Task{"reading a\nb", "less"}, Limit{Bytes: 7}}) {
			t.Errorf("%q: got %q, %v, %v", c.written, shown.String(), ranOut, last)
		}
	}
}
