package solver

import "slices"

// A Method is a way of working out the tables by hand.
type Method string

// The methods that are taught. Under the first three, nextval follows from
// next by [Pattern.Refinements].
const (
	Definition  Method = "definition"  // see [Pattern.BorderSearches]
	Recurrence  Method = "recurrence"  // see [Pattern.Derivations]
	Code        Method = "code"        // see [Pattern.Turns]
	Observation Method = "observation" // see [Pattern.Sightings]
)

// Methods lists the methods.
func Methods() []Method { return []Method{Definition, Recurrence, Code, Observation} }

// A BorderSearch finds the longest border of the first J characters by
// comparing their prefixes with their suffixes, longest first.
type BorderSearch struct {
	J        int
	Rejected []int // lengths at which prefix and suffix differ
	Value    int   // next[J]
}

// BorderSearches works out every cell of the extended next by the definition.
// One more character lengthens a border by one at most, so each search starts
// there and not at the longest prefix.
func (p *Pattern) BorderSearches() []BorderSearch {
	searches := []BorderSearch{{Value: -1}}
	for j := 1; j <= p.Len(); j++ {
		s := BorderSearch{J: j, Value: searches[j-1].Value + 1}
		for !slices.Equal(p.chars[:s.Value], p.chars[j-s.Value:j]) {
			s.Rejected = append(s.Rejected, s.Value)
			s.Value--
		}
		searches = append(searches, s)
	}
	return searches
}

// A Turn is one turn of the loop that builds next.
type Turn struct {
	J, K int // as the turn begins
	// Advances is set when K is -1 or the characters at J and K agree, so that
	// next[J+1] becomes NewK. Otherwise k falls back to NewK, which is next[K].
	Advances bool
	NewK     int
}

// Turns returns the turns of the loop that builds the extended next.
func (p *Pattern) Turns() []Turn {
	var turns []Turn
	buildNext(p.chars, func(t Turn) { turns = append(turns, t) })
	return turns
}

// A Derivation gets next[J] from next[J-1].
type Derivation struct {
	J     int
	Hops  []Turn // only the last advances; none for the first cell
	Value int
}

// Derivations works out every cell of the extended next by the recurrence.
func (p *Pattern) Derivations() []Derivation {
	derivations := []Derivation{{Value: -1}}
	var hops []Turn
	for _, t := range p.Turns() {
		hops = append(hops, t)
		if t.Advances {
			derivations = append(derivations, Derivation{J: t.J + 1, Hops: hops, Value: t.NewK})
			hops = nil
		}
	}
	return derivations
}

// A Refinement gets nextval[J] from K, which is next[J].
type Refinement struct {
	J, K  int
	Same  bool // the characters at J and K agree, so Value is nextval[K] and not K
	Value int
}

// Refinements works out every cell of the extended nextval from next.
func (p *Pattern) Refinements() []Refinement {
	var steps []Refinement
	buildNextval(p.chars, p.next, func(r Refinement) { steps = append(steps, r) })
	return steps
}

// A Slide is one distance tried after a mismatch.
type Slide struct {
	By int
	// Clash is the first position of the slid pattern that contradicts the
	// matched text, or -1.
	Clash int
	// Futile is set when there is no clash, but the character that has just
	// failed would be tried again. Only nextval takes that into account.
	Futile bool
}

// A Sighting supposes a mismatch at J and slides the pattern until what is
// known of the text allows a match.
type Sighting struct {
	J        int
	Rejected []Slide
	Value    int // the position that ends up under the mismatch, or -1
}

// Sightings works out every cell of the extended t, which is Next or Nextval,
// by observation. It takes cubic time at worst: it is for patterns that a
// person would work by hand.
func (p *Pattern) Sightings(t Table) []Sighting {
	sightings := make([]Sighting, p.Len()+1)
	for j := range sightings {
		s := Sighting{J: j, Value: j - 1}
		for ; s.Value >= 0; s.Value-- {
			slide := Slide{By: j - s.Value, Clash: firstDifference(p.chars[:s.Value], p.chars[j-s.Value:j])}
			slide.Futile = slide.Clash < 0 && t == Nextval && j < p.Len() && p.chars[s.Value] == p.chars[j]
			if slide.Clash < 0 && !slide.Futile {
				break
			}
			s.Rejected = append(s.Rejected, slide)
		}
		sightings[j] = s
	}
	return sightings
}

func firstDifference(a, b []rune) int {
	for i := range a {
		if a[i] != b[i] {
			return i
		}
	}
	return -1
}
