package web

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/paper"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
)

// The wall shows cut-out cells grouped by what they were read as, so that a
// stranger stands out. It shows no right answers, which would sway the reading.

// The cells that a wall may show.
const (
	doubtfulCells  = "doubtful"
	confidentCells = "confident"
	decidedCells   = "decided"
)

type wallView struct {
	desk.Sheet
	Standing       *standingView
	Showing        string
	Tabs           []pages.Option
	Action         string
	Groups         []wallGroup
	Previous, Next string // addresses
	Sorting
}

type wallGroup struct {
	Name, Title, Help string
	Tiles             []tile
}

type tile struct {
	Subject, Value, Label, Link, Picture string
	At, Size                             image.Point

	showing, group string
	option         bool
	order          int
	confidence     float32
}

func onStack(act func(*request, desk.Sheet, *paper.Stack) reply) action {
	return onSheet(func(r *request, sheet desk.Sheet) reply {
		stack, err := r.desk.Stack(sheet.Code)
		if err != nil {
			return r.trouble(err)
		}
		return act(r, sheet, stack)
	})
}

// allTiles lists the cells of the pages that are graded, group by group, the least sure first.
func allTiles(w pages.Words, scripts []*paper.Script) (tiles []tile) {
	for _, script := range scripts {
		for _, p := range script.Pages() {
			tiles = append(tiles, tilesOf(w, p, whose(w, script))...)
		}
	}
	slices.SortStableFunc(tiles, func(a, b tile) int { return cmp.Or(a.order-b.order, cmp.Compare(a.confidence, b.confidence)) })
	return tiles
}

func whose(w pages.Words, script *paper.Script) string {
	return cmp.Or(document.Printable(script.String()), w.String("sheet.copy", script.Copy))
}

func tilesOf(w pages.Words, p *paper.Page, who string) (tiles []tile) {
	n, size, picture := 0, tilesSize(p), pictureAddress(pagePath(p)+"/tiles", p)
	for i, f := range p.Fields {
		label := who + " · " + w.String("field.id")
		if f.Question > 0 {
			label = who + " · " + w.String("web.question", f.Question)
		}
		for k, cell := range p.Cells[i] {
			if p.Matters(i) {
				t := tile{
					Subject: p.CellSubject(i, k), Label: label, Link: fmt.Sprintf("%s&field=%d&cell=%d#pointed", w.In(pagePath(p)), i, k),
					Picture: picture, At: tileAt(n), Size: size, option: f.Kind == printing.Options, confidence: f.Cells[k].Confidence,
				}
				t.place(cell)
				tiles = append(tiles, t)
			}
			n++
		}
	}
	return tiles
}

// place puts a tile on its wall, and in its group. Groups of numbers come first.
func (t *tile) place(cell paper.Cell) {
	const afterNumbers = 1000
	switch t.showing = confidentCells; {
	case cell.Decided:
		t.showing = decidedCells
	case cell.Doubtful:
		t.showing = doubtfulCells
	}
	switch written := cell.Content == printing.Written; {
	case t.option && written:
		t.Value, t.group, t.order = "1", "filled", afterNumbers+2
	case t.option:
		t.group, t.order = "unfilled", afterNumbers+3
	case written:
		t.Value, t.group, t.order = cell.String(), cell.String(), cell.Value
	case cell.Content == printing.Empty:
		t.group, t.order = "empty", afterNumbers
	default:
		t.group, t.order = "crossed", afterNumbers+1
	}
}

