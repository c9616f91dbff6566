package main

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/esra-lang/esra/internal/spelling"
)

// meant returns the name that word misspells, or else the only one that it begins, or "".
func meant(word string, names []string) string {
	if slices.Contains(names, word) {
		return word
	}
	begun := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !strings.HasPrefix(name, word) })
	if nearest := spelling.Nearest(word, names); nearest != "" || len(begun) != 1 {
		return nearest
	}
	return begun[0]
}

// didYouMean returns "" if no name is near.
func didYouMean(word string, names []string) string {
	if name := meant(word, names); name != "" {
		return "did you mean " + name + "?"
	}
	return ""
}

func unknownCommand(app *cli.App, word string) error {
	advice := didYouMean(word, commandNames(app))
	bare, own := strings.TrimLeft(word, "-"), []string{"help", "version"}
	if info, err := os.Stat(word); err == nil && !info.IsDir() {
		advice = "did you mean " + shellLine([]string{"esra", "solve", word}) + "?"
	} else if flag := meant(bare, own); flag != "" {
		advice = "did you mean --" + flag + "?"
	}
	return usagef("%q is not a command; %s", word, cmp.Or(advice, "the first word is one of "+strings.Join(commandNames(app), ", ")))
}

func unknownFlag(app *cli.App, command *cli.Command, word string) error {
	word, _, _ = strings.Cut(word, "=")
	name := strings.TrimLeft(word, "-")
	var owners []string
	for _, other := range app.Commands {
		if slices.Contains(flagNames(other), name) {
			owners = append(owners, other.Name)
		}
	}
	// Many a short name is one letter from a one-letter flag.
	if nearest := meant(name, flagNames(command)); len(nearest) > 1 || nearest != "" && len(owners) == 0 {
		return usagef("%s has no flag %s; did you mean %s?", command.Name, word, dashed(nearest))
	}
	if len(owners) > 0 {
		return usagef("%s has no flag %s; it belongs to %s", command.Name, word, strings.Join(owners, ", "))
	}
	return usagef("%s has no flag %s; esra %[1]s --help lists its flags", command.Name, word)
}

func commandNames(app *cli.App) (names []string) {
	for _, command := range app.Commands {
		names = append(names, command.Name)
	}
	return names
}

// flagNames returns the names that a command's help shows, without dashes.
func flagNames(command *cli.Command) []string {
	names := []string{"help"}
	for _, flag := range command.VisibleFlags() {
		names = append(names, flag.Names()...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
