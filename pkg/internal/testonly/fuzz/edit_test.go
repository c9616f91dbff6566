package fuzz

import (
	"hash/crc32"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// token has a group for each class: names, numbers, operators, and brackets with their contents.
var token = regexp.MustCompile(`([A-Za-z_]\w*)|(\d+)|([-+*/%<>=!&|\\#.]+)|(\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\})`)

var edgeNumbers = []string{"0", "1", "-1", "64", "100000", "2147483647", "4294967296", "4611686018427387904", "9223372036854775807", "-9223372036854775807"}

// edited replaces a few tokens of text by others of their class, as the hash of edits decides. The fuzzer's own
// changes are to bytes, and few of those get past a parser.
func edited(text, edits string) string {
	if edits == "" {
		return text
	}
	random := rand.New(rand.NewPCG(uint64(crc32.ChecksumIEEE([]byte(edits))), 0))
	for range 1 + random.IntN(2) {
		// Starting anywhere reaches the tokens inside brackets too.
		start := random.IntN(len(text) + 1)
		start = strings.LastIndexAny(text[:start], " \n([{") + 1
		old := token.FindStringSubmatchIndex(text[start:])
		if old == nil {
			continue
		}
		class := 1 + slices.IndexFunc([]int{old[2], old[4], old[6], old[8]}, func(at int) bool { return at >= 0 })
		var others []string
		for _, match := range token.FindAllStringSubmatch(text, -1) {
			others = append(others, match[class])
		}
		if class == 2 {
			others = slices.Clone(edgeNumbers)
		}
		others = slices.DeleteFunc(others, func(other string) bool { return other == "" })
		if len(others) > 0 {
			text = text[:start+old[0]] + others[random.IntN(len(others))] + text[start+old[1]:]
		}
	}
	return text
}
