package handwriting

// A Reading is what a cell holds.
type Reading struct {
	Value      int     // from -1 to 99; a guess if doubtful, and 0 if empty
	Empty      bool    // nothing is written
	Crossed    bool    // crossed out or corrected, which is always doubtful
	Doubtful   bool    // a person must look
	Confidence float64 // from 0 to 1, that the cell holds just Value, or is Empty
	Rivals     Values  // what else it may hold
}

// The steps of confidence.
const (
	Suspect = 0.5  // the most for a cell that is to be reviewed, whatever the key says
	likely  = 0.9  // a reading below this is doubtful
	Sure    = 0.95 // what a digit of a student number needs, which no key checks
	settled = 0.99 // a reading above this is not looked at again
)

// DoubtfulGiven stands in for Doubtful where the caller knows what belongs in the
// cell, which may be [Nothing]. A misreading seldom hits the key, so a reading that
// does needs less confidence. Any other stands only if the key is ruled out.
func (r Reading) DoubtfulGiven(key int) bool {
	switch {
	case r.Crossed:
		return true
	case r.content() == key:
		return r.Confidence <= Suspect
	}
	return r.Confidence < likely || r.Rivals.Has(key)
}

func (r Reading) content() int {
	if r.Empty {
		return Nothing
	}
	return r.Value
}

// Nothing is what an empty cell holds, among the values.
const Nothing = -2

const highest = 99

// Values is a set of what a cell can hold: [Nothing], and -1 to 99.
type Values [2]uint64

// With returns the set with one more value, which must be in that range.
func (v Values) With(value int) Values {
	bit := value - Nothing
	v[bit/64] |= 1 << (bit % 64)
	return v
}

// Has reports whether any number is in the set.
func (v Values) Has(value int) bool {
	bit := value - Nothing
	return Nothing <= value && value <= highest && v[bit/64]>>(bit%64)&1 == 1
}
