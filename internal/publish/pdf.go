package publish

import (
	"context"
	"io"
	"sync"

	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/font"
	"kmpdrill/internal/input"
	"kmpdrill/internal/layout"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/render/pdf"
)

// pdfFiles lists the worksheet and the key as pages, and their printing if they
// are to be read from scans.
func (e publication) pdfFiles(ctx context.Context, options Options) ([]File, error) {
	style, err := pdfStyle(e.Resolved(), options.FontPath)
	if err != nil {
		return nil, err
	}
	if e.Font != "" && options.FontPath == "" {
		options.notify(problem.New("record.font", e.Font))
	}
	var students []exam.Student
	for _, c := range e.Copies {
		if c.Student != nil {
			students = append(students, *c.Student)
		}
	}
	if err := excuseNames(&style, students, options); err != nil {
		return nil, err
	}
	// Grading is not to fail on a computer that lacks a font for the sheet's title.
	style.Lenient = e.Follows != ""
	sheet, key := press{edition: e.edition(exam.KeyNone), style: style}, press{edition: e.edition(e.Key), style: style}
	var kept []File
	if e.ForScans() {
		sheet.marked, key.marked = true, key.onSheet()
		perBook := sheet.volumeCopies()
		if options.Split {
			perBook = batchCopies
		}
		file, err := sheet.survey(ctx, perBook)
		if err != nil {
			return nil, err
		}
		kept, key.printing = []File{file}, sheet.printing
	}
	files := sheet.volumes("worksheet", ".pdf", sheet.write)
	if options.Split {
		files = e.splitFiles(".pdf", sheet.writeEach())
	}
	if e.Key != exam.KeyNone {
		files = append(files, key.volumes("key", ".pdf", key.write)...)
	}
	return append(files, kept...), nil
}

// WithKey is one PDF of a sheet and then its key, for a learner who marks their own work.
func WithKey(of *exam.Exam) File {
	e := publication{of}
	return File{Name: e.fileName("worksheet.pdf"), Write: func(ctx context.Context, out io.Writer) error {
		style, _ := pdfStyle(e.Resolved(), "") // only a font's file can fail
		editions := []edition{e.edition(exam.KeyNone), e.edition(e.Key)}
		book, err := pdf.Typeset(ctx, len(editions), func(i int) document.Document { return editions[i].document(e.Copies) }, style)
		if err != nil {
			return err
		}
		return book.Write(out)
	}}
}

// A press prints an edition as PDF.
type press struct {
	edition
	style    pdf.Style
	printing string            // its ID, if the pages have marks
	ready    map[int]*pdf.Book // typeset already, by the number of their first copy
}

func (p press) typeset(ctx context.Context, copies []exam.Copy) (*pdf.Book, error) {
	if book := p.ready[copies[0].Number]; book != nil {
		return book, nil
	}
	book, err := pdf.Typeset(ctx, len(copies), func(i int) document.Document { return p.document(copies[i : i+1]) }, p.style)
	if err == nil {
		book.Printing = p.printing
	}
	return book, err
}

func (p press) write(ctx context.Context, out io.Writer, copies []exam.Copy) error {
	book, err := p.typeset(ctx, copies)
	if err != nil {
		return err
	}
	return book.Write(out)
}

// batchCopies is how many files of one copy share their embedded fonts. A larger
// batch would load each file with the characters of more names.
const batchCopies = 50

// writeEach typesets copies in batches.
func (p press) writeEach() copyWriter {
	const size = batchCopies
	batches := make([]struct {
		sync.Mutex
		book *pdf.Book
	}, len(p.Copies)/size+1)
	return func(ctx context.Context, out io.Writer, i int) (err error) {
		batch, first := &batches[i/size], i-i%size
		batch.Lock()
		if batch.book == nil {
			batch.book, err = p.typeset(ctx, p.Copies[first:min(first+size, len(p.Copies))])
		}
		book := batch.book
		batch.Unlock()
		if err != nil {
			return err
		}
		return book.WriteOne(out, i-first)
	}
}

// pdfStyle returns the style of a PDF, with the font in that file if the path is
// not empty.
func pdfStyle(l layout.Layout, fontPath string) (pdf.Style, error) {
	style := pdf.Style{Page: l.Page(), Library: font.System}
	if fontPath == "" {
		return style, nil
	}
	data, err := input.ReadFile(fontPath, limit.FontBytes)
	if err == nil {
		style.Font, err = font.Parse(fontPath, data)
	}
	return style, err
}
