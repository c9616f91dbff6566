package data

// The data syntax lets spaces alone separate items. So text that its author meant as one item can read as two: {1-5},
// {New York, Oslo}, {O'Neil, O'Hara}, {1,000, 2,500}. The checks here catch that, and say what to write.

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// runTogether returns the error for an item that follows another with nothing between them, or nil if that
// cannot be a misreading: a number and a quoted name are never one word.
func runTogether(before, item source.Span) *source.Diagnostic {
	if before.End != item.Start || isQuoted(before) && isNumber(item) || isNumber(before) && isQuoted(item) {
		return nil
	}
	if isQuoted(before) && isQuoted(item) {
		return source.Errorf(before.To(item), "these names have nothing between them: write a comma between two names, or \\%c for a quote in one",
			item.Text()[0])
	}
	if isQuoted(before) {
		return source.Errorf(before.To(item), "%s is not one value: write the whole of a name in quotes, or a comma between two",
			Abridge(before.To(item).Text()))
	}
	return notOneValue(wordAround(item.File, int(item.Start)))
}

func isQuoted(at source.Span) bool { return strings.IndexByte(`'"`, at.Text()[0]) >= 0 }

func isNumber(at source.Span) bool { return strings.IndexByte("+-0123456789", at.Text()[0]) >= 0 }

// wordAround returns the text around an offset, up to the nearest spaces, brackets or separators.
func wordAround(file *source.File, offset int) source.Span {
	const delimiters = " \t\n\f,;:=[]{}<>()"
	start, end := strings.LastIndexAny(file.Text[:offset], delimiters)+1, len(file.Text)
	if length := strings.IndexAny(file.Text[offset:], delimiters); length >= 0 {
		end = offset + length
	}
	return file.Span(start, end)
}

func notOneValue(word source.Span) *source.Diagnostic {
	text := Abridge(word.Text())
	if ends := regexp.MustCompile(`^(-?\d+)-(\d+)$`).FindStringSubmatch(text); ends != nil {
		return source.Errorf(word, "%s is not one value: write %s..%s for a range, %[2]s, -%[3]s for two numbers, or '%[1]s' for a name",
			text, ends[1], ends[2])
	}
	return source.Errorf(word, "%s is not one value: write %s for a name, or a comma between two values", text, quote(text, '\''))
}

// BadCharacter says what to write for a name or a range that holds a character with which no token starts.
func (*oplReader) BadCharacter(fault *source.Diagnostic) *source.Diagnostic {
	at := fault.Span
	before, _ := utf8.DecodeLastRuneInString(at.File.Text[:at.Start])
	switch first, _ := utf8.DecodeRuneInString(at.Text()); {
	case source.Pasted(at) != nil || !unicode.IsPrint(first) || first == '"' || strings.HasPrefix(at.Text(), "/*"):
	case unicode.IsLetter(before) || unicode.IsDigit(before) && first != '\'':
		return notOneValue(wordAround(at.File, int(at.Start)))
	case first == '-':
		fault.Notef("a range is written 1..5, a negative number -5, and a name with a - in quotes")
	}
	return fault
}

// spacedName returns the first run of bare names in items that only spaces separate, if there is one.
func spacedName(items []Node) (source.Span, bool) {
	for first := range items {
		last := first
		for last+1 < len(items) && isBare(&items[last]) && isBare(&items[last+1]) &&
			strings.Trim(between(&items[last], &items[last+1]), " \t") == "" {
			last++
		}
		if last > first {
			return items[first].Span.To(items[last].Span), true
		}
	}
	return source.Span{}, false
}

func isBare(n *Node) bool { return n.Kind == NameNode && !isQuoted(n.Span) }

func between(left, right *Node) string { return left.Span.File.Text[left.Span.End:right.Span.Start] }

func quoteAdvice(name source.Span) string {
	return "write " + quote(Abridge(name.Text()), '\'') + " for one name, or put a comma between two"
}

// doubtAbout returns an error or a warning if two of the items in a bracket were likely meant as one.
func doubtAbout(opener bracket, items []Node) *source.Diagnostic {
	if opener.namesByCommas {
		if name, found := spacedName(items); found {
			return source.Errorf(name, "commas separate the other names here, but not %s: %s", Abridge(name.Text()), quoteAdvice(name))
		}
	}
	if number, found := thousands(items); found && opener.kind == SetNode {
		doubt := source.Errorf(number, "%s is read as two numbers: write one number with no separator in it", number.Text())
		doubt.Warning = true
		return doubt
	}
	return nil
}

// thousands returns the first two members of a set that look like one number with a thousands separator. They do if
// the second starts with 0, or if the separators that are not of this form all have a comma and a space.
func thousands(members []Node) (first source.Span, found bool) {
	spacedComma, leadingZero := false, false
	for i := 1; i < len(members); i++ {
		left, right := &members[i-1], &members[i]
		if left.Kind != IntNode || right.Kind != IntNode {
			return first, false
		}
		gap, head, tail := between(left, right), strings.TrimPrefix(left.Span.Text(), "-"), right.Span.Text()
		switch {
		case len(gap) > 1 && gap[0] == ',':
			spacedComma = true
		case gap != "," && gap != " " || len(head) > 3 || len(tail) != 3 || !isDigit(tail[0]):
			return first, false
		case !found && head[0] != '0':
			first, found, leadingZero = left.Span.To(right.Span), true, tail[0] == '0'
		}
	}
	return first, found && (spacedComma || leadingZero)
}
