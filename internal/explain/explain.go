// Package explain turns the solver's steps into blocks, in the reader's language.
package explain

import (
	"slices"
	"strconv"

	"kmpdrill/internal/document"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// An Explainer writes for one reader. It gives the background of a method the
// first time only.
type Explainer struct {
	*wording.Wording
	told map[string]bool
	// Versed leaves out the background, for a reader who has just had it explained.
	Versed bool
}

// New returns an explainer for a reader who has read nothing yet.
func New(w *wording.Wording) *Explainer { return &Explainer{Wording: w, told: map[string]bool{}} }

// firstTime reports whether the reader is new to a topic, which they then are not.
func (e *Explainer) firstTime(topic string) bool {
	told := e.told[topic]
	e.told[topic] = true
	return !told
}

// background returns the wording's entry as an aside, the first time.
func (e *Explainer) background(key string) []document.Block {
	if e.Versed || !e.firstTime(key) {
		return nil
	}
	return []document.Block{e.aside(key)}
}

func (e *Explainer) aside(key string, args ...any) document.Block {
	return document.Paragraph{Text: e.Text(key, args...), Tone: document.Aside}
}

func (e *Explainer) lead(key string, args ...any) document.Block {
	return document.Paragraph{Text: e.Text(key, args...), Tone: document.Lead}
}

func (e *Explainer) heading(key string, args ...any) document.Block {
	return document.Heading{Level: 2, Text: e.Text(key, args...)}
}

// Convention states a convention in words.
func Convention(c solver.Convention) wording.Message { return wording.M("convention." + string(c)) }

// Head returns the rows that head a table of the pattern: indices and characters.
func Head(w *wording.Wording, p *solver.Pattern, c solver.Convention, columns int) []document.GridRow {
	chars := make([]string, p.Len())
	for j := range chars {
		chars[j] = document.Char(p.At(j))
	}
	return []document.GridRow{
		indices("j", c, columns),
		{Label: w.String("row.pattern"), Role: document.Characters, Cells: chars},
	}
}

func indices(label string, c solver.Convention, columns int) document.GridRow {
	cells := make([]string, columns)
	for j := range cells {
		cells[j] = strconv.Itoa(c.Index(j))
	}
	return document.GridRow{Label: label, Role: document.Indices, Cells: cells}
}

// TableRow returns a table's values as a row of a grid.
func TableRow(w *wording.Wording, t solver.Table, role document.Role, values []int) document.GridRow {
	return document.GridRow{Label: w.String("row." + string(t)), Role: role, Cells: document.Numbers(values)}
}

func number(n int) document.Text { return document.Plain(strconv.Itoa(n)) }

func result(n int) document.Text { return document.Styled(strconv.Itoa(n), document.Result) }

func row(cells ...document.Text) document.Row { return document.Row{Cells: cells} }

var dash = document.Styled("—", document.Muted)

// withLegend gives a diagram the key to the marks that it uses. The wording's keys
// are for Equal, Differs, Known and Idle, in that order.
func (e *Explainer) withLegend(diagram document.Alignment, keys ...string) document.Alignment {
	for i, key := range keys {
		mark := document.Equal + document.Mark(i)
		if slices.ContainsFunc(diagram.Tracks, func(t document.Track) bool {
			return slices.ContainsFunc(t.Cells, func(c document.Cell) bool { return c.Mark == mark })
		}) {
			diagram.Key = append(diagram.Key, document.KeyEntry{Mark: mark, Text: e.String(key)})
		}
	}
	return diagram
}

// SlipName words a slip. For the terminal it adds the id that --exposes takes.
func SlipName(w *wording.Wording, slip solver.Slip) document.Text {
	if !w.ShowsIDs {
		return SlipWords(w, slip)
	}
	return w.Text("slip.named", SlipWords(w, slip), string(slip))
}

// SlipWords words a slip, and never adds its id.
func SlipWords(w *wording.Wording, slip solver.Slip) document.Text {
	return w.Text("slip." + string(slip))
}

// SlipCure words how to avoid a slip.
func SlipCure(w *wording.Wording, slip solver.Slip) document.Text {
	return w.Text("slip." + string(slip) + ".cure")
}
