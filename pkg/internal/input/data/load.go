package data

// This file reads data files from their paths, which lets in workbooks and -D name=@FILE.

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Load is like Read for the files at paths. Tables stay as they are, since it takes a model to read them.
func Load(open source.Opener, paths, defines []string, list *source.List) Entries {
	all := newCollection(list)
	for _, path := range paths {
		all.add(loadFile(open, path, list))
	}
	for _, define := range defines {
		name, value, _ := strings.Cut(define, "=")
		if path, isFile := strings.CutPrefix(strings.TrimSpace(value), "@"); isFile {
			all.addOne(loadDefinition(open, strings.TrimSpace(name), path, list))
		} else {
			all.addOne(readDefinition(define, list))
		}
	}
	return all.resolved()
}

// HoldsTables reports whether the extension of path is that of a spreadsheet's file.
func HoldsTables(path string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".numbers"}, source.Extension(path))
}

// LoadSheets reads a file that holds tables.
func LoadSheets(open source.Opener, path string) ([]*sheet.Sheet, error) {
	raw, err := open.ReadBytes(path, source.DataLimit)
	if err != nil {
		return nil, err
	}
	switch extension := source.Extension(path); extension {
	case ".xlsx", ".xlsm":
		return sheet.ReadWorkbook(path, raw, source.DataLimit)
	case ".xls", ".xlsb", ".ods", ".numbers":
		return nil, source.Errorf(source.Whole(path), "a workbook in the format %s cannot be read", extension).Notef("save it as .xlsx or .csv")
	}
	file, err := source.Decode(path, raw)
	if err != nil {
		return nil, err
	}
	if file.Blank() {
		return nil, source.Empty(file)
	}
	s, err := sheet.ReadText(file)
	return []*sheet.Sheet{s}, err
}

func loadFile(open source.Opener, path string, warnings *source.List) (entries Entries, err error) {
	if HoldsTables(path) {
		sheets, err := LoadSheets(open, path)
		if err != nil {
			return nil, err
		}
		for _, s := range sheets {
			entries = append(entries, tableEntry(s))
		}
		return entries, nil
	}
	file, err := open.Read(path, source.DataLimit)
	if err != nil {
		return nil, err
	}
	return loadText(file, warnings)
}

// loadText reads a file that may hold a table whatever its extension says: a JSON array, or what a spreadsheet saves as text.
func loadText(file *source.File, warnings *source.List) (Entries, error) {
	switch start := strings.TrimSpace(file.Text); {
	case strings.HasPrefix(start, "[") && source.Extension(file.Name) == ".json":
		node, err := readJSONValue(file)
		if err != nil {
			return nil, err
		}
		return Entries{{Name: sheet.Stem(file.Name), Span: source.Whole(file.Name), Node: node}}, nil
	case format(file) == "" && looksLikeTable(start):
		s, err := sheet.ReadText(file)
		if err != nil {
			return nil, err
		}
		return Entries{tableEntry(s)}, nil
	}
	return readFile(file, warnings)
}

// looksLikeTable reports whether text has separators, and is neither JSON nor in the data syntax.
func looksLikeTable(text string) bool {
	return strings.ContainsAny(text, "\t,;") && !strings.Contains(text, "=") && strings.IndexAny(text, "{[/") != 0
}

func tableEntry(s *sheet.Sheet) Entry {
	return Entry{Name: s.Name, Span: source.Whole(s.File.Name), Sheet: s}
}

// loadDefinition reads a file as the value of one name. It holds one table, or one value, or has an entry of that name.
func loadDefinition(open source.Opener, name, path string, warnings *source.List) (Entry, error) {
	if path == "" {
		return Entry{}, source.Errorf(source.Whole("-D"), "%s=@ needs the name of a file after it", name)
	}
	var entries Entries
	var err error
	if HoldsTables(path) {
		entries, err = loadFile(open, path, warnings)
	} else {
		entries, err = loadValue(open, name, path, warnings)
	}
	if err != nil {
		return Entry{}, err
	}
	at := slices.IndexFunc(entries, func(e Entry) bool { return e.Name == name || e.Sheet != nil && strings.EqualFold(e.Name, name) })
	if at < 0 && (len(entries) != 1 || entries[0].Sheet == nil) {
		return Entry{}, source.Errorf(source.Whole(path), "this file holds neither one table nor one value, and nothing in it is called %s", name)
	}
	entry := entries[max(at, 0)]
	entry.Name, entry.Override = name, true
	return entry, nil
}

func loadValue(open source.Opener, name, path string, warnings *source.List) (Entries, error) {
	file, err := open.Read(path, source.DataLimit)
	if err != nil {
		return nil, err
	}
	var node Node
	if source.Extension(path) == ".json" {
		node, err = readJSONValue(file)
	} else {
		node, err = ReadValue(file, warnings)
	}
	switch isObject := node.JSON && node.Kind == KeyedNode; {
	case err == nil && (!isObject || !slices.ContainsFunc(node.Keys, func(key Node) bool { return key.Text == name })):
		return Entries{{Name: name, Span: node.Span, Node: node}}, nil
	case err != nil && strings.IndexAny(strings.TrimSpace(file.Text), "[{#") == 0:
		return nil, err
	}
	return loadText(file, warnings)
}
