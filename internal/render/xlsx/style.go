package xlsx

import (
	"math"
	"slices"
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

// style returns the number of a look's style. Number 0 is for unused cells.
func (b *book) style(l look) int {
	if !slices.Contains(b.looks, l) {
		b.looks = append(b.looks, l)
	}
	return 1 + slices.Index(b.looks, l)
}

// The fonts and fills, in the order of the styles part. Its first two fills are
// prescribed.
const (
	boldFont, greyFont   = 1, 2
	blueFill, yellowFill = 2, 3
)

func (b *book) styles() {
	p := b.part("xl/styles.xml", "spreadsheetml.styles")
	p.putf(`<styleSheet xmlns="%s"><fonts count="3">`, mainSpace)
	for _, font := range []string{`<sz val="11"/>`, `<b/><sz val="11"/>`, `<sz val="10"/><color rgb="FF595959"/>`} {
		p.putf(`<font>%s<name val="Calibri"/><family val="2"/></font>`, font)
	}
	p.putf(`</fonts><fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>`)
	for _, colour := range []string{"FFDDE6F0", "FFFFEB9C"} {
		p.putf(`<fill><patternFill patternType="solid"><fgColor rgb="%s"/></patternFill></fill>`, colour)
	}
	const plain = `<xf numFmtId="0" fontId="0" fillId="0" borderId="0"`
	p.putf(`</fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>`)
	p.putf(`<cellStyleXfs count="1">%s/></cellStyleXfs><cellXfs count="%d">%[1]s xfId="0"/>`, plain, 1+len(b.looks))
	for _, l := range b.looks {
		font, fill, across := 0, 0, ""
		switch {
		case l.header:
			font, fill, across = boldFont, blueFill, ` horizontal="center"`
		case l.flagged:
			fill = yellowFill
		case l.aside:
			font = greyFont
		}
		if l.format != formatText {
			across = ` horizontal="right" indent="1"` // clear of the text in the next column
		}
		// quotePrefix is as if typed after an apostrophe: the cell stays text when
		// it is edited, even if its format is changed.
		p.putf(`<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="0" xfId="0" quotePrefix="%d"`, l.format, font, fill, bit(l.guarded))
		p.putf(` applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">`)
		p.putf(`<alignment%s vertical="center" wrapText="%d"/></xf>`, across, bit(l.guarded && !l.aside))
	}
	p.putf(`</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`)
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}
