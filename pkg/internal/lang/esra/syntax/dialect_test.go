package syntax

import "testing"

func TestIsRelational(t *testing.T) {
	for text, want := range map[string]bool{
		"dom V":                              true,
		"cst/* */n : nat":                    true,
		"// var\n/* * / */ var x : 1..2":     true,
		"var größe , y2/**/,z:V":             true,
		`include "a\"b"; include"c" var x:V`: true,
		"":                                   false,
		"domain x;":                          false,
		"dom->W f;":                          false,
		"var V x;":                           false,
		"var x, y;":                          false,
		"var x, : V":                         false,
		"var 2 : V":                          false,
		"include dom V":                      false,
		"include \"a\ndom V":                 false,
		"/*/ dom V":                          false,
	} {
		if isRelational(text) != want {
			t.Errorf("%q: relational should be %v", text, want)
		}
	}
}
