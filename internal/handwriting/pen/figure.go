package pen

import (
	"image"
	"math"
	"math/rand/v2"
)

// A figure is one written sign or line: strokes, or a picture of them. As it
// comes from a hand, a digit is 1 high and lies around (0, 0).
type figure struct {
	strokes [][]point
	picture *picture
	place   transform // from the figure to the paper
}

// A transform takes (x, y) to origin + x*right + y*down.
type transform struct{ right, down, origin point }

var unmoved = transform{right: point{1, 0}, down: point{0, 1}}

func (t transform) apply(p point) point {
	return t.origin.plus(t.right.times(p.x)).plus(t.down.times(p.y))
}

func (t transform) inverse() transform {
	det := t.right.x*t.down.y - t.right.y*t.down.x
	back := transform{right: point{t.down.y, -t.right.y}.times(1 / det), down: point{-t.down.x, t.right.x}.times(1 / det)}
	back.origin = back.apply(t.origin).times(-1)
	return back
}

// A writing is figures that move together.
type writing []figure

// move scales the writing about (0, 0), then shifts it.
func (w writing) move(scale, shift point) {
	scaled := func(p point) point { return point{p.x * scale.x, p.y * scale.y} }
	for i, f := range w {
		w[i].place = transform{scaled(f.place.right), scaled(f.place.down), scaled(f.place.origin).plus(shift)}
	}
}

func (w writing) shift(by point) { w.move(point{1, 1}, by) }

func (w writing) area() area {
	a := nowhere
	for _, f := range w {
		lines := f.strokes
		if f.picture != nil {
			lines = [][]point{f.picture.outline()}
		}
		for _, line := range lines {
			for _, p := range line {
				a = a.with(f.place.apply(p))
			}
		}
	}
	return a
}

// centred moves strokes to lie around (0, 0), and scales them.
func centred(strokes [][]point, scale float64) [][]point {
	middle := writing{{strokes: strokes, place: unmoved}}.area().middle()
	for _, stroke := range strokes {
		for i, p := range stroke {
			stroke[i] = p.minus(middle).times(scale)
		}
	}
	return strokes
}

// A warp bends a figure smoothly: one half grows, the top narrows, the stem bows.
type warp struct {
	xx, xy, yy, xyy, yyy point
	ripples              []ripple
}

// A ripple is a wave that runs through a figure, about as long as a digit is high.
type ripple struct {
	push, across point
	phase        float64
}

func newRipple(rng *rand.Rand, amount float64) ripple {
	return ripple{scatter(rng, amount), heading(between(rng, 0, 2*math.Pi)).times(between(rng, 4, 9)), between(rng, 0, 2*math.Pi)}
}

func newWarp(rng *rand.Rand, amount float64) warp {
	return warp{xx: scatter(rng, amount), xy: scatter(rng, 1.5*amount), yy: scatter(rng, amount), xyy: scatter(rng, 3*amount), yyy: scatter(rng, 2.5*amount)}
}

func (w warp) apply(p point) point {
	for _, r := range w.ripples {
		p = p.plus(r.push.times(math.Sin(r.phase + p.dot(r.across))))
	}
	bow := min(p.y*p.y, 0.4) - 0.12
	return p.plus(w.xx.times(p.x * p.x)).plus(w.xy.times(p.x * p.y)).plus(w.yy.times(bow)).
		plus(w.xyy.times(p.x * bow)).plus(w.yyy.times(p.y * (bow - 0.13)))
}

// A nib puts ink on paper.
type nib struct {
	width    float64 // of its line, in pixels
	darkness float64 // 1 is black
	grain    float64 // how much of the darkness a pencil skips, here and there
	waver    float64 // how much the pressure changes along a stroke
	swell    float64 // and how much the width does, from 0 to 1
	rng      *rand.Rand
}

// touch inks a pixel, of which the nib covers the given part.
func (n nib) touch(pixel *uint8, cover float64) {
	*pixel = max(*pixel, uint8(255*n.darkness*cover*(1-n.grain*n.rng.Float64())))
}

func (n nib) stroke(paper *image.Gray, stroke []point, bend warp, place transform) {
	from := place.apply(bend.apply(stroke[0]))
	phase, pace := between(n.rng, 0, 7), between(n.rng, 0.1, 0.5)
	width := n.width
	for i := min(1, len(stroke)-1); i < len(stroke); i++ {
		to := place.apply(bend.apply(stroke[i]))
		pressure := 1 - n.waver*(1+math.Sin(phase+pace*float64(i)))/2
		if n.swell > 0 {
			n.width = width * (1 + 0.3*math.Sin(3*phase+1.3*pace*float64(i)) + 0.1*n.swell*n.rng.NormFloat64())
		}
		n.segment(paper, from, to, pressure)
		from = to
	}
}

func (n nib) segment(paper *image.Gray, from, to point, pressure float64) {
	reach := n.width*(1+pressure)/4 + 0.5
	along := to.minus(from)
	toShare := along.times(1 / (along.dot(along) + 1e-9))
	r := pixels(nowhere.with(from).with(to), reach).Intersect(paper.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := paper.Pix[paper.PixOffset(r.Min.X, y):][:r.Dx()]
		for i := range row {
			p := point{float64(r.Min.X+i) + 0.5, float64(y) + 0.5}.minus(from)
			off := p.minus(along.times(unit(p.dot(toShare))))
			if squared := off.dot(off); squared < reach*reach {
				n.touch(&row[i], pressure*unit(reach-math.Sqrt(squared)))
			}
		}
	}
}

// trace copies a picture. A higher level, between 0 and 1, makes its lines thinner.
func (n nib) trace(paper *image.Gray, pic *picture, bend warp, place transform, level float64) {
	a := writing{{picture: pic, place: place}}.area()
	r := pixels(a, 0.12*max(a.size().x, a.size().y)).Intersect(paper.Rect)
	back := place.inverse()
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := paper.Pix[paper.PixOffset(r.Min.X, y):][:r.Dx()]
		p := back.apply(point{float64(r.Min.X) + 0.5, float64(y) + 0.5})
		for i := range row {
			if cover := (pic.at(bend.apply(p))-level)*2 + 0.4; cover > 0 {
				n.touch(&row[i], unit(cover))
			}
			p = p.plus(back.right)
		}
	}
}

// pixels returns those that lie within reach of an area.
func pixels(a area, reach float64) image.Rectangle {
	return image.Rect(int(math.Round(a.low.x-reach)), int(math.Round(a.low.y-reach)), int(math.Round(a.high.x+reach)), int(math.Round(a.high.y+reach)))
}

// unit limits v to the range from 0 to 1.
func unit(v float64) float64 {
	if v < 0 {
		return 0
	}
	if v > 1 {
		return 1
	}
	return v
}
