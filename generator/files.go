package generator

import (
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
)

// Options say what to make of an exam.
type Options struct {
	// Formats are those to write; PDF alone if there are none.
	Formats []Format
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

// A File is one output of an exam, not yet made. Its Name is relative, with /
// between folders, and its Write makes it.
type File = output.File

// A Use says what [Exam.Save] does if a [File] of the name exists.
type Use = output.Use

// The uses.
const (
	UsePrintout Use = output.Printout // replaces it
	UseRecord   Use = output.Record   // fails unless it is the same
	UseForm     Use = output.Form     // leaves it alone, since someone may have typed in it
)

// Files lists the files of each format, for a class the workbook to type its
// answers into, and last the record.
func (e *Exam) Files(options Options) ([]File, error) {
	if len(e.Copies) == 0 {
		return nil, problem.New("sheet.empty")
	}
	if err := e.check().Err(); err != nil {
		return nil, err
	}
	files, err := e.export(options)
	if err != nil {
		return nil, err
	}
	if len(e.Copies) > 1 || e.Copies[0].Student != nil {
		files = append(files, File{Name: e.FileName(e.Code + "-answers.xlsx"), Write: e.writeAnswerBook, Use: UseForm})
	}
	return append(files, File{Name: e.recordName(), Write: output.Bytes(e.record), Use: UseRecord}), nil
}

// FileName returns the exam's name, made safe for a file, with a suffix.
func (e *Exam) FileName(suffix string) string { return output.SafeName(e.Name) + "-" + suffix }

func (e *Exam) recordName() string { return "records/" + e.Code + ".json" }
