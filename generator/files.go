package generator

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

	"kmpdrill/internal/font"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/render/pdf"
)

// Options say what to make of an exam.
type Options struct {
	// FontPath is that of a TrueType file to prefer to the built-in font.
	FontPath string
	// Notify, if not nil, is told of what the user should know but that is no error.
	Notify func(note error)
}

func (o Options) notify(note error) {
	if o.Notify != nil {
		o.Notify(note)
	}
}

// A File is one output of an exam, not yet made.
type File struct {
	Name  string // relative, with / between folders
	Write func(context.Context, io.Writer) error
}

var papers = []struct {
	name          string
	width, height float64 // in millimetres
}{{"A4", 210, 297}, {"Letter", 215.9, 279.4}}

func paperNames() []string {
	names := make([]string, len(papers))
	for i, p := range papers {
		names[i] = p.name
	}
	return names
}

func (e *Exam) style(options Options) (pdf.Style, error) {
	const mm = pdf.Millimetre
	paper := papers[slices.Index(paperNames(), cmp.Or(e.Paper, "A4"))]
	style := pdf.Style{
		Paper:    pdf.Size{Width: paper.width * mm, Height: paper.height * mm},
		Margins:  pdf.Margins{Top: 16 * mm, Right: 18 * mm, Bottom: 11 * mm, Left: 18 * mm},
		FontSize: 10.5,
	}
	if options.FontPath == "" {
		if e.Font != "" {
			options.notify(problem.New("record.font", e.Font))
		}
		return style, nil
	}
	data, err := input.ReadFile(options.FontPath, limit.FontBytes)
	if err == nil {
		style.Font, err = font.Parse(options.FontPath, data)
	}
	return style, err
}

// Files lists the worksheet and the key. The record is not among them.
func (e *Exam) Files(options Options) ([]File, error) {
	if err := e.check().Err(); err != nil {
		return nil, err
	}
	style, err := e.style(options)
	if err != nil {
		return nil, err
	}
	files := e.edition(KeyNone).volumes("worksheet", style)
	if e.Key != KeyNone {
		files = append(files, e.edition(e.Key).volumes("key", style)...)
	}
	return files, nil
}

// volumes splits an edition that would run to many thousand pages, since a PDF
// is built in memory.
func (e edition) volumes(suffix string, style pdf.Style) []File {
	questions := 20_000
	if e.mode == KeyFull {
		questions = 3_000
	}
	chunks := slices.Collect(slices.Chunk(e.Copies, max(1, questions/len(e.Copies[0].Questions))))
	files := make([]File, len(chunks))
	for i, copies := range chunks {
		name := output.SafeName(e.Name) + "-" + suffix
		if len(chunks) > 1 {
			name += fmt.Sprintf("-%02d", i+1)
		}
		files[i] = File{name + ".pdf", func(ctx context.Context, w io.Writer) error {
			return pdf.Write(ctx, w, e.document(copies), style)
		}}
	}
	return files
}
