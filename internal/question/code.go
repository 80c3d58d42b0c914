package question

import (
	"cmp"
	"slices"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/listing"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/wording"
)

// aboutCode is embedded in the kinds that ask about a listing. Their pattern is
// only the example in the prompt.
type aboutCode struct{}

var (
	functionKey = &key[listing.Function]{name: "function", form: oneOf(listing.Functions())}
	styleKey    = &key[listing.Style]{name: "style", form: oneOf(listing.Styles()).orAlias(listing.ParseStyle)}
	listingKey  = &key[*listing.Listing]{name: "listing"}
)

func (q Posed) listing() *listing.Listing { return listingKey.in(&q.Question) }

func (aboutCode) isComplete(q Question) bool { return listingKey.Given(&q) }

// Function returns the function whose code a question prints. It is empty for
// other kinds, and while it is left to chance.
func Function(q Question) listing.Function {
	if !functionKey.Given(&q) {
		return ""
	}
	return functionKey.in(&q)
}

// drawListing gives the question the listing that draw finds, with the slips if it can.
// Two listings of a function show each other's answers, so it prefers one that the copy lacks.
func (q *Posed) drawListing(d *Draw, draw func(listing.Want) (listing.Listing, bool)) bool {
	want := listing.Want{
		Function: functionKey.in(&q.Question), Style: cmp.Or(styleKey.in(&q.Question), listing.UsualStyle(q.Convention)),
		Convention: q.Convention, Slips: d.Exposes,
	}
	l, ok := draw(want)
	if !ok && d.IfPossible {
		want.Slips = nil
		l, ok = draw(want)
	}
	for _, other := range d.Others {
		want.Not = append(want.Not, Function(other))
	}
	// Only a clash is drawn again, so that a seed otherwise gives what it always gave.
	if ok && slices.Contains(want.Not, l.Function) {
		if fresh, found := draw(want); found {
			l = fresh
		}
	}
	if ok {
		functionKey.set(&q.Question, l.Function)
		styleKey.set(&q.Question, want.Style)
		listingKey.set(&q.Question, &l)
	}
	return ok
}

// checkListing faults one from a record that is damaged, or has not what the kind asks about.
func (q Posed) checkListing(suits func(*listing.Listing) bool) *Fault {
	if l := q.listing(); listingKey.Given(&q.Question) && (l == nil || !suits(l) || l.Convention != q.Convention || !l.Sound()) {
		return &Fault{"kind", problem.New("code.unsound")}
	}
	return nil
}

// purpose words what the listing is to do.
func (q Posed) purpose() wording.Message {
	f := q.listing().Function
	table := strings.Join(document.Numbers(q.P.Table(f.Table(), q.Convention)), ", ")
	if f == listing.Search {
		return wording.M("code.purpose.search", q.Pattern, table, q.Convention.Index(-1))
	}
	return wording.M("code.purpose.table", q.Pattern, table, string(f))
}

func (aboutCode) exhibits(q Posed, _ *wording.Wording) []document.Block {
	return []document.Block{document.Listing{Lines: q.listing().Shown(), Numbered: true}}
}

// An Outcome is what running a learner's code shows about one blank.
type Outcome struct {
	Right   bool
	Failure *listing.Failure // of the listing with that code in it, if it was run and failed
}

// RunsCode reports whether answers are marked by [Posed.Run].
func (q Posed) RunsCode() bool {
	_, ok := q.kind.asker.(runner)
	return ok
}

// Misprint says why the k-th of the answers is no code for its place, if it is not.
// It does not depend on the right answer. There is one for each blank, perhaps empty.
func (q Posed) Misprint(answers []Answer, k int) *problem.Problem {
	if m := q.kind.asker.(runner).misprint(*q.listing(), answers, k); m != nil {
		return explain.Misprint(answers[k].Strings[0], m)
	}
	return nil
}

// Run judges answers, of which those that are missing or have a [Posed.Misprint] are empty.
func (q Posed) Run(answers []Answer) []Outcome {
	return q.kind.asker.(runner).run(*q.listing(), answers)
}

// UsualSpellings lists the ways to fill the k-th blank, which has Words, for a
// marker that can only compare letters.
func (q Posed) UsualSpellings(k int) []string {
	if kind, ok := q.kind.asker.(runner); ok {
		return kind.spellings(*q.listing(), k)
	}
	return q.Blanks()[k].Spellings
}

// Failed shows how the question's listing fails.
func (q Posed) Failed(e *explain.Explainer, f *listing.Failure) []document.Block {
	return e.Failure(*q.listing(), f)
}

func codeBlank(name string, label wording.Message, code string) Blank {
	return Blank{Name: name, Label: label, Shape: Words, Code: true, Spellings: []string{code}}
}

func (a Answer) code() string {
	if len(a.Strings) == 0 {
		return ""
	}
	return a.Strings[0]
}
