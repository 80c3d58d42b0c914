package output

import (
	"cmp"
	"strings"
	"unicode"
)

// SafeName makes users' text into a part of a file name that is safe on every
// system. It is never empty.
func SafeName(s string) string {
	const mostBytes = 120
	s = strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.L, unicode.N, unicode.M) || strings.ContainsRune("-_. ·()（）+,", r) {
			return r
		}
		return '_'
	}, s)
	s = strings.ToValidUTF8(s[:min(len(s), mostBytes)], "")
	return cmp.Or(strings.Trim(s, ". -"), "_")
}
