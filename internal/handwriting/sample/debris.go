package sample

import "image"

// erased adds what a rubber has left of an earlier answer.
func (s *Sheet) erased(ink *image.Gray, box image.Rectangle, text string) {
	faint := *s.Hand
	faint.Darkness *= between(s.Rand, 0.08, 0.25)
	faint.Write(ink, box, text)
}

// neighbours writes in the cells around the box, near enough to show at times.
func (s *Sheet) neighbours(ink *image.Gray, box image.Rectangle) {
	for _, side := range []image.Point{{-1, 0}, {1, 0}, {0, -1}, {0, 1}} {
		if s.Rand.IntN(5) > 2*side.X*side.X { // most often in the same row
			continue
		}
		near := between(s.Rand, 0.93, 1.03)
		shift := image.Pt(int(float64(side.X*s.Size.X)*near), int(float64(side.Y*s.Size.Y)*near))
		s.Hand.Write(ink, box.Add(shift), s.other(""))
	}
}

// grid does what removing the printed lines does: it cuts the strokes that
// cross them, and leaves pieces of them behind.
func (s *Sheet) grid(ink *image.Gray, box image.Rectangle) {
	width := 1 + int(between(s.Rand, 0.005, 0.04)*float64(s.Size.Y))
	all := ink.Rect
	for _, line := range []image.Rectangle{
		image.Rect(0, box.Min.Y-width, all.Max.X, box.Min.Y), image.Rect(0, box.Max.Y, all.Max.X, box.Max.Y+width),
		image.Rect(box.Min.X-width, 0, box.Min.X, all.Max.Y), image.Rect(box.Max.X, 0, box.Max.X+width, all.Max.Y),
	} {
		if s.Rand.IntN(2) == 0 {
			paint(ink, line.Inset(-s.Rand.IntN(2)), func(uint8) uint8 { return 0 })
		}
		for s.Rand.Float64() < s.Scanner.Remains {
			s.remain(ink, line)
		}
	}
}

// remain draws a stub or a thin length of a line.
func (s *Sheet) remain(ink *image.Gray, line image.Rectangle) {
	length := int(float64(s.Size.Y) * between(s.Rand, 0.2, 1.2) * between(s.Rand, 0.2, 1.2))
	width, aside := 1+s.Rand.IntN(min(line.Dx(), line.Dy())), s.Rand.IntN(3)-1
	piece := image.Rect(0, 0, length, width).Add(image.Pt(s.Rand.IntN(ink.Rect.Dx())-length/2, line.Min.Y+aside))
	if line.Dy() > line.Dx() {
		piece = image.Rect(0, 0, width, length).Add(image.Pt(line.Min.X+aside, s.Rand.IntN(ink.Rect.Dy())-length/2))
	}
	darkness, ragged := between(s.Rand, 40, 255), s.Rand.Float64()
	paint(ink, piece, func(v uint8) uint8 { return max(v, uint8(darkness*(1-ragged*s.Rand.Float64()))) })
}

// specks adds dust.
func (s *Sheet) specks(ink *image.Gray) {
	for s.Rand.Float64() < s.Scanner.Dust {
		side, darkness := 1+s.Rand.IntN(1+s.Size.Y/30), uint8(60+s.Rand.IntN(196))
		at := image.Pt(s.Rand.IntN(ink.Rect.Dx()), s.Rand.IntN(ink.Rect.Dy()))
		paint(ink, image.Rect(0, 0, side, side).Add(at), func(v uint8) uint8 { return max(v, darkness) })
	}
}

func paint(ink *image.Gray, r image.Rectangle, shade func(old uint8) uint8) {
	r = r.Intersect(ink.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := ink.Pix[ink.PixOffset(r.Min.X, y):][:r.Dx()]
		for i, v := range row {
			row[i] = shade(v)
		}
	}
}
