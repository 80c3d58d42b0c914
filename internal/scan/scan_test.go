package scan_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/progress"
	"kmpdrill/internal/scan"
	"kmpdrill/internal/scantest"
)

func rect(x, y, width, height float64) printing.Rect {
	return printing.Rect{X: x, Y: y, Width: width, Height: height}
}

func field(question int, blank string, kind printing.Kind, cells int, strips ...printing.Rect) printing.Field {
	f := printing.Field{Question: question, Blank: blank, Kind: kind, Total: cells * len(strips), Turned: question == 0}
	for _, r := range strips {
		f.Strips = append(f.Strips, printing.Strip{Rect: r, Cells: cells})
	}
	return f
}

// sheet has two copies of an A5 page, which is quick to read, with every kind of field.
var sheet = sync.OnceValue(func() *printing.Printing {
	page := &printing.Page{
		Frame: printing.Frame{
			Width: 148, Height: 210,
			Corners: [4]printing.Rect{rect(7, 7, 4.5, 4.5), rect(136.5, 7, 4.5, 4.5), rect(136.5, 198.5, 4.5, 4.5), rect(7, 198.5, 4.5, 4.5)},
			Codes:   [2]printing.Rect{rect(115, 7, 15.75, 15.75), rect(17, 187.25, 15.75, 15.75)},
		},
		Fields: []printing.Field{
			field(0, printing.StudentID, printing.Digits, 8, rect(10, 60, 8.5, 56)),
			field(1, "next", printing.Row, 8, rect(45, 40, 76, 9.5)),
			field(1, "nextval", printing.Row, 8, rect(45, 49.5, 76, 9.5)),
			field(2, "resume", printing.Pair, 1, rect(40, 80, 13, 9), rect(70, 80, 13, 9)),
			field(3, "choice", printing.Options, 1, rect(30, 105, 4, 4), rect(55, 105, 4, 4), rect(80, 105, 4, 4), rect(105, 105, 4, 4)),
			field(4, "starts", printing.List, 6, rect(40, 125, 48, 9)),
			field(5, "why", printing.Region, 1, rect(30, 150, 100, 20)),
		},
	}
	p, err := printing.New("K7Q3XM", []printing.Copy{{Number: 1, Pages: []*printing.Page{page}}, {Number: 2, Pages: []*printing.Page{page}}})
	if err != nil {
		panic(err)
	}
	return p
})

func answers(changes ...string) scantest.Answers {
	texts := []string{"2024017", "-1 0 0 1 2 3 _ 12", "-1 0 -1 0 4 1 5 0", "7 2", "B", "3 10", ""}
	a := scantest.Answers{}
	for i, f := range sheet().Page(1, 1).Fields {
		if k := slices.Index(changes, f.Blank); k >= 0 {
			texts[i] = changes[k+1]
		}
		a[scantest.Blank{Question: f.Question, Name: f.Blank}] = texts[i]
	}
	return a
}

func knowing(p *printing.Printing) scan.Reader {
	return scan.Reader{Lookup: func(code, id string) (*printing.Printing, error) {
		if code == p.Code && id == p.ID {
			return p, nil
		}
		return nil, nil
	}}
}

func uploads(files ...[]byte) []scan.Source {
	sources := make([]scan.Source, len(files))
	for i, file := range files {
		sources[i] = scan.Upload(fmt.Sprintf("%d.jpg", i), bytes.NewReader(file), int64(len(file)))
	}
	return sources
}

func readAll(t testing.TB, r scan.Reader, files ...[]byte) (pages []scan.Page) {
	t.Helper()
	if err := r.Read(t.Context(), uploads(files...), func(p scan.Page) error { pages = append(pages, p); return nil }); err != nil {
		t.Fatal(err)
	}
	return pages
}

func readOne(t *testing.T, img *image.Gray) scan.Page {
	t.Helper()
	pages := readAll(t, knowing(sheet()), scantest.Encode(img, 80))
	if len(pages) != 1 {
		t.Fatalf("%d pages in one picture", len(pages))
	}
	return pages[0]
}

// wantAnswers wants nothing read wrongly without doubt, and little doubt.
func wantAnswers(t *testing.T, page scan.Page, printed *printing.Page, want scantest.Answers) {
	t.Helper()
	if page.Status != scan.StatusRead {
		t.Fatalf("the page is %s: %v", page.Status, page.Reason)
	}
	cells, doubts := 0, 0
	for i, f := range printed.Fields {
		for k, text := range want.Cells(f) {
			cell := page.Fields[i].Cells[k]
			if cells++; cell.Doubtful {
				doubts++
			} else if !scantest.Says(cell, f.Kind, text) {
				t.Errorf("cell %d of %s holds %s, and is read as %+v", k, f.Blank, text, cell)
			}
		}
	}
	if doubts*5 > cells {
		t.Errorf("%d of %d cells are doubtful", doubts, cells)
	}
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 13)) }

