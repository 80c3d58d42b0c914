// Package document describes what a reader sees, in no particular format.
// Questions and explanations produce blocks; each renderer turns blocks into
// one format and knows nothing of the subject.
package document

import (
	"slices"
	"strconv"
	"strings"
)

// A Document is one file's worth of parts.
type Document struct {
	Title    string
	Language string
	Spacing  Spacing
	Parts    []Part
	// PageLabel words "page 2 of 3".
	PageLabel func(page, pages int) string
	// Filler, if not empty, is printed on a page added to each part that has an
	// odd number, so that every part starts on a new leaf.
	Filler string
}

// A Spacing says how much room a document gives its answers.
type Spacing int

// The spacings.
const (
	ForReading Spacing = iota
	ForWriting         // by hand
	ForMarking         // as many answers to a page as stay legible
)

// A Part starts on a new page and numbers its own pages: one student's copy, say.
type Part struct {
	Name   string // for bookmarks
	Header string
	Footer string
	Seal   *Seal // down the side of every page, if not nil
	Blocks []Block
}

// A Seal is the strip of an exam paper that is bound shut, so that the marker
// does not see whose paper it is.
type Seal struct {
	Fields []Field
	Words  []string // spread along its line
}

// A Block is one of the types in this package that embed block.
type Block interface{ isBlock() }

type block struct{}

func (block) isBlock() {}

// A Title heads a part.
type Title struct {
	block
	Logo     *Picture
	Above    string // who sets the paper, and when
	Text     string
	Subtitle string
}

// A Picture is an opaque PNG file of 8 bits, with its size on the page in points.
type Picture struct {
	PNG           []byte
	Width, Height float64
}

// Fields are the lines on which a student writes their name and the like.
type Fields struct {
	block
	Items  []Field
	Scores Scores
}

// Scores are the rows of a table for the marker. Each starts with its label.
type Scores [][]string

// Bands cuts the table into ones of at most that many columns beside the labels.
func (s Scores) Bands(columns int) []Scores {
	if len(s) == 0 {
		return nil
	}
	var bands []Scores
	total := len(s[0])
	for from, width := 1, BandWidth(total-1, columns); from < total; from += width {
		band := make(Scores, len(s))
		for i, row := range s {
			band[i] = slices.Concat(row[:1], row[from:min(from+width, total)])
		}
		bands = append(bands, band)
	}
	return bands
}

// A Field is a labelled line, empty unless it has a value.
type Field struct{ Label, Value, After string }

// A Heading opens a section (level 1) or a step of a solution (level 2).
type Heading struct {
	block
	Level int
	Text  Text
	Boxes []string // the labels of boxes beside it, for the marker to fill in
}

// A Tone is the part that a paragraph plays.
type Tone int

// The tones.
const (
	Body    Tone = iota
	Lead         // introduces the next block, and stays on its page
	Aside        // background, set smaller
	Callout      // must not be overlooked
)

// A Paragraph is running text.
type Paragraph struct {
	block
	Text Text
	Tone Tone
}

// An Item is a numbered question. Its Blocks stay on one page; its Details, the
// worked solution, may run on.
type Item struct {
	block
	Label   string
	Name    string // for bookmarks
	Blocks  []Block
	Room    float64 // left empty below the Blocks for working, in points
	Details []Block
}

// A Role is the part that a row of a grid plays.
type Role int

// The roles.
const (
	Values     Role = iota // numbers that are given
	Indices                // the columns' numbers
	Characters             // of a pattern or text
	Answers                // numbers that the question asks for
	Blanks                 // Answers, left empty to be written in
)

// A Grid has a narrow column for each character. One that is too wide wraps
// into bands, each with the labels.
type Grid struct {
	block
	Rows []GridRow
	// Dense is for cells that take one letter, where a long row should stay whole.
	Dense bool
}

// A GridRow is a labelled row of cells.
type GridRow struct {
	Label string
	Role  Role
	Cells []string
	Wrong []int // the columns to point out, in order
}

// Columns returns the length of the longest row.
func (g Grid) Columns() int {
	n := 0
	for _, row := range g.Rows {
		n = max(n, len(row.Cells))
	}
	return n
}

// Cell returns the cell in a column; a short row ends in empty ones.
func (r GridRow) Cell(column int) string {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return ""
}

// IsWrong reports whether the cell in a column is pointed out.
func (r GridRow) IsWrong(column int) bool {
	_, found := slices.BinarySearch(r.Wrong, column)
	return found
}

// Heads reports whether the row says what the columns are.
func (r GridRow) Heads() bool { return r.Role == Indices || r.Role == Characters }

// Numbers writes values as cells, which share one string.
func Numbers(values []int) []string {
	var all strings.Builder
	var digits [20]byte
	cells := make([]string, len(values))
	for i, v := range values {
		if v >= 0 && v < 100 {
			cells[i] = strconv.Itoa(v) // these it has ready
			continue
		}
		start := all.Len()
		all.Write(strconv.AppendInt(digits[:0], int64(v), 10))
		cells[i] = all.String()[start:]
	}
	return cells
}

// A Table lists steps. It may break between rows, and then repeats its header.
type Table struct {
	block
	Header []Text
	Rows   []Row
	// MarksKey explains the Prefix and Suffix styles. A format that cannot
	// draw them leaves it out.
	MarksKey Text
}

// A Row has a cell for each column of its table.
type Row struct {
	Cells     []Text
	Continues bool // belongs to the same step as the row above
}

// A Listing is program code.
type Listing struct {
	block
	Lines []string
}

// A Line is a labelled place for a short answer or for working.
type Line struct {
	block
	Label  string
	Answer Text // empty on a worksheet
	Rules  int  // how many full lines to write on; 0 for a short one
}

// Options are the choices of a multiple-choice question.
type Options struct {
	block
	Items []Option
}

// An Option is one choice.
type Option struct {
	Label  string // "A."
	Text   Text
	Chosen bool // never on a worksheet
}

// Unanswered returns blocks with every answer taken out.
func Unanswered(blocks []Block) []Block {
	emptied := make([]Block, len(blocks))
	for i, b := range blocks {
		switch b := b.(type) {
		case Grid:
			rows := make([]GridRow, len(b.Rows))
			for r, row := range b.Rows {
				if row.Role == Answers {
					row.Role, row.Cells = Blanks, make([]string, len(row.Cells))
				}
				rows[r] = row
			}
			b.Rows = rows
			emptied[i] = b
		case Line:
			b.Answer = nil
			emptied[i] = b
		case Options:
			b.Items = slices.Clone(b.Items)
			for o := range b.Items {
				b.Items[o].Chosen = false
			}
			emptied[i] = b
		default:
			emptied[i] = b
		}
	}
	return emptied
}
