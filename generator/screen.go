package generator

import (
	"context"
	"io"
	"iter"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/progress"
	"kmpdrill/internal/question"
	"kmpdrill/internal/render/html"
	"kmpdrill/internal/render/markdown"
)

// fileQuestions is about as many worked questions as a phone opens, or a Moodle
// site takes, in one file.
const fileQuestions = 500

// markdownFiles lists the worksheet and the key, as on paper.
func (e *Exam) markdownFiles(options Options) ([]File, error) {
	files := e.handouts(".md", options, e.edition(KeyNone).writeMarkdown)
	if e.Key != KeyNone {
		files = append(files, e.screenFiles("key", ".md", e.edition(e.Key).writeMarkdown)...)
	}
	return files, nil
}

// htmlFiles lists the study page, which is worksheet and key in one. A file
// that is called a worksheet never holds an answer, not even a folded one.
func (e *Exam) htmlFiles(options Options) ([]File, error) {
	var files []File
	if e.Key == KeyNone || options.Split {
		files = e.handouts(".html", options, e.edition(KeyNone).writeHTML)
	}
	if e.Key == KeyNone {
		return files, nil
	}
	study := e.screenFiles("study", ".html", e.edition(e.Key).writeHTML)
	if len(e.Copies) > 1 && !options.Split {
		options.notify(problem.New("html.answers", study[0].Name))
	}
	return append(files, study...), nil
}

// handouts lists the worksheets: together, or a file for each copy.
func (e *Exam) handouts(extension string, options Options, write copiesWriter) []File {
	if !options.Split {
		return e.screenFiles("worksheet", extension, write)
	}
	return e.splitFiles(extension, e.singly(write))
}

func (e *Exam) screenFiles(suffix, extension string, write copiesWriter) []File {
	return output.InVolumes(e.FileName(suffix), extension, e.Copies, max(1, fileQuestions/len(e.Copies[0].Questions)), write)
}

// lazily converts items as they are asked for, so that one at a time is in
// memory. It stops early if ctx is cancelled, which the caller must check.
func lazily[T, U any](ctx context.Context, items []T, convert func(T) U) iter.Seq[U] {
	return func(yield func(U) bool) {
		for _, item := range items {
			if ctx.Err() != nil || !yield(convert(item)) {
				return
			}
			progress.Advance(ctx, 1/float64(len(items)))
		}
	}
}

// onePart has no sealing line and no table for the marker, which need paper.
func (e edition) onePart(c Copy) document.Part {
	e.layout.Seal, e.layout.Scores = false, false
	return e.document([]Copy{c}).Parts[0]
}

func (e edition) writeMarkdown(ctx context.Context, out io.Writer, copies []Copy) error {
	if err := markdown.WriteParts(out, lazily(ctx, copies, e.onePart)); err != nil {
		return err
	}
	return ctx.Err()
}

func (e edition) writeHTML(ctx context.Context, out io.Writer, copies []Copy) error {
	page := html.Page{Title: e.title(), Language: e.Language, Parts: lazily(ctx, copies, e.studyPart)}
	page.Fold = e.w.String("html.fold.answer")
	if e.mode == KeyFull {
		page.Fold = e.w.String("html.fold.steps")
	}
	if len(copies) > 1 {
		page.Contents = e.w.String("html.contents")
		for _, c := range copies {
			page.Names = append(page.Names, e.copyName(c))
		}
	}
	if err := html.Write(out, page); err != nil {
		return err
	}
	return ctx.Err()
}

// studyPart is a copy's worksheet, with as much of each solution as the mode
// asks for in the question's Details.
func (e edition) studyPart(c Copy) document.Part {
	sheet := e
	sheet.mode = KeyNone
	part := sheet.onePart(c)
	if e.mode == KeyNone {
		return part
	}
	if c.Student == nil { // nobody hands this page in
		part.Blocks = slices.DeleteFunc(part.Blocks, func(b document.Block) bool { _, ok := b.(document.Fields); return ok })
	}
	explainer, questions := explain.New(e.w), c.Questions
	for i, b := range part.Blocks {
		if item, ok := b.(document.Item); ok {
			item.Details, questions = e.solution(question.Pose(questions[0]), explainer), questions[1:]
			part.Blocks[i] = item
		}
	}
	return part
}

// solution is what the key has under a question's prompt.
func (e edition) solution(q question.Posed, explainer *explain.Explainer) []document.Block {
	switch e.mode {
	case KeyAnswers:
		return slices.Concat(q.Filled(e.w), q.Traps(e.w))
	case KeyInline:
		return slices.Concat(q.Working(e.w), q.Filled(e.w))
	case KeyFull:
		return slices.Concat(q.Filled(e.w), q.Steps(explainer))
	}
	return nil
}
