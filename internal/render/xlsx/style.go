package xlsx

import (
	"math"

	"github.com/xuri/excelize/v2"
)

// The built-in number formats.
const (
	formatDecimals = 2
	formatPercent  = 9
	formatText     = 49
)

// A look is all that tells one cell's style from another's.
type look struct {
	format                 int
	header, flagged, aside bool
	guarded                bool // it holds text that someone else may have typed
}

func (c Cell) look() look {
	l := look{flagged: c.flagged, guarded: c.kind == text && c.text != ""}
	switch {
	case c.kind == percent:
		l.format = formatPercent
	case c.kind != number:
		l.format = formatText
	case math.Abs(c.number*100-math.Round(c.number*100)) > 1e-9:
		l.format = formatDecimals
	}
	return l
}

func (b *book) style(l look) (int, error) {
	if id, ok := b.styles[l]; ok {
		return id, nil
	}
	style := excelize.Style{NumFmt: l.format, Alignment: &excelize.Alignment{Vertical: "center", WrapText: l.guarded && !l.aside}}
	fill := func(color string) excelize.Fill {
		return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{color}}
	}
	switch {
	case l.header:
		style.Font, style.Fill = &excelize.Font{Bold: true, Family: "Calibri", Size: 11}, fill("DDE6F0")
		style.Alignment.Horizontal = "center"
	case l.flagged:
		style.Fill = fill("FFEB9C")
	case l.aside:
		style.Font = &excelize.Font{Color: "595959", Family: "Calibri", Size: 10}
	}
	if l.format != formatText {
		style.Alignment.Horizontal, style.Alignment.Indent = "right", 1 // clear of the text in the next column
	}
	id, err := b.NewStyle(&style)
	if err != nil {
		return 0, err
	}
	if l.guarded {
		// As if typed after an apostrophe: it stays text when edited, even if
		// the format is changed.
		b.Styles.CellXfs.Xf[id].QuotePrefix = new(true)
	}
	b.styles[l] = id
	return id, nil
}
