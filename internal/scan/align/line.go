package align

import (
	"image"
	"image/draw"
	"math"
	"slices"
)

// CellScale is the pixels to the millimetre of a cut-out cell.
const CellScale = 8

const (
	lineReach    = 7  // how many pixels a line, with its blur, may reach from where it should be
	faintestLine = 12 // how much darker than the paper it is at least
)

// A profile is the shades across a printed line, with the row where it should be in the middle.
type profile [2*lineReach + 1]float64

// profileOf measures a line along row y. It takes of each row a shade that most
// of it reaches, so that writing does not count.
func profileOf(ink *image.Gray, y, from, to int) (p profile) {
	from, to = max(from, ink.Rect.Min.X), min(to, ink.Rect.Max.X)
	if from >= to {
		return p
	}
	step := max(1, (to-from)/12)
	shades := make([]uint8, 0, 24)
	for i := range p {
		shades = shades[:0]
		for x := from; x < to; x += step {
			shades = append(shades, ink.Pix[ink.PixOffset(x, y+i-lineReach)])
		}
		slices.Sort(shades)
		p[i] = float64(shades[len(shades)*2/5])
	}
	return p
}

// peak returns how many pixels from the middle the line is, and how dark. Of two
// lines it prefers the nearer.
func (p *profile) peak() (offset, darkness float64) {
	paper, top, best := slices.Min(p[:]), lineReach, 0.0
	for i := 1; i < len(p)-1; i++ {
		if weighed := (p[i] - paper) / (1 + square(float64(i-lineReach)/4)); p[i] >= p[i-1] && p[i] >= p[i+1] && weighed > best {
			top, best = i, weighed
		}
	}
	if best == 0 {
		return 0, 0
	}
	var sum, moment float64
	for i := max(0, top-2); i <= min(len(p)-1, top+2); i++ {
		over := max(0, p[i]-(p[top]+paper)/2)
		sum, moment = sum+over, moment+over*float64(i-lineReach)
	}
	return moment / sum, p[top] - paper
}

func cellPixel(mm float64) int { return int(math.Floor(mm * CellScale)) }

// refine moves a grid's knots onto the crossings in ink, which was cut by them.
func (g *grid) refine(ink *image.Gray) {
	turned := transposed(ink)
	// offset measures a line over the arms of a crossing, of which some may be 0 long.
	offset := func(ink *image.Gray, at, middle, before, after float64) float64 {
		p := profileOf(ink, cellPixel(at), cellPixel(middle-before), cellPixel(middle+after))
		pixels, darkness := p.peak()
		if darkness < faintestLine {
			return 0
		}
		return (float64(cellPixel(at))+0.5+pixels)/CellScale - at
	}
	g.setKnots(func(line, column int) vec {
		p := g.crossing(line, column)
		first, last := g.crossing(max(line-1, 0), max(column-1, 0)), g.crossing(min(line+1, len(g.lines)-1), min(column+1, g.columns))
		before, after := p.minus(first).times(0.45), last.minus(p).times(0.45)
		return g.at(p.plus(vec{offset(turned, p.x, p.y, before.y, after.y), offset(ink, p.y, p.x, before.x, after.x)}))
	})
}

// eraseLine takes a printed line out of a stretch of row y, and reports whether it
// was in its place. The line is measured without the ends of the stretch. Its width
// may vary by ragged pixels.
func eraseLine(ink *image.Gray, y, from, to, ends int, ragged float64) bool {
	const farthest = 0.4 * CellScale
	p := profileOf(ink, y, from+ends, to-ends)
	offset, darkness := p.peak()
	if darkness < faintestLine {
		return false
	}
	before := image.NewGray(image.Rect(from+ends, y-lineReach, to-ends, y+lineReach+1).Intersect(ink.Rect))
	draw.Draw(before, before.Rect, ink, before.Rect.Min, draw.Src)
	p.erase(ink, y, from, to)
	restoreStrokes(ink, before, ragged)
	return math.Abs(offset) < farthest
}

// restoreStrokes puts back what ran along a line and was erased with it, such as
// the top of a 7. It shows as a stretch where more was erased than elsewhere.
func restoreStrokes(ink, before *image.Gray, ragged float64) {
	const shortest = 2 * CellScale
	r := before.Rect
	if r.Dx() < shortest {
		return
	}
	taken := make([]float64, r.Dx(), r.Dx()+1)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x, v := range row(before, y-r.Min.Y) {
			taken[x] += float64(v - ink.Pix[ink.PixOffset(r.Min.X+x, y)])
		}
	}
	bare := slices.Sorted(slices.Values(taken))[len(taken)/8]
	stroke, start := bare+max(0.4*bare, 130, 255*ragged), 0
	for end, amount := range append(taken, 0) {
		if amount >= stroke {
			continue
		}
		for x := start; x < end && end-start >= shortest; x++ {
			share := min(1, 1.5*(taken[x]-bare)/taken[x])
			for y := r.Min.Y; y < r.Max.Y; y++ {
				shade := &ink.Pix[ink.PixOffset(r.Min.X+x, y)]
				*shade = max(*shade, uint8(share*float64(before.GrayAt(r.Min.X+x, y).Y)))
			}
		}
		start = end + 1
	}
}

