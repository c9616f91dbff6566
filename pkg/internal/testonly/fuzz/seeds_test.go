package fuzz

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

// longestSeed keeps each execution short.
const longestSeed = 4000

type file struct{ name, text string }

// A pair is a model with data for it.
type pair struct{ model, data file }

// groups returns the project's source files: together those of one archive, or of one name in one folder.
func groups(f *testing.F) (all [][]file) {
	root := filepath.Join("..", "..", "..", "..")
	for _, folder := range []string{"examples", "pkg", "testdata"} {
		last := ""
		err := filepath.WalkDir(filepath.Join(root, folder), func(path string, entry fs.DirEntry, err error) error {
			extension := filepath.Ext(path)
			if err != nil || !slices.Contains([]string{".esra", ".bup", ".idx", ".dat", ".json", ".yaml", ".txt", ".txtar"}, extension) {
				return err
			}
			text, err := os.ReadFile(path)
			if stem := strings.TrimSuffix(path, extension); stem != last {
				all, last = append(all, nil), stem
			}
			all[len(all)-1] = append(all[len(all)-1], unpack(entry.Name(), text)...)
			return err
		})
		if err != nil {
			f.Fatal(err)
		}
	}
	return all
}

func unpack(name string, text []byte) (files []file) {
	if !strings.Contains(name, ".txt") {
		files = []file{{name, string(text)}}
	} else {
		archive := txtar.Parse(text)
		if filepath.Ext(name) == ".txt" && strings.Contains(string(archive.Comment), "solve") {
			for model := range strings.SplitSeq(string(archive.Comment), "\n----\n") {
				files = append(files, file{"m.esra", model})
			}
		}
		for _, member := range archive.Files {
			files = append(files, file{filepath.Base(member.Name), string(member.Data)})
		}
	}
	return slices.DeleteFunc(files, func(f file) bool { return len(f.text) > longestSeed })
}

// sample keeps an ordinary test run quick: only fuzzing gets every seed.
func sample[T any](f *testing.F, all []T) []T {
	if len(all) == 0 {
		f.Fatal("there are no seeds")
	}
	if flag.Lookup("test.fuzz").Value.String() == "" {
		return all[:min(2, len(all))]
	}
	return all
}

func seeds(f *testing.F, extension string) []file {
	return sample(f, slices.DeleteFunc(slices.Concat(groups(f)...), func(f file) bool { return filepath.Ext(f.name) != extension }))
}

func modelsWithData(f *testing.F, extension string) (pairs []pair) {
	for _, group := range groups(f) {
		model := slices.IndexFunc(group, func(f file) bool { return filepath.Ext(f.name) == extension })
		data := slices.IndexFunc(group, func(f file) bool { return filepath.Ext(f.name) == ".dat" || filepath.Ext(f.name) == ".json" })
		if model >= 0 && data >= 0 {
			pairs = append(pairs, pair{group[model], group[data]})
		}
	}
	return sample(f, pairs)
}
