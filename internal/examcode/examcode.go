// Package examcode makes and recognises the short code that names an exam.
package examcode

import (
	"crypto/sha256"
	"strings"
)

// Placeholder stands in for the code in a record while the code is worked out.
const Placeholder = "------"

// Of returns the code of a record. It avoids I, O, 0 and 1, which are misread.
// Starting with a letter keeps a spreadsheet from taking it for a number.
func Of(record []byte) string {
	const letters = "ABCDEFGHJKLMNPQRSTUVWXYZ"
	const symbols = letters + "23456789"
	sum := sha256.Sum256(record)
	code := []byte{letters[int(sum[0])%len(letters)]}
	for _, b := range sum[1:len(Placeholder)] {
		code = append(code, symbols[int(b)%len(symbols)])
	}
	return string(code)
}

// Valid reports whether s has the form of an exam's code.
func Valid(s string) bool {
	return len(s) == len(Placeholder) && s[0] >= 'A' && strings.Trim(s, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789") == ""
}
