package pdf

import "kmpdrill/internal/document"

// Across a seal, from the margin: where its fields lie, and its line.
const (
	sealFields = 4.5 * document.Millimetre
	sealLine   = 12 * document.Millimetre
)

// sealPages puts the seal on the left of each page. The back of a leaf is bound
// on the right, so it is mirrored, and has only the line.
func (c *composer) sealPages(pages []page, seal document.Seal, geometry document.Page, duplex bool) {
	margins := geometry.Margins
	bottom := geometry.Paper.Height - margins.Bottom
	front, back, length := &box{}, &box{}, bottom-margins.Top
	c.sealFields(front, seal.Fields, length)
	c.sealLine(front, seal.Words, length, sealLine)
	c.sealLine(back, seal.Words, length, document.SealWidth-sealLine)
	for i := range pages {
		pg := &pages[i]
		pg.side = placed{front, margins.Left, bottom}
		if duplex && i%2 == 1 {
			pg.side = placed{back, geometry.Paper.Width - margins.Left - document.SealWidth, bottom}
			for b := range pg.boxes {
				pg.boxes[b].x = margins.Right - c.left
			}
		}
	}
}

func (c *composer) sealFields(b *box, fields []document.Field, length float64) {
	share := min(c.em(15), length/float64(max(1, len(fields))))
	x := (length - share*float64(len(fields))) / 2
	for _, field := range fields {
		label := document.Span{Text: field.Label}
		from := c.pen.within(document.Text{label}, share/2).span(b, x+c.em(0.5), sealFields, label) + c.em(0.3)
		x += share
		c.pen.centre(b, from, x-c.em(0.5)-from, sealFields-c.em(0.1), document.Span{Text: field.Value})
		b.across(from, sealFields+c.em(0.6), x-c.em(0.5)-from, thin, black)
	}
}

// sealLine spreads words along a dashed line.
func (c *composer) sealLine(b *box, words []string, length, y float64) {
	const dash, period = 2.5, 5.0
	dashes := func(from, to float64) {
		for x := from; x+dash <= to; x += period {
			b.across(x, y, dash, thin, black)
		}
	}
	share, from := length/float64(len(words)+1), 0.0
	for i, word := range words {
		text := document.Plain(word)
		p := c.pen.scaled(0.9).within(text, share-c.em(1))
		x := share*float64(i+1) - p.width(text)/2
		dashes(from, x-c.em(0.3))
		p.write(b, x, y, text)
		from = x + p.width(text) + c.em(0.4)
	}
	dashes(from, length)
}
