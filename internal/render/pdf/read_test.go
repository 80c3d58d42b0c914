package pdf_test

import (
	"bytes"
	"compress/zlib"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"

	"golang.org/x/image/font/gofont/gomono"

	"kmpdrill/internal/font"
	"kmpdrill/templates"
)

// The tests read the finished file, so they cover the painter as well and know
// nothing of boxes. This reader understands just the operators that it writes.

// A rect is in points, with y growing upwards.
type rect struct{ left, bottom, right, top float64 }

type run struct {
	rect
	text       string
	bold, grey bool
}

type page struct {
	width, height float64
	runs          []run
	shapes        []rect // lines and fills
	side          []run  // text that reads upwards
}

func joined(runs []run) string {
	var b strings.Builder
	for _, r := range runs {
		b.WriteString(r.text)
	}
	return squeezed(b.String())
}

// squeezed drops white space, which a line break may take the place of.
func squeezed(s string) string { return strings.Join(strings.Fields(s), "") }

var (
	mediaBox   = regexp.MustCompile(`/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]`)
	pageStream = regexp.MustCompile(`/Contents \d+ 0 R>>\nendobj\n\d+ 0 obj\n<<[^>]*>>\nstream\n`)
	monoObject = regexp.MustCompile(`(\d+) 0 obj\n<</Type /Font\n/Subtype /Type0\n/BaseFont /utf8gomono`)

	sansFace = sync.OnceValues(func() (*font.Face, error) { return font.Parse("sans", templates.Font) })
	monoFace = sync.OnceValues(func() (*font.Face, error) { return font.Parse("mono", gomono.TTF) })
)

func number(s string) float64 {
	x, _ := strconv.ParseFloat(s, 64)
	return x
}

func readPages(t *testing.T, file []byte) []page {
	t.Helper()
	var mono string
	if object := monoObject.FindSubmatch(file); object != nil {
		mono = string(regexp.MustCompile(`(/\w+) ` + string(object[1]) + ` 0 R`).FindSubmatch(file)[1])
	}
	size := mediaBox.FindSubmatch(file)
	var pages []page
	for _, at := range pageStream.FindAllIndex(file, -1) {
		stream, err := zlib.NewReader(bytes.NewReader(file[at[1]:]))
		if err != nil {
			t.Fatal(err)
		}
		content, err := io.ReadAll(stream)
		if err != nil {
			t.Fatal(err)
		}
		p := page{width: number(string(size[1])), height: number(string(size[2]))}
		p.draw(t, string(content), mono)
		pages = append(pages, p)
	}
	if len(pages) == 0 {
		t.Fatal("found no pages")
	}
	return pages
}

func (p *page) draw(t *testing.T, content, mono string) {
	var words []string
	operand := func(back int) float64 { return number(words[len(words)-back]) }
	var x, y, size, spacing float64
	var face *font.Face
	var bold, grey bool
	var turn []float64 // the offsets of the quarter turn in force
	place := func(r rect) rect {
		if turn == nil {
			return r
		}
		return rect{turn[0] - r.top, turn[1] + r.left, turn[0] - r.bottom, turn[1] + r.right}
	}
	for content = strings.TrimSpace(content) + "\n"; content != ""; content = strings.TrimLeft(content, " \n") {
		if content[0] == '(' {
			// From the descenders to the top of a Chinese character.
			r := run{rect: rect{x, y - 0.2*size, x - spacing, y + 0.85*size}, bold: bold, grey: grey}
			r.text, content = cutString(content)
			for _, char := range r.text {
				advance, _ := face.Advance(char)
				r.right += float64(advance)/1000*size + spacing
			}
			if r.rect = place(r.rect); turn == nil {
				p.runs = append(p.runs, r)
			} else {
				p.side = append(p.side, r)
			}
			continue
		}
		end := strings.IndexAny(content, " \n(")
		word := content[:end]
		switch content = content[end:]; word {
		case "cm":
			if operand(5) == 1 {
				turn = []float64{operand(2), operand(1)}
			} else { // a picture
				p.shapes = append(p.shapes, rect{operand(2), operand(1), operand(2) + operand(6), operand(1) + operand(3)})
			}
		case "Q":
			turn = nil
		case "BT":
			x, y = 0, 0
		case "Td":
			x, y = x+operand(2), y+operand(1)
		case "Tc":
			spacing = operand(1)
		case "rg":
			grey = operand(1) == operand(3) && operand(1) > 0 && operand(1) < 1
		case "Tr":
			bold = operand(1) != 0
		case "Tf":
			load := sansFace
			if words[len(words)-2] == mono {
				load = monoFace
			}
			var err error
			if face, err = load(); err != nil {
				t.Fatal(err)
			}
			size = operand(1)
		case "m", "l":
			p.shapes = append(p.shapes, place(rect{operand(2), operand(1), operand(2), operand(1)}))
		case "re":
			p.shapes = append(p.shapes, rect{operand(4), operand(3) + operand(1), operand(4) + operand(2), operand(3)})
		}
		words = append(words, word)
	}
}

// cutString reads the string of two-byte characters that content starts with.
func cutString(content string) (text, rest string) {
	var data []byte
	i := 1
	for ; content[i] != ')'; i++ {
		b := content[i]
		if b == '\\' {
			i++
			if b = content[i]; b == 'r' {
				b = '\r'
			}
		}
		data = append(data, b)
	}
	var chars []rune
	for ; len(data) >= 2; data = data[2:] {
		chars = append(chars, rune(data[0])<<8|rune(data[1]))
	}
	return string(chars), content[i+1:]
}
