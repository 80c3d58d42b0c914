package scan

import (
	"image"
	"math"
	"slices"

	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/scan/align"
)

// readFields reads a page's cut-out cells, and its regions from the straightened
// page. It also reports whether the writing has faded.
func (r *run) readFields(page *printing.Page, cut [][]align.Cell, straight *image.Gray, tones align.Tones) ([]Field, bool) {
	var written []handwriting.Cell
	for i, printed := range page.Fields {
		if printed.Kind != printing.Options {
			for _, c := range cut[i] {
				written = append(written, handwriting.Cell{Ink: c.Ink, Box: c.Box, OneDigit: printed.Kind == printing.Digits})
			}
		}
	}
	read := r.Handwriting
	if read == nil {
		read = handwriting.Read
	}
	readings := read(written)
	pen := penOf(written, readings, tones)

	fields := make([]Field, len(page.Fields))
	for i, printed := range page.Fields {
		f := Field{Question: printed.Question, Blank: printed.Blank, Kind: printed.Kind, First: printed.First}
		switch printed.Kind {
		case printing.Region:
			for _, region := range printed.Cells() {
				cell, trace := readRegion(straight, printed, region)
				cell.Doubtful = cell.Doubtful || cell.Empty && pen.mayVanish
				f.Cells, f.Trace = append(f.Cells, cell), append(f.Trace, trace...)
			}
		case printing.Options:
			f.Cells = readOptions(cut[i], pen, printed.Several)
		default:
			f.Cells, readings = readNumbers(printed.Kind, cut[i], readings, pen), readings[len(cut[i]):]
		}
		for k, c := range cut[i] {
			if !c.Placed {
				f.Cells[k].Doubtful, f.Cells[k].Confidence = true, 0
			}
			if !f.Cells[k].Empty {
				f.Trace = append(f.Trace, traceOf(c.Ink, c.Box)...)
			}
		}
		fields[i] = f
	}
	return fields, pen.faded
}

// flanked is the most confidence for a number beside a stroke that may be part of
// it. It is enough only if the key agrees.
const flanked = 0.8

func readNumbers(kind printing.Kind, cut []align.Cell, readings []handwriting.Reading, p pen) []Cell {
	used := len(cut) // the boxes that are not spare
	for (kind == printing.List || kind == printing.Digits) && used > 1 && readings[used-1].Empty && readings[used-2].Empty {
		used--
	}
	cells := make([]Cell, len(cut))
	for i, c := range cut {
		r := readings[i]
		cell := Cell{r.Value, r.Empty, r.Crossed, r.Doubtful || r.Crossed, float32(math.Round(r.Confidence*1000) / 1000), r.Rivals}
		noDigit := kind == printing.Digits && (r.Value < 0 || r.Value > 9)
		if noDigit || r.Empty && (c.Flanked || p.faded || p.mayVanish && (i < used || p.sparse) || p.mayHaveWritten(c)) {
			cell.Doubtful, cell.Confidence = true, min(cell.Confidence, handwriting.Suspect)
		} else if c.Flanked {
			cell.Doubtful, cell.Confidence = true, min(cell.Confidence, flanked)
		}
		cells[i] = cell
	}
	return cells
}

// A pen is how the writing on a page came out. In black and white, pencil falls
// to pieces, or vanishes without a trace.
type pen struct {
	faded     bool // much of it is in pieces
	mayVanish bool // some is, or there is too little to tell
	sparse    bool // most cells look empty, so those that look spare may not be
	faintest  int  // the least contrast that may be writing
}

func penOf(cells []handwriting.Cell, readings []handwriting.Reading, tones align.Tones) pen {
	const faintest, mostPieces, enough = 16, 3, 4
	solid := 40 // the shade of an unbroken stroke
	if tones == align.BlackAndWhite {
		solid = 128
	}
	var contrasts []int
	broken := 0
	for i, c := range cells {
		if readings[i].Empty {
			continue
		}
		paper, darkest := shades(c.Ink, c.Box)
		contrasts = append(contrasts, darkest-paper)
		if tones != align.AllTones && (darkest < solid || countPieces(c.Ink, c.Box.Inset(2), solid) > mostPieces) {
			broken++
		}
	}
	written := len(contrasts)
	p := pen{faded: broken >= enough && broken*2 > written, sparse: written*2 < len(cells), faintest: faintest}
	p.mayVanish = broken*6 > written || tones == align.BlackAndWhite && written < enough
	if slices.Sort(contrasts); written > 0 {
		p.faintest = max(faintest, contrasts[written/2]/4)
	}
	return p
}

// mayHaveWritten reports whether a cell that was read as empty has more than paper in it.
func (p pen) mayHaveWritten(c align.Cell) bool {
	paper, darkest := shades(c.Ink, c.Box.Inset(min(c.Box.Dx(), c.Box.Dy())/6))
	return darkest-paper > p.faintest
}
