package bup

import "github.com/esra-lang/esra/pkg/internal/lang/bup/check"

// Declarations returns the symbol table.
func (p *Program) Declarations() []check.Declaration { return p.checked.Declarations() }
