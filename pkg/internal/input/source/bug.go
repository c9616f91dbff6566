package source

import (
	"fmt"
	"strings"
)

// Bug puts a recovered panic into words that name no Go type.
func Bug(thrown any) *Diagnostic {
	reason, _, _ := strings.Cut(strings.TrimPrefix(fmt.Sprint(thrown), "runtime error: "), "\n")
	if strings.HasPrefix(reason, "interface conversion") {
		reason = "a value of an unexpected kind"
	}
	return Errorf(Span{}, "internal fault: %s", reason).
		Notef("this is a bug in esra; please report it with the model and its data")
}
