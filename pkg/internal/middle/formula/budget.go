package formula

import (
	"context"
	"strconv"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// DefaultMaxSize is the default limit on variables, and on clauses.
const DefaultMaxSize = 100_000_000

// A budget keeps the size limit, and knows who took most of it.
type budget struct {
	ctx   context.Context
	ticks uint32
	limit int64

	vars, clauses, comments, gateCount int64

	accounts []account
	byPlace  map[source.Span]int
	current  int
	// recent spares a loop over a few constraints the map.
	recent [61]int
}

type account struct {
	at    source.Span
	what  string
	spent int64
}

func newBudget(ctx context.Context, limit int64) budget {
	if limit <= 0 {
		limit = DefaultMaxSize
	}
	return budget{
		ctx: ctx, limit: min(limit, int64(firstGate)-2),
		accounts: []account{{what: "the model"}}, byPlace: map[source.Span]int{},
	}
}

// Blame charges what follows to the text at a place, which an error calls what.
func (b *budget) Blame(at source.Span, what string) {
	recent := &b.recent[uint32(at.Start)%uint32(len(b.recent))]
	if b.current = *recent; b.current != 0 && b.accounts[b.current].at == at {
		return
	}
	index, ok := b.byPlace[at]
	if !ok {
		index = len(b.accounts)
		b.byPlace[at] = index
		b.accounts = append(b.accounts, account{at: at, what: what})
	}
	b.current, *recent = index, index
}

// Tick notices, now and then, that the context has ended. It is cheap enough for an inner loop.
func (b *budget) Tick() {
	if b.ticks++; b.ticks%4096 == 0 {
		b.poll()
	}
}

func (b *budget) poll() {
	if err := b.ctx.Err(); err != nil {
		panic(source.Abort{Err: err})
	}
}

// Afford refuses at once something that is about to take n variables or clauses, if that is too many.
func (b *budget) Afford(n int64) {
	if n > b.limit {
		b.refuse(n, "Boolean variables or clauses")
	}
}

func (b *budget) spend(total *int64, n int64, unit string) {
	if n > b.limit-*total {
		b.refuse(n, unit)
	}
	*total += n
	b.accounts[b.current].spent += n
	b.Tick()
}

// spendGate bounds the memory of gates, which may never become clauses, more loosely than the formula.
func (b *budget) spendGate() {
	if b.gateCount++; b.gateCount > max(b.limit, DefaultMaxSize) {
		b.refuse(b.gateCount, "Boolean variables")
	}
	b.Tick()
}

func (b *budget) refuse(n int64, unit string) {
	b.accounts[b.current].spent += min(n, 1<<62)
	most := b.accounts[b.current]
	for _, a := range b.accounts {
		if a.spent > most.spent {
			most = a
		}
	}
	panic(source.Abort{Err: source.Errorf(most.at, "the problem is past the size limit of %s %s, and %s takes the most",
		thousands(b.limit), unit, most.what).Notef("--max-size changes the limit")})
}

func thousands(n int64) string {
	digits := strconv.FormatInt(n, 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
