package generator

import "kmpdrill/internal/layout"

// The types that say what a page looks like. Their fields are the keys of a
// layout file. Their methods serve kmpdrill itself, and may change.
type (
	// A Layout is the paper, and all that is printed around the questions.
	Layout = layout.Layout
	// A Head says who sets the paper, and when.
	Head = layout.Head
	// Margins are those of a page.
	Margins = layout.Margins
	// A Logo is a picture beside the title.
	Logo = layout.Logo
	// A Field is a line for the student to fill in.
	Field = layout.Field
	// A Datum is what a Field holds: "class", "id", "name" or "score".
	Datum = layout.Datum
	// Letters are the names of the pattern and the text.
	Letters = layout.Letters
	// Prose is a text by the code of its language.
	Prose = layout.Prose
)
