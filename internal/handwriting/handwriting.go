// Package handwriting reads handwritten table cells: -1, 0 to 99, empty, or
// crossed out. docs/handwriting.md has its method and figures.
package handwriting

import (
	_ "embed"
	"image"
	"slices"
	"sync"

	"kmpdrill/internal/handwriting/frame"
	"kmpdrill/internal/handwriting/network"
)

// A Cell is a cut-out cell with its printed lines removed, though not perfectly.
type Cell struct {
	// Ink has 0 for paper and 255 for full ink, with the lighting evened out. It
	// reaches about 15% past the box on each side, because digits cross the grid.
	Ink *image.Gray
	// Box is where the inside of the printed cell lies within Ink.
	Box image.Rectangle
	// OneDigit says that the box is meant for one, so that two are less likely.
	OneDigit bool
}

// Writing below this part of its page's usual contrast is doubtful.
const faintPercent = 40

//go:embed weights.bin
var weights []byte

var shipped = sync.OnceValue(func() network.Network {
	n, err := network.Decode(weights)
	if err != nil {
		panic(err) // the tests read the same bytes
	}
	return n
})

// Read reads the cells of one page, which should come together: a cell that is
// much fainter than the rest is doubtful. It is safe for concurrent use.
func Read(cells []Cell) []Reading { return ReadWith(shipped(), cells) }

// ReadWith is Read with other weights, for measuring them.
func ReadWith(net network.Network, cells []Cell) []Reading {
	runner := net.NewRunner()
	readings := make([]Reading, len(cells))
	contrasts := make([]int, len(cells)) // 0 where nothing is written
	for i, cell := range cells {
		readings[i], contrasts[i] = read(runner, cell)
	}
	usual := usualContrast(contrasts)
	for i := range readings {
		r := &readings[i]
		// What a rubber leaves, or what shows through from the back, is a perfect
		// digit to the network. Only the rest of the page tells that it is too faint.
		if !r.Empty && contrasts[i]*100 < usual*faintPercent {
			r.Confidence = min(r.Confidence, Suspect)
		}
		r.Doubtful = r.Crossed || r.Confidence < likely
	}
	return readings
}

// views are tried in turn until the reading is settled, and their scores averaged.
var views = []frame.View{
	{},
	{Widen: 0.1, Heighten: -0.04, Right: 0.7, Down: 0.5},
	{Widen: -0.12, Heighten: -0.08, Right: -0.6, Down: -0.5},
	{Widen: -0.04, Heighten: 0.02, Right: 1.2, Down: -0.3},
}

func read(runner *network.Runner, cell Cell) (r Reading, contrast int) {
	if cell.Ink == nil || !cell.Box.Overlaps(cell.Ink.Rect) {
		return Reading{Empty: true}, 0
	}
	writing, found := frame.Find(cell.Ink, cell.Box.Intersect(cell.Ink.Rect))
	if !found {
		return Reading{Empty: true, Confidence: 1}, 0
	}
	var mean network.Scores
	for seen, view := range views {
		for i, score := range runner.Run(writing.Frame(view)) {
			mean[i] += (score - mean[i]) / float32(seen+1)
		}
		if r = chancesOf(mean, cell.OneDigit).reading(); r.Confidence >= settled {
			break
		}
	}
	if r.Empty {
		return r, 0
	}
	return r, writing.Contrast()
}

// usualContrast returns the median of those above 0.
func usualContrast(contrasts []int) int {
	written := slices.DeleteFunc(slices.Sorted(slices.Values(contrasts)), func(c int) bool { return c == 0 })
	if len(written) == 0 {
		return 0
	}
	return written[len(written)/2]
}
