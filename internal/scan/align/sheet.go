package align

import (
	"cmp"
	"image"
	"image/draw"
	"math"
	"slices"

	"kmpdrill/internal/printing"
)

// A Sheet is a printed page that has been placed in a picture.
type Sheet struct {
	picture *Picture
	page    *printing.Page
	pose
	bend   *bend
	grids  []*grid
	places [][]stripPlace
}

// Place finds how the page lies around seed, which is one of the picture's codes.
func (p *Picture) Place(seed Code, codes []Code, page *printing.Page) *Sheet {
	var best *Sheet
	for _, pose := range p.poses(seed, codes, page.Frame) {
		s := &Sheet{picture: p, page: page, pose: pose, bend: newBend(vec{page.Width, page.Height})}
		s.grids, s.places = gridsOf(page)
		back := pose.view.inverse()
		for _, a := range pose.anchors {
			s.bend.learn(a.printed, back.at(a.seen))
		}
		s.findGrids()
		// A less likely pose must do clearly better.
		if best == nil || s.Found() > best.Found()+0.15 {
			best = s
		}
		if best.Found() > 0.85 {
			break
		}
	}
	return best
}

// findGrids takes the grids in the order of how well their places are known. One
// that is not found gets another try, after the others have told more.
func (s *Sheet) findGrids() {
	waiting := slices.Clone(s.grids)
	for round := 0; round < 3 && len(waiting) > 0; round++ {
		var missed []*grid
		tried := len(waiting)
		for len(waiting) > 0 {
			next := s.surest(waiting)
			g := waiting[next]
			waiting = slices.Delete(waiting, next, next+1)
			if g.found = s.search(g); g.found {
				s.settle(g)
			} else {
				missed = append(missed, g)
			}
		}
		if waiting = missed; len(missed) == tried {
			break
		}
	}
	for _, g := range waiting {
		g.setKnots(func(line, column int) vec { return s.bend.at(g.printed(g.crossing(line, column))) })
	}
}

// surest returns the grid to look for next: a table before a lone box, and then the
// one nearest to something that has been found.
func (s *Sheet) surest(grids []*grid) int {
	risks := make([]float64, len(grids))
	for i, g := range grids {
		risks[i] = math.Inf(1)
		for _, a := range s.anchors {
			risks[i] = min(risks[i], g.printed(g.size().times(0.5)).minus(a.printed).length()/float64(min(g.columns, 4)))
		}
	}
	return slices.Index(risks, slices.Min(risks))
}

// settle fits a grid that has been found to its own lines, and learns from it.
func (s *Sheet) settle(g *grid) {
	learn := func(p vec) {
		s.bend.learn(g.printed(p), g.at(p))
		s.anchors = append(slices.Clip(s.anchors), anchor{g.printed(p), s.view.at(g.at(p))})
	}
	if g.option {
		learn(g.size().times(0.5))
		return
	}
	for range 2 {
		g.refine(s.cut(g.bounds(1.25, CellScale), CellScale, g.at))
	}
	const apart = 25 // millimetres
	size := g.size()
	across, down := int(math.Ceil(size.x/apart)), int(math.Ceil(size.y/apart))
	for i := range across + 1 {
		for j := range down + 1 {
			learn(vec{size.x * float64(i) / float64(across), size.y * float64(j) / float64(down)})
		}
	}
}

// cut returns pixels at a scale, where at gives the pose's millimetres for theirs.
func (s *Sheet) cut(bounds image.Rectangle, scale float64, at func(vec) vec) *image.Gray {
	// Taking fewer than two pixels in three would skip over thin lines.
	by := 1 + int(min(7, s.Resolution()/scale/1.6))
	return warp(s.picture.level(by), bounds, func(p vec) vec { return s.view.at(at(p.times(1 / scale))).times(1 / float64(by)) })
}

// Resolution returns the picture's pixels to the millimetre, in the middle of the page.
func (s *Sheet) Resolution() float64 { return s.view.scaleAt(s.bend.size.times(0.5)) }

// Found returns the share of the cells whose grids were found; 1 if there are none.
func (s *Sheet) Found() float64 {
	found, all := 0, 0
	for _, g := range s.grids {
		cells := g.columns * (len(g.lines) - 1)
		if all += cells; g.found {
			found += cells
		}
	}
	if all == 0 {
		return 1
	}
	return float64(found) / float64(all)
}

// Marks returns how many of the two codes and four corners were found.
func (s *Sheet) Marks() int { return len(s.codes) + s.corners }

