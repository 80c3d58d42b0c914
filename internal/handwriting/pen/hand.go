// Package pen writes in table cells as people do, for tests, simulated scans
// and training. Its hands are generated, or taken from public collections.
//
// It draws on pictures in which 0 is paper and 255 is full ink.
package pen

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
)

// A Hand is one writer with one pen. The seed chooses its fields, which may be
// changed. It is not safe for concurrent use.
type Hand struct {
	Size       float64 // a digit's height, as a part of the box's
	Thickness  float64 // the width of a stroke, as a part of the box's height
	Darkness   float64 // 1 is black
	Grain      float64 // 0 for ink, up to 0.5 for pencil
	Stray      float64 // how far writing lies off centre, as a part of the box
	Distortion float64 // how much signs are bent, turned and stretched; 1 is usual

	rng                   *rand.Rand
	slant, width, spacing float64
	waver                 float64
	swell, ripple         float64 // 0 unless the hand is exaggerated
	habits                map[rune]shape
	samples               writer // nil for a generated hand
}

// Generated returns a hand that needs no outside data.
func Generated(seed uint64) *Hand {
	rng := rand.New(rand.NewPCG(seed, 0x68616e64))
	h := &Hand{
		Size: between(rng, 0.38, 0.85), Thickness: between(rng, 0.025, 0.075), Darkness: between(rng, 0.7, 1),
		Stray: between(rng, 0.03, 0.09), Distortion: 1,
		rng: rng, slant: 0.08 + 0.12*rng.NormFloat64(), width: math.Exp(0.16 * rng.NormFloat64()),
		spacing: between(rng, 0.06, 0.3), waver: between(rng, 0, 0.35), habits: map[rune]shape{},
	}
	if rng.IntN(3) == 0 {
		h.Darkness, h.Grain = between(rng, 0.35, 0.7), between(rng, 0.2, 0.5)
	}
	return h
}

// Exaggerate may give the hand a strong slant, squat or narrow signs, a shake,
// or a pen that blots. A network that is trained on tidy hands alone takes such
// writing for a letter or a scribble.
func (h *Hand) Exaggerate() {
	if h.rng.IntN(2) == 0 {
		h.slant += 0.06 + 0.22*h.rng.NormFloat64()
		h.width *= math.Exp(0.05 + 0.17*h.rng.NormFloat64())
	}
	if h.rng.IntN(2) == 0 {
		h.ripple = between(h.rng, 0.01, 0.04)
	}
	if h.rng.IntN(3) == 0 {
		h.swell = between(h.rng, 0.1, 1)
	}
}

// Write writes text, made of digits, "-" and Strangers, in a box. The writing
// may reach past the box.
func (h *Hand) Write(paper *image.Gray, box image.Rectangle, text string) {
	h.draw(paper, box, h.compose(text))
}

// sign returns a sign as this hand writes it this time, or false if it cannot.
func (h *Hand) sign(sign rune) (figure, bool) {
	if samples := h.samples[sign]; len(samples) > 0 {
		return pick(h.rng, samples), true
	}
	if h.habits[sign] == nil {
		ways := shapes()[sign]
		if ways == nil {
			return figure{}, false
		}
		h.habits[sign] = pick(h.rng, ways).varied(h.rng, 0.02*h.Distortion)
	}
	return figure{strokes: centred(h.habits[sign].varied(h.rng, 0.012*h.Distortion).strokes(), 1)}, true
}

// compose sets signs side by side, around (0, 0).
func (h *Hand) compose(text string) writing {
	var line writing
	right := 0.0
	for _, sign := range text {
		f, ok := h.sign(sign)
		if !ok {
			continue
		}
		slant := h.slant
		if h.samples != nil {
			slant = (slant - 0.08) / 2 // the samples slant already
		}
		noise := func(deviation float64) float64 { return deviation * h.Distortion * h.rng.NormFloat64() }
		turn, height := noise(0.05), math.Exp(noise(0.06))
		f.place.right = heading(turn).times(height * h.width * math.Exp(noise(0.08)))
		f.place.down = heading(turn + math.Pi/2).plus(point{noise(0.05) - slant, 0}).times(height)
		f.place.origin.y = noise(0.04)
		if sign == '-' {
			f.place.origin.y = noise(0.09)
		}
		a := writing{f}.area()
		f.place.origin.x = right - a.low.x
		gap := h.spacing + noise(0.06)
		if a.size().x < 0.25 || sign == '-' {
			gap = max(gap, 0.02) + 0.08
		}
		if h.rng.IntN(12) == 0 {
			gap += noise(0.12) // far apart, or touching
		}
		right += a.size().x + max(gap, -0.05)
		line = append(line, f)
	}
	line.shift(line.area().middle().times(-1))
	return line
}

// draw scales a writing to the box, narrowing it if it is long, and inks it.
func (h *Hand) draw(paper *image.Gray, box image.Rectangle, w writing) {
	if len(w) == 0 {
		return
	}
	room := point{float64(box.Dx()), float64(box.Dy())}
	a := w.area()
	w.shift(a.middle().times(-1))
	height := min(room.y*h.Size*math.Exp(0.07*h.rng.NormFloat64()), 1.05*room.y/a.size().y)
	squeeze := min(1, between(h.rng, 0.8, 1)*room.x/(height*a.size().x))
	scale := point{height * squeeze, height * math.Sqrt(squeeze)}

	// Writing may cross a line, by up to a tenth of the box.
	stray := func(room, size float64) float64 {
		limit := max(0, min((room-size)/2+0.1*room, 0.36*room))
		return room/2 + max(-limit, min(limit, h.Stray*room*h.rng.NormFloat64()))
	}
	w.move(scale, point{float64(box.Min.X) + stray(room.x, scale.x*a.size().x), float64(box.Min.Y) + stray(room.y, scale.y*a.size().y)})

	n := nib{width: min(h.Thickness*room.y, 0.2*scale.y), grain: h.Grain, waver: h.waver, swell: h.swell, rng: h.rng}
	if slices.ContainsFunc(w, func(f figure) bool { return f.picture != nil }) {
		n.width = (n.width + 0.11*scale.y) / 2 // near to the pictures' own pen
	}
	n.width += h.swell * max(0, 0.24*scale.y-n.width)
	for _, f := range w {
		n.darkness = h.Darkness * between(h.rng, 0.85, 1)
		bend := newWarp(h.rng, 0.08*h.Distortion)
		if h.ripple > 0 {
			bend.ripples = []ripple{newRipple(h.rng, h.ripple), newRipple(h.rng, h.ripple)}
		}
		if f.picture != nil {
			n.trace(paper, f.picture, bend, f.place, max(0.25, min(0.7, 0.85-7*h.Thickness)))
		}
		for _, stroke := range f.strokes {
			n.stroke(paper, stroke, bend, f.place)
		}
	}
}
