package paper

import (
	"strconv"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/scan"
)

// Screen decides anew which of a page's numbers are doubtful, now with the key of
// its copy. It changes no reading.
func Screen(page scan.Page, of exam.Copy) {
	for _, f := range page.Fields {
		if f.Kind == printing.Options || f.Kind == printing.Region || f.Question > len(of.Questions) {
			continue
		}
		key := keyOf(f, of)
		for i, c := range f.Cells {
			belongs := handwriting.Nothing
			if at := f.First + i; at < len(key) {
				belongs = key[at]
			}
			inID := f.Question == 0 && !c.Empty
			f.Cells[i].Doubtful = c.DoubtfulGiven(belongs) || inID && c.Confidence < handwriting.Sure
		}
	}
}

// keyOf returns what belongs in a blank's cells. A student number has no key, so only its spare boxes agree.
func keyOf(f scan.Field, of exam.Copy) []int {
	if f.Question == 0 {
		return nil
	}
	key := of.Questions[f.Question-1].Answers[f.Blank].Numbers
	if f.Kind != printing.Digits || len(key) != 1 {
		return key
	}
	var digits []int
	for _, digit := range strconv.Itoa(key[0]) {
		digits = append(digits, int(digit-'0'))
	}
	return digits
}