// Uses reports whether the code is one of this sheet's.
func (s *Sheet) Uses(c Code) bool { return slices.Contains(s.codes, c) }

// Overlaps reports whether the other sheet's middle is on this one. They cannot both be seen.
func (s *Sheet) Overlaps(other *Sheet) bool {
	p := s.view.inverse().at(other.view.at(other.bend.size.times(0.5)))
	return p.x > 0 && p.y > 0 && p.x < s.page.Width && p.y < s.page.Height
}

// Likelier orders sheets by how well their marks bear them out, the best first.
func Likelier(a, b *Sheet) int { return cmp.Compare(a.cost, b.cost) }

// CutOff reports whether a place to write in lies outside the picture.
func (s *Sheet) CutOff() bool {
	const slack = 2 // millimetres
	size := s.picture.levels[1].Rect.Size()
	for _, field := range s.page.Fields {
		for _, strip := range field.Strips {
			for _, corner := range strip.Rect.Corners() {
				p, margin := s.view.at(s.bend.at(vecOf(corner))), slack*s.Resolution()
				if !(p.x > -margin && p.y > -margin && p.x < float64(size.X)+margin && p.y < float64(size.Y)+margin) {
					return true
				}
			}
		}
	}
	return false
}

// Straightened returns the whole page as it was printed, at scale pixels to the millimetre.
func (s *Sheet) Straightened(scale float64) *image.Gray {
	return s.cut(image.Rect(0, 0, round(s.page.Width*scale), round(s.page.Height*scale)), scale, s.bend.at)
}

// A Cell is cut out upright, at CellScale, with a margin. Its lines have been taken
// out, unless it is an option's square.
type Cell struct {
	Ink *image.Gray
	Box image.Rectangle // within the lines; for an option, along their middles
	// Placed is whether it is sure to be this cell, and all of it is to be seen.
	Placed bool
	// Flanked is whether an upright stroke stands on its side, and may be its own or its neighbour's.
	Flanked bool
}

// Cells returns the cells of each of the page's fields. A region has none.
func (s *Sheet) Cells() [][]Cell {
	rows := map[*grid][][]Cell{}
	for _, g := range s.grids {
		if g.option {
			rows[g] = [][]Cell{{s.option(g)}}
		} else {
			rows[g] = s.boxes(g)
		}
	}
	fields := make([][]Cell, len(s.places))
	for i, places := range s.places {
		for _, place := range places {
			fields[i] = append(fields[i], rows[place.grid][place.row]...)
		}
	}
	return fields
}

func (s *Sheet) option(g *grid) Cell {
	// A square that is scribbled over is not found, but its neighbours tell where
	// it is. One that is neither found nor inked is hidden.
	const margin, sure, inked = 2, 0.8, 30
	ink, box := s.cut(g.bounds(margin, CellScale), CellScale, g.at), g.bounds(0, CellScale)
	inside := shrink(ink.SubImage(box).(*image.Gray), max(1, box.Dx()))
	return Cell{Ink: s.picture.calm(ink), Box: box, Placed: g.found || s.bend.doubt(g.origin) < sure && inside.Pix[0] > inked}
}

func (s *Sheet) boxes(g *grid) [][]Cell {
	const marginShare = 0.15
	margin := max(1.25, marginShare*max(g.pitch, g.size().y/float64(len(g.lines)-1)))
	ragged := 0.0
	if s.picture.Tones >= BlackAndWhite { // a line is a pixel wider here and there
		ragged = 1.5 * CellScale / s.Resolution()
	}
	ink, whole := g.erase(s.cut(g.bounds(margin, CellScale), CellScale, g.at), ragged)
	flanked := g.flanked(ink)
	s.picture.calm(ink)
	rows := make([][]Cell, len(whole))
	for i := range rows {
		for column, complete := range whole[i] {
			from, to := g.crossing(i, column), g.crossing(i+1, column+1)
			box := image.Rect(cellPixel(from.x)+2, cellPixel(from.y)+2, cellPixel(to.x)-1, cellPixel(to.y)-1)
			around := image.Pt(round(marginShare*float64(box.Dx())), round(marginShare*float64(box.Dy())))
			cell := image.NewGray(image.Rectangle{Max: box.Size().Add(around.Mul(2))})
			draw.Draw(cell, cell.Rect, ink, box.Min.Sub(around), draw.Src)
			rows[i] = append(rows[i], Cell{cell, box.Sub(box.Min).Add(around), g.found && complete, flanked[image.Pt(column, i)]})
		}
	}
	return rows
}
