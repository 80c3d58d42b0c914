package explain

import (
	"fmt"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/solver"
)

// BuildFilm follows the building of t, which is Next or Nextval, with the
// pattern under itself.
func (e *Explainer) BuildFilm(p *solver.Pattern, c solver.Convention, t solver.Table) Film {
	w, head := patternExplainer{e, p, c, p.Len()}, Head(e.Wording, p, c, p.Len())
	film := Film{Fixed: StripOf(head), Sliding: StripOf(head)}
	film.Sliding.Indices.Label, film.Sliding.Chars.Label = w.k(), e.String("web.build.sliding", w.k())
	if t == solver.Nextval {
		head = append(head, w.row(solver.Next, document.Values))
		film.Code, film.Frames = w.nextvalCode(), w.nextvalFrames()
	} else {
		film.Code, film.Frames = w.nextCode(), w.nextFrames()
	}
	film.Tables = []document.Grid{{Rows: append(head, w.row(t, document.Answers))}}
	return film
}

// facing is a frame in which position k of the pattern lies under position j.
func (w patternExplainer) facing(j, k, line int, caption document.Text, inUse ...Place) Frame {
	return Frame{
		Start: j - k, Column: j, Marks: w.knownUpTo(k), Filled: j + 1, InUse: inUse, Lines: []int{line},
		State: w.Text("web.frame.jk", w.c.Index(j), w.value(k)), Caption: caption,
	}
}

// comparing is a frame that compares the characters at j and k.
func (w patternExplainer) comparing(j, k, line int) Frame {
	f := w.facing(j, k, line, w.Text("web.frame.test", w.comparison(j, k)))
	if f.Marks[k] = document.Differs; w.p.At(j) == w.p.At(k) {
		f.Marks[k] = document.Equal
	}
	return f
}

// nextCode is the listing without its letters, since the frames point at lines.
func (w patternExplainer) nextCode() []string {
	lines := w.listing().Lines
	for i, line := range lines {
		code, _, _ := strings.Cut(line, "//")
		lines[i] = strings.ReplaceAll(strings.TrimRight(code, " "), "    ", "  ")
	}
	return lines
}

func (w patternExplainer) nextFrames() []Frame {
	const lineInit, lineWhile, lineTest, lineAdvance, lineBack = 0, 1, 2, 3, 5
	frames := []Frame{w.facing(0, -1, lineInit, w.Text("web.frame.init", w.c.Index(0), result(w.value(-1))), underHead(0))}
	for _, turn := range w.p.Turns() {
		if turn.J >= w.p.Len()-1 {
			break
		}
		test := w.facing(turn.J, turn.K, lineTest, w.Text("web.frame.exhausted", w.value(-1)))
		if turn.K >= 0 {
			test = w.comparing(turn.J, turn.K, lineTest)
		}
		if k := w.value(turn.NewK); turn.Advances {
			j := turn.J + 1
			caption := w.Sentences(w.Text("web.frame.advance", w.c.Index(j), result(k)), w.border(w.p, j, turn.NewK))
			frames = append(frames, test, w.facing(j, turn.NewK, lineAdvance, caption, underHead(j)))
		} else {
			test.Question, test.InUse = w.Text("web.frame.ask.back"), []Place{underHead(turn.K)}
			caption := w.Text("web.frame.back", w.c.Index(turn.K), result(k), turn.K-turn.NewK)
			frames = append(frames, test, w.facing(turn.J, turn.NewK, lineBack, caption, test.InUse...))
		}
	}
	return ended(frames, lineWhile, w.Text("web.frame.built", w.c.Index(w.p.Len()-1)))
}

func (w patternExplainer) nextvalCode() []string {
	letter := w.String("letter.T")
	return []string{
		fmt.Sprintf("nextval[%d] = %d;", w.c.Index(0), w.value(-1)),
		fmt.Sprintf("for (j = %d; j <= %d; ++j) {", w.c.Index(1), w.c.Index(w.p.Len()-1)),
		"  k = next[j];",
		fmt.Sprintf("  if (%s[j] == %s[%s])", letter, letter, w.k()),
		fmt.Sprintf("    nextval[j] = nextval[%s];", w.k()),
		"  else",
		"    nextval[j] = k;",
		"}",
	}
}

func (w patternExplainer) nextvalFrames() []Frame {
	const lineInit, lineFor, lineNext, lineTest, lineInherit, lineKeep = 0, 1, 2, 3, 4, 6
	nextval := func(j int) Place { return Place{Row: 3, Column: j} }
	frames := []Frame{w.facing(0, -1, lineInit, w.Text("web.frame.refine.init", w.c.Index(0), result(w.value(-1))), nextval(0))}
	for _, r := range w.p.Refinements()[1:w.p.Len()] {
		j, k, value := w.c.Index(r.J), w.c.Index(r.K), result(w.value(r.Value))
		look := w.facing(r.J, r.K, lineNext, w.Text("web.frame.refine.look", j, result(w.value(r.K)), k), underHead(r.J))
		test, write := w.comparing(r.J, r.K, lineTest), w.comparing(r.J, r.K, lineKeep)
		look.Filled, test.Filled = r.J, r.J
		test.Question, test.InUse = w.Text("web.frame.ask.nextval", j), []Place{nextval(r.J)}
		write.Caption, write.InUse = w.Text("web.frame.refine.keep", j, k, value), []Place{underHead(r.J), nextval(r.J)}
		if r.Same {
			write.Caption, write.InUse = w.Text("web.frame.refine.inherit", j, k, value), []Place{nextval(r.K), nextval(r.J)}
			write.Lines = []int{lineInherit}
		}
		frames = append(frames, look, test, write)
	}
	return ended(frames, lineFor, w.Text("web.frame.refine.built"))
}

// ended adds a frame in which the loop is left.
func ended(frames []Frame, line int, caption document.Text) []Frame {
	end := frames[len(frames)-1]
	end.Lines, end.InUse, end.Caption = []int{line}, nil, caption
	return append(frames, end)
}

// border names the longest border of the first n characters.
func (e *Explainer) border(p *solver.Pattern, n, length int) document.Text {
	if length == 0 {
		return e.Text("wrong.brief.none", document.Chars(p.Slice(0, n)))
	}
	return e.Text("wrong.brief.border", document.Chars(p.Slice(0, n)), document.Chars(p.Slice(0, length)))
}
