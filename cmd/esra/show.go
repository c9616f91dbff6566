package main

import (
	"context"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/urfave/cli/v2"

	"github.com/esra-lang/esra/pkg/esra"
)

func showCommand(s *session) *cli.Command {
	const usage = "esra show tokens|tree|symbols|choices|flat FILE [DATA...] [flags]"
	stages := map[string]func(context.Context, esra.Input, esra.Options) error{
		"tokens": s.showTokens, "tree": s.showTrees, "symbols": s.showSymbols, "choices": s.showChoices, "flat": s.showFlat,
	}
	action := s.action(func(ctx context.Context, c *cli.Context, options esra.Options) error {
		input, err := s.input(c, c.Args().Tail(), false)
		if err != nil {
			return err
		}
		return stages[c.Args().First()](ctx, input, options)
	})
	return &cli.Command{
		Name:      "show",
		Usage:     "print a stage of the compiler: tokens, tree, symbols, choices or flat",
		UsageText: usage,
		Description: "FILE is a model or, for tokens, tree and symbols, a data file (.dat, .json, .dzn, .param or --lang data).\n\n" +
			"Example:\n  esra show choices examples/queens.esra --rules classic",
		Flags: withSharedFlags(),
		Action: func(c *cli.Context) error {
			if stages[c.Args().First()] == nil || c.NArg() < 2 {
				return usagef("a stage and a file are needed: %s", usage)
			}
			return action(c)
		},
	}
}

func (s *session) showTokens(ctx context.Context, input esra.Input, _ esra.Options) error {
	tokens, err := esra.Tokens(ctx, input)
	if err != nil || s.json {
		return listItems(s, "tokens", tokens, err)
	}
	for i, token := range tokens {
		if len(input.Data) > 0 && (i == 0 || token.File != tokens[i-1].File) {
			s.out.printf("%s\n", token.File)
		}
		s.out.printf("%-7s %-7s %s\n", position(token.Place), token.Kind, tokenText(token))
	}
	return nil
}

func (s *session) showTrees(ctx context.Context, input esra.Input, _ esra.Options) error {
	trees, err := esra.Trees(ctx, input)
	if err != nil || s.json {
		return listItems(s, "trees", trees, err)
	}
	s.printNodes(trees, "")
	return nil
}

func (s *session) printNodes(nodes []esra.Node, indent string) {
	for _, node := range nodes {
		switch {
		case indent == "":
			s.out.printf("%s %s\n", node.Kind, node.File)
		case node.Text == "":
			s.out.printf("%s%s %s\n", indent, node.Kind, position(node.Place))
		default:
			s.out.printf("%s%s\n", indent, tokenText(node))
		}
		s.printNodes(node.Children, indent+"  ")
	}
}

func (s *session) showSymbols(ctx context.Context, input esra.Input, _ esra.Options) error {
	symbols, err := esra.Symbols(ctx, input)
	if err != nil || s.json {
		return listItems(s, "symbols", symbols, err)
	}
	table := tabwriter.NewWriter(s.out, 0, 0, 2, ' ', 0)
	for _, symbol := range symbols {
		place, name := position(symbol.Place), symbol.Name
		if symbol.File != input.Model {
			place = symbol.File + ":" + place
		}
		if symbol.Scope != "" {
			name = symbol.Scope + "." + name
		}
		fmt.Fprintln(table, strings.TrimSpace(strings.Join([]string{place, oneLine(name), symbol.Kind, symbol.Type, symbol.Declaration}, "\t")))
	}
	return table.Flush()
}

func (s *session) showChoices(ctx context.Context, input esra.Input, options esra.Options) error {
	problem, err := esra.Load(ctx, input)
	if err != nil {
		return err
	}
	models, err := problem.Models(ctx, options)
	if err != nil {
		return err
	}
	if s.json {
		s.object.field("count", models.Count())
		s.object.field("picked", models.Picked())
		return listItems(s, "forks", models.Forks(), nil)
	}
	s.out.printf("* marks model %v of %v\n", models.Picked(), models.Count())
	s.printForks(models.Forks(), "")
	return nil
}

func (s *session) showFlat(ctx context.Context, input esra.Input, options esra.Options) error {
	problem, err := esra.Load(ctx, input)
	if err != nil {
		return err
	}
	if !s.json {
		return problem.WriteFlat(ctx, s.out, options)
	}
	var text strings.Builder
	err = problem.WriteFlat(ctx, &text, options)
	return listItems(s, "lines", strings.FieldsFunc(text.String(), func(r rune) bool { return r == '\n' }), err)
}

func (s *session) printForks(forks []esra.Fork, indent string) {
	for _, fork := range forks {
		s.out.printf("%s%s %s\n", indent, fork.Subject, position(fork.Place))
		for _, branch := range fork.Branches {
			mark := "-"
			if branch.Picked {
				mark = "*"
			}
			s.out.printf("%s  %s %s\n", indent, mark, strings.TrimSuffix(oneLine(branch.Name+": "+branch.Note), ":"))
			s.printForks(branch.Forks, indent+"      ")
		}
	}
}

// listItems makes items a field of the JSON result, unless getting them failed with err.
func listItems[T any](s *session, field string, items []T, err error) error {
	if err != nil {
		return err
	}
	s.object.list(field)
	for _, item := range items {
		s.object.item(item)
	}
	return nil
}

func position(place esra.Place) string { return fmt.Sprintf("%d:%d", place.Line, place.Column) }

// tokenText keeps a string of several lines on one.
func tokenText(token esra.Node) string { return strings.ReplaceAll(token.Text, "\n", `\n`) }
