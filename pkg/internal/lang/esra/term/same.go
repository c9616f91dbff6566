package term

import (
	"crypto/sha256"
	"fmt"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A Digest stands for trees up to the names of what they bind. It means nothing outside this process.
type Digest [sha256.Size]byte

// Same reports whether two trees differ at most in the names of their own locals.
func Same(a, b *model.Expr) bool {
	switch {
	case a == b:
		return true
	case a == nil || b == nil || a.Op != b.Op || a.Decl != b.Decl || len(a.Args) != len(b.Args):
		return false
	}
	return a.Op == model.OpRef || Sum(nil, a) == Sum(nil, b)
}

// Sum returns the digest of trees, in which the declarations in bound count only by their position.
func Sum(bound []*model.Decl, trees ...*model.Expr) Digest {
	d := digester{levels: map[*model.Decl]int{}, seen: map[nested]Digest{}}
	for i, decl := range bound {
		d.levels[decl] = i
	}
	return d.digest(&model.Expr{Args: trees}, len(bound))
}

type nested struct {
	expr  *model.Expr
	depth int
}

type digester struct {
	levels map[*model.Decl]int
	seen   map[nested]Digest
}

func (d digester) digest(e *model.Expr, depth int) Digest {
	key := nested{e, depth}
	if sum, ok := d.seen[key]; ok {
		return sum
	}
	text := fmt.Appendf(nil, "%d %d %q %d %t ", e.Op, e.Int, e.Text, len(e.Args), e.Filter == nil)
	if level, ok := d.levels[e.Decl]; ok {
		text = fmt.Appendf(text, "#%d", level)
	} else if e.Decl != nil {
		text = fmt.Appendf(text, "%p", e.Decl)
	} else if e.Op == model.OpShared {
		text = fmt.Appendf(text, "%p", e.Means)
	} else if e.Op == model.OpName {
		text = fmt.Appendf(text, "%p", e.Type.Enum)
	} else if e.Op == model.OpColumn || e.Op == model.OpImage {
		text = fmt.Append(text, e.Type.Width())
	}
	for _, g := range e.Gens {
		for _, local := range g.Locals {
			d.levels[local] = depth
			depth++
			text = fmt.Appendf(text, "%d,", local.Type.Width())
		}
		text = append(text, ';')
	}
	for child := range e.Children {
		sum := d.digest(child, depth)
		text = append(text, sum[:]...)
	}
	d.seen[key] = sha256.Sum256(text)
	return d.seen[key]
}
