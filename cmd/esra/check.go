package main

import (
	"context"

	"github.com/urfave/cli/v2"

	"github.com/esra-lang/esra/pkg/esra"
)

func checkCommand(s *session) *cli.Command {
	return &cli.Command{
		Name:      "check",
		Usage:     "report errors and warnings, or say whether a file holds a solution",
		UsageText: "esra check MODEL [DATA...] [flags]",
		Description: "It needs no data, and checks what is given. With all the data it finds every error that\n" +
			"compile would.\n\nExamples:\n  esra check examples/depots.esra\n" +
			"  esra solve examples/money.esra | esra check examples/money.esra --solution -",
		Flags: withSharedFlags(
			valueFlag(answerFlags, "solution", "check the solutions in `FILE`: what solve printed or wrote, or a data file"),
		),
		Action: s.action(s.check),
	}
}

func (s *session) check(ctx context.Context, c *cli.Context, options esra.Options) error {
	problem, err := s.load(ctx, c, c.IsSet("solution"))
	if err != nil {
		return err
	}
	if c.IsSet("solution") {
		err = s.verify(ctx, problem, stdinNamed(c.String("solution")), options)
	} else {
		err = problem.Check(ctx, options)
	}
	if err == nil && s.json {
		s.object.field("status", "ok")
		if len(s.warnings) == 0 {
			s.object.list("diagnostics")
		}
	}
	return err
}

func (s *session) verify(ctx context.Context, problem *esra.Problem, path string, options esra.Options) error {
	solutions, err := problem.Verify(ctx, path, options)
	if err != nil {
		return err
	}
	if s.json {
		s.object.field("count", len(solutions))
		s.object.objectives(solutions[0])
		return nil
	}
	if len(solutions) == 1 {
		s.out.printf("%s holds a solution", path)
	} else {
		s.out.printf("%s holds %d solutions", path, len(solutions))
	}
	if objective := solutions[0].ObjectiveText(); objective != "" {
		s.out.printf(", with objective %s", objective)
	}
	s.out.printf("\n")
	return nil
}
