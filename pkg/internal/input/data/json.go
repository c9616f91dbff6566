package data

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

func checkNesting(depth int, at source.Span) {
	if depth > parse.MaxNesting {
		panic(source.Abort{Err: parse.TooDeep(at)})
	}
}

// A jsonReader reads JSON with places. It tolerates comments and trailing commas.
type jsonReader struct {
	file  *source.File
	text  string
	at    int
	depth int
	// open holds the items of the arrays being read, so that each gets a slice of its exact size.
	open []Node
	// lastKeys holds those of the latest object at each depth.
	lastKeys [parse.MaxNesting + 1][]Node
}

func readJSONValue(file *source.File) (node Node, err error) {
	defer source.Catch(&err)
	r := jsonReader{file: file, text: file.Text}
	if node = r.whole(); node.Kind == KeyedNode {
		node = fromMiniZinc(node)
	}
	return node, nil
}

func (r *jsonReader) whole() Node {
	node := r.value()
	if r.peek(); r.at < len(r.text) {
		r.expected("the end of the file")
	}
	return node
}

// peek skips spaces and comments, and returns the next byte, or 0 at the end.
func (r *jsonReader) peek() byte {
	for r.at < len(r.text) {
		switch c := r.text[r.at]; {
		case c == ' ' || c == '\n' || c == '\t' || c == '\r':
			r.at++
		case c != '/':
			return c
		case strings.HasPrefix(r.text[r.at:], "//"):
			line, _, _ := strings.Cut(r.text[r.at:], "\n")
			r.at += len(line)
		case strings.HasPrefix(r.text[r.at:], "/*"):
			length := strings.Index(r.text[r.at+2:], "*/")
			if length < 0 {
				fail(r.file.Span(r.at, r.at+2), "this comment is never closed")
			}
			r.at += length + 4
		default:
			return c
		}
	}
	return 0
}

func (r *jsonReader) expected(what string) {
	rest := r.text[r.at:]
	if rest == "" {
		end := len(strings.TrimRight(r.text, " \t\n"))
		fail(r.file.Span(end, end), "expected %s, but the file ends here", what)
	}
	if first, _ := utf8.DecodeRuneInString(rest); first == '`' || !unicode.IsPrint(first) && first != '\n' && first != '\t' ||
		first >= utf8.RuneSelf && !unicode.IsLetter(first) {
		panic(source.Abort{Err: source.BadCharacter(r.file, r.at)})
	}
	length := len(rest) - len(strings.TrimLeftFunc(rest, unicode.IsLetter))
	if length == 0 || length > 40 {
		_, length = utf8.DecodeRuneInString(rest)
	}
	fail(r.file.Span(r.at, r.at+length), "expected %s, but found `%s`", what, rest[:length])
}

func (r *jsonReader) value() (node Node) {
	c := r.peek()
	start := r.at
	switch {
	case c == '-' || isDigit(c):
		node = r.number()
	case c == '"':
		node = r.name()
	case c == '[':
		node = r.array()
	case c == '{':
		node = r.object()
	case r.take("true"):
		node = Node{Kind: BoolNode, Int: 1}
	case r.take("false"):
		node = Node{Kind: BoolNode}
	case r.take("null"):
		node = Node{Kind: OtherNode, Parts: &Parts{Text: "null"}}
	default:
		r.expected("a JSON value")
	}
	node.Span, node.JSON = r.file.Span(start, r.at), true
	if node.Kind == KeyedNode && r.depth > 0 {
		return fromMiniZinc(node)
	}
	return node
}

