// Package form reads a class's answers from a spreadsheet or a form service's
// export, and works out which column answers which question.
package form

import (
	"slices"

	"kmpdrill/internal/input"
	"kmpdrill/internal/problem"
)

// A Question is one question of the worksheet.
type Question struct {
	Number int
	Blanks []string // such as "next" and "nextval"; most questions have one
}

// The roles of a column.
const (
	RoleID      = "id"
	RoleName    = "name"
	RoleCopy    = "copy"
	RoleTime    = "time"
	RoleAnswer  = "answer"
	RoleIgnored = "ignored"
)

// A Column says what a column was taken for.
type Column struct {
	Letter   string
	Header   string
	Role     string
	Question int
	Blank    string // empty unless the column is known to be one blank, or a cell of it
}

// A Part is what one column, or one ┋-joined piece of it, holds of an answer.
type Part struct {
	input.Cell
	Blank string
}

// A Submission is one row.
type Submission struct {
	Line           int
	ID, Name, Copy input.Cell
	Answers        [][]Part // for each question; nil if it has no column
}

// A Gap is a question, or a blank of one, that has no column.
type Gap struct {
	Question int
	Note     *problem.Problem
}

// A Form is a file of answers.
type Form struct {
	Columns     []Column
	Submissions []Submission // oldest first
	Gaps        []Gap
	Notes       problem.List // with those of the gaps
}

// Read reads the answers to questions. told holds the user's own word on
// columns, each as COLUMN=WHAT.
func Read(name string, data []byte, questions []Question, told []string) (*Form, error) {
	sheets, notes, err := input.ReadSheets(name, data)
	if err != nil {
		return nil, err
	}
	t := &table{file: name, questions: questions, notes: notes}
	t.locate(sheets)
	if err := t.obey(told); err != nil {
		return nil, err
	}
	for _, step := range []func() error{t.identify, t.number, t.cover, t.nameBlanks} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	form := &Form{Submissions: t.submissions(), Gaps: t.gaps}
	for _, c := range t.columns {
		if c.Role == "" {
			c.Role = RoleIgnored
		}
		form.Columns = append(form.Columns, c.Column)
	}
	form.Notes = t.notes
	return form, nil
}

// A table is the sheet being read.
type table struct {
	file      string
	questions []Question
	csv       bool
	header    input.Row
	rows      []input.Row
	columns   []*column
	gaps      []Gap
	notes     problem.List
}

// A column has no Role until it has been placed.
type column struct {
	Column
	title
	index int
	field input.Field
	used  bool // some row has something in it
	told  bool
}

func (t *table) where(keep func(*column) bool) []*column {
	return slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool { return !keep(c) })
}

func (t *table) with(role string) []*column {
	return t.where(func(c *column) bool { return c.Role == role })
}

func (t *table) answering(number int) []*column {
	return t.where(func(c *column) bool { return c.Role == RoleAnswer && c.Question == number })
}

func (t *table) question(number int) (Question, bool) {
	i := slices.IndexFunc(t.questions, func(q Question) bool { return q.Number == number })
	if i < 0 {
		return Question{}, false
	}
	return t.questions[i], true
}

func (t *table) noteGap(question int, p *problem.Problem) {
	p = t.atHeader(p)
	t.gaps, t.notes = append(t.gaps, Gap{question, p}), append(t.notes, p)
}

func (t *table) atHeader(p *problem.Problem) *problem.Problem {
	return p.At(problem.Place{File: t.file, Line: t.header.Line})
}
