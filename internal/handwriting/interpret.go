package handwriting

import (
	"slices"

	"kmpdrill/internal/handwriting/network"
)

// rarity is the logarithm of how much rarer a form is taken to be on paper than
// in training, where rare forms must be common to be learnt.
var rarity = [network.Forms]float32{
	2, 1.2, 2, 2, 2, 2, 2, 2, 2, 2,
	network.Crossed: 1.2, network.Strange: 2.4, network.Blank: 0.7,
}

const (
	rarityInDigitBox = 3     // is added for two signs in a box for one
	mayBeCrossed     = 0.1   // a cell with this chance of a correction is suspect
	rivalChance      = 0.005 // a value with this chance is not ruled out
)

// chances are the probabilities of a cell's forms, and of its last digits.
type chances struct{ forms, digits []float64 }

func chancesOf(scores network.Scores, oneDigit bool) chances {
	for form, r := range rarity {
		if oneDigit && (form < network.OneDigit || form == network.Negative) {
			r += rarityInDigitBox
		}
		scores[form] -= r
	}
	forms, digits := scores.Chances()
	return chances{forms, digits}
}

func (c chances) of(value int) float64 {
	switch {
	case value == Nothing:
		return c.forms[network.Blank]
	case value == -1:
		return c.forms[network.Negative] * c.digits[1]
	case value < 10:
		return c.forms[network.OneDigit] * c.digits[value]
	}
	return c.forms[value/10] * c.digits[value%10]
}

// reading returns the likeliest one.
func (c chances) reading() Reading {
	r := Reading{Value: -1}
	for value := range highest + 1 {
		if c.of(value) > c.of(r.Value) {
			r.Value = value
		}
	}
	switch slices.Max(c.forms) {
	case c.forms[network.Blank]:
		r = Reading{Empty: true}
	case c.forms[network.Crossed]:
		r.Crossed = true
	}
	if r.Confidence = c.of(r.content()); c.forms[network.Crossed] > mayBeCrossed {
		r.Confidence = min(r.Confidence, Suspect)
	}
	r.Rivals = c.rivals(r.content())
	return r
}

func (c chances) rivals(read int) (rivals Values) {
	for value := Nothing; value <= highest; value++ {
		if value != read && c.of(value) > rivalChance {
			rivals = rivals.With(value)
		}
	}
	// A 1 or a minus that lay on a line may have been erased with it, unseen by the network.
	switch {
	case read == 0:
		return rivals.With(10)
	case read == 1:
		return rivals.With(11).With(-1)
	case 2 <= read && read <= 9:
		return rivals.With(10 + read).With(10*read + 1)
	}
	return rivals
}
