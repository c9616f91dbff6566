package flat

// An Assignment holds the value of each variable of a model, by number. A Boolean is 0 or 1.
type Assignment []int64

// A Mapping gives each variable of a model, by number, in terms of a later model.
type Mapping []Affine

// An Affine is Offset plus Coef times the variable with a number. With no Coef it is a constant.
type Affine struct {
	Variable     int
	Coef, Offset int64
}

// Identity returns the mapping of m to itself.
func (m *Model) Identity() Mapping {
	mapping := make(Mapping, len(m.variables))
	for i := range mapping {
		mapping[i] = Affine{Variable: i, Coef: 1}
	}
	return mapping
}

// Affine returns x, which is a constant or a multiple of one variable plus a constant.
func (m *Model) Affine(x Int) Affine {
	if terms := x.Terms(); terms != nil {
		return Affine{m.Number(terms[0].Node), terms[0].Coef, x.offset}
	}
	return Affine{Offset: x.offset}
}

// Value returns that of x under an assignment.
func (x Affine) Value(a Assignment) int64 {
	if x.Coef == 0 {
		return x.Offset
	}
	return x.Offset + x.Coef*a[x.Variable]
}

// Apply returns x in terms of the later model.
func (mapping Mapping) Apply(x Affine) Affine {
	if x.Coef == 0 {
		return x
	}
	inner := mapping[x.Variable]
	return Affine{inner.Variable, x.Coef * inner.Coef, x.Offset + x.Coef*inner.Offset}
}

// Then returns the mapping that goes on through a later one.
func (mapping Mapping) Then(later Mapping) Mapping {
	both := make(Mapping, len(mapping))
	for i, x := range mapping {
		both[i] = later.Apply(x)
	}
	return both
}

// Restore returns the assignment of the earlier model that one of the later model stands for.
func (mapping Mapping) Restore(a Assignment) Assignment {
	earlier := make(Assignment, len(mapping))
	for i, x := range mapping {
		earlier[i] = x.Value(a)
	}
	return earlier
}

// Project returns the assignment of a later model, with so many variables, that stands for one of the earlier model.
// A variable that the later model has added is 0.
func (mapping Mapping) Project(a Assignment, variables int) Assignment {
	later := make(Assignment, variables)
	for i, x := range mapping[:min(len(mapping), len(a))] {
		if x.Coef != 0 {
			later[x.Variable] = (a[i] - x.Offset) / x.Coef
		}
	}
	return later
}
