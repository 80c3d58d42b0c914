package pdf

import "kmpdrill/internal/document"

// A page is boxes at their places.
type page []placed

type placed struct {
	*box
	x, y float64
}

// paginate fills pages of that height. Boxes that keep together move to a new
// page together, unless no page could hold them.
func paginate(boxes []*box, top, bottom float64) []page {
	pages, y := []page{nil}, top
	place := func(b *box) {
		current := &pages[len(pages)-1]
		if len(*current) > 0 {
			y += b.before
		}
		*current = append(*current, placed{box: b, y: y})
		y += b.height
	}
	turn := func(next *box) {
		pages, y = append(pages, nil), top
		if next.header != nil {
			place(next.header)
		}
	}
	for len(boxes) > 0 {
		n, height := 1, boxes[0].height
		for ; n < len(boxes) && boxes[n-1].keep; n++ {
			height += boxes[n].before + boxes[n].height
		}
		// What no page can hold still needs a fair start.
		needs := height
		if height > bottom-top {
			needs = 0
			for i := 0; needs < (bottom-top)/3; i++ {
				needs += boxes[i].before + boxes[i].height
			}
		}
		if y > top && y+boxes[0].before+needs > bottom {
			turn(boxes[0])
		}
		for _, b := range boxes[:n] {
			if y > top && y+b.before+b.height > bottom {
				turn(b)
			}
			place(b)
		}
		boxes = boxes[n:]
	}
	return pages
}

// typeset lays out one part, with its footers.
func typeset(doc document.Document, part document.Part, style Style, types *typeCase) []page {
	c := composer{pen: pen{typeCase: types, size: style.FontSize}, spacing: doc.Spacing,
		left: style.Margins.Left, right: style.Paper.Width - style.Margins.Right}
	c.blocks(part.Blocks)
	bottom := style.Paper.Height - style.Margins.Bottom
	pages := paginate(c.boxes, style.Margins.Top, bottom-c.em(2.4))
	if doc.Filler != "" && len(pages)%2 == 1 {
		c.centred(c.pen.inked(silver), document.Plain(doc.Filler))
		pages = append(pages, page{{box: c.last(), y: style.Margins.Top}})
	}
	for i := range pages {
		footer := c.footer(part.Footer, doc.PageLabel(i+1, len(pages)))
		pages[i] = append(pages[i], placed{box: footer, y: bottom - footer.height})
	}
	return pages
}

func (c *composer) footer(left, right string) *box {
	p, b := c.pen.scaled(0.8).inked(grey), &box{height: c.em(1.5)}
	b.across(c.left, 0, c.width(), hairline, silver)
	width := p.width(document.Plain(right))
	p.within(document.Plain(left), c.width()-width-c.em(1)).write(b, c.left, c.em(0.9), document.Plain(left))
	p.write(b, c.right-width, c.em(0.9), document.Plain(right))
	return b
}
