package bup

import "github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"

// Tree returns the model as it was written, without the files that it includes.
func (p *Program) Tree() (*syntax.File, error) { return p.checked.Tree() }
