package solver_test

import (
	"math"
	"slices"
	"testing"

	"kmpdrill/solver"
)

func TestAnEmptyPatternIsFoundNowhereWhateverTheSlip(t *testing.T) {
	for _, a := range solver.Algorithms() {
		for _, s := range solver.Slips() {
			if m, _ := solver.New("").SlippedMatch(s, "ab", a); len(m.Passes) > 0 {
				t.Errorf("%s, %s: got %+v", a, s, m)
			}
		}
	}
}

func TestASearchFromPastTheTextFindsNothing(t *testing.T) {
	for _, a := range solver.Algorithms() {
		if m := mustMatch(t, "ab", "abab", solver.Search{Algorithm: a, From: math.MaxInt}); len(m.Passes) > 0 {
			t.Errorf("%s: got %+v", a, m)
		}
	}
}

func TestTheAlgorithmIsKMPOrOneThatExists(t *testing.T) {
	if m := mustMatch(t, "ab", "aab", solver.Search{}); m.Algorithm != solver.KMP || !slices.Equal(m.Positions, []int{1}) {
		t.Errorf("got %+v", m)
	}
	if m, err := solver.New("ab").Match("aab", solver.Search{Algorithm: "boyer-moore"}); err == nil {
		t.Errorf("got %+v", m)
	}
}
