package race

// This file chooses the portfolio: which models and encodings are raced.

import "slices"

// Encodings names an encoding for each kind of constraint, and one for integers. "" and "auto" pick by size.
type Encodings struct{ AMO, Card, PB, Int string }

// rivalEncodings are raced against the automatic ones. They differ from each other as much as they can.
var rivalEncodings = []Encodings{
	{AMO: "ladder", Card: "totalizer", PB: "bdd", Int: "order"},
	{AMO: "commander", Card: "sorter", PB: "adder", Int: "binary"},
	{AMO: "product", Card: "sequential", PB: "swc", Int: "direct"},
	{AMO: "binary", Card: "sorter", PB: "totalizer", Int: "order"},
}

// RivalSize limits the formula of a rival unless the user does, since an encoding that was not picked by size
// could fill the memory that all the jobs share.
const RivalSize = 20_000_000

// A Rival is one model in one set of encodings.
type Rival struct {
	// Model is a position among the most promising models, from 0.
	Model int
	Encodings
}

// Rivals returns up to n rivals of the first of so many models in the chosen encodings. They vary the model, and
// the encodings that are left open.
func Rivals(n, models int, chosen Encodings) []Rival {
	var rivals []Rival
	encodings := slices.Concat([]Encodings{chosen}, rivalEncodings)
	// Going by the diagonals of the table of both brings in new models and new encodings in turn.
	for diagonal := 1; diagonal < models+len(encodings); diagonal++ {
		for i, e := range encodings {
			if model := diagonal - i; 0 <= model && model < models {
				rivals = append(rivals, Rival{model, chosen.filledFrom(e)})
			}
		}
	}
	return rivals[:min(n, len(rivals))]
}

// filledFrom returns e, with what it leaves open taken from other.
func (e Encodings) filledFrom(other Encodings) Encodings {
	pick := func(chosen, other string) string {
		if chosen == "" || chosen == "auto" {
			return other
		}
		return chosen
	}
	return Encodings{pick(e.AMO, other.AMO), pick(e.Card, other.Card), pick(e.PB, other.PB), pick(e.Int, other.Int)}
}
