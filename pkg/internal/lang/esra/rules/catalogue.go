package rules

// The catalogue of global constraints has one rule file for each call. A model reads only those that it calls, so that
// the others cost it nothing, and none is read if the user's own rules define that call.

import (
	"io/fs"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/rulesets"
)

// cataloguePrefix starts the name of each rule of the catalogue. Its call follows, and then perhaps a hyphen and more.
const cataloguePrefix = "catalogue-"

// Catalogue lists the calls of the catalogue.
func Catalogue() []string {
	files, _ := fs.ReadDir(rulesets.Files, "catalogue") // it is built in
	calls := make([]string, len(files))
	for i, file := range files {
		calls[i] = strings.TrimSuffix(file.Name(), ".yaml")
	}
	return calls
}

// catalogueRules reads the rules for a call, unless that has been done.
func (l *loader) catalogueRules(call string) *yaml.Node {
	at := slices.Index(l.unread, call)
	if at < 0 {
		return &yaml.Node{Kind: yaml.SequenceNode}
	}
	l.unread = slices.Delete(l.unread, at, at+1)
	return lookup(l.parse(l.readBuiltin("catalogue/"+call+".yaml")), "rules")
}

// prepareCatalogue is for the rules of a file that are about to be merged. It drops from the catalogue the calls that
// they define, and reads those whose rules they add to.
func (l *loader) prepareCatalogue(merged, rules *yaml.Node) {
	for _, node := range items(rules) {
		for _, kind := range []Kind{Constraint, Expression} {
			if pattern := lookup(node, string(kind)); pattern != nil && lookup(node, "means") != nil {
				l.ownCalls = append(l.ownCalls, plainCall(pattern.Value))
			}
		}
	}
	l.unread = slices.DeleteFunc(l.unread, func(call string) bool { return slices.Contains(l.ownCalls, call) })
	for _, node := range items(rules) {
		if name := lookup(node, "name"); name != nil && strings.HasPrefix(name.Value, cataloguePrefix) {
			call, _, _ := strings.Cut(strings.TrimPrefix(name.Value, cataloguePrefix), "-")
			merged.Content = append(merged.Content, l.catalogueRules(call).Content...)
		}
	}
}

// read adds the catalogue's rules for a call, if it has any that are not there yet.
func (s *Set) read(call string) {
	if s.loader == nil {
		return
	}
	for _, node := range s.loader.catalogueRules(call).Content {
		s.tree.Content, s.Rules = append(s.tree.Content, node), append(s.Rules, s.loader.rule(node))
	}
	if s.loader.list.Errors() > 0 {
		panic(source.Abort{Err: &s.loader.list})
	}
}