func TestAPageIsReadWithItsPicture(t *testing.T) {
	page := readAll(t, knowing(sheet()), scantest.JPEG(sheet(), 2, 1, answers("why", "123"), 1))[0]
	wantAnswers(t, page, sheet().Page(2, 1), answers("why", "123"))
	if page.File != "0.jpg" || page.InFile != 1 || page.Code != "K7Q3XM" || page.Printing != sheet().ID || page.Copy != 2 || page.Number != 1 {
		t.Errorf("read %+v", page)
	}
	for i, want := range []string{"2024017", "-1 0 0 1 2 3 ? 12", "-1 0 -1 0 4 1 5 0", "7 2", "B", "3 10"} {
		if got := page.Fields[i].Text(); got != want {
			t.Errorf("%s is %q, want %q", page.Fields[i].Blank, got, want)
		}
	}
	stored, _ := json.Marshal(page)
	for _, f := range page.Fields {
		for i := range f.Cells {
			f.Cells[i].Rivals = handwriting.Values{} // they alone are not stored
		}
	}
	var again scan.Page
	if err := json.Unmarshal(stored, &again); err != nil || !reflect.DeepEqual(again.Fields, page.Fields) || !scan.SameFilling(page, again) {
		t.Errorf("stored as %s, error %v", stored, err)
	}
}

func TestSeveralSquaresAreNoDoubtWhereSeveralAreAsked(t *testing.T) {
	for _, several := range []bool{false, true} {
		page := *sheet().Page(1, 1)
		page.Fields = slices.Clone(page.Fields[4:5])
		page.Fields[0].Several = several
		p, err := printing.New("K7Q3XM", []printing.Copy{{Number: 1, Pages: []*printing.Page{&page}}})
		if err != nil {
			t.Fatal(err)
		}
		var readings []printing.Reading
		for _, cell := range readAll(t, knowing(p), scantest.JPEG(p, 1, 1, answers("choice", "A C"), 1))[0].Fields[0].Cells {
			readings = append(readings, cell.Reading())
		}
		if text := printing.Options.Text(readings); text != "AC?" || readings[0].Doubtful == several || readings[2].Doubtful == several {
			t.Errorf("with several %v, got %s from %+v", several, text, readings)
		}
	}
}

func TestTheImageIsStraightened(t *testing.T) {
	camera := scantest.Camera{Pixels: 1500, Angle: 100, Tilt: 25, Margin: 0.1, Curl: 10, Shadow: 0.5, Desk: 0.3}
	page := readOne(t, camera.Photograph(scantest.Filled(sheet(), 1, 1, nil, 1), seeded()))
	img, err := jpeg.Decode(bytes.NewReader(page.Image))
	if err != nil || img.Bounds().Size() != image.Pt(148, 210).Mul(scan.ImageScale) {
		t.Fatalf("%v, error %v", img.Bounds(), err)
	}
	darkest := func(x, y float64) uint8 {
		at, grey := image.Pt(int(x*scan.ImageScale), int(y*scan.ImageScale)), img.(*image.Gray)
		return min(grey.GrayAt(at.X-1, at.Y).Y, grey.GrayAt(at.X, at.Y).Y, grey.GrayAt(at.X+1, at.Y).Y)
	}
	for _, cell := range sheet().Page(1, 1).Fields[1].Cells() {
		if line, middle := darkest(cell.X, cell.Centre().Y), darkest(cell.Centre().X, cell.Centre().Y); line > 210 || middle < 240 {
			t.Errorf("at %v the line is %d, and the paper %d", cell, line, middle)
		}
	}
}

