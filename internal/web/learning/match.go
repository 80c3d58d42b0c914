package learning

import (
	"html/template"
	"net/url"
	"slices"

	"kmpdrill/internal/explain"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// exampleText makes examplePattern fail three times. After the first two, next
// makes a comparison that nextval saves; after the third, both keep a border.
const exampleText = "abaaabcabaabaabcac"

// mostComparisons bounds a match that is played.
const mostComparisons = 2_000

// A searchForm is the fields that describe a search, and what they say.
type searchForm struct {
	Pattern, Text         string // as typed
	Convention, Algorithm pages.Choice
	All                   bool

	of     explain.Search
	chosen solver.Algorithm
}

// readSearch reads all but the text, which only a search needs to be sound.
func readSearch(r *pages.Request) searchForm {
	f := searchForm{Pattern: r.ValueOr("pattern", examplePattern), Text: r.ValueOr("text", exampleText), All: r.Checked("all")}
	f.of.Pattern = solver.New(r.Pattern(f.Pattern))
	f.of.Convention, f.Convention = r.Convention()
	f.chosen, f.Algorithm = pages.Pick(r, "algorithm", "web.algorithm.", solver.Algorithms(), solver.KMP)
	return f
}

// readText reports whether there is a search to be made.
func (f *searchForm) readText(r *pages.Request) bool {
	f.of.Text = []rune(r.Understood(f.Text))
	switch n := len(f.of.Text); {
	case !r.OK():
	case n == 0:
		r.Failed(problem.New("text.empty"))
	case n > limit.TextOnPaper:
		r.Failed(problem.New("web.bound.text", n, limit.TextOnPaper))
	case n < f.of.Pattern.Len():
		r.Failed(problem.New("text.shorter", f.of.Pattern.Len(), n))
	}
	return r.OK()
}

func (f *searchForm) match(a solver.Algorithm) solver.Match {
	m, _ := f.of.Pattern.Match(string(f.of.Text), solver.Search{Algorithm: a, All: f.All}) // the algorithm is known, and there is no limit
	return m
}

// fields describes the same search to another page.
func (f *searchForm) fields(r *pages.Request) url.Values {
	fields := carried(r, f.Pattern, f.of.Convention)
	fields.Set("text", f.Text)
	fields.Set("algorithm", string(f.chosen))
	if f.All {
		fields.Set("all", "on")
	}
	return fields
}

// play makes a player for one search or two. It fails if they are too long.
func (f *searchForm) play(r *pages.Request, matches ...solver.Match) *player {
	for _, m := range matches {
		if m.Comparisons > mostComparisons {
			r.Failed(problem.New("web.bound.comparisons", m.Comparisons, mostComparisons))
			return nil
		}
	}
	var lanes []lane
	for k, film := range explain.New(r.Wording).MatchFilms(f.of, matches...) {
		lanes = append(lanes, lane{r.String("web.algorithm." + string(matches[k].Algorithm)), film})
	}
	if slices.ContainsFunc(matches, func(m solver.Match) bool { return m.Algorithm.Table() != "" }) {
		return newPlayer(stated(r, f.of.Convention), lanes...)
	}
	return newPlayer(r.HTML("web.stated.base", f.of.Convention.Index(0)), lanes...)
}

type matchView struct {
	searchForm

	Player *player
	Passes template.HTML
	Counts []algorithmCount
}

// An algorithmCount is how one algorithm does on the same search.
type algorithmCount struct {
	Name                      string
	Passes, Comparisons, Most int
	Against                   string // the lecture that plays it beside the chosen one, unless it is that
}

func matchPage(r *pages.Request) pages.Reply {
	v := matchView{searchForm: readSearch(r)}
	if !v.readText(r) {
		return r.Show("match", v)
	}
	played := v.match(v.chosen)
	if v.Player = v.play(r, played); v.Player != nil {
		v.Player.Switch = r.Link("lecture", v.fields(r))
		v.Passes, v.Counts = pages.Fragment(explain.New(r.Wording).Match(v.of, played)...), v.counts(r)
	}
	return r.Show("match", v)
}

func (f *searchForm) counts(r *pages.Request) []algorithmCount {
	var counts []algorithmCount
	most, fields := 0, f.fields(r)
	for _, a := range solver.Algorithms() {
		m := f.match(a)
		count := algorithmCount{Name: r.String("web.algorithm." + string(a)), Passes: len(m.Passes), Comparisons: m.Comparisons}
		if a != f.chosen {
			fields.Set("against", string(a))
			count.Against = r.Link("lecture", fields)
		}
		most, counts = max(most, m.Comparisons), append(counts, count)
	}
	for i := range counts {
		counts[i].Most = most
	}
	return counts
}
