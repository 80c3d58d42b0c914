package scan_test

import (
	"image"
	"image/draw"
	"slices"
	"testing"

	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/scan"
	"kmpdrill/internal/scantest"
)

type device func(*scantest.Paper) *image.Gray

func scanner(s scantest.Scanner) device {
	return func(p *scantest.Paper) *image.Gray { return s.Scan(p, seeded()) }
}

func camera(c scantest.Camera) device {
	return func(p *scantest.Paper) *image.Gray { return c.Photograph(p, seeded()) }
}

var (
	noisy   = scantest.Sensor{Blur: 1, Noise: 4}
	flatbed = scanner(scantest.Scanner{DPI: 150, Angle: 1})
	phone   = camera(scantest.Camera{Sensor: noisy, Pixels: 1600, Angle: 190, Tilt: 25, Toward: 60, Margin: 0.05, Curl: 12, Fold: 3, Shadow: 0.5, Desk: 0.4})
)

func TestScansAndPhotosAreRead(t *testing.T) {
	frame := sheet().Page(1, 1).Frame
	for name, c := range map[string]struct {
		device
		lost []printing.Rect
	}{
		"on its side and askew":    {device: scanner(scantest.Scanner{Sensor: noisy, DPI: 200, Angle: 97, Shrink: 0.1})},
		"a pale photocopy":         {device: scanner(scantest.Scanner{Sensor: noisy, DPI: 150, Angle: 178, Shrink: 0.06, Paleness: 0.5, Slip: 0.5})},
		"black and white":          {device: scanner(scantest.Scanner{DPI: 150, Angle: 271, Threshold: 160, Dust: 200})},
		"a photo":                  {device: phone},
		"without a corner":         {phone, frame.Corners[:1]},
		"without a code":           {phone, frame.Codes[1:]},
		"with a code's corner off": {phone, []printing.Rect{frame.Codes[0], frame.Corners[1]}},
		"mirrored": {device: func(p *scantest.Paper) *image.Gray {
			img := flatbed(p)
			for row := range slices.Chunk(img.Pix, img.Stride) {
				slices.Reverse(row)
			}
			return img
		}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			paper := scantest.Filled(sheet(), 1, 1, answers(), 1)
			for _, r := range c.lost {
				paper.Cover(r, 0)
			}
			wantAnswers(t, readOne(t, c.device(paper)), paper.Page, answers())
		})
	}
}

func TestDigitsOnTheLinesAreKept(t *testing.T) {
	paper, hand := scantest.Sketch(sheet(), 1, 1, 200), scantest.Neat(1)
	hand.Size, hand.Stray = 0.9, 0.15
	written := answers("starts", "3 7")
	paper.Fill(written, hand, seeded())
	// Four 1s lie on or beside a line, so many cells are doubtful. Each is read rightly all the same.
	for i, f := range readOne(t, flatbed(paper)).Fields {
		for k, text := range written.Cells(paper.Page.Fields[i]) {
			if !scantest.Says(f.Cells[k], f.Kind, text) {
				t.Errorf("cell %d of %s holds %s, and is read as %+v", k, f.Blank, text, f.Cells[k])
			}
		}
	}
}

func TestAStrokeBetweenCellsIsDoubtfulUnlessTheKeyAgrees(t *testing.T) {
	paper := scantest.Filled(sheet(), 1, 1, answers(), 1)
	right := paper.Page.Fields[1].Cells()[2]
	paper.Cover(rect(right.X+0.3, right.Y+right.Height/2-2.25, 0.5, 4.5), 230)
	left := readOne(t, flatbed(paper)).Fields[1].Cells[1]
	if !left.Doubtful || !left.DoubtfulGiven(left.Value+1) || left.DoubtfulGiven(left.Value) {
		t.Errorf("got %+v", left)
	}
}

func TestWhatIsHiddenIsDoubtful(t *testing.T) {
	for _, shade := range []uint8{0, 120} {
		paper := scantest.Filled(sheet(), 1, 1, answers(), 1)
		paper.Cover(rect(73, 35, 20, 30), shade) // the fourth and fifth columns
		paper.Cover(rect(35, 75, 25, 20), shade)
		paper.Cover(rect(50, 100, 14, 14), shade)
		fields := readOne(t, flatbed(paper)).Fields
		for _, cell := range slices.Concat(fields[1].Cells[3:5], fields[2].Cells[3:5], fields[3].Cells[:1], fields[4].Cells[1:2]) {
			if !cell.Doubtful {
				t.Errorf("under shade %d a cell is read as %+v", shade, cell)
			}
		}
		if cell := fields[1].Cells[0]; cell.Doubtful || cell.Value != -1 {
			t.Errorf("a cell in plain view is read as %+v", cell)
		}
	}
}

func TestNoBoxIsSpareWherePencilHasVanished(t *testing.T) {
	paper, hand := scantest.Sketch(sheet(), 1, 1, 200), scantest.Neat(1)
	hand.Darkness = 0.2
	paper.Fill(answers(), hand, seeded())
	id := readOne(t, scantest.Scanner{DPI: 200, Threshold: 150}.Scan(paper, seeded())).Fields[0]
	for i, cell := range id.Cells {
		if !cell.Empty || !cell.DoubtfulGiven(handwriting.Nothing) {
			t.Errorf("box %d is read as %+v", i, cell)
		}
	}
}

