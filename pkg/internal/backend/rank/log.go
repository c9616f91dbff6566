package rank

// This file keeps the log from which an experiment is resumed.

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Every line of a log starts with logMark and the version of its format.
const (
	logMark    = `{"esraRankLog":`
	logVersion = 1
)

type logLine struct {
	Version int    `json:"esraRankLog"`
	Key     string `json:"key"`
	Run
}

// A Log is a file of runs, one JSON object a line. It is only ever appended to.
type Log struct {
	file *os.File
	// runs holds those that need not be repeated, by key.
	runs map[string]Run
	// torn is set while the last line lacks its end.
	torn bool
}

// OpenLog reads the log at path, or creates it. It leaves any other file as it is.
func OpenLog(path string) (*Log, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, logError(path, "a log must be an ordinary file")
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return nil, unusableLog(path, err)
	}
	l := &Log{file: file, runs: map[string]Run{}}
	if err := l.read(); err != nil {
		l.Close()
		return nil, err
	}
	return l, nil
}

func (l *Log) read() error {
	path, reader := l.file.Name(), bufio.NewReader(l.file)
	start, _ := reader.Peek(sniffed) // a failure comes again below
	if !startsLikeLog(string(start)) {
		return logError(path, "this is not a log of esra rank, so it is left as it is")
	}
	for {
		text, err := reader.ReadBytes('\n')
		if err != nil && !errors.Is(err, io.EOF) {
			return unusableLog(path, err)
		}
		var line logLine
		damaged := json.Unmarshal(text, &line) != nil
		if line.Version > logVersion {
			return logError(path, "this log has format %d, and this esra knows only format %d", line.Version, logVersion)
		}
		if !damaged && line.Version == logVersion && line.reusable() {
			l.runs[line.Key] = line.Run
		}
		if err != nil {
			l.torn = len(text) > 0
			return nil
		}
	}
}

// sniffed is how many bytes of a file tell whether it is a log.
const sniffed = 256

// startsLikeLog allows for lines that were torn within their mark.
func startsLikeLog(start string) bool {
	for line := range strings.Lines(start) {
		if strings.HasPrefix(line, logMark) {
			return true
		}
		if line == "\n" || !strings.HasPrefix(logMark, strings.TrimSuffix(line, "\n")) {
			return false
		}
	}
	return true
}

// reusable reports whether a run from a log makes sense, and need not be repeated.
func (r Run) reusable() bool {
	statuses := []string{unknown, unsatisfiable, satisfiable, optimal}
	return r.Failure == "" && r.Seconds >= 0 && slices.Contains(statuses, r.Status)
}

// append writes a line in one piece, so that two programs can share a log, and waits for the disk.
func (l *Log) append(key string, run Run) error {
	var text bytes.Buffer
	if l.torn {
		text.WriteByte('\n')
	}
	l.torn = false
	_ = json.NewEncoder(&text).Encode(logLine{logVersion, key, run}) // strings and finite numbers always encode
	_, err := l.file.Write(text.Bytes())
	if err = cmp.Or(err, l.file.Sync()); err != nil {
		return unusableLog(l.file.Name(), err)
	}
	return nil
}

// Close has nothing to report, since every line is on the disk.
func (l *Log) Close() { _ = l.file.Close() }

func logError(path, format string, args ...any) error {
	return source.Errorf(source.Whole(path), format, args...)
}

func unusableLog(path string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return logError(path, "cannot use the log: %v", err)
}
