package web

import (
	"slices"
	"strconv"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/paper"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
)

// Sorting is the pages on which the teacher must decide as a whole.
type Sorting struct {
	Rivals    []rivalry
	Unclaimed []pageForm
	Aside     []pageForm
	Members   []string
}

// A rivalry is the different fillings of one page.
type rivalry struct {
	Title    string
	Fillings []pageForm
}

// A pageForm decides on a page: whose it is, or that it does not count.
type pageForm struct {
	pages.Words
	Figure                         figure
	Action, Origin, Owner, Decided string
	Back                           bool // to the wall
}

func pageFormOf(w pages.Words, p *paper.Page, script *paper.Script) pageForm {
	f := pageForm{Words: w, Figure: wholePage(w, p), Action: w.In(pagePath(p)), Origin: desk.PlaceInFile(w.Wording, p.File, p.InFile), Back: true}
	if script != nil {
		f.Owner = script.String()
	}
	if p.SetAside || p.Owner != nil {
		f.Decided = decisionInWords(w, exam.Decision{SetAside: p.SetAside, Student: p.Owner})
	}
	return f
}

func (r *request) sorting(stack *paper.Stack, scripts []*paper.Script) (v Sorting) {
	const most = 30 // the next ones show as these are settled
	for _, script := range scripts {
		for n, fillings := range script.Leaves {
			switch {
			case len(fillings) > 1 && len(v.Rivals) < most:
				rivals := rivalry{Title: whose(r.Words, script) + " · " + r.String("web.scanned.page", n+1)}
				for _, p := range fillings {
					rivals.Fillings = append(rivals.Fillings, pageFormOf(r.Words, p, script))
				}
				v.Rivals = append(v.Rivals, rivals)
			case len(fillings) == 1 && script.Unclaimed() && fillings[0].Owner == nil && len(v.Unclaimed) < most:
				f := pageFormOf(r.Words, fillings[0], script)
				if head, found := cutOut(r.Words, fillings[0], 0); found {
					f.Figure = head
				}
				v.Unclaimed = append(v.Unclaimed, f)
			}
		}
	}
	for _, p := range stack.Pages {
		if p.SetAside {
			v.Aside = append(v.Aside, pageFormOf(r.Words, p, nil))
		}
	}
	return v
}

func onPage(act func(*request, desk.Sheet, *paper.Stack, *paper.Page) reply) action {
	return onStack(func(r *request, sheet desk.Sheet, stack *paper.Stack) reply {
		p := stack.Page(r.pathID())
		if p == nil {
			return r.trouble(desk.ErrNotFound)
		}
		return act(r, sheet, stack, p)
	})
}

type scannedView struct {
	desk.Sheet
	Who, Submission string
	Form            pageForm
	Members         []string
}

// scannedPage shows a page as it was marked, and points at the cell that the address names.
func scannedPage(r *request, sheet desk.Sheet, stack *paper.Stack, p *paper.Page) reply {
	grades, err := r.desk.Grades(sheet.Code)
	if err != nil {
		return r.trouble(err)
	}
	review, script := reviewer{Words: r.Words, grades: grades}, stack.Holding(p)
	v := scannedView{Sheet: sheet, Who: r.String("sheet.copy", p.Copy), Form: pageFormOf(r.Words, p, script), Members: review.members()}
	if script != nil {
		v.Who = whose(r.Words, script)
		if s := grades.Submission(script.Key()); s != nil {
			v.Submission = review.address(s)
			if owner := grades.Owner(s); owner != nil && owner.Submission == s && slices.Contains(script.Pages(), p) {
				v.Form.Figure = markedPage(r.Words, p, *owner)
			}
		}
	}
	v.Form.Back, v.Form.Figure.Link = false, ""
	field, fieldErr := strconv.Atoi(r.Form.Get("field"))
	cell, cellErr := strconv.Atoi(r.Form.Get("cell"))
	if fieldErr == nil && cellErr == nil && field >= 0 && field < len(p.Cells) && cell >= 0 && cell < len(p.Cells[field]) {
		v.Form.Figure.Pointed = &p.Printed.Fields[field].Cells()[cell]
	}
	return r.show("scanned", v)
}

func decideOnPage(r *request, sheet desk.Sheet, stack *paper.Stack, p *paper.Page) reply {
	if r.Failed(r.decideOnPage(stack, p)) || !r.OK() {
		return scannedPage(r, sheet, stack, p)
	}
	if r.Checked("back") {
		return redirect(r.In(sheetPath(sheet.Code) + "/cells"))
	}
	return redirect(r.In(pagePath(p)))
}

func (r *request) decideOnPage(stack *paper.Stack, p *paper.Page) error {
	decisions := exam.Decisions{}
	switch script := stack.Holding(p); r.Form.Get("do") {
	case "undo":
		return r.desk.Undo(p.Code, p.Subject())
	case "aside":
		decisions[p.Subject()] = exam.Decision{SetAside: true}
	case "keep":
		if script == nil {
			return problem.New("web.review.stale")
		}
		for _, rival := range script.Leaves[p.Number-1] {
			if rival != p {
				decisions[rival.Subject()] = exam.Decision{SetAside: true}
			}
		}
	default:
		grades, err := r.desk.Grades(p.Code)
		if err == nil {
			decisions[p.Subject()], err = r.identity(grades)
		}
		if err == nil && r.OK() {
			err = r.desk.Undo(p.Code, p.ScriptKey()) // or an earlier word on the whole script would overrule this one
		}
		if err != nil {
			return err
		}
	}
	return r.desk.Decide(p.Code, decisions)
}
