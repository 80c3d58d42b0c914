package handwriting_test

import (
	"image"
	"image/draw"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/handwriting/pen"
	"kmpdrill/internal/handwriting/sample"
)

func homework(seed uint64, count int) ([]sample.Cell, []handwriting.Cell) {
	page := sample.Homework(pen.Generated(seed), count, rand.New(rand.NewPCG(seed, 1)))
	cells := make([]handwriting.Cell, len(page))
	for i, cell := range page {
		cells[i] = handwriting.Cell{Ink: cell.Ink, Box: cell.Box}
	}
	return page, cells
}

func TestHomeworkIsRead(t *testing.T) {
	const pages, count = 30, 50
	reviewed, misread := 0, 0
	for seed := range uint64(pages) {
		page, cells := homework(seed, count)
		for i, r := range handwriting.Read(cells) {
			switch {
			case r.Crossed && (!r.Doubtful || r.Confidence > handwriting.Suspect), r.Value < -1, r.Value > 99, !(r.Confidence >= 0 && r.Confidence <= 1):
				t.Errorf("page %d, cell %d: %+v", seed, i, r)
			case r.Doubtful:
				reviewed++
			case !page[i].Holds(r.Value, r.Empty):
				misread++
			}
		}
	}
	if all := pages * count; reviewed > all*12/100 || misread > all*3/1000 {
		t.Errorf("of %d cells, %d are reviewed and %d misread", all, reviewed, misread)
	}
}

// neat returns a clean cell in which a tidy hand has done something.
func neat(seed uint64, write func(h *pen.Hand, ink *image.Gray, box image.Rectangle)) handwriting.Cell {
	cell := handwriting.Cell{Ink: image.NewGray(image.Rect(0, 0, 91, 84)), Box: image.Rect(10, 10, 81, 74)}
	hand := pen.Generated(seed)
	hand.Size, hand.Thickness, hand.Darkness, hand.Stray, hand.Distortion = 0.6, 0.05, 0.9, 0.02, 0.5
	write(hand, cell.Ink, cell.Box)
	return cell
}

func written(seed uint64, text string) handwriting.Cell {
	return neat(seed, func(h *pen.Hand, ink *image.Gray, box image.Rectangle) { h.Write(ink, box, text) })
}

func readOne(cell handwriting.Cell) handwriting.Reading {
	return handwriting.Read([]handwriting.Cell{cell})[0]
}

func TestEveryValueIsRead(t *testing.T) {
	doubtful := 0
	for value := -1; value <= 99; value++ {
		if r := readOne(written(uint64(value+1), strconv.Itoa(value))); r.Doubtful {
			doubtful++
		} else if r.Empty || r.Value != value {
			t.Errorf("%d is read as %+v", value, r)
		}
	}
	if doubtful > 12 {
		t.Errorf("%d values are doubtful", doubtful)
	}
}

func TestWhatIsNoPlainValueIsDoubtful(t *testing.T) {
	crossed := 0
	for seed := range uint64(20) {
		text := strconv.Itoa(int(seed%11) - 1)
		for _, cell := range []handwriting.Cell{
			neat(seed, func(h *pen.Hand, ink *image.Gray, box image.Rectangle) { h.CrossOut(ink, box, text) }),
			neat(seed, func(h *pen.Hand, ink *image.Gray, box image.Rectangle) { h.Correct(ink, box, text, "2") }),
		} {
			if r := readOne(cell); !r.Doubtful {
				t.Errorf("hand %d crossed out %s: %+v", seed, text, r)
			} else if r.Crossed {
				crossed++
			}
		}
	}
	if crossed < 36 {
		t.Errorf("only %d of 40 cells are seen to be crossed out", crossed)
	}
	for _, text := range []string{"-", "-2", "-10", "07", "205", "x", "?", "无"} {
		if r := readOne(written(1, text)); !r.Doubtful {
			t.Errorf("%s is read as %+v", text, r)
		}
	}
}

func TestFaintWritingIsDoubtfulOnlyBesideDarkWriting(t *testing.T) {
	faint := written(1, "3")
	for i := range faint.Ink.Pix {
		faint.Ink.Pix[i] /= 5
	}
	if r := readOne(faint); r.Doubtful || r.Value != 3 {
		t.Errorf("alone: %+v", r)
	}
	if r := handwriting.Read([]handwriting.Cell{faint, written(1, "0"), written(1, "1")})[0]; !r.Doubtful || r.Confidence > handwriting.Suspect {
		t.Errorf("beside others: %+v", r)
	}
}

