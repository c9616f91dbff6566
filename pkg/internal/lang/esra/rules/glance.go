package rules

import (
	"slices"
	"strings"
	"unicode"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// What a pattern's text shows at a glance spares parsing the rules that a model does not need.

// operators are the words that look like a call when a parenthesis follows them.
var operators = []string{"card", "abs", "min", "max", "sum", "not"}

// plainCall returns the name called, if a pattern is a call whose arguments are all names.
func plainCall(pattern string) string {
	head, _, ok := cutList(pattern, "(", ")")
	name := strings.TrimSpace(head)
	if !ok || !isWord(name, "-") || strings.IndexFunc(name, startsName) != 0 || slices.Contains(operators, name) {
		return ""
	}
	return name
}

// cutList splits a text that ends in a list of names between brackets.
func cutList(text, opener, closer string) (head, list string, ok bool) {
	head, list, _ = strings.Cut(text, opener)
	list, ok = strings.CutSuffix(strings.TrimRightFunc(list, unicode.IsSpace), closer)
	return head, list, ok && spelled(list, ", \t\r\n\f")
}

func isWord(text, extra string) bool {
	text = strings.TrimSpace(text)
	return text != "" && spelled(text, extra)
}

// spelled reports whether text has only the characters of names, and those of extra.
func spelled(text, extra string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return !startsName(r) && !unicode.IsNumber(r) && !unicode.IsMark(r) && !strings.ContainsRune(extra, r)
	})
}

func startsName(r rune) bool { return r == '_' || unicode.IsLetter(r) }

// MayMatch is false if the rule's pattern plainly does not match e.
func (r *Rule) MayMatch(e *model.Expr) bool {
	switch text := r.Pattern.text; {
	case strings.HasPrefix(text, "forall("):
		return e.Op == model.OpForall
	case strings.HasPrefix(text, "card(") && strings.IndexByte(text, ')') == len(text)-1:
		return e.Op == model.OpCard
	case strings.HasPrefix(text, "sum(") && r.Kind == Expression:
		// The sum may be only the first operand, but lies no deeper than the pattern is long.
		for depth := 0; depth < len(text) && e.Op != model.OpSum && len(e.Args) > 0; depth++ {
			e = e.Args[0]
		}
		return e.Op == model.OpSum
	}
	return true
}

// mayDeclare is false if the rule's pattern plainly declares another shape.
func (r *Rule) mayDeclare(shape model.Shape) bool {
	switch text := r.Pattern.text; {
	case strings.Contains(text, "/"): // a comment may say anything
		return true
	case strings.HasPrefix(text, "var {"):
		return shape == model.Subset
	case strings.ContainsAny(text, "#>"), strings.HasPrefix(text, "var seq("), strings.HasPrefix(text, "var perm("), strings.HasPrefix(text, "var bag("):
		return shape == model.Mapping || shape == model.Partial || shape == model.Relation
	}
	return true
}
