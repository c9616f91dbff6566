package main

// This file writes the result of solve to the file that -o names.

import (
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/esra-lang/esra/pkg/esra"
)

// resultFormat returns that of the file which -o names, or "" if the result goes to standard output.
func resultFormat(c *cli.Context) (string, error) {
	path := c.String("output")
	if c.IsSet("output") && path == "" {
		return "", usagef("-o needs the name of a file")
	}
	if isStandardOutput(path) {
		return "", nil
	}
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case extension == ".xlsx" || extension == ".csv" || extension == ".tsv" || extension == ".json":
		return extension[1:], nil
	case extension == ".txt", extension == "" && !c.IsSet("format"):
		return "text", nil
	case c.IsSet("format"):
		return c.String("format"), nil
	default:
		return "", usagef("-o writes .xlsx, .csv, .tsv, .json or .txt, not %s; any other name needs --format text or --format json", extension)
	}
}

// A resultFile is an answer that takes the place of its file once it is whole.
type resultFile struct {
	answer
	*replacement
	out    *output
	object object
	// format is that of a spreadsheet, or empty. The solutions of one are held until the end.
	format    string
	solutions []*esra.Solution
}

// newResultFile finds out at once whether the file can be written. It gets a text or JSON answer from newAnswer.
func (s *session) newResultFile(path, format string, newAnswer func(out *output, asJSON *object) answer) (*resultFile, error) {
	if s.hasRead(path) {
		return nil, usagef("-o would overwrite %s, which the problem is read from", path)
	}
	file, err := replace(path)
	if err != nil {
		return nil, err
	}
	r := &resultFile{replacement: file, out: newOutput(file, path)}
	switch r.object.out = r.out; format {
	case "text":
		r.answer = newAnswer(r.out, nil)
	case "json":
		r.answer = newAnswer(r.out, &r.object)
	default:
		r.format = format
	}
	return r, nil
}

func (r *resultFile) add(solution *esra.Solution) error {
	if r.answer != nil {
		return r.answer.add(solution)
	}
	r.solutions = append(r.solutions, solution)
	return nil
}

// commit completes the file, and puts it in place.
func (r *resultFile) commit(result esra.Result) error {
	if r.answer != nil {
		r.end(result)
		if r.object.fields > 0 && len(result.Stats.Cut) > 0 {
			r.object.field("cut", result.Stats.Cut)
		}
		r.object.close()
	} else if err := result.WriteSpreadsheet(r.out, r.format, r.solutions...); err != nil {
		return err
	}
	if err := r.out.flush(); err != nil {
		return err
	}
	return r.replacement.commit()
}