func TestFaintPencilIsNotEmpty(t *testing.T) {
	paper, hand := scantest.Sketch(sheet(), 1, 1, 200), scantest.Neat(1)
	hand.Darkness, hand.Grain = 0.22, 0.4
	written := answers("why", "123")
	paper.Fill(written, hand, seeded())
	for name, take := range map[string]device{
		"grey": flatbed, "photo": phone,
		"in pieces": scanner(scantest.Scanner{DPI: 200, Threshold: 208}), "vanished": scanner(scantest.Scanner{DPI: 200, Threshold: 150}),
	} {
		page := readOne(t, take(paper))
		for i, f := range paper.Page.Fields {
			inReview := slices.ContainsFunc(page.Fields[i].Cells, func(c scan.Cell) bool { return c.Doubtful })
			for k, text := range written.Cells(f) {
				if text != "_" && page.Fields[i].Cells[k].Empty && !inReview {
					t.Errorf("%s: cell %d of %s is taken for empty", name, k, f.Blank)
				}
			}
		}
		if (page.Advice != nil) != (name == "in pieces") {
			t.Errorf("%s: the advice is %v", name, page.Advice)
		}
	}
}

func TestOptionsAndTheirCorrections(t *testing.T) {
	for _, c := range []struct {
		marked, want string
		doubtful     bool
	}{{"", "", false}, {"D", "D", false}, {"~A C", "C", true}, {"~B", "", true}, {"√C", "C", true}, {"A D", "AD?", true}} {
		f := readOne(t, flatbed(scantest.Filled(sheet(), 1, 1, answers("choice", c.marked), 2))).Fields[4]
		if f.Text() != c.want || slices.ContainsFunc(f.Cells, func(c scan.Cell) bool { return c.Doubtful }) != c.doubtful {
			t.Errorf("%q is read as %q: %+v", c.marked, f.Text(), f.Cells)
		}
	}
}

func TestCorrectionsAndLongDigitsAreDoubtful(t *testing.T) {
	fields := readOne(t, flatbed(scantest.Filled(sheet(), 1, 1, answers("resume", "~3 4~5", printing.StudentID, "12 -1"), 1))).Fields
	for _, cell := range slices.Concat(fields[3].Cells, fields[0].Cells[:2]) {
		if !cell.Doubtful {
			t.Errorf("a cell is read as %+v", cell)
		}
	}
}

func TestSeveralPagesInOnePicture(t *testing.T) {
	first, second := flatbed(scantest.Filled(sheet(), 1, 1, answers(), 1)), flatbed(scantest.Filled(sheet(), 2, 1, answers("resume", "1 0"), 1))
	// The second lies on top.
	read := func(shift image.Point) []scan.Page {
		both := image.NewGray(first.Rect.Union(second.Rect.Add(shift)))
		draw.Draw(both, both.Rect, image.White, image.Point{}, draw.Src)
		draw.Draw(both, first.Rect, first, image.Point{}, draw.Src)
		draw.Draw(both, second.Rect.Add(shift), second, image.Point{}, draw.Src)
		return readAll(t, knowing(sheet()), scantest.Encode(both, 80))
	}
	if pages := read(image.Pt(first.Rect.Dx(), 0)); len(pages) != 2 || pages[0].Copy == pages[1].Copy || pages[0].Digest == pages[1].Digest ||
		pages[0].Status != scan.StatusRead || pages[1].Status != scan.StatusRead {
		t.Errorf("side by side, %d pages are found", len(pages))
	}
	if pages := read(image.Pt(0, 160)); len(pages) != 1 || pages[0].Copy != 2 || pages[0].Fields[3].Text() != "1 0" {
		t.Errorf("with a code peeping out from below, %d pages are found, the first of copy %d", len(pages), pages[0].Copy)
	}
}

func TestSameFilling(t *testing.T) {
	written := answers("why", "123")
	read := func(take device, a scantest.Answers, writer uint64) scan.Page {
		return readOne(t, take(scantest.Filled(sheet(), 1, 1, a, writer)))
	}
	original := read(flatbed, written, 1)
	for name, c := range map[string]struct {
		page scan.Page
		same bool
	}{
		"photographed":                    {read(phone, written, 1), true},
		"in black and white":              {read(scanner(scantest.Scanner{DPI: 200, Angle: 181, Threshold: 170}), written, 1), true},
		"the same answers by another":     {read(flatbed, written, 2), false},
		"before the essay was written":    {read(flatbed, answers(), 1), false},
		"after a further box was written": {read(flatbed, answers("why", "123", "starts", "3 10 7"), 1), false},
	} {
		if scan.SameFilling(original, c.page) != c.same || scan.SameFilling(c.page, original) != c.same {
			t.Errorf("%s: want %v", name, c.same)
		}
	}
}
