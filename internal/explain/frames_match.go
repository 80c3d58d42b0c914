package explain

import (
	"math"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/solver"
)

// film has a frame for each comparison of a search, and for each slide.
func (s search) film(m solver.Match) Film {
	code := s.searchCode(m.Search)
	return Film{
		Fixed: StripOf(TextHead(s.Wording, s.text, s.c)), Sliding: StripOf(Head(s.Wording, s.p, s.c, s.p.Len())),
		Tables: s.searchTables(m.Search), Code: code.text(), Frames: s.frames(m, code),
	}
}

func (s search) frames(m solver.Match, code searchCode) []Frame {
	var frames []Frame
	compared, step := 0, 1
	if m.Algorithm.Backwards() {
		step = -1
	}
	for k, pass := range m.Passes {
		marks := s.knownUpTo(0)
		if step > 0 {
			marks = s.knownUpTo(pass.First)
		}
		at := func(j int) Frame {
			return Frame{
				Start: pass.Start, Column: pass.Start + j, Marks: slices.Clone(marks),
				State: s.Text("web.frame.ij", k+1, s.c.Index(pass.Start+j), s.c.Index(j)), Tally: s.Text("web.frame.tally", compared),
			}
		}
		opening := at(pass.First)
		if k == 0 {
			opening.Caption = s.Text("web.frame.start", s.c.Index(opening.Column), s.c.Index(pass.First))
			opening.Lines, opening.progress = code.at(starts), progress{start: -1}
		} else {
			before := m.Passes[k-1]
			opening.Caption, opening.InUse = s.slide(m.Algorithm, before), s.consulted(m.Algorithm, before)
			opening.Lines, opening.progress = code.at(s.sliding(m.Algorithm, before)), progress{before.Start, s.p.Len() + 1}
		}
		frames = append(frames, opening)
		for j := pass.First; j != pass.Last+step; j += step {
			var how moment
			var caption document.Text
			marks[j], how, caption = s.compared(pass, j)
			compared++
			f := at(j)
			f.Caption, f.Lines, f.progress = caption, code.at(how), progress{pass.Start, j}
			if step < 0 {
				f.progress.within = s.p.Len() - 1 - j
			}
			if m.Algorithm == solver.Automaton {
				f.InUse = []Place{s.transition(f.Column, j)}
			}
			frames = append(frames, f)
		}
		last := &frames[len(frames)-1]
		if last.progress.within = s.p.Len(); pass.Shift > 0 {
			last.Question, last.InUse = s.Text("web.frame.ask.slide"), s.consulted(m.Algorithm, pass)
		}
	}
	end, pass := frames[len(frames)-1], m.Passes[len(m.Passes)-1]
	end.Caption, end.InUse, end.Lines, end.progress = s.Outcome(s.c, m), nil, code.at(ends), progress{start: math.MaxInt}
	if pass.Outcome != solver.Matched {
		end.Caption = s.Sentences(s.reason(m, pass), end.Caption)
	}
	return append(frames, end)
}

// compared tells how the comparison at position j of a pass comes out.
func (s search) compared(pass solver.Pass, j int) (document.Mark, moment, document.Text) {
	pair := s.differs(solver.State{I: pass.Start + j, J: j})
	switch {
	case j == pass.Last && pass.Outcome == solver.Mismatched:
		return document.Differs, fails, s.Text("pass.mismatch", pair)
	case j == pass.Last && pass.Outcome == solver.Matched:
		return document.Equal, agrees | finds, s.Sentences(s.Text("web.frame.equal", pair), s.Text("pass.matched"))
	}
	return document.Equal, agrees, s.Text("web.frame.equal", pair)
}

// sliding tells which lines make the slide after a pass.
func (s search) sliding(a solver.Algorithm, pass solver.Pass) moment {
	switch {
	case pass.Outcome == solver.Matched:
		return searchesOn
	case a.Table() != "" && pass.Shift > pass.Last:
		return slides | agrees // j falls off the pattern, and the loop's next turn moves both on
	}
	return slides
}

// searchTables returns the tables that a search reads, named as in its code.
func (s search) searchTables(how solver.Search) []document.Grid {
	grid := func(head []document.GridRow, label string, values []int) document.Grid {
		return document.Grid{Rows: append(head, document.GridRow{Label: label, Role: document.Values, Cells: document.Numbers(values)})}
	}
	lookup := func(l solver.Lookup, label string) document.Grid {
		head := LookupHead(s.Wording, s.p, s.c, l)
		if l != solver.GoodSuffix {
			head[0].Label = "c"
		}
		return grid(head, label, s.p.Lookup(l, s.c))
	}
	switch how.Algorithm {
	case solver.BruteForce:
		return nil
	case solver.Automaton:
		others := slices.Repeat([]int{s.c.Index(0)}, s.p.Len())
		return []document.Grid{grid(s.transitions().Rows, s.String("lookup.other"), others)}
	case solver.BoyerMoore:
		return []document.Grid{lookup(solver.BadCharacter, "last[c]"), lookup(solver.GoodSuffix, "good[j]")}
	case solver.Sunday:
		return []document.Grid{lookup(solver.SundayShift, "skip[c]")}
	case solver.Horspool:
		return []document.Grid{lookup(solver.HorspoolShift, "skip[c]")}
	}
	t := how.Algorithm.Table()
	values := s.p.Table(t, s.c)
	if how.All {
		values = s.p.Extended(t, s.c) // the search goes on from the cell past the end
	}
	return []document.Grid{grid(Head(s.Wording, s.p, s.c, len(values)), s.String("row."+string(t)), values)}
}

// consulted returns the cells of [search.searchTables] that give the slide after a pass.
func (s search) consulted(a solver.Algorithm, pass solver.Pass) []Place {
	byChar := func(i int) Place { return Place{Row: 1, Column: s.letter(i)} }
	goodSuffix := Place{Table: 1, Row: 2, Column: pass.Last}
	switch matched := pass.Outcome == solver.Matched; {
	case a == solver.Sunday:
		return []Place{byChar(pass.Start + s.p.Len())}
	case a == solver.Horspool:
		return []Place{byChar(pass.Start + s.p.Len() - 1)}
	case a == solver.BoyerMoore && matched:
		return []Place{goodSuffix}
	case a == solver.BoyerMoore:
		return []Place{byChar(pass.End().I), goodSuffix}
	case a == solver.Automaton && !matched:
		return []Place{s.transition(pass.End().I, pass.Last)}
	case a.Table() == "":
		return nil
	case matched:
		return []Place{underHead(s.p.Len())}
	}
	return []Place{underHead(pass.Last)}
}

// transition is the automaton's cell for reading position i of the text in state j.
func (s search) transition(i, j int) Place { return Place{Row: 2 + s.letter(i), Column: j} }

// letter returns where the text's character at i stands among the pattern's
// letters, after which comes any other.
func (s search) letter(i int) int {
	letters := s.p.Letters()
	if k := slices.Index(letters, s.text[i]); k >= 0 {
		return k
	}
	return len(letters)
}
