package data

import (
	"cmp"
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
		node = Node{Kind: NameNode, Parts: &Parts{Text: r.name()}}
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

func (r *jsonReader) name() string {
	start := r.at
	for r.at++; r.at < len(r.text) && r.text[r.at] != '\n'; r.at++ {
		switch r.text[r.at] {
		case '\\':
			r.at++
		case '"':
			r.at++
			return unquote(r.file.Span(start, r.at), true)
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
	if count := r.longCount(); count > 0 {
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

// longCount returns about how many members the array or object at hand has if they are many, and otherwise 0. Room for
// them is then made at once, where a growing slice would take up to three times the memory.
func (r *jsonReader) longCount() int {
	// Each level that is counted goes through the text once more.
	const long, deepest = 1 << 12, 2
	if r.depth > deepest {
		return 0
	}
	count, depth := 1, 0
	for at := r.at; at < len(r.text); at++ {
		switch r.text[at] {
		case '"':
			for at++; at < len(r.text) && r.text[at] != '"'; at++ {
				if r.text[at] == '\\' {
					at++
				}
			}
		case ',':
			if r.text[at-1] == ',' {
				return 0
			}
			if depth == 1 {
				count++
			}
		case '/':
			return 0
		case '[', '{':
			depth++
		case ']', '}':
			if depth--; depth > 0 {
				continue
			}
			if count < long {
				return 0
			}
			return count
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
	// Objects that follow one another mostly have the same keys.
	earlier := r.lastKeys[r.depth]
	size := cmp.Or(r.longCount(), min(len(earlier), mostExpectedKeys))
	parts := &Parts{Keys: make([]Node, 0, size), Items: make([]Node, 0, size)}
	// seen is needed only once the keys differ from those, which did not repeat.
	var seen *keySet
	r.items('}', func() {
		if r.peek() != '"' {
			r.expected("a key in double quotes")
		}
		var expected *Parts
		if i := len(parts.Keys); seen == nil && i < len(earlier) {
			expected = earlier[i].Parts
		}
		key := r.key(expected)
		if key.Parts != expected {
			if seen == nil {
				seen = newKeySet(parts.Keys)
			}
			seen.add(key)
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

// mostExpectedKeys bounds the room that a short object gets for following a long one.
const mostExpectedKeys = 1 << 12

// key reads that of an object. It shares the parts of the expected one, which may be nil, if it is the same.
func (r *jsonReader) key(expected *Parts) Node {
	start := r.at
	text := r.name()
	key := Node{Kind: NameNode, Span: r.file.Span(start, r.at), Parts: expected, JSON: true}
	if expected == nil || expected.Text != text {
		key.Parts = &Parts{Text: text}
	}
	return key
}

// A keySet holds the keys of one object.
type keySet struct {
	names []string
	index NameIndex
}

func newKeySet(keys []Node) *keySet {
	s := &keySet{names: make([]string, len(keys), cap(keys))}
	for i, key := range keys {
		s.names[i] = key.Text
	}
	return s
}

// add fails if the set has the key already.
func (s *keySet) add(key Node) {
	if _, found := s.index.Find(s.names, key.Text); found {
		fail(key.Span, "the key %s is given twice", Spell(key.Text))
	}
	s.names = append(s.names, key.Text)
}
