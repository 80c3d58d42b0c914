package feedback

import (
	"context"
	"io"
	"strconv"
	"strings"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/internal/document"
	"kmpdrill/internal/output"
	"kmpdrill/internal/question"
	"kmpdrill/internal/render/pdf"
	"kmpdrill/internal/render/xlsx"
	"kmpdrill/internal/wording"
)

// Files lists what grading writes, in the exam's language: the workbook, each
// student's feedback, and if wanted the files of the remedial sheets.
func Files(ctx context.Context, g *checker.Grades, remedial bool, options generator.Options) ([]generator.File, error) {
	layout := g.Exam.Resolved()
	w := layout.Words(g.Exam.Language)
	style, err := layout.Style(options.FontPath)
	if err != nil {
		return nil, err
	}
	style.Lenient, style.Columns = true, 1
	files := []generator.File{{Name: g.Exam.FileName("grades.xlsx"), Write: func(_ context.Context, out io.Writer) error {
		return xlsx.Write(out, workbook(w, g))
	}}}
	const volumeQuestions = 10_000
	write := func(ctx context.Context, out io.Writer, students []checker.Graded) error {
		book, err := pdf.Typeset(ctx, len(students), func(i int) document.Document { return letters(w, g, students[i:i+1]) }, style)
		if err != nil {
			return err
		}
		return book.Write(out)
	}
	perVolume := max(1, volumeQuestions/len(g.Exam.Copies[0].Questions))
	files = append(files, output.InVolumes(g.Exam.FileName("feedback"), ".pdf", g.Students, perVolume, write)...)
	if !remedial || len(g.Students) == 0 {
		return files, nil
	}
	exam, err := generator.Build(ctx, g.Remedial())
	if err != nil {
		return nil, err
	}
	more, err := exam.Files(options)
	return append(files, more...), err
}

// letters gives each student pages of their own, to be handed back.
func letters(w *wording.Wording, g *checker.Grades, students []checker.Graded) document.Document {
	doc := document.Document{
		Title: title(w, g) + " · " + w.String("letter.title"), Language: w.Language,
		PageLabel: func(page, pages int) string { return w.String("sheet.page", page, pages) },
	}
	if g.Exam.Duplex {
		doc.Filler = w.String("sheet.filler")
	}
	for _, s := range students {
		who := strings.TrimSpace(s.ID + " " + DisplayName(w, s.Learner))
		footer := who
		if !g.Exam.Unprinted {
			footer = w.String("sheet.code", g.Exam.CopyCode(generator.Copy{Number: s.Copy})) + " · " + who
		}
		doc.Parts = append(doc.Parts, document.Part{
			Name: who, Footer: footer,
			Blocks: append([]document.Block{document.Title{Text: title(w, g), Subtitle: w.String("letter.title") + " · " + who}}, Letter(w, s)...),
		})
	}
	return doc
}

// Letter words one student's results.
func Letter(words *wording.Wording, s checker.Graded) []document.Block {
	w := New(words)
	opening := w.Text("letter.score", s.Score, s.Total)
	if names := slipNames(words, s); names != "" {
		opening = w.Sentences(opening, w.Text("letter.slips", names))
	}
	if Pending(s) {
		opening = w.Sentences(opening, w.Text("letter.pending"))
	}
	blocks := []document.Block{document.Paragraph{Text: opening, Tone: document.Callout}}
	for _, m := range s.Questions {
		q := question.Pose(m.Question)
		prompt := q.Prompt(words)
		if m.Status != checker.Right {
			prompt = w.Sentences(prompt, q.StateConvention(words))
		}
		item := document.Item{
			Label:  strconv.Itoa(m.Number) + ".",
			Blocks: []document.Block{document.Paragraph{Text: w.Text("letter.points", m.Score, q.Points, prompt)}},
		}
		verdicts := []document.Block{document.Paragraph{Text: w.Text("letter.right")}}
		if m.Status != checker.Right {
			verdicts = w.Question(m)
		}
		item.Blocks, item.Details = append(item.Blocks, verdicts[0]), verdicts[1:]
		blocks = append(blocks, item)
	}
	return blocks
}
