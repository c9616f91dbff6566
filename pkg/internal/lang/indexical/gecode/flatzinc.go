package gecode

import (
	_ "embed" // for the interpreter's main function
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

//go:embed interpreter.hpp
var interpreter string

// FlatZinc gives base_fzn.cpp, which with Write's files builds into an interpreter; base.mzn, which declares
// the constraints; and base.msc, which tells MiniZinc of that interpreter, as the program base_fzn beside it.
func FlatZinc(defs []*tree.Def, base string) ([]tree.Output, error) {
	all, err := constraints(defs, base)
	if err != nil {
		return nil, err
	}
	var registrations []string
	library := []string{"% " + notice}
	names := namespace{}
	for _, c := range all {
		// FlatZinc has no overloading, so each overload stands for a predicate of its own.
		name := names.claim("idx_" + c.def.Name)
		registrations = append(registrations, c.registration(name)...)
		formal := strings.TrimPrefix(c.each(func(p *tree.Symbol) string { return bindingOf(p).minizinc + ": " + parameter(p) }), ", ")
		library = append(library, "", fmt.Sprintf("predicate %s(%s);", name, formal),
			fmt.Sprintf("predicate %s(%s) = %s(%s);", c.def.Name, formal, name, strings.TrimPrefix(c.each(parameter), ", ")))
	}
	code := slices.Concat([]string{
		"// " + notice, `#include "` + base + `.hh"`, "",
		"#include <gecode/flatzinc.hh>", "#include <gecode/flatzinc/registry.hh>", "",
		"#include <fstream>", "#include <iostream>", "#include <memory>", "",
	}, block("[[maybe_unused]] static const bool registered = [] {", append(registrations, "return true;"), "}();"),
		[]string{"", strings.TrimSpace(interpreter)})
	solver, err := json.MarshalIndent(map[string]any{
		"id": "esra.idx." + base, "name": "Gecode with " + base, "version": "1", "executable": "./" + base + "_fzn",
		"mznlib": "-Ggecode", "stdFlags": []string{"-a", "-f", "-n", "-p", "-r", "-s", "-t"},
	}, "", "  ")
	return []tree.Output{output(base+"_fzn.cpp", code), output(base+".mzn", library), output(base+".msc", []string{string(solver)})}, err
}

func (c *constraint) registration(name string) []string {
	arguments := ""
	for i, p := range c.def.Params {
		arguments += ", " + fmt.Sprintf(bindingOf(p).read, fmt.Sprintf("call[%d]", i))
	}
	return block(fmt.Sprintf("Gecode::FlatZinc::registry().add(%q, [](auto& s, const auto& call, auto* annotations) {", name), []string{
		fmt.Sprintf(`if (call.size() != %d) throw Gecode::FlatZinc::Error(%q, "the number of arguments must be %[1]d");`, len(c.def.Params), name),
		fmt.Sprintf("::%s(s%s, s.ann2ipl(annotations));", c.function, arguments),
	}, "});")
}
