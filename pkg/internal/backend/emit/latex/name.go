package latex

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// greek has the letters that TeX has a command for. lookalikes has those for which it uses a Latin one.
var (
	greek = map[rune]string{
		'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'ϵ': "epsilon", 'ε': "varepsilon", 'ζ': "zeta",
		'η': "eta", 'θ': "theta", 'ϑ': "vartheta", 'ι': "iota", 'κ': "kappa", 'λ': "lambda", 'μ': "mu", 'ν': "nu",
		'ξ': "xi", 'π': "pi", 'ϖ': "varpi", 'ρ': "rho", 'ϱ': "varrho", 'σ': "sigma", 'ς': "varsigma", 'τ': "tau",
		'υ': "upsilon", 'ϕ': "phi", 'φ': "varphi", 'χ': "chi", 'ψ': "psi", 'ω': "omega",
		'Γ': "Gamma", 'Δ': "Delta", 'Θ': "Theta", 'Λ': "Lambda", 'Ξ': "Xi", 'Π': "Pi", 'Σ': "Sigma",
		'Υ': "Upsilon", 'Φ': "Phi", 'Ψ': "Psi", 'Ω': "Omega",
	}
	lookalikes = map[rune]string{
		'Α': "A", 'Β': "B", 'Ε': "E", 'Ζ': "Z", 'Η': "H", 'Ι': "I", 'Κ': "K", 'Μ': "M", 'Ν': "N", 'Ο': "O",
		'Ρ': "P", 'Τ': "T", 'Χ': "X", 'ο': "o",
	}
)

var letters = map[rune]string{
	'ß': `\ss`, 'æ': `\ae`, 'Æ': `\AE`, 'œ': `\oe`, 'Œ': `\OE`, 'ø': `\o`, 'Ø': `\O`, 'ł': `\l`, 'Ł': `\L`,
	'ı': `\i`, '_': `\_`,
}

var accents = map[rune]string{
	0x300: "\\`", 0x301: `\'`, 0x302: `\^`, 0x303: `\~`, 0x304: `\=`, 0x306: `\u`, 0x307: `\.`, 0x308: `\"`,
	0x30A: `\r`, 0x30B: `\H`, 0x30C: `\v`, 0x323: `\d`, 0x326: `\textcommabelow`, 0x327: `\c`, 0x331: `\b`,
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// character returns text-mode TeX that shows r and does nothing else. What the fonts lack shows as its code point.
func character(r rune) glyph {
	switch {
	case r == 'M' || r == 'W' || r == 'm':
		return glyph{string(r), 1}
	case 'A' <= r && r <= 'Z' || r == 'w':
		return glyph{string(r), 0.76}
	case isASCIILetter(r) || '0' <= r && r <= '9' || strings.ContainsRune(".,:;()[]/+=*@", r):
		return glyph{string(r), 0.5}
	case r == ' ':
		return space
	case letters[r] != "":
		return glyph{"{" + letters[r] + "}", 0.7}
	case ' ' < r && r <= '~':
		// The typewriter font has all of ASCII in its place, and the braces keep ligatures out.
		return glyph{fmt.Sprintf(`{\upshape\ttfamily\char%d}`, r), 0.53}
	case greek[r] != "":
		return glyph{`$\` + greek[r] + `$`, 0.7}
	case lookalikes[r] != "":
		return glyph{`\textup{` + lookalikes[r] + `}`, 0.76}
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 {
		base, accent := parts[0], accents[parts[1]]
		switch {
		case accent != "" && base == 'i' && parts[1] < 0x323:
			return glyph{accent + `{\i}`, 0.4}
		case accent != "" && isASCIILetter(base):
			return glyph{accent + "{" + string(base) + "}", character(base).width}
		case accent == `\'` && (greek[base] != "" || lookalikes[base] != ""):
			return glyph{`$\acute{\text{` + character(base).tex + `}}$`, 0.76}
		}
	}
	return glyph{fmt.Sprintf(`{\upshape\ttfamily[U+%04X]}`, r), 4.5}
}

// text sets s with a font command. Long text comes in pieces, between which a line may break.
func text(font, s string) box {
	var pieces []box
	var tex strings.Builder
	width := 0.0
	flush := func() {
		pieces = append(pieces, symbol(font+"{"+tex.String()+"}", width))
		tex.Reset()
		width = 0
	}
	for _, r := range norm.NFC.String(s) {
		c := character(r)
		tex.WriteString(c.tex)
		if width += c.width; width > 15 || width > 6 && r == ' ' {
			flush()
		}
	}
	if tex.Len() > 0 {
		flush()
	}
	return join(asNeeded, glyph{}, 0, pieces)
}

// identifier sets a name in italics.
func identifier(name string) box {
	r, size := utf8.DecodeRuneInString(name)
	switch {
	case size == len(name) && isASCIILetter(r):
		return symbol(name, character(r).width+0.05)
	case size == len(name) && greek[r] != "":
		return symbol(`{\`+greek[r]+`}`, 0.7)
	}
	return text(`\textit`, name)
}

// greekNames maps names such as lambda to their letters, but for the letters that source has itself.
func greekNames(source string) map[string]string {
	names := map[string]string{}
	for r, name := range greek {
		if !strings.ContainsRune(source, r) {
			names[name] = string(r)
		}
	}
	return names
}

var escapes = strings.NewReplacer("\n", `\n`, "\t", `\t`, `\`, `\\`, `"`, `\"`)

// quotation sets a string, with the escapes that BUP has.
func quotation(s string) box {
	return row(symbol("\\text{``}", 0.5), text(`\textsf`, escapes.Replace(s)), symbol(`\text{''}`, 0.5))
}

func include(path string) box { return words(keyword("include"), quotation(path)) }

func integer(n int64) box {
	digits := strconv.FormatInt(n, 10)
	return symbol(digits, 0.5*float64(len(digits)))
}
