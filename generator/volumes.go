package generator

import (
	"context"
	"fmt"
	"io"
	"strings"

	"kmpdrill/internal/output"
)

// A copiesWriter writes some copies as one file.
type copiesWriter func(ctx context.Context, out io.Writer, copies []Copy) error

// A copyWriter writes the exam's copy at that position as a file.
type copyWriter func(ctx context.Context, out io.Writer, i int) error

// volumes splits an edition that would run to many thousand pages, which
// viewers and printers are slow to open.
func (e edition) volumes(suffix, extension string, write copiesWriter) []File {
	questions := 20_000
	if e.mode == KeyFull {
		questions = 3_000
	}
	return output.InVolumes(e.FileName(suffix), extension, e.Copies, max(1, questions/len(e.Copies[0].Questions)), write)
}

// splitFiles lists a worksheet for each copy. Each name starts with the copy's
// number, which makes it unique, and none that Windows reserves.
func (e *Exam) splitFiles(extension string, write copyWriter) []File {
	files := make([]File, len(e.Copies))
	for i, c := range e.Copies {
		name := fmt.Sprintf("%03d", c.Number)
		if c.Student != nil {
			name += "-" + output.SafeName(strings.Trim(c.Student.ID+"-"+c.Student.Name, "-"))
		}
		files[i] = File{Name: e.FileName("worksheet") + "/" + name + extension, Write: func(ctx context.Context, out io.Writer) error {
			return write(ctx, out, i)
		}}
	}
	return files
}

// singly writes each copy as if it were all.
func (e *Exam) singly(write copiesWriter) copyWriter {
	return func(ctx context.Context, out io.Writer, i int) error { return write(ctx, out, e.Copies[i:i+1]) }
}