func TestEveryPageIsAccountedForInOrder(t *testing.T) {
	good := scantest.JPEG(sheet(), 1, 1, nil, 1)
	other, _ := printing.New("JVTMMM", sheet().Copies)
	noCodes, blank := scantest.Filled(sheet(), 1, 1, answers(), 1), scantest.Filled(sheet(), 1, 1, nil, 1)
	for _, code := range noCodes.Page.Codes {
		noCodes.Cover(code, 0)
	}
	blank.Cover(rect(0, 0, 148, 210), 0)
	blank.Cover(rect(5, 60, 6, 6), 255) // a punched hole
	scanned := func(p *scantest.Paper, dpi int) []byte {
		return scantest.Encode(scantest.Scanner{DPI: dpi, Dust: 100}.Scan(p, seeded()), 80)
	}
	half := scantest.Scanner{DPI: 150}.Scan(scantest.Filled(sheet(), 1, 1, nil, 1), seeded())
	cases := []struct {
		file         []byte
		status       scan.Status
		code, reason string
	}{
		{good[:len(good)/2], scan.Unreadable, "", "damaged"},
		{good, scan.StatusRead, "K7Q3XM", ""},
		{scantest.JPEG(other, 1, 1, nil, 1), scan.Foreign, "JVTMMM", "sheet JVTMMM"},
		{scanned(blank, 150), scan.Blank, "", ""},
		{scanned(noCodes, 150), scan.Unreadable, "", "QR codes"},
		{scantest.Encode(half.SubImage(image.Rect(0, 0, 2000, 600)), 80), scan.Unreadable, "K7Q3XM", "outside the picture"},
		{scanned(scantest.Filled(sheet(), 1, 1, nil, 1), 85), scan.Unreadable, "K7Q3XM", "too small"},
		{scantest.Encode(image.NewGray(image.Rect(0, 0, 300, 400)), 80), scan.Unreadable, "", "too dark"},
		{[]byte("\x00\x00\x00\x18ftypheic"), scan.Unreadable, "", "export it as a JPEG"},
	}
	var files [][]byte
	for _, c := range cases {
		files = append(files, c.file)
	}
	pages := readAll(t, knowing(sheet()), files...)
	if len(pages) != len(cases) {
		t.Fatalf("%d pages", len(pages))
	}
	for i, c := range cases {
		page, name := pages[i], fmt.Sprintf("%d.jpg", i)
		if page.File != name || page.Status != c.status || page.Code != c.code || (page.Reason == nil) != (c.reason == "") {
			t.Errorf("%s is %s %s %q: %v", name, page.File, page.Status, page.Code, page.Reason)
		} else if c.reason != "" && (page.Reason.File != name || !strings.Contains(page.Reason.Error(), c.reason)) {
			t.Errorf("%s: want %q in %v", name, c.reason, page.Reason)
		}
	}
}

func TestPicturesOfAnySizeAreSafe(t *testing.T) {
	for _, size := range []image.Point{{1, 1}, {1, 3000}, {3000, 2}, {9000, 1}, {7, 7}, {700, 700}} {
		img, rng := image.NewGray(image.Rectangle{Max: size}), seeded()
		for i := range img.Pix {
			img.Pix[i] = uint8(rng.IntN(256))
		}
		if page := readOne(t, img); page.Status != scan.Unreadable && page.Status != scan.Blank {
			t.Errorf("noise of %v is %s", size, page.Status)
		}
	}
}

func TestWhatWasSeenIsSkipped(t *testing.T) {
	first, second := scantest.JPEG(sheet(), 1, 1, nil, 1), scantest.JPEG(sheet(), 2, 1, nil, 1)
	r := knowing(sheet())
	digest := readAll(t, r, first)[0].Digest
	r.Seen = func(d string) bool { return d == digest }
	ctx, meter := progress.Watch(t.Context())
	var got []scan.Status
	err := r.Read(ctx, uploads(second, first), func(p scan.Page) error { got = append(got, p.Status); return nil })
	if err != nil || !slices.Equal(got, []scan.Status{scan.StatusRead, scan.Repeated}) || meter.Done() != 1 {
		t.Errorf("got %v, done %v, error %v", got, meter.Done(), err)
	}
}

func TestReadingStops(t *testing.T) {
	file, failure := scantest.JPEG(sheet(), 1, 1, nil, 1), errors.New("the disk is full")
	many, calls := uploads(slices.Repeat([][]byte{file}, 50)...), 0
	if err := knowing(sheet()).Read(t.Context(), many, func(scan.Page) error { calls++; return failure }); !errors.Is(err, failure) || calls != 1 {
		t.Errorf("after %d calls: %v", calls, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if err := knowing(sheet()).Read(ctx, many, func(scan.Page) error { calls++; cancel(); return nil }); !errors.Is(err, context.Canceled) || calls != 2 {
		t.Errorf("after %d calls: %v", calls, err)
	}
	r := scan.Reader{Lookup: func(_, _ string) (*printing.Printing, error) { return nil, failure }}
	if err := r.Read(t.Context(), many, func(scan.Page) error { return nil }); !errors.Is(err, failure) {
		t.Errorf("a failing lookup gives %v", err)
	}
	r.Lookup = func(_, _ string) (*printing.Printing, error) {
		return nil, problem.New("printing.edited").InFile("p.json")
	}
	if page := readAll(t, r, file)[0]; page.Status != scan.Foreign || page.Reason.File != "p.json" {
		t.Errorf("with a damaged printing the page is %s: %v", page.Status, page.Reason)
	}
}
