package listing

import (
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"kmpdrill/solver"
)

// MostGaps is how many every listing has room for.
const MostGaps = 6

// A Want says what to draw.
type Want struct {
	Function   Function // empty for any
	Style      Style
	Convention solver.Convention
	// Slips must each be possible in a gap, or be what the bug is.
	Slips []solver.Slip
	Not   []Function // that it must not be
}

// A form is one function of the catalogue, spelt out.
type form struct {
	function Function
	lines    []line
}

type edition struct {
	style      Style
	convention solver.Convention
}

var editions = sync.OnceValue(func() map[edition][]form {
	all := map[edition][]form{}
	for _, s := range Styles() {
		for _, c := range solver.Conventions() {
			for _, f := range Functions() {
				for _, lines := range catalogue[f] {
					all[edition{s, c}] = append(all[edition{s, c}], form{f, spelt(lines, spelling(f, s, c))})
				}
			}
		}
	}
	return all
})

func spelt(lines []line, r *strings.Replacer) []line {
	all := make([]line, len(lines))
	for n, l := range lines {
		all[n] = line{code: r.Replace(l.code), role: l.role, core: l.core}
		for _, gap := range l.gaps {
			all[n].gaps = append(all[n].gaps, r.Replace(gap))
		}
		for _, b := range l.bugs {
			all[n].bugs = append(all[n].bugs, bug{b.slip, r.Replace(b.code)})
		}
	}
	return all
}

func (l line) makes(slip solver.Slip) bool {
	return slices.ContainsFunc(l.bugs, func(b bug) bool { return b.slip == slip })
}

// forms lists those in which all the slips can be made.
func (w Want) forms() []form {
	return slices.DeleteFunc(slices.Clone(editions()[edition{w.Style, w.Convention}]), func(f form) bool {
		unwanted := w.Function != "" && f.function != w.Function || slices.Contains(w.Not, f.function)
		return unwanted || slices.ContainsFunc(w.Slips, func(slip solver.Slip) bool {
			return !slices.ContainsFunc(f.lines, func(l line) bool { return l.makes(slip) })
		})
	})
}

func (f form) listing(c solver.Convention) Listing {
	l := Listing{Function: f.function, Convention: c}
	for _, each := range f.lines {
		l.Lines = append(l.Lines, each.code)
	}
	return l
}

// WithGaps draws a listing with that many gaps, of which at least half are at the
// core of the algorithm. It reports false if the slips cannot be had.
func WithGaps(r *rand.Rand, w Want, count int) (Listing, bool) {
	forms := w.forms()
	if len(forms) == 0 {
		return Listing{}, false
	}
	f := forms[r.IntN(len(forms))]
	var chosen []int
	order := r.Perm(len(f.lines))
	choose := func(upTo int, suits func(line) bool) {
		for _, n := range order {
			if len(chosen) < upTo && len(f.lines[n].gaps) > 0 && !slices.Contains(chosen, n) && suits(f.lines[n]) {
				chosen = append(chosen, n)
			}
		}
	}
	choose(len(f.lines), func(l line) bool { return slices.ContainsFunc(w.Slips, l.makes) })
	choose((count+1)/2, func(l line) bool { return l.core })
	choose(count, func(line) bool { return true })
	slices.Sort(chosen)
	l := f.listing(w.Convention)
	for _, n := range chosen {
		gap := f.lines[n].gaps[r.IntN(len(f.lines[n].gaps))]
		from := strings.LastIndex(l.Lines[n], gap)
		l.Gaps = append(l.Gaps, Gap{n + 1, from, from + len(gap), f.lines[n].role})
	}
	return l, len(chosen) == count
}

// WithBug draws a listing with a bug. It reports false if the slips cannot be had.
func WithBug(r *rand.Rand, w Want) (Listing, bool) {
	all := w.Bugs()
	if len(all) == 0 {
		return Listing{}, false
	}
	return all[r.IntN(len(all))], true
}

// Bugs lists the listings that [WithBug] draws from.
func (w Want) Bugs() (all []Listing) {
	for _, f := range w.forms() {
		l := f.listing(w.Convention)
		for n, each := range f.lines {
			for _, b := range each.bugs {
				if !slices.ContainsFunc(w.Slips, func(slip solver.Slip) bool { return slip != b.slip }) {
					l.Bug = &Bug{n + 1, b.code, b.slip, each.role}
					all = append(all, l)
				}
			}
		}
	}
	return all
}
