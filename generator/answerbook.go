package generator

import (
	"context"
	"io"
	"slices"

	"kmpdrill/internal/question"
	"kmpdrill/internal/render/xlsx"
	"kmpdrill/internal/wording"
)

// BlankNames returns the names of each question's blanks, for a table that
// serves all copies. They are nil where the copies differ in them.
func (e *Exam) BlankNames() [][]string {
	var all [][]string
	for _, c := range e.Copies {
		for i, q := range c.Questions {
			if i < len(all) {
				if !answersJust(q, all[i]) {
					all[i] = nil
				}
				continue
			}
			var names []string
			for _, b := range question.Pose(q).Blanks() {
				names = append(names, b.Name)
			}
			all = append(all, names)
		}
	}
	return all
}

func answersJust(q Question, names []string) bool {
	return len(q.Answers) == len(names) && !slices.ContainsFunc(names, func(name string) bool { _, ok := q.Answers[name]; return !ok })
}

// writeAnswerBook writes an empty workbook that grade reads back.
func (e *Exam) writeAnswerBook(_ context.Context, out io.Writer) error {
	w := wording.In(e.Language)
	sheet := xlsx.Sheet{
		Name: w.String("book.answers"), Frozen: 3, ForTyping: true, Footnote: w.String("book.typing"),
		Header: []string{w.String("head.copy"), w.String("field.id"), w.String("field.name")},
	}
	for i, names := range e.BlankNames() {
		if len(names) <= 1 {
			sheet.Header = append(sheet.Header, w.String("head.question", i+1))
			continue
		}
		for _, name := range names {
			sheet.Header = append(sheet.Header, w.String("head.question", i+1)+" "+name)
		}
	}
	for _, c := range e.Copies {
		row := []xlsx.Cell{xlsx.Text(e.CopyCode(c))}
		if c.Student != nil {
			row = append(row, xlsx.Text(c.Student.ID), xlsx.Text(c.Student.Name))
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	return xlsx.Write(out, []xlsx.Sheet{sheet})
}
