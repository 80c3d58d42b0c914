// Package feedback turns the checker's verdicts into what a learner or a teacher reads.
package feedback

import (
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// A Writer gives feedback to one learner.
type Writer struct {
	*explain.Explainer
	told []string // the cures so far, so that each is told once
}

// New returns a writer for a learner who has read nothing yet.
func New(w *wording.Wording) *Writer { return &Writer{Explainer: explain.New(w)} }

// Check words the result of checking tables.
func (w *Writer) Check(r marking.Result, inferred bool) []document.Block {
	q := question.Pose(question.Question{Kind: "tables", Pattern: r.Pattern, Convention: r.Convention})
	convention := w.Text("sheet.convention", explain.Convention(r.Convention))
	if !slices.ContainsFunc(r.Answers, func(v marking.Verdict) bool { return solver.Table(v.Name).Points() }) {
		convention = w.Text("check.base", r.Convention.Index(0))
	} else if inferred {
		convention = w.Text("check.inferred", explain.Convention(r.Convention))
	}
	blocks := []document.Block{
		document.Heading{Level: 1, Text: w.Text("solve.title", problem.Short(r.Pattern), q.P.Len())},
		document.Paragraph{Text: convention},
	}
	for _, v := range r.Answers {
		if v.Status == marking.Unreadable {
			continue // it is an error, and told as one
		}
		blocks = append(blocks, w.verdict(q, q.TableBlank(solver.Table(v.Name)), v)...)
	}
	if habits := (marking.Marked{Verdicts: r.Answers}).Habits(); len(habits) > 0 {
		blocks = append(blocks, document.Paragraph{Text: w.Text("check.practise", string(habits[0]), string(r.Convention))})
	}
	return blocks
}

// WrongTable sets a wrong table of the right length above the right one, and
// explains its first wrong cell. It names no slip.
func (w *Writer) WrongTable(pattern string, c solver.Convention, t solver.Table, given marking.Values) []document.Block {
	q := question.Pose(question.Question{Kind: "tables", Pattern: pattern, Convention: c})
	v := marking.Verdict{Given: given, Placed: given, Expected: q.P.Table(t, c), MixedUp: true}
	for j, value := range given {
		if value != v.Expected[j] {
			v.Findings = append(v.Findings, marking.Finding{Position: j})
		}
	}
	return append([]document.Block{w.rows(q, v)}, w.cells(q, t, v)...)
}

// Question words the verdicts on a question.
func (w *Writer) Question(m marking.Marked) []document.Block {
	q := question.Pose(m.Question)
	var blocks []document.Block
	for i, b := range q.Blanks() {
		blocks = append(blocks, w.verdict(q, b, m.Verdicts[i])...)
	}
	return blocks
}

func (w *Writer) verdict(q question.Posed, b question.Blank, v marking.Verdict) []document.Block {
	name := w.Say(b.Title())
	say := func(key string, args ...any) document.Block {
		return document.Paragraph{Text: w.Text(key, args...)}
	}
	right := q.Show(w.Wording, b, b.Values)
	var blocks []document.Block
	switch {
	case b.Shape == question.Mark && v.Status == marking.Unreadable:
		return []document.Block{say("verdict.unmarked"), say("verdict.model", right)}
	case b.Shape == question.Mark, v.Status == marking.Unreadable && v.Overruled:
		return []document.Block{say("verdict.model", right)}
	case v.Status == marking.Right:
		return append([]document.Block{say("verdict.right", name)}, w.notes(v)...)
	case v.Status == marking.Blank && q.Verbal():
		return append([]document.Block{say("verdict.blank", name, right)}, q.Why(w.Explainer, b, nil)...)
	case v.Status == marking.Blank:
		return []document.Block{say("verdict.blank", name, right)}
	case v.Status == marking.Unreadable:
		return append([]document.Block{say("verdict.unreadable", name, right)}, w.notes(v)...)
	case q.RunsCode():
		return w.wrongCode(q, b, v)
	case b.Shape == question.Option:
		blocks = []document.Block{say("verdict.option", q.Show(w.Wording, b, v.Given), right)}
	case b.Shape != question.Cells:
		blocks = []document.Block{say("verdict.wrong", name, problem.Short(v.Typed), right)}
	default:
		summary := w.Text("verdict.cells", name, len(v.Wrong), len(b.Values))
		if len(v.Given) != len(b.Values) {
			summary = w.Text("verdict.length", name)
		} else if v.MixedUp && v.Slips[0] == solver.OtherConvention {
			summary = w.Text("verdict.other", name)
		}
		blocks = []document.Block{document.Paragraph{Text: summary, Tone: document.Lead}, w.rows(q, v)}
	}
	blocks = append(blocks, w.notes(v)...)
	if q.Verbal() {
		return append(blocks, q.Why(w.Explainer, b, v.Given)...)
	}
	if b.Table == "" {
		return slices.Concat(blocks, w.slips(q, v), q.Why(w.Explainer, b, v.Placed))
	}
	if v.MixedUp && v.Slips[0] == solver.OtherConvention {
		return append(blocks, w.slips(q, v)...)
	}
	if v.MixedUp {
		return slices.Concat(blocks, w.slips(q, v), w.cells(q, b.Table, v))
	}
	return slices.Concat(blocks, w.cells(q, b.Table, v), w.slips(q, v))
}

func (w *Writer) notes(v marking.Verdict) []document.Block {
	var blocks []document.Block
	for _, note := range v.Notes {
		cause, _ := problem.All(note)[0].Words(w.Language)
		blocks = append(blocks, document.Paragraph{Text: w.Text("verdict.note", cause)})
	}
	return blocks
}

// rows sets the learner's row above the right one. Of a very long row it shows
// the part around the first mistake.
func (w *Writer) rows(q question.Posed, v marking.Verdict) document.Grid {
	given := document.GridRow{Label: w.String("verdict.given"), Cells: v.Placed.Cells()}
	rows := append(q.Head(w.Wording), given, document.GridRow{Label: w.String("verdict.expected"), Role: document.Answers, Cells: v.Expected.Cells()})
	var wrong []int
	surplus := len(v.Given) - len(v.Placed)
	for _, f := range v.Findings {
		if wrong = append(wrong, f.Position); surplus > 0 && f.Position >= v.Surplus {
			wrong[len(wrong)-1] += surplus
		}
	}
	if surplus > 0 { // these get columns of their own
		for i, row := range rows {
			rows[i].Cells = slices.Insert(row.Cells, v.Surplus, make([]string, surplus)...)
		}
		rows[len(rows)-2].Cells = v.Given.Cells()
		for i := range surplus {
			wrong = append(wrong, v.Surplus+i)
		}
		slices.Sort(wrong)
	}
	const most = 120
	from := 0
	if len(v.Placed) > most {
		from = max(0, wrong[0]-most/4)
	}
	for i, row := range rows {
		rows[i].Cells = row.Cells[min(from, len(row.Cells)):min(from+most, len(row.Cells))]
	}
	for _, column := range wrong {
		rows[len(rows)-2].Wrong = append(rows[len(rows)-2].Wrong, column-from)
	}
	return document.Grid{Rows: rows}
}

// cells explains the first wrong cell in full, and the others in a table.
func (w *Writer) cells(q question.Posed, t solver.Table, v marking.Verdict) []document.Block {
	if len(v.Findings) == 0 {
		return nil
	}
	cell := func(f marking.Finding) explain.Cell {
		given := v.Placed[f.Position]
		return explain.Cell{Pattern: q.P, Convention: q.Convention, Table: t, J: f.Position, Given: given, Open: given == marking.Open}
	}
	first := cell(v.Findings[0])
	blocks := append([]document.Block{document.Heading{Level: 2, Text: w.Text("verdict.first", w.CellName(first))}}, w.WrongCell(first)...)
	if v.MixedUp || len(v.Findings) == 1 {
		return blocks
	}
	const most = 12
	table := document.Table{Header: []document.Text{
		w.Text("verdict.others"), w.Text("verdict.given"), w.Text("verdict.expected"), w.Text("verdict.why"),
	}}
	for _, f := range v.Findings[1:min(len(v.Findings), most+1)] {
		why := w.WrongCellInBrief(cell(f))
		switch {
		case f.Carried:
			why = w.Sentences(why, w.Text("verdict.carried"))
		case slices.Contains(f.Slips, solver.FollowThrough):
			why = w.Sentences(why, w.Text("verdict.followed"))
		}
		at := f.Position
		table.Rows = append(table.Rows, document.Row{Cells: []document.Text{
			w.CellName(cell(f)), document.Plain(v.Placed[at : at+1].String()), document.Styled(v.Expected[at:at+1].String(), document.Result), why,
		}})
	}
	blocks = append(blocks, table)
	if more := len(v.Findings) - 1 - most; more > 0 {
		blocks = append(blocks, document.Paragraph{Text: w.Text("verdict.more", more)})
	}
	return blocks
}

// slips names the habits behind a wrong answer, or says that none fits.
func (w *Writer) slips(q question.Posed, v marking.Verdict) []document.Block {
	if len(v.Slips) == 0 {
		if !slices.ContainsFunc(v.Findings, func(f marking.Finding) bool { return v.Placed[f.Position] != marking.Open }) && len(v.Findings) > 0 {
			return nil // only cells left open
		}
		key := "verdict.no-slip"
		if onlyLongestBorder(q, v) {
			key = "verdict.only-longest"
		}
		return []document.Block{document.Paragraph{Text: w.Text(key), Tone: document.Callout}}
	}
	var lines, rivals []document.Text
	var named []solver.Slip
	for _, slip := range v.Slips {
		if len(named) > 0 && !explainsMore(v, slip, named) {
			rivals = append(rivals, explain.SlipName(w.Wording, slip))
			continue
		}
		named = append(named, slip)
		lines = append(lines, w.describe(q, slip))
	}
	if len(rivals) > 0 {
		const most = 4
		lines = append(lines, w.Text("verdict.rivals", w.Clauses(rivals[:min(len(rivals), most)])))
	}
	return []document.Block{document.Paragraph{Text: document.Join(lines, "\n"), Tone: document.Callout}}
}

// onlyLongestBorder is no slip of method, and so has no name: the tables ask for no other border.
func onlyLongestBorder(q question.Posed, v marking.Verdict) bool {
	b := q.Blanks()[0]
	return b.Shape == question.Prefixes && len(b.Values) > 1 && slices.Equal(v.Given, b.Values[len(b.Values)-1:])
}

// explainsMore reports whether a slip accounts for something that those named
// do not. If not, it is another candidate for the same mistake.
func explainsMore(v marking.Verdict, slip solver.Slip, named []solver.Slip) bool {
	if v.Together || len(named) == 1 && (named[0] == solver.WrongLength || named[0] == solver.OtherConvention && !v.MixedUp && len(v.Findings) > 0) {
		return true
	}
	return !v.MixedUp && slices.ContainsFunc(v.Findings, func(f marking.Finding) bool {
		return slices.Contains(f.Slips, slip) && !slices.ContainsFunc(f.Slips, func(s solver.Slip) bool { return slices.Contains(named, s) })
	})
}

func (w *Writer) describe(q question.Posed, slip solver.Slip) document.Text {
	name := w.Text("verdict.slip", explain.SlipName(w.Wording, slip))
	cure := q.Cure(w.Wording, slip)
	if slices.Contains(w.told, cure.String()) {
		return name
	}
	w.told = append(w.told, cure.String())
	return w.Sentences(name, cure)
}