func TestTheKeyIsRuledOutBeforeACellIsWrong(t *testing.T) {
	for text, keys := range map[string]map[int]bool{
		"2":  {2: false, 4: false, 205: false, handwriting.Nothing: false, 12: true, 21: true}, // the 1 may have lain on a line
		"1":  {1: false, 0: false, -1: true, 11: true},
		"0":  {0: false, 1: false, 10: true},
		"-1": {-1: false, 0: false},
		"":   {handwriting.Nothing: false, 0: false},
	} {
		r := readOne(written(1, text))
		for key, want := range keys {
			if r.DoubtfulGiven(key) != want {
				t.Errorf("%q for the key %d: got %+v, and want doubt to be %t", text, key, r, want)
			}
		}
	}
}

func TestAMisreadingHasTheTruthAsARival(t *testing.T) {
	misread, known := 0, 0
	for seed := range uint64(300) {
		value := int(seed % 10)
		r := readOne(neat(seed, func(h *pen.Hand, ink *image.Gray, box image.Rectangle) {
			h.Distortion = 4
			h.Write(ink, box, strconv.Itoa(value))
		}))
		if r.Value != value {
			if misread++; r.Rivals.Has(value) {
				known++
			}
		}
	}
	if misread < 10 || known*10 < misread*7 {
		t.Errorf("of %d misreadings, %d have the truth as a rival", misread, known)
	}
}

func TestTwoDigitsInABoxForOneAreNotReadAsOne(t *testing.T) {
	for seed := range uint64(20) {
		cell := written(seed, strconv.Itoa(10+int(seed)))
		cell.OneDigit = true
		if r := readOne(cell); r.Value < 10 && !r.Doubtful {
			t.Errorf("%d is read as %+v", 10+seed, r)
		}
	}
}

func TestLinesAreNoWriting(t *testing.T) {
	withLines := func(cell handwriting.Cell) handwriting.Cell {
		draw.Draw(cell.Ink, cell.Ink.Rect.Intersect(image.Rect(9, 0, 11, 99)), image.White, image.Point{}, draw.Src)
		draw.Draw(cell.Ink, cell.Ink.Rect.Intersect(image.Rect(0, 73, 99, 75)), image.White, image.Point{}, draw.Src)
		return cell
	}
	if r := readOne(withLines(written(1, ""))); !r.Empty || r.Doubtful {
		t.Errorf("an empty cell: %+v", r)
	}
	if r := readOne(withLines(written(1, "2"))); r.Value != 2 || r.Doubtful {
		t.Errorf("a 2: %+v", r)
	}
}

func TestACellMayBePartOfALargerPicture(t *testing.T) {
	cell, at := written(1, "-1"), image.Pt(200, 100)
	page := image.NewGray(image.Rect(0, 0, 400, 300))
	draw.Draw(page, cell.Ink.Rect.Add(at), cell.Ink, image.Point{}, draw.Src)
	got := readOne(handwriting.Cell{Ink: page.SubImage(cell.Ink.Rect.Add(at)).(*image.Gray), Box: cell.Box.Add(at)})
	if want := readOne(cell); got.Value != -1 || math.Abs(got.Confidence-want.Confidence) > 1e-4 {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestAnyPictureGetsAReading(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		side := 1 << rng.IntN(8)
		ink, share := image.NewGray(image.Rect(-3, 5, rng.IntN(side), 6+rng.IntN(side))), rng.Float64()
		for i := range ink.Pix {
			if rng.Float64() < share*share {
				ink.Pix[i] = uint8(rng.IntN(256))
			}
		}
		box := image.Rect(rng.IntN(side)-3, rng.IntN(side), rng.IntN(side), 6+rng.IntN(side))
		if r := readOne(handwriting.Cell{Ink: ink, Box: box}); !(r.Confidence >= 0 && r.Confidence <= 1) {
			t.Errorf("box %v of %v: %+v", box, ink.Rect, r)
		}
	}
}

func TestACellWithoutAPictureIsDoubtful(t *testing.T) {
	ink := image.NewGray(image.Rect(0, 0, 40, 40))
	for _, r := range handwriting.Read([]handwriting.Cell{{}, {Ink: ink}, {Ink: ink, Box: image.Rect(50, 50, 90, 90)}}) {
		if !r.Doubtful {
			t.Errorf("got %+v", r)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	var pages [][]handwriting.Cell
	for seed := range uint64(10) {
		_, cells := homework(seed, 120)
		pages = append(pages, cells)
	}
	for b.Loop() {
		for _, cells := range pages {
			handwriting.Read(cells)
		}
	}
	b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N*1200), "ms/cell")
}
