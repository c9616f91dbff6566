package data

import (
	"math/big"
	"regexp"
	"strings"
	"sync"
)

// The limits on digits keep the work on a number small. No number past them could be scaled to 64 bits.
var decimalForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[+-]?[0-9]{1,40}(/[1-9][0-9]{0,40}|(\.[0-9]{1,80})?([eE][+-]?0*[0-9]{1,2})?)$`)
})

// ParseDecimal returns the exact value of a number such as 0.25, 25e-2 or 1/4.
func ParseDecimal(text string) (*big.Rat, bool) {
	if !decimalForm().MatchString(text) {
		return nil, false
	}
	if top, bottom, ok := strings.Cut(text, "/"); ok {
		// SetString would read a numerator with a leading zero as octal.
		numerator, _ := new(big.Int).SetString(top, 10)
		denominator, _ := new(big.Int).SetString(bottom, 10)
		return new(big.Rat).SetFrac(numerator, denominator), true
	}
	return new(big.Rat).SetString(text)
}

// Decimal returns the value of a number, or of a fraction in quotes.
func (n *Node) Decimal() (*big.Rat, bool) {
	switch {
	case n.Kind == IntNode:
		return big.NewRat(n.Int, 1), true
	case n.places > 0:
		numerator, denominator, _ := n.Fraction()
		return big.NewRat(numerator, denominator), true
	case n.Kind == OtherNode:
		return ParseDecimal(n.Span.Text())
	case n.Kind == NameNode && strings.Contains(n.Text, "/"):
		return ParseDecimal(n.Text)
	}
	return nil, false
}

// Fraction is a fast Decimal for an integer or a short decimal. It returns the value in lowest terms.
func (n *Node) Fraction() (numerator, denominator int64, ok bool) {
	numerator, denominator = n.Int, 1
	for range n.places {
		for _, factor := range [...]int64{2, 5} {
			if numerator%factor == 0 {
				numerator /= factor
			} else {
				denominator *= factor
			}
		}
	}
	return numerator, denominator, n.Kind == IntNode || n.places > 0
}

// CommonDenominator makes multiple a multiple of the denominator of each number in n. It returns the number that takes
// it past 64 bits, if one does.
func (n *Node) CommonDenominator(multiple *big.Int) *Node {
	if _, denominator, ok := n.Fraction(); n.Parts == nil || ok && multiple.Int64()%denominator == 0 {
		return nil
	}
	if value, ok := n.Decimal(); ok {
		if TakeMultiple(multiple, value.Denom()); !multiple.IsInt64() {
			return n
		}
	}
	for i := range n.Items {
		if fault := n.Items[i].CommonDenominator(multiple); fault != nil {
			return fault
		}
	}
	return nil
}

// TakeMultiple sets multiple to the least common multiple of itself and n. Both are positive.
func TakeMultiple(multiple, n *big.Int) {
	shared := new(big.Int).GCD(nil, nil, multiple, n)
	multiple.Mul(multiple, shared.Div(n, shared))
}

// roundedPlaces is how many digits a decimal that does not end gets, after any leading zeros.
const roundedPlaces = 9

// FormatDecimal returns a number in decimal: exactly if that is possible, and otherwise rounded.
func FormatDecimal(value *big.Rat) string {
	places, exact := value.FloatPrec()
	if !exact {
		places = roundedPlaces + max(0, len(value.Denom().String())-len(new(big.Int).Abs(value.Num()).String()))
	}
	return value.FloatString(places)
}