func (r *jsonReader) take(word string) bool {
	found := strings.HasPrefix(r.text[r.at:], word)
	if found {
		r.at += len(word)
	}
	return found
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func (r *jsonReader) digits() {
	start := r.at
	for r.at < len(r.text) && isDigit(r.text[r.at]) {
		r.at++
	}
	if r.at == start {
		r.expected("a digit")
	}
}

func (r *jsonReader) number() Node {
	start := r.at
	r.take("-")
	r.digits()
	if r.at < len(r.text) && r.text[r.at] == ',' {
		// Atoi has a fast path for short numbers.
		if n, err := strconv.Atoi(r.text[start:r.at]); err == nil {
			return Node{Kind: IntNode, Int: int64(n)}
		}
	}
	if r.take(".") {
		r.digits()
	}
	if r.take("e") || r.take("E") {
		_ = r.take("+") || r.take("-")
		r.digits()
	}
	return NumberNode(r.text[start:r.at], source.Span{})
}

func (r *jsonReader) name() Node {
	start := r.at
	for r.at++; r.at < len(r.text) && r.text[r.at] != '\n'; r.at++ {
		switch r.text[r.at] {
		case '\\':
			r.at++
		case '"':
			r.at++
			return Node{Kind: NameNode, Parts: &Parts{Text: unquote(r.file.Span(start, r.at), true)}}
		}
	}
	panic(source.Abort{Err: source.BadCharacter(r.file, start)})
}

// items calls item for each member between the bracket at hand and closer.
func (r *jsonReader) items(closer byte, item func()) {
	r.depth++
	checkNesting(r.depth, r.file.Span(r.at, r.at+1))
	for r.at++; r.peek() != closer; {
		item()
		if c := r.peek(); c == ',' {
			r.at++
		} else if c != closer {
			r.expected("`,` or `" + string(closer) + "`")
		}
	}
	r.at++
	r.depth--
}

func (r *jsonReader) array() Node {
	if count := r.longFlatArray(); count > 0 {
		items := make([]Node, 0, count)
		r.items(']', func() { items = append(items, r.value()) })
		return Node{Kind: ListNode, Parts: &Parts{Items: items}}
	}
	base := len(r.open)
	r.items(']', func() {
		item := r.value()
		r.open = push(r.open, item)
	})
	return Node{Kind: ListNode, Parts: &Parts{Items: popFrom(&r.open, base)}}
}

// longFlatArray returns the length of the array at hand if it is long and holds only numbers, and otherwise 0.
// Such an array is spared the stack, which would take up to three times its memory.
func (r *jsonReader) longFlatArray() int {
	const long = 1 << 12
	count := 1
	for at := r.at + 1; at < len(r.text); at++ {
		switch r.text[at] {
		case ',':
			if r.text[at-1] == ',' {
				return 0
			}
			count++
		case '[', '{', '"', '/':
			return 0
		case ']':
			if count >= long {
				return count
			}
			return 0
		}
	}
	return 0
}

// push doubles a full stack, where append would copy a long one many more times.
func push(stack []Node, node Node) []Node {
	if len(stack) == cap(stack) {
		stack = slices.Grow(stack, len(stack)+16)
	}
	return append(stack, node)
}

// popFrom removes and returns the nodes from base on. A long list that fills the stack takes it over.
func popFrom(stack *[]Node, base int) []Node {
	top := (*stack)[base:]
	if len(top) > 1<<16 && len(top) > base && len(top) >= cap(*stack)/3 {
		*stack = slices.Clone((*stack)[:base])
		return top
	}
	*stack = (*stack)[:base]
	return slices.Clone(top)
}

func (r *jsonReader) object() Node {
	parts := &Parts{}
	// Objects that follow one another mostly have the same keys.
	earlier := r.lastKeys[r.depth]
	parts.Keys, parts.Items = make([]Node, 0, len(earlier)), make([]Node, 0, len(earlier))
	// seen is needed only once the keys differ from those, which did not repeat.
	var seen map[string]bool
	r.items('}', func() {
		if r.peek() != '"' {
			r.expected("a key in double quotes")
		}
		key := r.value()
		if i := len(parts.Keys); seen == nil && i < len(earlier) && earlier[i].Text == key.Text {
			key.Parts = earlier[i].Parts
		} else {
			seen = noteKey(seen, parts.Keys, key)
		}
		if r.peek() != ':' {
			r.expected("`:`")
		}
		r.at++
		parts.Keys, parts.Items = append(parts.Keys, key), append(parts.Items, r.value())
	})
	r.lastKeys[r.depth] = parts.Keys
	return Node{Kind: KeyedNode, Parts: parts}
}

// noteKey adds key to the set of those before it, which it makes if seen is nil. It fails if key is among them.
func noteKey(seen map[string]bool, before []Node, key Node) map[string]bool {
	if seen == nil {
		seen = map[string]bool{}
		for _, earlier := range before {
			seen[earlier.Text] = true
		}
	}
	if seen[key.Text] {
		fail(key.Span, "the key %s is given twice", Spell(key.Text))
	}
	seen[key.Text] = true
	return seen
}
