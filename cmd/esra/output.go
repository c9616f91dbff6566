package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
)

// An output is standard output or a file, buffered. After a failed write it drops the rest, and flush says why.
type output struct {
	buffer *bufio.Writer
	name   string
}

func newOutput(to io.Writer, name string) *output {
	return &output{bufio.NewWriterSize(to, 64<<10), name}
}

func (o *output) Write(text []byte) (int, error) {
	n, err := o.buffer.Write(text)
	return n, unwritable(o.name, err)
}

func (o *output) printf(format string, args ...any) { fmt.Fprintf(o.buffer, format, args...) }

func (o *output) flush() error { return unwritable(o.name, o.buffer.Flush()) }

// An object writes one JSON object as its fields become known, so that a long list needs no memory.
type object struct {
	out    *output
	fields int
	// listing is set while the last field is a list that can still grow; it has items so far.
	listing bool
	items   int
}

func (o *object) field(name string, value any) {
	o.key(name)
	o.value(value)
}

// list starts a field whose value is the items that follow.
func (o *object) list(name string) {
	o.key(name)
	o.out.printf("[")
	o.listing, o.items = true, 0
}

func (o *object) item(value any) {
	if o.items++; o.items > 1 {
		o.out.printf(",")
	}
	o.out.printf("\n  ")
	o.value(value)
}

func (o *object) close() {
	if o.endList(); o.fields > 0 {
		o.out.printf("}\n")
	}
}

func (o *object) key(name string) {
	separator := ", "
	if o.listing {
		separator = ",\n "
	}
	if o.fields++; o.fields == 1 {
		separator = "{"
	}
	o.endList()
	o.out.printf("%s%q: ", separator, name)
}

func (o *object) endList() {
	if o.listing {
		o.out.printf("]")
	}
	o.listing = false
}

func (o *object) value(value any) {
	if raw, ok := value.(json.RawMessage); ok {
		o.out.printf("%s", []byte(raw))
		return
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // strings, numbers and structs of them always encode
	o.out.printf("%s", bytes.TrimSuffix(text.Bytes(), []byte("\n")))
}
