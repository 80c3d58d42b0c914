package main

import (
	"math/rand/v2"
	"strconv"

	"kmpdrill/internal/handwriting/frame"
	"kmpdrill/internal/handwriting/network"
	"kmpdrill/internal/handwriting/pen"
	"kmpdrill/internal/handwriting/sample"
)

// An example is a frame and its labels. The digit is -1 if there is none.
type example struct {
	frame       []float32
	form, digit int
}

// A source gives hands.
type source func(seed uint64) *pen.Hand

// drawKind makes the rare kinds of cell commoner than they are on paper.
func drawKind(rng *rand.Rand) sample.Kind {
	switch n := rng.IntN(100); {
	case n < 8:
		return sample.Empty
	case n < 15:
		return sample.CrossedOut
	case n < 18:
		return sample.Corrected
	case n < 22:
		return sample.Overwritten
	case n < 27:
		return sample.Strange
	}
	return sample.Written
}

// A lesson is a cell with writing, which can be framed in many views.
type lesson struct {
	writing     frame.Writing
	form, digit int
}

// newLesson makes a cell that is harder than homework in every way.
func newLesson(sources []source, rng *rand.Rand) lesson {
	between := func(low, high float64) float64 { return low + (high-low)*rng.Float64() }
	for {
		hand := sources[rng.IntN(len(sources))](rng.Uint64())
		hand.Size, hand.Distortion = between(0.3, 1), between(0.7, 2)
		hand.Thickness *= between(0.7, 1.5)
		hand.Stray *= between(1, 1.7)
		hand.Exaggerate()
		// Small cells are quicker to make, and a frame is smaller still.
		sheet := sample.NewSheet(hand, 36+rng.IntN(1+rng.IntN(60)), rng)
		if rng.IntN(3) > 0 {
			sheet.Scanner.Quality = 0 // JPEG is slow
		}
		if sheet.Scanner.Threshold == 0 && rng.IntN(6) == 0 {
			sheet.Scanner.Mottle = int(hand.Darkness * between(20, 110))
		}
		if hand.Size*float64(sheet.Size.Y) < 20 {
			sheet.Scanner.Blur = min(sheet.Scanner.Blur, 1) // or nobody could read it
		}
		value := sample.Answer(rng)
		switch n := rng.IntN(10); {
		case n < 4:
			value = rng.IntN(10)
		case n < 6:
			value = 10 + rng.IntN(90)
		case n < 7:
			value = 10 + rng.IntN(10)
		}
		cell := sheet.Cell(drawKind(rng), strconv.Itoa(value))
		if writing, found := frame.Find(cell.Ink, cell.Box); found {
			form, digit := labels(cell)
			return lesson{writing, form, digit}
		}
	}
}

func labels(cell sample.Cell) (form, digit int) {
	switch cell.Kind {
	case sample.Empty:
		return network.Blank, -1
	case sample.CrossedOut, sample.Corrected, sample.Overwritten:
		return network.Crossed, -1
	}
	if _, err := strconv.Atoi(cell.Text); err != nil || len(cell.Text) > 2 {
		return network.Strange, -1
	}
	digit = int(cell.Text[len(cell.Text)-1] - '0')
	switch {
	case len(cell.Text) == 1:
		return network.OneDigit, digit
	case cell.Text[0] == '-':
		return network.Negative, digit
	}
	return int(cell.Text[0] - '0'), digit
}

func (l lesson) example(rng *rand.Rand) example {
	view := frame.View{
		Widen: 0.1 * rng.NormFloat64(), Heighten: 0.05*rng.NormFloat64() - 0.02,
		Right: 0.7 * rng.NormFloat64(), Down: 0.5 * rng.NormFloat64(),
	}
	return example{l.writing.Frame(view), l.form, l.digit}
}

// A batch is half new lessons, and half those of lag steps before in new views,
// because making a cell takes as long as learning from it.
const (
	batchSize = 128
	lag       = 200
)

// A course gives the batches. Each depends on the seed and its step alone.
type course struct {
	sources []source
	seed    uint64
	waiting map[int][]lesson
}

func (c *course) lessons(step int) []lesson {
	rng := rand.New(rand.NewPCG(c.seed, uint64(2*step+1)))
	lessons := make([]lesson, batchSize/2)
	for i := range lessons {
		lessons[i] = newLesson(c.sources, rng)
	}
	return lessons
}

func (c *course) batch(step int) []example {
	again := c.waiting[step-lag]
	if again == nil {
		again = c.lessons(step - lag)
	}
	delete(c.waiting, step-lag)
	c.waiting[step] = c.lessons(step)

	rng := rand.New(rand.NewPCG(c.seed, uint64(2*step+2)))
	var batch []example
	for _, l := range append(again, c.waiting[step]...) {
		batch = append(batch, l.example(rng))
	}
	return batch
}

// batches makes count batches, a little ahead of their use. All must be taken.
func (c *course) batches(first, count int) <-chan []example {
	ready := make(chan []example, 4)
	go func() {
		defer close(ready)
		for step := range count {
			ready <- c.batch(first + step)
		}
	}()
	return ready
}
