package scan

import (
	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/problem"
)

// A Status says what became of a page.
type Status string

// The statuses.
const (
	StatusRead Status = "read"
	Blank      Status = "blank"
	Repeated   Status = "repeated" // Reader.Seen knew its digest, so it was not looked at
	Foreign    Status = "foreign"  // of a sheet or a printing that is not known
	Unreadable Status = "unreadable"
)

// ImageScale is the pixels to the millimetre of the Image of a page that was read.
const ImageScale = 6

// A Page is what was made of one picture, or of one of several pages in it. Its
// JSON may be stored for good: names are added to it, and none is changed.
type Page struct {
	File   string `json:"file"` // within a zip, the zip's name and the entry's, joined by a slash
	InFile int    `json:"page"` // from 1; 0 stands for a whole file that could not be opened
	// Digest is the same for the same page of the same bytes, whatever the file is
	// called. It is empty if the file could not be opened.
	Digest string `json:"digest,omitempty"`
	Status Status `json:"status"`
	// Reason says why it is Foreign or Unreadable, and what to do. It has the File.
	Reason *problem.Problem `json:"-"`
	// Advice, if set, says why a page that was read had better be scanned again.
	Advice *problem.Problem `json:"-"`

	// These are set whenever a code was read, whatever the status.
	Code     string `json:"code,omitempty"`
	Printing string `json:"printing,omitempty"`
	Copy     int    `json:"copy,omitempty"`
	Number   int    `json:"number,omitempty"` // within the copy

	// Fields are in the order of the printed page's.
	Fields []Field `json:"fields,omitempty"`
	// Image is a grey JPEG. If the page was read it is straightened, so that a point
	// of the printing is at ImageScale times its millimetres. If it is Foreign or
	// Unreadable it is the picture as it came, made smaller, or nil.
	Image []byte `json:"-"`
}

// A Field is what is written in a [printing.Field].
type Field struct {
	Question int           `json:"question"`
	Blank    string        `json:"blank"`
	Kind     printing.Kind `json:"kind"`
	First    int           `json:"first,omitempty"` // how many of the blank's cells are on earlier pages
	// Cells has one for each of the printed field's. That of a region is Empty unless
	// it has ink, and that of an option unless it is marked.
	Cells []Cell `json:"cells"`
	// Trace is a coarse picture of the writing, for [SameFilling].
	Trace []byte `json:"trace,omitempty"`
}

// A Cell is the reading of one cell.
type Cell struct {
	Value    int  `json:"value"`              // from -1 to 99; the best guess if doubtful, and 0 if empty
	Empty    bool `json:"empty,omitempty"`    // nothing is written
	Crossed  bool `json:"crossed,omitempty"`  // crossed out or corrected, which is always doubtful
	Doubtful bool `json:"doubtful,omitempty"` // a person must look
	// Confidence is from 0 to 1. Where the doubt is about more than the digits, as for
	// a table that was not found, it is at most 0.5.
	Confidence float32 `json:"confidence"`
	// Rivals are what else it may hold. They serve [Cell.DoubtfulGiven], and are not stored.
	Rivals handwriting.Values `json:"-"`
}

// DoubtfulGiven is [handwriting.Reading.DoubtfulGiven], for a number that has just been read.
func (c Cell) DoubtfulGiven(key int) bool {
	return handwriting.Reading{Value: c.Value, Empty: c.Empty, Crossed: c.Crossed, Confidence: float64(c.Confidence), Rivals: c.Rivals}.DoubtfulGiven(key)
}

// Reading returns the cell as [printing.Kind.Text] takes it.
func (c Cell) Reading() printing.Reading {
	r := printing.Reading{Content: printing.Written, Value: c.Value, Doubtful: c.Doubtful}
	if c.Crossed {
		r.Content = printing.CrossedOut
	} else if c.Empty {
		r.Content = printing.Empty
	}
	return r
}

// Text returns the field as if it had been typed.
func (f Field) Text() string {
	readings := make([]printing.Reading, len(f.Cells))
	for i, c := range f.Cells {
		readings[i] = c.Reading()
	}
	return f.Kind.Text(readings)
}
