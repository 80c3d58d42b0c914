package generator

import (
	"cmp"
	"fmt"
	"strconv"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/layout"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// An edition is the worksheet, or the key in one of its modes.
type edition struct {
	*Exam
	w      *wording.Wording
	mode   KeyMode // KeyNone for the worksheet
	layout layout.Layout
}

func (e *Exam) edition(mode KeyMode) edition {
	l := e.Resolved()
	return edition{e, l.Words(e.Language), mode, l}
}

// onSheet reports whether the edition looks like the sheet that is handed out.
func (e edition) onSheet() bool { return e.mode == KeyNone || e.mode == KeyInline }

func (e edition) title() string { return cmp.Or(e.Title, e.w.String("sheet.title")) }

func (e edition) document(copies []Copy) document.Document {
	doc := document.Document{
		Title: e.title(), Language: e.Language,
		PageLabel: func(page, pages int) string { return e.w.String("sheet.page", page, pages) },
	}
	switch {
	case e.onSheet():
		doc.Spacing = document.ForWriting
	case e.mode == KeyAnswers:
		doc.Spacing = document.ForMarking
	}
	if e.mode != KeyNone {
		doc.Title += " · " + e.w.String("key.title."+string(e.mode))
	}
	if e.Duplex && e.onSheet() {
		doc.Filler = e.w.String("sheet.filler")
	}
	for _, c := range copies {
		doc.Parts = append(doc.Parts, e.part(c))
	}
	return doc
}

// CopyCode returns what is printed on a copy's pages, such as K7Q3XM-012.
func (e *Exam) CopyCode(c Copy) string { return fmt.Sprintf("%s-%03d", e.Code, c.Number) }

func (e edition) copyName(c Copy) string {
	if c.Student != nil {
		return e.w.String("sheet.copy", c.Number) + " · " + c.Student.String()
	}
	return cmp.Or(e.variant(c), e.w.String("sheet.copy", c.Number))
}

// variant names a copy by a letter, if the exam is a few versions of one paper.
func (e edition) variant(c Copy) string {
	const letters = "ABCD"
	copies := max(e.recorded, len(e.Copies))
	if !e.layout.Variants || c.Student != nil || copies < 2 || copies > len(letters) || c.Number > len(letters) {
		return ""
	}
	return e.w.String("sheet.variant", letters[c.Number-1:c.Number])
}

func (e edition) part(c Copy) document.Part {
	part := document.Part{Name: e.copyName(c), Header: e.running(e.layout.Header, c), Footer: e.footer(c), Seal: e.seal(c)}
	sections := e.sections(c)
	usual, mixed := usualConvention(c.Questions)
	part.Blocks = e.head(c, sections, usual, mixed)
	explainer, previous := explain.New(e.w), usual
	for i, q := range c.Questions {
		part.Blocks = append(part.Blocks, e.heading(sections, q.Number)...)
		// The first of a pair on one pattern says so too, or the two would read alike.
		paired := i+1 < len(c.Questions) && c.Questions[i+1].Pattern == q.Pattern && c.Questions[i+1].Convention != q.Convention
		stated := q.Convention != usual || q.Convention != previous || paired
		part.Blocks, previous = append(part.Blocks, e.item(question.Pose(q), stated, explainer)), q.Convention
	}
	return part
}

// usualConvention returns that of most questions, and whether there are others.
func usualConvention(questions []Question) (usual solver.Convention, mixed bool) {
	counts := map[solver.Convention]int{}
	for _, q := range questions {
		if counts[q.Convention]++; counts[q.Convention] > counts[usual] {
			usual = q.Convention
		}
	}
	return usual, len(counts) > 1
}

// Total adds up the points of questions.
func Total(questions []Question) float64 {
	total := 0.0
	for _, q := range questions {
		total += q.Points
	}
	return total
}

// item sets one question; stated says whether it names its convention.
func (e edition) item(q question.Posed, stated bool, explainer *explain.Explainer) document.Item {
	item := document.Item{Label: strconv.Itoa(q.Number) + ".", Name: e.w.String("sheet.question", q.Number, q.Topic())}
	if e.mode == KeyAnswers {
		if item.Blocks = q.Brief(e.w); item.Blocks != nil {
			return item
		}
	}
	prompt := q.Prompt(e.w)
	if stated {
		prompt = e.w.Sentences(prompt, q.StateConvention(e.w))
	}
	item.Blocks = []document.Block{document.Paragraph{Text: e.w.Text("sheet.points", q.Points, prompt)}}
	if e.onSheet() {
		item.Room = e.layout.Working * document.Millimetre
	}
	answers := q.Filled(e.w)
	switch e.mode {
	case KeyNone:
		answers = document.Unanswered(append(q.Working(e.w), answers...))
	case KeyInline:
		answers = append(q.Working(e.w), answers...)
	case KeyFull:
		item.Details = q.Steps(explainer)
	}
	item.Blocks = append(item.Blocks, answers...)
	return item
}
