package web

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"slices"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/paper"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/scan"
	"kmpdrill/internal/web/pages"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
)

// picture sends a JPEG. The browser may keep it for a while, since the wall is
// shown again after each group; its address changes if the page is scanned anew.
func (r *request) picture(data []byte, err error) reply {
	if err != nil {
		return r.studentsTrouble(err)
	}
	return reply{Reply: pages.Reply{Body: data, Header: map[string]string{"Content-Type": "image/jpeg", "Cache-Control": "private, max-age=900"}}}
}

func pagePath(p *paper.Page) string { return fmt.Sprint(sheetPath(p.Code), "/pages/", p.ID) }

func pictureAddress(path string, p *paper.Page) string {
	return fmt.Sprintf("%s?of=%.8s", path, p.Digest)
}

func pagePicture(r *request, _ desk.Sheet, _ *paper.Stack, p *paper.Page) reply {
	return r.picture(r.desk.Picture(p))
}

// A figure is a scanned page or a part of one, which the template draws as SVG in millimetres.
type figure struct {
	Picture, Label string
	Link           string
	Width, Height  float64 // of the page
	View           printing.Rect
	Turned         bool // the View is of the page turned clockwise
	Annotations    []annotation
	Pointed        *printing.Rect
}

type annotation struct {
	document.Annotation
	Middle printing.Point
	Size   float64
}

func wholePage(w pages.Words, p *paper.Page) figure {
	return figure{
		Picture: pictureAddress(pagePath(p)+"/picture", p), Label: w.String("web.scanned.page", p.Number), Link: w.In(pagePath(p)),
		Width: p.Printed.Width, Height: p.Printed.Height, View: printing.Rect{Width: p.Printed.Width, Height: p.Printed.Height},
	}
}

// markedPage is the page as its student gets it back.
func markedPage(w pages.Words, p *paper.Page, s marking.Graded) figure {
	f := wholePage(w, p)
	for _, a := range feedback.Annotate(p.Printed, p.Readings(), s) {
		f.Annotations = append(f.Annotations, annotation{a, printing.Point{X: a.X + a.Width/2, Y: a.Y + a.Height/2}, 0.85 * a.Height})
	}
	return f
}

// cutOut shows the fields of a question with a margin. It reports false if the page has none.
func cutOut(w pages.Words, p *paper.Page, question int) (figure, bool) {
	const margin = 4
	f, found := wholePage(w, p), false
	left, top, right, bottom := f.Width, f.Height, 0.0, 0.0
	for _, field := range p.Printed.Fields {
		for _, strip := range field.Strips {
			if r := strip.Rect; field.Question == question {
				left, top, right, bottom = min(left, r.X-margin), min(top, r.Y-margin), max(right, r.X+r.Width+margin), max(bottom, r.Y+r.Height+margin)
				found, f.Turned = true, field.Turned
			}
		}
	}
	if f.View = (printing.Rect{X: left, Y: top, Width: right - left, Height: bottom - top}); f.Turned {
		f.View = printing.Rect{X: -bottom, Y: left, Width: bottom - top, Height: right - left}
	}
	return f, found
}

// Pixels is a width at which handwriting has about its real size.
func (f figure) Pixels() int { return int(4 * f.View.Width) }

// A page's cells are sent as one picture of square tiles, since a wall draws on a
// hundred pages, and a browser would not hold them all whole.
const tileSide, tilesAcross = 72, 16

// tileAt returns the corner of the tile of a page's n-th cell.
func tileAt(n int) image.Point { return image.Pt(n%tilesAcross*tileSide, n/tilesAcross*tileSide) }

func tilesSize(p *paper.Page) image.Point {
	return image.Pt(tilesAcross*tileSide, tileAt(len(slices.Concat(p.Cells...))).Y+tileSide)
}

func tilesPicture(r *request, _ desk.Sheet, _ *paper.Stack, p *paper.Page) reply {
	data, err := r.desk.Picture(p)
	if err != nil {
		return r.trouble(err)
	}
	page, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil {
		return r.trouble(err)
	}
	tiles, n := image.NewGray(image.Rectangle{Max: tilesSize(p)}), 0
	for _, field := range p.Printed.Fields {
		for _, cell := range field.Cells() {
			if field.Kind != printing.Region {
				drawTile(tiles, tileAt(n), page, cell, field.Turned)
			}
			n++
		}
	}
	var out bytes.Buffer
	err = jpeg.Encode(&out, tiles, &jpeg.Options{Quality: 85})
	return r.picture(out.Bytes(), err)
}

// drawTile shows a cell upright, with enough around it for strokes that cross its lines.
func drawTile(tiles *image.Gray, at image.Point, page image.Image, cell printing.Rect, turned bool) {
	const margin, leastSide = 1.2, 8.0 // millimetres
	scale := tileSide / (scan.ImageScale * max(leastSide, max(cell.Width, cell.Height)+2*margin))
	fromX, fromY := scale*scan.ImageScale*cell.Centre().X, scale*scan.ImageScale*cell.Centre().Y
	toX, toY := float64(at.X)+tileSide/2, float64(at.Y)+tileSide/2
	transform := f64.Aff3{scale, 0, toX - fromX, 0, scale, toY - fromY}
	if turned {
		transform = f64.Aff3{0, -scale, toX + fromY, scale, 0, toY - fromX}
	}
	tile := tiles.SubImage(image.Rectangle{at, at.Add(image.Pt(tileSide, tileSide))}).(*image.Gray)
	draw.ApproxBiLinear.Transform(tile, transform, page, page.Bounds(), draw.Src, nil)
}
