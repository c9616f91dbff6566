package dimacs

import "hash/maphash"

var fingerprintSeed = maphash.MakeSeed()

// Fingerprint returns a hash of the hard and soft clauses, which tells formulas apart within one process.
func (f *Formula) Fingerprint() uint64 {
	var h maphash.Hash
	h.SetSeed(fingerprintSeed)
	add := func(weight int64, lits []Lit) {
		const fnvPrime = 1099511628211
		sum := uint64(weight)
		for _, l := range lits {
			sum = (sum ^ uint64(l)) * fnvPrime
		}
		maphash.WriteComparable(&h, sum)
	}
	for clause := range f.Clauses {
		add(0, clause)
	}
	for _, soft := range f.Soft {
		add(soft.Weight, soft.Lits)
	}
	return h.Sum64()
}
