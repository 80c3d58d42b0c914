package sample

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"math/rand/v2"
)

// A Scanner is the harm that a page comes to. Its zero value does none.
type Scanner struct {
	Remains   float64 // the chance of one more piece of each line
	Dust      float64 // the chance of one more speck
	Mottle    int     // noise that comes before the blur, as in a dim photo
	Blur      int     // passes of a 1-2-1 filter
	Noise     int     // the most that is added to a pixel
	Quality   int     // of JPEG; 0 for none
	Threshold uint8   // for black and white; 0 for grey
}

// newScanner returns a random scanner that can see ink of the given darkness.
func newScanner(rng *rand.Rand, darkness float64) Scanner {
	s := Scanner{Remains: between(rng, 0, 0.45), Dust: between(rng, 0, 0.4), Blur: []int{0, 1, 1, 2, 3}[rng.IntN(5)], Noise: rng.IntN(20)}
	switch rng.IntN(5) {
	case 0:
		s.Threshold, s.Blur = uint8(float64(s.Noise)+255*darkness*between(rng, 0.2, 0.45)), min(s.Blur, 1)
	case 1:
		s.Quality = 25 + rng.IntN(60)
	}
	return s
}

func (s Scanner) scan(ink *image.Gray, rng *rand.Rand) {
	addNoise(ink.Pix, s.Mottle, rng)
	for range s.Blur {
		blur(ink.Pix, 1)
		blur(ink.Pix, ink.Stride)
	}
	addNoise(ink.Pix, s.Noise, rng)
	if s.Quality > 0 {
		compress(ink, s.Quality)
	}
	if s.Threshold > 0 {
		for i, v := range ink.Pix {
			ink.Pix[i] = 0
			if v > s.Threshold {
				ink.Pix[i] = 255
			}
		}
	}
}

func addNoise(pix []uint8, most int, rng *rand.Rand) {
	if most == 0 {
		return
	}
	var bits uint64
	for i, v := range pix {
		if i%8 == 0 {
			bits = rng.Uint64()
		}
		r := int(bits & 255) // squared, because most of the paper is clean
		pix[i] = uint8(min(255, int(v)+r*r*most>>16))
		bits >>= 8
	}
}

// blur averages pixels that lie step apart: forwards, then backwards.
func blur(pix []uint8, step int) {
	early, late := pix[:len(pix)-step], pix[step:]
	for i, v := range late {
		early[i] = uint8((uint(early[i]) + uint(v) + 1) / 2)
	}
	for i := len(late) - 1; i >= 0; i-- {
		late[i] = uint8((uint(early[i]) + uint(late[i])) / 2)
	}
}

func compress(ink *image.Gray, quality int) {
	var file bytes.Buffer
	if err := jpeg.Encode(&file, ink, &jpeg.Options{Quality: quality}); err != nil {
		panic(err) // only for a picture of 65,536 pixels a side
	}
	back, err := jpeg.Decode(&file)
	if err != nil {
		panic(err)
	}
	if gray, ok := back.(*image.Gray); ok {
		for y := range ink.Rect.Dy() {
			copy(ink.Pix[y*ink.Stride:][:ink.Stride], gray.Pix[y*gray.Stride:])
		}
		return
	}
	draw.Draw(ink, ink.Rect, back, image.Point{}, draw.Src)
}
