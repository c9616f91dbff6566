package main

// This file finds the data file that a command line has left out.

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/esra-lang/esra/pkg/esra"
)

// So many files beside a model are looked into, for so many bytes each.
const (
	mostDataCandidates = 20
	searchedBytes      = 8 << 20
)

var missingConstant = regexp.MustCompile(`^the data gives no value for (?:the parameter )?([^\s,.\[]+)(?:,|$)`)

// suggestData replaces the general advice on a missing constant by a command, if a file beside the model sets it.
func (s *session) suggestData(failed *esra.Error) {
	for i := range failed.Diagnostics {
		d := &failed.Diagnostics[i]
		match := missingConstant.FindStringSubmatch(d.Message)
		if match == nil || len(d.Notes) != 1 {
			continue
		}
		if hint := s.dataHint(match[1]); hint != "" {
			d.Text, d.Notes[0] = strings.TrimSuffix(d.Text, d.Notes[0])+hint, hint
		}
		return
	}
}

// dataHint names a file beside the model that sets a constant, in the command that reads it. It is "" if there is none.
func (s *session) dataHint(constant string) string {
	at := slices.Index(s.words, s.model)
	if at < 0 || s.model == "-" {
		return ""
	}
	name := regexp.QuoteMeta(constant)
	sets := regexp.MustCompile(`(?m)(^|[\s;])` + name + `\s*=|"` + name + `"\s*:|\bletting\s+` + name + `\s`)
	heads := regexp.MustCompile(`(?im)(^|[,;\t"\x{feff}])` + name + `([,;\t"\r]|$)`)
	for _, path := range dataBeside(s.model) {
		gives := sets.Match
		if isTable(path) {
			gives = func(text []byte) bool { return strings.EqualFold(stemOf(path), constant) || heads.Match(text) }
		}
		if !s.hasRead(path) && gives(head(path)) {
			command := slices.Concat([]string{"esra"}, s.words[:at+1], []string{path}, s.words[at+1:])
			return fmt.Sprintf("%s sets %s; to read it, run: %s", path, constant, shellLine(command))
		}
	}
	return ""
}

// dataBeside lists the data files in the folder of a model: first those with its name, then those that start with it.
func dataBeside(model string) (paths []string) {
	folder, stem := filepath.Dir(model), stemOf(model)
	entries, _ := os.ReadDir(folder) // a folder that cannot be listed gives no hint
	for _, entry := range entries {
		name := entry.Name()
		isData := slices.Contains([]string{".dat", ".json", ".dzn", ".param"}, strings.ToLower(filepath.Ext(name))) || isTable(name)
		if isData && !strings.HasPrefix(name, "-") && !strings.ContainsFunc(name, unicode.IsControl) {
			paths = append(paths, filepath.Join(folder, name))
		}
	}
	distance := func(path string) int {
		switch other := stemOf(path); {
		case other == stem:
			return 0
		case strings.HasPrefix(other, stem):
			return 1
		}
		return 2
	}
	slices.SortStableFunc(paths, func(p, q string) int { return cmp.Compare(distance(p), distance(q)) })
	return paths[:min(len(paths), mostDataCandidates)]
}

func isTable(path string) bool {
	return slices.Contains([]string{".csv", ".tsv"}, strings.ToLower(filepath.Ext(path)))
}

func stemOf(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// head returns the start of a regular file, or nothing.
func head(path string) []byte {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	text, _ := io.ReadAll(io.LimitReader(file, searchedBytes)) // a part is enough
	return text
}