// flanked returns the cells, by column and row, on whose side an upright stroke stands
// by itself. It may be the 1 of a 12 in the cell to its right, or of a 21 to its left.
func (g *grid) flanked(ink *image.Gray) map[image.Point]bool {
	const faintest, near, widest, shortest = 40, 1, 0.6, 0.95 // the last two are standard deviations
	cells := map[image.Point]bool{}
	for _, b := range findBlobs(ink, faintest) {
		at := b.centre.plus(vec{float64(ink.Rect.Min.X), float64(ink.Rect.Min.Y)}).times(1.0 / CellScale)
		column := round(at.x / g.pitch)
		if math.Abs(at.x-float64(column)*g.pitch) < near && b.xx < square(widest*CellScale) && b.yy > square(shortest*CellScale) && b.area > square(0.8*CellScale) {
			below, _ := slices.BinarySearch(g.lines, at.y)
			cells[image.Pt(column-1, below-1)], cells[image.Pt(column, below-1)] = true, true
		}
	}
	return cells
}

// erase takes the line that has this profile out of a stretch of row y.
func (p *profile) erase(ink *image.Gray, y, from, to int) {
	offset, darkness := p.peak()
	paper := slices.Min(p[:])
	first, last := lineReach+round(offset), lineReach+round(offset)
	for first > 2 && p[first-1]-paper > darkness/6 {
		first--
	}
	for last < len(p)-3 && p[last+1]-paper > darkness/6 {
		last++
	}
	first, last = max(1, first-1), min(len(p)-2, last+1) // the edges of a line are ragged
	at := func(x, i int) uint8 { return ink.GrayAt(x, y+i-lineReach).Y }
	for i := first; i <= last; i++ {
		line := 1.15 * (max(p[i-1], p[i], p[i+1]) - paper)
		up, down := i-first+1, last+1-i
		for x := max(from, ink.Rect.Min.X); x < min(to, ink.Rect.Max.X); x++ {
			var crossing uint8
			for slope := -2; slope <= 2; slope++ {
				crossing = max(crossing, min(at(x-slope*up/2, first-1), at(x+slope*down/2, last+1)))
			}
			shade := &ink.Pix[ink.PixOffset(x, y+i-lineReach)]
			*shade = min(*shade, max(crossing, uint8(max(0, float64(*shade)-line))))
		}
	}
}

// erase takes a grid's lines out of ink, which was cut by its knots. It also
// returns which cells, by row and column, have all their lines in place.
func (g *grid) erase(ink *image.Gray, ragged float64) (*image.Gray, [][]bool) {
	rows := len(g.lines) - 1
	whole := make([][]bool, rows)
	for i := range whole {
		whole[i] = slices.Repeat([]bool{true}, g.columns)
	}
	lost := func(row, column int) {
		if row >= 0 && row < rows && column >= 0 && column < g.columns {
			whole[row][column] = false
		}
	}
	// along erases a line cell by cell. Past its ends it may go on, in the table's heading.
	along := func(ink *image.Gray, at float64, stops []float64, missing func(int)) {
		for i := range len(stops) - 1 {
			if !eraseLine(ink, cellPixel(at), cellPixel(stops[i]), cellPixel(stops[i+1]), CellScale/2, ragged) {
				missing(i)
			}
		}
		eraseLine(ink, cellPixel(at), ink.Rect.Min.X, 0, 0, ragged)
		eraseLine(ink, cellPixel(at), cellPixel(stops[len(stops)-1]), ink.Rect.Max.X, 0, ragged)
	}
	uprights := make([]float64, g.columns+1)
	for column := range uprights {
		uprights[column] = float64(column) * g.pitch
	}
	for line, y := range g.lines {
		along(ink, y, uprights, func(column int) { lost(line-1, column); lost(line, column) })
	}
	ink = transposed(ink)
	for column, x := range uprights {
		along(ink, x, g.lines, func(row int) { lost(row, column-1); lost(row, column) })
	}
	ink = transposed(ink)
	for _, y := range g.lines { // ink gathers where lines cross
		for _, x := range uprights {
			crossing := image.Rect(0, 0, 1, 1).Add(image.Pt(cellPixel(x), cellPixel(y))).Inset(-CellScale / 2)
			draw.Draw(ink, crossing, image.Black, image.Point{}, draw.Src)
		}
	}
	return ink, whole
}
