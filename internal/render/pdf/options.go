package pdf

import (
	"slices"

	"kmpdrill/internal/document"
)

// options sets choices four, two or one to a line, as the longest allows. The
// chosen one has a frame around its label.
func (c *composer) options(o document.Options) {
	var label, widest float64
	for _, option := range o.Items {
		label = max(label, c.pen.width(document.Plain(option.Label))+c.em(0.7))
		widest = max(widest, c.pen.width(option.Text))
	}
	perLine := len(o.Items)
	for perLine > 1 && label+widest+c.em(2.5) > c.width()/float64(perLine) {
		perLine /= 2
	}
	column, height := c.width()/float64(perLine), c.by(1.7, 1.8, 1.4)
	first := len(c.boxes)
	for row := range slices.Chunk(o.Items, perLine) {
		b := c.add(0, height)
		for i, option := range row {
			x, text := c.left+column*float64(i), option.Text
			if option.Chosen {
				text = text.With(document.Result)
				b.frame(x-c.em(0.25), height/2-c.em(0.62), label-c.em(0.3), c.em(1.24), thick, navy)
			}
			c.pen.write(b, x, height/2, document.Plain(option.Label))
			for n, line := range c.pen.wrap(text, column-label) {
				c.pen.write(b, x+label, height*(float64(n)+0.5), line)
				b.height = max(b.height, height*float64(n+1))
			}
		}
	}
	c.boxes[first].before = c.em(0.3)
	c.together(first)
}
