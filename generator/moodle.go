package generator

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/render/moodle"
)

// moodleFiles lists the question bank. A quiz has its own settings for when
// students see feedback, so every mode but KeyNone gives all of it.
func (e *Exam) moodleFiles(options Options) ([]File, error) {
	variants, err := e.variants()
	if err != nil {
		return nil, err
	}
	if e.Grading.Credit == AllOrNothing {
		options.notify(problem.New("moodle.credit"))
	}
	bank := e.edition(KeyFull)
	if e.Key == KeyNone {
		bank = e.edition(KeyNone)
	}
	return inVolumes(e.FileName("moodle"), ".xml", variants, fileQuestions, bank.writeMoodle), nil
}

func (e edition) writeMoodle(ctx context.Context, out io.Writer, variants []variant) error {
	// The code keeps two runs of one title out of each other's draws.
	top := moodle.Category{Path: []string{e.title() + " · " + e.Code}}
	if e.Instructions != "" {
		top.Info = []document.Block{document.Paragraph{Text: document.Plain(e.Instructions)}}
	}
	categories := []moodle.Category{top}
	for len(variants) > 0 {
		first := variants[0]
		count := slices.IndexFunc(variants, func(v variant) bool { return v.Number != first.Number })
		if count < 0 {
			count = len(variants)
		}
		categories = append(categories, moodle.Category{
			Path:      []string{top.Path[0], e.w.String("moodle.category", e.sortable(first.Number), first.Points)},
			Questions: lazily(ctx, variants[:count], e.moodleQuestion),
		})
		variants = variants[count:]
	}
	if err := moodle.Write(out, categories); err != nil {
		return err
	}
	return ctx.Err()
}

// sortable pads a question's number, since Moodle sorts names as text.
func (e *Exam) sortable(number int) string {
	return fmt.Sprintf("%0*d", len(strconv.Itoa(len(e.Copies[0].Questions))), number)
}

func (e edition) moodleQuestion(v variant) moodle.Question {
	q := question.Pose(v.Question)
	text, roomLeftOut := e.alone(q)
	m := moodle.Question{
		Name:   e.w.String("sheet.question", e.sortable(q.Number), q.Pattern) + " · " + v.copyCode,
		Points: q.Points, Tags: v.tags(), Text: text, Solution: e.solution(q, explain.New(e.w)),
	}
	if roomLeftOut {
		m.Text = append(m.Text, document.Paragraph{Text: e.w.Text("moodle.working"), Tone: document.Aside})
	}
	m.Form, m.Blanks = e.cloze(q)
	return m
}
