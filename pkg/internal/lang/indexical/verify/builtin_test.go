package verify

import (
	"math/big"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/builtin"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// The meta-constraints have no normal form of their own, so testdata/applied.idx applies each.
func TestBuiltInFilesPass(t *testing.T) {
	defs := load(t, "testdata/applied.idx")
	for _, name := range builtin.Names() {
		defs = append(defs, definitions(t, builtin.File(name))...)
	}
	for _, def := range defs {
		t.Run(def.Name, func(t *testing.T) {
			reports, err := Def(t.Context(), def)
			if err != nil || len(reports) == 0 {
				t.Fatalf("%d reports, %v", len(reports), err)
			}
			for _, r := range reports {
				t.Log(r)
				if !r.OK() || len(r.Remarks) > 0 || r.Strength < promised(def, r.Propagator) {
					t.Error("not a clean pass at its annotated strength")
				}
			}
		})
	}
}

func promised(def *tree.Def, name string) Strength {
	p := def.Propagators[max(0, slices.IndexFunc(def.Propagators, func(p *tree.Propagator) bool { return p.Name == name }))]
	switch {
	case slices.Contains(p.Annotations, "DR"):
		return Domain
	case slices.Contains(p.Annotations, "BR"):
		return Bounds
	}
	return Value
}

func basis(t testing.TB, name string) *tree.Def {
	defs := definitions(t, builtin.File("basis"))
	return defs[slices.IndexFunc(defs, func(d *tree.Def) bool { return d.Name == name })]
}

func TestPowerIsThePower(t *testing.T) {
	def := basis(t, "POW")
	m := machine{params: def.Params}
	for x := int64(-5); x <= 5; x++ {
		for y := int64(-3); y <= 70; y++ {
			want := new(big.Int).Exp(big.NewInt(x), big.NewInt(max(y, -y)), nil)
			defined := x != 0 || y >= 0
			if y < 0 && defined {
				want.Quo(big.NewInt(1), want)
			}
			for _, z := range []int64{-1, 0, 1, 1 << 62, want.Int64()} {
				s := m.bind([]argument{{setOf(x)}, {setOf(y)}, {setOf(z)}})
				if got := m.check(def.Checkers[0], s); !infinite(z) && got != (defined && want.Cmp(big.NewInt(z)) == 0) {
					t.Errorf("POW(%d, %d, %d) is %v", x, y, z, got)
				}
			}
		}
	}
}

func BenchmarkSum(b *testing.B) {
	def := basis(b, "SUM")
	for b.Loop() {
		if _, err := Def(b.Context(), def); err != nil {
			b.Fatal(err)
		}
	}
}
