package table

// This file reads numbers as spreadsheets show them, with either decimal mark.

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}

func isInteger(text string) bool { return isDigits(strings.TrimPrefix(text, "-")) }

func isNumber(text string) bool {
	return isInteger(text) || plainNumber(text, '.') != "" || plainNumber(text, ',') != ""
}

// shortDecimal is a fast way to read digits with one mark among them that can only be a decimal one. The number is
// digits / 10^places.
func shortDecimal(text string) (digits int64, places int, ok bool) {
	const mostDigits, groupSize = 18, 3
	text, negative := strings.CutPrefix(text, "-")
	mark := -1
	for i := range len(text) {
		switch c := text[i]; {
		case '0' <= c && c <= '9' && i <= mostDigits:
			digits = digits*10 + int64(c-'0')
		case (c == '.' || c == ',') && mark < 0:
			mark = i
		default:
			return 0, 0, false
		}
	}
	if negative {
		digits = -digits
	}
	places = len(text) - 1 - mark
	return digits, places, mark > 0 && places > 0 && (places != groupSize || mark > groupSize || text[0] == '0')
}

func isCurrency(r rune) bool { return unicode.Is(unicode.Sc, r) }

// groupMarks holds what may stand between thousands, besides the point or the comma.
const groupMarks = " '’\u202f\u2009"

// plainNumber returns a number as the data syntax writes it, given its decimal mark; or "" if text is no such number.
// It may have marks between its thousands, an exponent, the symbol of a currency or a percent sign.
func plainNumber(text string, mark byte) string {
	sign, text := cutSign(text)
	if bare := strings.TrimFunc(text, isCurrency); len(bare) < len(text) {
		if text = strings.TrimSpace(bare); sign == "" {
			sign, text = cutSign(text)
		}
	}
	exponent := ""
	if rest, isPercentage := strings.CutSuffix(text, "%"); isPercentage {
		text, exponent = strings.TrimSpace(rest), "e-2"
	} else if at := strings.IndexAny(text, "eE"); at >= 0 {
		if _, err := strconv.ParseInt(text[at+1:], 10, 16); err != nil {
			return ""
		}
		text, exponent = text[:at], text[at:]
	}
	whole, fraction, hasMark := strings.Cut(text, string(mark))
	if hasMark && !isDigits(fraction) {
		return ""
	}
	if whole == "" && hasMark {
		whole = "0"
	}
	if whole = ungrouped(whole, mark); whole == "" {
		return ""
	}
	if hasMark {
		return sign + whole + "." + fraction + exponent
	}
	return sign + whole + exponent
}

func cutSign(text string) (sign, rest string) {
	for _, minus := range []string{"-", "−"} {
		if rest, isNegative := strings.CutPrefix(text, minus); isNegative {
			return "-", rest
		}
	}
	return "", strings.TrimPrefix(text, "+")
}

// ungrouped returns the digits of a whole number without the marks between its thousands, or "" if it is not one.
func ungrouped(text string, decimalMark byte) string {
	const groupSize = 3
	if isDigits(text) {
		return text
	}
	at := strings.IndexAny(text, ".,"+groupMarks)
	if at < 1 || at > groupSize || text[0] == '0' || text[at] == decimalMark {
		return ""
	}
	groups := strings.Split(text, string([]rune(text[at:])[0]))
	for i, group := range groups {
		if !isDigits(group) || i > 0 && len(group) != groupSize {
			return ""
		}
	}
	return strings.Join(groups, "")
}

// number returns a cell as the data syntax writes its number, or "" if it holds none.
func (v *values) number(c cell) string {
	if c.Kind == sheet.Number {
		return plainNumber(c.Text, '.')
	}
	pointed, withComma := plainNumber(c.Text, '.'), plainNumber(c.Text, ',')
	text := cmp.Or(pointed, withComma)
	if text == "" {
		return ""
	}
	v.checkUnit(c)
	if pointed == "" || withComma == "" || pointed == withComma {
		return text
	}
	switch marks := v.decimalMarks(); {
	case marks == ",":
		return withComma
	case marks == ".":
		return pointed
	case marks == "" && v.cells.t.pointed && v.kind != Decimal && strings.Contains(c.Text, ",") && v.showsThousands():
		return pointed
	}
	grouped, decimal := pointed, withComma
	if strings.Contains(grouped, ".") {
		grouped, decimal = decimal, grouped
	}
	if !strings.Contains(decimal, "e") {
		decimal = strings.TrimSuffix(strings.TrimRight(decimal, "0"), ".")
	}
	fail(source.Errorf(c.Span, "%s may be %s or %s, and the rest of its column does not tell which", c.Text, grouped, decimal).
		Notef("write it with no mark between the thousands, or give one number in the column more or fewer than three decimals"))
	return ""
}

// showsThousands reports whether a comma among integers can only stand between thousands. It does unless every number
// ends in ,000, as a column does that is shown with three decimals.
func (v *values) showsThousands() bool {
	if v.thousands == nil {
		shown := false
		for i := 0; i < v.cells.size && !shown; i++ {
			text := plainNumber(v.cells.at(i).Text, ',')
			shown = text != "" && !strings.HasSuffix(text, ".000")
		}
		v.thousands = &shown
	}
	return *v.thousands
}

// checkUnit refuses a percentage where an integer is wanted, and a second currency.
func (v *values) checkUnit(c cell) {
	if number, isPercentage := strings.CutSuffix(c.Text, "%"); isPercentage && v.kind != Decimal {
		fail(source.Errorf(c.Span, "%s may be %s or %[2]s/100", c.Text, strings.TrimSpace(number)).
			Notef("leave out the percent sign, or declare the constant as a float"))
	}
	symbol := func(c cell) string { return strings.TrimFunc(c.Text, func(r rune) bool { return !isCurrency(r) }) }
	switch own := symbol(c); {
	case own == "":
	case v.currency.empty():
		v.currency = c
	case own != symbol(v.currency):
		fail(source.Errorf(c.Span, "%s and %s are in different currencies", v.currency.Text, c.Text))
	}
}

// decimalMarks returns those that some cell can only be read with.
func (v *values) decimalMarks() string {
	if v.marks == nil {
		var point, comma string
		for i := range v.cells.size {
			if c := v.cells.at(i); c.Kind == sheet.Text && strings.ContainsAny(c.Text, ".,") {
				switch pointed, withComma := plainNumber(c.Text, '.'), plainNumber(c.Text, ','); {
				case pointed != "" && withComma == "":
					point = "."
				case pointed == "" && withComma != "":
					comma = ","
				}
			}
		}
		v.marks = new(point + comma)
	}
	return *v.marks
}
