package generator

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/render/pdf"
)

// paperFiles lists the worksheet and the key as pages.
func (e *Exam) paperFiles(options Options) ([]File, error) {
	style, err := e.Resolved().Style(options.FontPath)
	if err != nil {
		return nil, err
	}
	if e.Font != "" && options.FontPath == "" {
		options.notify(problem.New("record.font", e.Font))
	}
	// Nobody has checked the names that students gave themselves.
	style.Lenient = e.Follows != ""
	return e.printouts(options, printer{".pdf", func(ctx context.Context, w io.Writer, ed edition, copies []Copy) error {
		return pdf.Write(ctx, w, ed.document(copies), style)
	}}), nil
}

// A printer writes copies in a format that has pages.
type printer struct {
	extension string
	write     func(ctx context.Context, w io.Writer, e edition, copies []Copy) error
}

func (e *Exam) printouts(options Options, p printer) []File {
	files := e.edition(KeyNone).volumes("worksheet", p)
	if options.Split {
		files = e.edition(KeyNone).split(p)
	}
	if e.Key != KeyNone {
		files = append(files, e.edition(e.Key).volumes("key", p)...)
	}
	return files
}

func (e edition) file(name string, copies []Copy, p printer) File {
	return File{Name: name + p.extension, Write: func(ctx context.Context, w io.Writer) error { return p.write(ctx, w, e, copies) }}
}

// volumes splits an edition that would run to many thousand pages, since a PDF
// is built in memory.
func (e edition) volumes(suffix string, p printer) []File {
	questions := 20_000
	if e.mode == KeyFull {
		questions = 3_000
	}
	chunks := slices.Collect(slices.Chunk(e.Copies, max(1, questions/len(e.Copies[0].Questions))))
	files := make([]File, len(chunks))
	for i, copies := range chunks {
		name := e.FileName(suffix)
		if len(chunks) > 1 {
			name += fmt.Sprintf("-%02d", i+1)
		}
		files[i] = e.file(name, copies, p)
	}
	return files
}

// split starts each name with the copy's number, which makes it unique, and
// none that Windows reserves.
func (e edition) split(p printer) []File {
	files := make([]File, len(e.Copies))
	for i, c := range e.Copies {
		name := fmt.Sprintf("%03d", c.Number)
		if c.Student != nil {
			name += "-" + output.SafeName(strings.Trim(c.Student.ID+"-"+c.Student.Name, "-"))
		}
		files[i] = e.file(e.FileName("worksheet")+"/"+name, e.Copies[i:i+1], p)
	}
	return files
}
