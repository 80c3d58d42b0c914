package document

// A Mark says what became of a character in an alignment.
type Mark int

// The marks.
const (
	Unmarked Mark = iota
	Equal         // compared, and equal
	Differs       // compared, and different
	Known         // not compared, because it is known to be equal
	Idle          // not reached
)

// An Alignment draws strings one under another, each at its own offset.
type Alignment struct {
	block
	Head   []GridRow // the indices and the string that stays put
	Tracks []Track
	Key    []KeyEntry
}

// A Track is a string at one offset.
type Track struct {
	Label string
	Start int // the column of the first cell
	Cells []Cell
	Note  Text
}

// A Cell is one character of a track.
type Cell struct {
	Char string
	Mark Mark
}

// A KeyEntry explains a mark. The renderer draws the sample.
type KeyEntry struct {
	Mark Mark
	Text string
}

// Columns returns the width of the whole diagram.
func (a Alignment) Columns() int {
	n := Grid{Rows: a.Head}.Columns()
	for _, t := range a.Tracks {
		n = max(n, t.Start+len(t.Cells))
	}
	return n
}

// Bands cuts a diagram into ones of at most that many columns. A track appears
// in the bands where something happens to it, and has its note in the last.
func (a Alignment) Bands(columns int) []Alignment {
	total := a.Columns()
	width := BandWidth(total, columns)
	var bands []Alignment
	for from := 0; from < total; from += width {
		var band Alignment
		for _, row := range a.Head {
			row.Cells = row.Cells[min(from, len(row.Cells)):min(from+width, len(row.Cells))]
			band.Head = append(band.Head, row)
		}
		for _, t := range a.Tracks {
			first, last := t.reach()
			if last < from || first >= from+width {
				continue
			}
			if last >= from+width {
				t.Note = nil
			}
			t.Cells = t.Cells[max(0, from-t.Start):min(len(t.Cells), from+width-t.Start)]
			t.Start = max(0, t.Start-from)
			band.Tracks = append(band.Tracks, t)
		}
		if len(band.Tracks) > 0 || from < (Grid{Rows: a.Head}).Columns() {
			bands = append(bands, band)
		}
	}
	return bands
}

// reach returns the columns of the first and last cell that is not idle.
func (t Track) reach() (first, last int) {
	first, last = -1, t.Start
	for i, c := range t.Cells {
		if c.Mark != Idle {
			last = t.Start + i
			if first < 0 {
				first = last
			}
		}
	}
	return max(first, t.Start), last
}

// BandWidth shares columns out evenly over as few bands as hold them.
func BandWidth(columns, most int) int {
	most = max(most, 1)
	bands := max(1, (columns+most-1)/most)
	return max(1, (columns+bands-1)/bands)
}
