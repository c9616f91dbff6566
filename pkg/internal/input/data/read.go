package data

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/internal/memory"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Read returns what the files and the name=value definitions set. A name that two files set is an error;
// a definition overrides them, and any definition before it.
func Read(files []*source.File, defines []string, list *source.List) Entries {
	return readAll(files, readFile, defines, list)
}

// ReadAs is like Read for one file, which it reads as if it had the given extension.
func ReadAs(extension string, file *source.File, list *source.List) Entries {
	return readAll([]*source.File{file}, readers[extension], nil, list)
}

// A reader returns the entries of a file.
type reader func(file *source.File, warnings *source.List) (Entries, error)

func readAll(files []*source.File, readFile reader, defines []string, list *source.List) Entries {
	all := newCollection(list)
	for _, file := range files {
		memory.Reading(source.Printable(file.Name))
		all.add(readFile(file, list))
	}
	for _, define := range defines {
		all.addOne(readDefinition(define, list))
	}
	return all.resolved()
}

// A collection gathers the entries of several files and definitions.
type collection struct {
	entries  Entries
	position map[string]int
	list     *source.List
	// before counts the errors that list had at the start.
	before int
}

func newCollection(list *source.List) *collection {
	return &collection{position: map[string]int{}, list: list, before: list.Errors()}
}

func (c *collection) add(entries Entries, err error) {
	c.list.Add(err)
	for _, entry := range entries {
		at, seen := c.position[entry.Name]
		switch {
		case entry.Sheet != nil && !entry.Override:
			// The name of a table need not be that of anything which it sets.
			c.entries = append(c.entries, entry)
		case !seen:
			c.position[entry.Name] = len(c.entries)
			c.entries = append(c.entries, entry)
		case entry.Override:
			c.entries[at] = entry
		default:
			c.list.Errorf(entry.Span, "%s is set twice", entry.Name).Notef("it is first set at %s", c.entries[at].Span.Place())
		}
	}
}

func (c *collection) addOne(entry Entry, err error) {
	if c.list.Add(err); err == nil {
		c.add(Entries{entry}, nil)
	}
}

func (c *collection) resolved() Entries {
	if c.list.Errors() > c.before {
		// A formula would be blamed for what a file that could not be read has set.
		return slices.DeleteFunc(c.entries, func(entry Entry) bool { return entry.unresolved })
	}
	return resolve(c.entries, c.list)
}

// readers holds the reader of each extension. A file with any other is read by its content.
var readers = map[string]reader{
	".dzn":      readDzn,
	".param":    readEssence,
	".solution": readEssence,
	".dat":      readByContent,
	".json":     readByContent,
}

// HasReader reports whether the extension of path is that of a data file.
func HasReader(path string) bool { return readers[source.Extension(path)] != nil || HoldsTables(path) }

func readFile(file *source.File, warnings *source.List) (Entries, error) {
	if read := readers[format(file)]; read != nil {
		entries, err := read(file, warnings)
		if err != nil && source.Extension(file.Name) == ".param" {
			// The extension is a natural one for any file of parameters.
			if ours, ourErr := readByContent(file, warnings); ourErr == nil {
				return ours, nil
			}
		}
		return entries, err
	}
	entries, err := readByContent(file, warnings)
	if err != nil && regexp.MustCompile(`\[\||\barray[1-6]d\s*\(`).MatchString(file.Text) {
		return readDzn(file, warnings)
	}
	return entries, err
}

// format returns the extension of a file, or if that has no reader, the extension that the way it starts suggests.
// No file in the data syntax starts in any of these ways.
func format(file *source.File) string {
	if extension := source.Extension(file.Name); readers[extension] != nil {
		return extension
	}
	start := strings.TrimSpace(file.Text)
	switch {
	case strings.HasPrefix(start, "%"):
		return ".dzn"
	case regexp.MustCompile(`^(\$|(language|letting)[ \t]+\pL)`).MatchString(start):
		return ".param"
	}
	return ""
}

// readByContent reads JSON if the file starts with a brace, and otherwise the data syntax.
func readByContent(file *source.File, warnings *source.List) (entries Entries, err error) {
	defer source.Catch(&err)
	r := jsonReader{file: file, text: file.Text}
	switch first := r.peek(); {
	case r.at == len(r.text):
		return nil, nil
	case first == '{':
		object := r.whole()
		for i, key := range object.Keys {
			entries = append(entries, Entry{Name: key.Text, Span: key.Span, Node: object.Items[i]})
		}
		return entries, nil
	}
	return readOPL(file, warnings)
}

func readDefinition(define string, warnings *source.List) (Entry, error) {
	file, err := source.Decode("-D", []byte(define))
	if err != nil {
		return Entry{}, err
	}
	name, value, found := strings.Cut(file.Text, "=")
	entry := Entry{Name: strings.TrimSpace(name), Span: file.Span(0, len(name)), Override: true}
	if !found || entry.Name == "" {
		return entry, source.Errorf(file.Span(0, len(file.Text)), "a definition is written name=value")
	}
	start := len(name) + 1
	if n, err := strconv.ParseInt(value, 10, 64); err == nil {
		entry.Node = Node{Kind: IntNode, Int: n, Span: file.Span(start, len(file.Text))}
		return entry, nil
	}
	inner := &source.File{Name: file.Name, Text: value, Outer: func(offset int) (*source.File, int) { return file, start + offset }}
	entry.Node, err = ReadValue(inner, warnings)
	return entry, err
}

// ReadValue reads a text that is one value, in the data syntax or else in JSON.
func ReadValue(file *source.File, warnings *source.List) (Node, error) {
	node, err := readOPLValue(file, warnings)
	if err != nil {
		if node, jsonErr := readJSONValue(file); jsonErr == nil {
			return node, nil
		}
	}
	return node, err
}

func fail(at source.Span, format string, args ...any) {
	panic(source.Abort{Err: source.Errorf(at, format, args...)})
}
