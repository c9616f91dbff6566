package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A Reason says that more of something is needed than is available.
type Reason struct {
	Needed, Available int64
	// Text says so in a sentence, and Details where the numbers come from.
	Text    string
	Details []string
}

const (
	// A count that needs less than this, or has nothing available, is plainer from the constraints themselves.
	leastWorthCounting = 3
	// A sum is written out only if it has at most this many different amounts.
	mostAmounts = 8
)

// reasons returns the numbers behind a clash.
func (s *search) reasons(ctx context.Context, clash []int) (all []Reason) {
	within := func(p *counting.Proof) bool { return p != nil && len(without(p.Core, clash)) == 0 }
	if s.counts && !within(s.proof) {
		s.count(ctx, clash)
	}
	if p := s.proof; p != nil && p.Needed >= leastWorthCounting && p.Available > 0 {
		// The solver may have found that fewer cases clash than counting needs.
		if within(p) {
			all = append(all, s.ledger(p, "The numbers do not add up"))
		} else if len(s.byLine(union(clash, without(p.Core, clash)))) == len(s.byLine(clash)) {
			all = append(all, s.ledger(p, "With other cases of these lines, the numbers do not add up"))
		}
	}
	for _, total := range s.subject.totals(clash) {
		if !slices.ContainsFunc(all, func(r Reason) bool { return r.Needed == total.Needed && r.Available == total.Available }) {
			all = append(all, total)
		}
	}
	return all
}

// An account gathers the shares of a proof that are on one side and have one source.
type account struct {
	needed bool
	kind   counting.Kind
	origin int
	places string
}

// ledger puts a proof in words.
func (s *search) ledger(proof *counting.Proof, opening string) Reason {
	var accounts []account
	shares := map[account][]counting.Share{}
	for _, share := range proof.Shares {
		a := account{share.Amount > 0, share.Kind, share.Origin, s.placesOf(share.From)}
		if shares[a] == nil {
			accounts = append(accounts, a)
		}
		shares[a] = append(shares[a], share)
	}
	reason := Reason{
		Needed: proof.Needed, Available: proof.Available,
		Text: fmt.Sprintf("%s: at least %d needed, at most %d available.", opening, proof.Needed, proof.Available),
	}
	for _, side := range []string{"needed", "available"} {
		for _, a := range accounts {
			if a.needed == (side == "needed") {
				detail := fmt.Sprintf("%s %s: %s", side, addition(shares[a]), s.sourceOf(a, shares[a]))
				reason.Details = append(reason.Details, source.Printable(detail))
			}
		}
	}
	if slices.ContainsFunc(proof.Core, func(member int) bool { return slices.Contains(s.scaled, s.lineOf[member]) }) {
		reason.Details = append(reason.Details, "these amounts are the decimals scaled to whole numbers")
	}
	return reason
}

func (s *search) placesOf(members []int) string {
	var places []string
	for _, line := range s.byLine(members) {
		if place := s.places[s.lineOf[line[0]]].Place().String(); !slices.Contains(places, place) {
			places = append(places, place)
		}
	}
	return strings.Join(places, ", ")
}

func (s *search) sourceOf(a account, shares []counting.Share) string {
	var words string
	switch {
	case a.kind == counting.Value:
		words = fmt.Sprintf("%s that can be taken once each, by %s", plural(len(shares), "value", "values"), a.places)
	case a.kind == counting.Stated:
		words = "by " + a.places
	case a.kind == counting.Rounded:
		words = "by " + a.places + ", counted in whole items"
	case a.origin == noOrigin:
		words = "a condition counts at most once"
	default:
		words = s.subject.source(a.kind, a.origin, len(shares))
	}
	if slices.ContainsFunc(shares, func(share counting.Share) bool { return share.Weight > 1 }) {
		words += ", weighted"
	}
	return words
}

// addition writes the total of some shares, and how it comes about: 23 = 4 × 5 + 3.
func addition(shares []counting.Share) string {
	var total int64
	var amounts []int64
	counts := map[int64]int{}
	for _, share := range shares {
		amount := max(share.Amount, -share.Amount)
		if counts[amount] == 0 {
			amounts = append(amounts, amount)
		}
		total += amount
		counts[amount]++
	}
	switch {
	case len(shares) == 1 || total == int64(len(shares)):
		return fmt.Sprint(total)
	case len(amounts) > mostAmounts:
		return fmt.Sprintf("%d, the sum of %d amounts", total, len(shares))
	}
	terms := make([]string, len(amounts))
	for i, amount := range amounts {
		if terms[i] = fmt.Sprint(amount); counts[amount] > 1 {
			terms[i] = fmt.Sprintf("%d × %d", counts[amount], amount)
		}
	}
	return fmt.Sprintf("%d = %s", total, strings.Join(terms, " + "))
}

func plural(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprint(n, " ", many)
}
