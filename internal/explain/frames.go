package explain

import (
	"slices"

	"kmpdrill/internal/document"
)

// A Film is an algorithm at work: a pattern that slides under a string, with
// the tables and the code that it goes by.
type Film struct {
	Fixed, Sliding Strip
	Tables         []document.Grid // a row of Answers is filled on the way
	Code           []string
	Frames         []Frame
}

// A Strip is a string with its ruler, whose label names the pointer.
type Strip struct{ Indices, Chars document.GridRow }

// StripOf takes the rows of a [Head] or a [TextHead].
func StripOf(head []document.GridRow) Strip { return Strip{head[0], head[1]} }

// A Frame is one moment of a film.
type Frame struct {
	Start   int             // the column of the pattern's first character
	Column  int             // that both pointers point at
	Marks   []document.Mark // of the pattern's characters
	State   document.Text   // the variables
	Tally   document.Text   // the comparisons of a search so far
	Caption document.Text
	// Question asks for what the next frame shows. Of all that is in this frame,
	// only the cells in use hold the answer.
	Question document.Text

	Filled int     // how many Answers are known
	InUse  []Place // the cells that are read or written
	Lines  []int   // of the code

	progress progress
}

// A Place is a cell of one of a film's tables.
type Place struct{ Table, Row, Column int }

// underHead is a cell in the first row below the indices and the characters.
func underHead(j int) Place { return Place{Row: 2, Column: j} }

// knownUpTo marks the first n characters of the pattern as known to agree.
func (w patternExplainer) knownUpTo(n int) []document.Mark {
	marks := slices.Repeat([]document.Mark{document.Idle}, w.p.Len())
	for j := range n {
		marks[j] = document.Known
	}
	return marks
}