func wallPage(r *request, sheet desk.Sheet, stack *paper.Stack) reply {
	const most = 500
	reviewable, members := stack.Scripts, []string(nil)
	if grades, err := r.desk.Grades(sheet.Code); err == nil { // else the standing tells why
		reviewable, members = desk.Reviewable(stack, grades), reviewer{grades: grades}.members()
	}
	v := wallView{Sheet: sheet, Standing: r.standingOf(sheet.Code), Showing: cmp.Or(r.Form.Get("show"), doubtfulCells)}
	address := func(showing string, from int) string {
		return fmt.Sprintf("%s&show=%s&from=%d", r.In(sheetPath(sheet.Code)+"/cells"), url.QueryEscape(showing), from)
	}
	// The other tabs keep every script: a misread student number may be why one was replaced.
	all, shown := allTiles(r.Words, stack.Scripts), []tile(nil)
	for _, showing := range []string{doubtfulCells, confidentCells, decidedCells} {
		tiles := slices.Clone(all)
		if showing == doubtfulCells {
			tiles = allTiles(r.Words, reviewable)
		}
		tiles = slices.DeleteFunc(tiles, func(t tile) bool { return t.showing != showing })
		if showing == v.Showing {
			shown = tiles
		}
		v.Tabs = append(v.Tabs, pages.Option{Value: address(showing, 0), Label: r.String("web.cells."+showing, len(tiles)), Chosen: showing == v.Showing})
	}
	from, _ := strconv.Atoi(r.Form.Get("from"))
	if from < 0 || from >= len(shown) {
		from = 0
	}
	if v.Action = address(v.Showing, from); from > 0 {
		v.Previous = address(v.Showing, max(0, from-most))
	}
	if from+most < len(shown) {
		v.Next = address(v.Showing, from+most)
	}
	for _, t := range shown[from:min(len(shown), from+most)] {
		if len(v.Groups) == 0 || v.Groups[len(v.Groups)-1].Name != t.group {
			v.Groups = append(v.Groups, wallGroupOf(r.Words, t.group))
		}
		last := &v.Groups[len(v.Groups)-1]
		last.Tiles = append(last.Tiles, t)
	}
	if v.Showing == doubtfulCells {
		v.Sorting = r.sorting(stack, reviewable)
		v.Members = members
	}
	return r.show("cells", v)
}

func wallGroupOf(w pages.Words, name string) wallGroup {
	if key := "web.cells.group." + name; w.Has(key) {
		return wallGroup{Name: name, Title: w.String(key), Help: w.String(key + ".help")}
	}
	return wallGroup{Name: name, Title: w.String("web.cells.number", name)}
}

// settleCells keeps each cell that has been changed, and confirms or undoes the
// group whose button was pressed: those of its cells that the form showed.
func settleCells(r *request, sheet desk.Sheet, stack *paper.Stack) reply {
	decisions, undone := exam.Decisions{}, []string{}
	for _, t := range allTiles(r.Words, stack.Scripts) {
		if !r.Form.Has(t.Subject) {
			continue
		}
		value, p := readCell(r.Form.Get(t.Subject))
		if t.option && value == "0" { // 1 stands for a filled square
			value = ""
		}
		switch shown := r.ValueOr("shown-"+t.Subject, t.Value); {
		case p != nil:
			r.Failed(p.InFile(t.Label))
		case value == shown && shown != t.Value: // it has been mended since, in another tab
		case r.Form.Get("undo") == t.group:
			undone = append(undone, t.Subject)
		case value != t.Value || r.Form.Get("confirm") == t.group && t.showing == doubtfulCells:
			decisions[t.Subject] = exam.Decision{Reading: []string{value}}
		}
	}
	if r.Failed(errors.Join(r.desk.Decide(sheet.Code, decisions), r.desk.Undo(sheet.Code, undone...))) || !r.OK() {
		return onStack(wallPage)(r)
	}
	return redirect(r.incoming.URL.RequestURI())
}

func readCell(typed string) (string, *problem.Problem) {
	plain := strings.NewReplacer("−", "-", "—", "-").Replace(strings.TrimSpace(norm.NFKC.String(typed)))
	if plain == "" {
		return "", nil
	}
	value, err := strconv.Atoi(plain)
	if err != nil || value < -1 || value > 99 {
		return "", problem.New("web.cells.value", problem.Short(typed))
	}
	return strconv.Itoa(value), nil
}
