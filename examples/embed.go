// Package examples embeds the example models, with what each needs to be solved.
package examples

import "embed"

// Files holds the files of this folder that the examples name.
//
//go:embed *.esra *.bup *.idx *.dat *.json
var Files embed.FS

// An Example is a file of Files, with its data files and its constants as "name=value".
type Example struct {
	Name, Description string
	Model             string
	Data, Defines     []string
}

// All returns the examples, with the best one to begin with first. All but the indexical file can be solved.
func All() []Example {
	return []Example{
		{Name: "Queens", Description: "Eight queens, none attacking another", Model: "queens.esra", Defines: []string{"n=8"}},
		{Name: "Depots", Description: "Serve every shop at the least cost", Model: "depots.esra", Data: []string{"depots.dat"}},
		{Name: "Colouring", Description: "Colour a map with the fewest colours", Model: "colouring.esra", Data: []string{"colouring.json"}},
		{Name: "Money", Description: "SEND + MORE = MONEY", Model: "money.esra"},
		{Name: "Packing", Description: "Load crates onto the fewest vans", Model: "packing.esra"},
		{Name: "Jobshop", Description: "Schedule jobs on machines to finish early", Model: "jobshop.esra", Data: []string{"jobshop.dat"}},
		{Name: "Timetable", Description: "A week of lessons for a small school", Model: "timetable.esra", Data: []string{"timetable.dat"}},
		{Name: "Roster", Description: "Shifts for a ward, by an automaton", Model: "roster.esra"},
		{Name: "Project", Description: "Plan tasks that share their crews", Model: "project.esra", Data: []string{"project.dat"}},
		{Name: "Delivery", Description: "One van's round, within opening hours", Model: "delivery.esra", Data: []string{"delivery.dat"}},
		{Name: "Rota", Description: "Who works when, in the relational dialect", Model: "rota.esra"},
		{Name: "Tasting", Description: "A block design, as one relation", Model: "tasting.esra"},
		{Name: "Tour", Description: "The shortest round trip, by transitive closure", Model: "tour.esra", Data: []string{"tour.dat"}},
		{Name: "Sudoku", Description: "Fill in a sudoku, in BUP", Model: "sudoku.bup", Data: []string{"sudoku.json"}},
		{Name: "Nonogram", Description: "Paint a picture from its clues, in BUP", Model: "nonogram.bup", Data: []string{"nonogram.json"}},
		{Name: "Auction", Description: "Accept the best bids, with soft clauses in BUP", Model: "auction.bup", Data: []string{"auction.json"}},
		{Name: "Spread", Description: "An indexical constraint, to export to other solvers", Model: "spread.idx"},
	}
}
