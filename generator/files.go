package generator

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"kmpdrill/internal/layout"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/render/pdf"
)

// Options say what to make of an exam.
type Options struct {
	// FontPath is that of a TrueType file to prefer to the built-in font.
	FontPath string
	// Split makes a worksheet file for each copy, in a folder.
	Split bool
	// Notify, if not nil, is told of what the user should know but that is no error.
	Notify func(note error)
}

func (o Options) notify(note error) {
	if o.Notify != nil {
		o.Notify(note)
	}
}

// A File is one output of an exam, not yet made.
type File = output.File

// Files lists the worksheet, the key, for a class the workbook to type its
// answers into, and last the record.
func (e *Exam) Files(options Options) ([]File, error) {
	if err := e.check().Err(); err != nil {
		return nil, err
	}
	style, err := layout.Style(e.Paper, options.FontPath)
	if err != nil {
		return nil, err
	}
	if e.Font != "" && options.FontPath == "" {
		options.notify(problem.New("record.font", e.Font))
	}
	// Nobody has checked the names that students gave themselves.
	style.Lenient = e.Follows != ""
	files := e.edition(KeyNone).volumes("worksheet", style)
	if options.Split {
		files = e.edition(KeyNone).split(style)
	}
	if e.Key != KeyNone {
		files = append(files, e.edition(e.Key).volumes("key", style)...)
	}
	if len(e.Copies) > 1 || e.Copies[0].Student != nil {
		files = append(files, File{Name: e.FileName(e.Code + "-answers.xlsx"), Write: e.writeAnswerBook, Use: output.Form})
	}
	return append(files, File{Name: "records/" + e.Code + ".json", Write: output.Bytes(e.record), Use: output.Record}), nil
}

// FileName returns the exam's name, made safe for a file, with a suffix.
func (e *Exam) FileName(suffix string) string { return output.SafeName(e.Name) + "-" + suffix }

func (e edition) file(name string, copies []Copy, style pdf.Style) File {
	return File{Name: name + ".pdf", Write: func(ctx context.Context, w io.Writer) error {
		return pdf.Write(ctx, w, e.document(copies), style)
	}}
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
		name := e.FileName(suffix)
		if len(chunks) > 1 {
			name += fmt.Sprintf("-%02d", i+1)
		}
		files[i] = e.file(name, copies, style)
	}
	return files
}

// split starts each name with the copy's number, which makes it unique, and
// none that Windows reserves.
func (e edition) split(style pdf.Style) []File {
	files := make([]File, len(e.Copies))
	for i, c := range e.Copies {
		name := fmt.Sprintf("%03d", c.Number)
		if c.Student != nil {
			name += "-" + output.SafeName(strings.Trim(c.Student.ID+"-"+c.Student.Name, "-"))
		}
		files[i] = e.file(e.FileName("worksheet")+"/"+name, e.Copies[i:i+1], style)
	}
	return files
}
