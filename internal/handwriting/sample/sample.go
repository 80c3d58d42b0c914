// Package sample makes cut-out cells with known contents, as a scan delivers
// them: with remains of the grid, bits of neighbours, blur and noise.
package sample

import (
	"image"
	"math/rand/v2"
	"strconv"

	"kmpdrill/internal/handwriting/pen"
)

// Kind is what was done in a cell.
type Kind int

// The kinds of cell.
const (
	Written     Kind = iota // a value from -1 to 99
	Empty                   // nothing
	Erased                  // what a rubber has left of a value
	CrossedOut              // a value, crossed out
	Corrected               // the same, with another beside it
	Overwritten             // one value on top of another
	Strange                 // something that is no value
)

// A Cell is a picture, in which 255 is full ink, and the truth about it.
type Cell struct {
	Ink  *image.Gray
	Box  image.Rectangle
	Kind Kind
	Text string // what was written last
	Key  int    // the right answer, in Homework
}

// Holds tells whether a reading may stand without review.
func (c Cell) Holds(value int, empty bool) bool {
	if empty {
		return c.Kind == Empty || c.Kind == Erased
	}
	return c.Kind == Written && c.Text == strconv.Itoa(value)
}

// A Sheet is one writer's page in one scanner.
type Sheet struct {
	Hand    *pen.Hand
	Size    image.Point // of a box, in pixels
	Scanner Scanner
	Rand    *rand.Rand
}

// NewSheet returns a page with boxes of the given height, and a random scanner.
func NewSheet(hand *pen.Hand, height int, rng *rand.Rand) *Sheet {
	width := int(float64(height) * between(rng, 0.7, 1.4))
	if rng.IntN(8) == 0 {
		width = int(float64(height) * between(rng, 0.65, 2.2))
	}
	return &Sheet{hand, image.Pt(width, height), newScanner(rng, hand.Darkness*(1-hand.Grain/2)), rng}
}

// Homework returns a page of 7 to 12 mm cells at 150 to 300 dpi. Of its cells
// 4% are empty or erased, 3% crossed out or changed and 0.5% strange; 15% of the values
// are wrong answers.
func Homework(hand *pen.Hand, count int, rng *rand.Rand) []Cell {
	s := NewSheet(hand, int(between(rng, 7, 12)*between(rng, 150, 300)/25.4), rng)
	cells := make([]Cell, count)
	for i := range cells {
		kind := Written
		switch n := rng.IntN(200); {
		case n < 7:
			kind = Empty
		case n < 8:
			kind = Erased
		case n < 14:
			kind = CrossedOut + Kind(n%3)
		case n < 15:
			kind = Strange
		}
		key := Answer(rng)
		value := key
		for wrong := rng.IntN(100) < 15; wrong && value == key; {
			value = Answer(rng)
		}
		cells[i] = s.Cell(kind, strconv.Itoa(value))
		cells[i].Key = key
	}
	return cells
}

// Answer returns a value such as a student writes in a table.
func Answer(rng *rand.Rand) int {
	switch n := rng.IntN(100); {
	case n < 15:
		return rng.IntN(11) - 1
	case n < 18:
		return 10 + rng.IntN(10)
	case n < 19:
		return 20 + rng.IntN(80)
	}
	usual := []int{-1, -1, -1, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6}
	return usual[rng.IntN(len(usual))]
}

// Cell makes one cell. An Empty or Strange one does not use the text.
func (s *Sheet) Cell(kind Kind, text string) Cell {
	margin := s.Size.Mul(15).Div(100)
	box := image.Rectangle{margin, margin.Add(s.Size)}
	ink := image.NewGray(image.Rectangle{Max: box.Max.Add(margin)})
	switch kind {
	case Written:
		s.Hand.Write(ink, box, text)
		if s.Hand.Grain > 0 && s.Rand.IntN(12) == 0 {
			s.erased(ink, box, s.other(text))
		}
	case Empty:
		text = ""
	case Erased:
		s.erased(ink, box, text)
		text = ""
	case CrossedOut:
		s.Hand.CrossOut(ink, box, text)
	case Corrected:
		s.Hand.Correct(ink, box, s.other(text), text)
	case Overwritten:
		s.Hand.Overwrite(ink, box, s.other(text), text)
	case Strange:
		text = s.strange()
		s.Hand.Write(ink, box, text)
	}
	s.neighbours(ink, box)
	s.grid(ink, box)
	s.specks(ink)
	s.Scanner.scan(ink, s.Rand)
	// The grid is never found exactly.
	off := func() int { return int(0.015 * float64(s.Size.Y) * s.Rand.NormFloat64()) }
	return Cell{Ink: ink, Box: box.Add(image.Pt(off(), off())), Kind: kind, Text: text}
}

// other returns an answer that is not the given one.
func (s *Sheet) other(text string) string {
	for {
		if other := strconv.Itoa(Answer(s.Rand)); other != text {
			return other
		}
	}
}

func (s *Sheet) strange() string {
	strangers := []rune(pen.Strangers)
	stranger := string(strangers[s.Rand.IntN(len(strangers))])
	switch s.Rand.IntN(12) {
	case 0:
		return "-"
	case 1:
		return "?"
	case 2, 3:
		return strconv.Itoa(-2 - s.Rand.IntN(8))
	case 4:
		return strconv.Itoa(-10 - s.Rand.IntN(12))
	case 5, 6:
		return strconv.Itoa(100 + s.Rand.IntN(1+s.Rand.IntN(900)))
	case 7:
		return []string{s.other("") + "?", s.other("") + stranger, stranger + s.other(""), "0" + s.other("-1")}[s.Rand.IntN(4)]
	}
	return stranger
}

func between(rng *rand.Rand, low, high float64) float64 { return low + (high-low)*rng.Float64() }
