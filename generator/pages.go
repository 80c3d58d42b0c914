package generator

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// An edition is the worksheet, or the key in one of its modes.
type edition struct {
	*Exam
	w    *wording.Wording
	mode KeyMode // KeyNone for the worksheet
}

func (e *Exam) edition(mode KeyMode) edition { return edition{e, wording.In(e.Language), mode} }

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
	return e.w.String("sheet.copy", c.Number)
}

func (e edition) part(c Copy) document.Part {
	part := document.Part{Name: e.copyName(c), Footer: e.w.String("sheet.code", e.CopyCode(c))}
	if c.Student != nil {
		part.Footer += " · " + c.Student.String()
	}
	if e.mode != KeyNone {
		part.Footer += " · " + e.w.String("key.title."+string(e.mode))
	}
	usual, mixed := usualConvention(c.Questions)
	part.Blocks = e.head(c, usual, mixed)
	explainer, previous := explain.New(e.w), usual
	for i, q := range c.Questions {
		part.Blocks = append(part.Blocks, e.section(c, q.Number)...)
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

func (e edition) head(c Copy, usual solver.Convention, mixed bool) []document.Block {
	convention := e.w.Text("sheet.convention", explain.Convention(usual))
	if mixed {
		convention = e.w.Text("sheet.convention.mixed", explain.Convention(usual))
	}
	if !e.onSheet() {
		subtitle := e.w.String("key.title." + string(e.mode))
		if len(e.Copies) > 1 || c.Student != nil {
			subtitle += " · " + e.copyName(c)
		}
		return []document.Block{
			document.Title{Text: e.title(), Subtitle: subtitle},
			document.Paragraph{Text: convention, Tone: document.Callout},
		}
	}
	if e.Instructions != "" {
		convention = document.Plain(e.Instructions + "\n").Append(convention...)
	}
	score := document.Field{Label: e.w.String("field.score"), After: "/ " + wording.Decimal(Total(c.Questions))}
	student := cmp.Or(c.Student, &Student{})
	if e.mode == KeyInline {
		score.Value = e.w.String("key.title.inline")
	}
	return []document.Block{
		document.Title{Text: e.title()},
		document.Fields{Items: []document.Field{
			{Label: e.w.String("field.class"), Value: student.Class}, {Label: e.w.String("field.id"), Value: student.ID},
			{Label: e.w.String("field.name"), Value: student.Name}, score,
		}},
		document.Paragraph{Text: convention, Tone: document.Callout},
	}
}

// Total adds up the points of questions.
func Total(questions []Question) float64 {
	total := 0.0
	for _, q := range questions {
		total += q.Points
	}
	return total
}

// section returns the heading that stands before a question, if any.
func (e edition) section(c Copy, number int) []document.Block {
	i := slices.IndexFunc(e.Sections, func(s Section) bool { return s.First == number })
	if i < 0 {
		return nil
	}
	questions := c.Questions[number-1:]
	if i+1 < len(e.Sections) {
		questions = questions[:min(len(questions), max(1, e.Sections[i+1].First-number))]
	}
	s := e.Sections[i]
	blocks := []document.Block{document.Heading{Level: 1, Text: e.w.Text("sheet.section", s.Title, Total(questions))}}
	if s.Instructions != "" && e.mode != KeyAnswers {
		blocks = append(blocks, document.Paragraph{Text: document.Plain(s.Instructions), Tone: document.Lead})
	}
	return blocks
}

// item sets one question; stated says whether it names its convention.
func (e edition) item(q question.Posed, stated bool, explainer *explain.Explainer) document.Item {
	item := document.Item{Label: strconv.Itoa(q.Number) + ".", Name: e.w.String("sheet.question", q.Number, q.Pattern)}
	if e.mode == KeyAnswers && q.SpeaksForItself() {
		item.Blocks = q.Filled(e.w)
		return item
	}
	prompt := q.Prompt(e.w)
	if stated {
		prompt = e.w.Sentences(prompt, q.StateConvention(e.w))
	}
	item.Blocks = []document.Block{document.Paragraph{Text: e.w.Text("sheet.points", q.Points, prompt)}}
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
