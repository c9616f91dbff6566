package encode

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// watchdog is the polynomial watchdog. It counts each binary place in unary, and carries half of the
// count to the next. A constant, the tare, is added so that only the count of the last place matters.
func (e *encoder) watchdog(p sum) {
	columns := e.columns(p.groups, false)
	last := len(columns) - 1
	tare := -(p.bound + 1) & (1<<last - 1)
	excess := p.bound + 1 + tare
	var carried tally
	for place, column := range columns {
		// Counts above this are as bad as it is.
		limit := int(min(excess>>place, int64(len(column)+carried.size+1)))
		if tare>>place&1 == 1 {
			carried = tally{carried.size + 1, 1, append([]Lit{dimacs.True}, carried.digits...)}
		}
		own := e.count(column, limit, false)
		if place == last {
			e.rise(own, carried, int(excess>>last), -e.guard)
			return
		}
		next := tally{size: min(limit, own.size+carried.size) / 2, first: 1}
		next.digits = e.newVars(next.size)
		for i, digit := range next.digits {
			e.rise(own, carried, 2*(i+1), digit)
		}
		carried = next
	}
}
