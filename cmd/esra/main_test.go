package main

import (
	"encoding/json"
	"errors"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"esra": main}) }

// TestScripts runs testdata/scripts/*.txtar. $EXAMPLES is the folder of examples.
func TestScripts(t *testing.T) {
	examples, err := filepath.Abs(filepath.Join("..", "..", "examples"))
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("..", "..", "testdata", "scripts"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("EXAMPLES", examples)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": wantStatus, "json": wantJSON},
	})
}

// wantStatus is `status N PROGRAM ARGS...`: the program must exit with status N.
func wantStatus(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// wantJSON is `json PATH VALUE`: standard output is one object, which has VALUE at PATH, such as solutions.0.x.
func wantJSON(ts *testscript.TestScript, _ bool, args []string) {
	text := json.RawMessage(ts.ReadFile("stdout"))
	for step := range strings.SplitSeq(args[0], ".") {
		if index, err := strconv.Atoi(step); err == nil {
			var list []json.RawMessage
			if ts.Check(json.Unmarshal(text, &list)); index >= len(list) {
				ts.Fatalf("%s: there are only %d items", args[0], len(list))
			}
			text = list[index]
		} else {
			var fields map[string]json.RawMessage
			ts.Check(json.Unmarshal(text, &fields))
			text = fields[step]
		}
	}
	got, err := json.Marshal(text)
	if ts.Check(err); string(got) != args[1] {
		ts.Fatalf("%s is %s, want %s", args[0], got, args[1])
	}
}
