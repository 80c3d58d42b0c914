package desk

import (
	"cmp"
	"slices"
	"strconv"

	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/paper"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/scan"
	"kmpdrill/internal/wording"
)

// A Run sums up what became of the pages of one [Desk.Scan].
type Run struct {
	Count  map[scan.Status]int
	Codes  []string     // of the sheets on the desk that it had pages of
	Strays []scan.Page  // those that are foreign or unreadable
	Advice problem.List // on pages that had better be scanned again
	pages  int
	opened bool
}

// Add counts a page.
func (r *Run) Add(page scan.Page) {
	if r.Count == nil {
		r.Count = map[scan.Status]int{}
	}
	r.Count[page.Status]++
	r.opened = r.opened || page.Status != scan.Unreadable || page.Image != nil
	if r.pages++; page.Reason != nil {
		page.Image = nil // a thousand would fill the memory
		r.Strays = append(r.Strays, page)
	}
	if page.Advice != nil {
		r.Advice = append(r.Advice, page.Advice)
	}
	if page.Code != "" && page.Status != scan.Foreign && !slices.Contains(r.Codes, page.Code) {
		r.Codes = append(r.Codes, page.Code)
	}
}

// Unopened reports whether no file gave even a picture.
func (r Run) Unopened() bool { return !r.opened }

// In accounts for every page in a sentence.
func (r Run) In(w *wording.Wording) string {
	var parts []string
	for _, status := range []scan.Status{scan.StatusRead, scan.Repeated, scan.Blank, scan.Foreign, scan.Unreadable} {
		if r.Count[status] > 0 || status == scan.StatusRead {
			parts = append(parts, w.String("scan.count."+string(status), r.Count[status]))
		}
	}
	return w.String("scan.counts", r.pages, parts)
}

// A Standing is how far a sheet's paper has come.
type Standing struct {
	Sheet
	Scripts, Pages int
	Missing        []paper.Gap
	// What waits for the teacher: doubtful cells, pages that have two fillings or
	// no sure owner, and answers that were only cut out.
	Cells, Unsorted, Unread int
}

// Standings returns those of some sheets.
func (d *Desk) Standings(codes []string) (all []Standing, err error) {
	for _, code := range codes {
		stack, stackErr := d.Stack(code)
		grades, gradesErr := d.Grades(code)
		sheet, sheetErr := d.Sheet(code)
		if err := cmp.Or(stackErr, gradesErr, sheetErr); err != nil {
			return nil, err
		}
		s := Standing{Sheet: sheet, Scripts: len(stack.Scripts), Pages: len(stack.Pages), Missing: missing(stack, grades)}
		for _, script := range Reviewable(stack, grades) {
			s.Cells += script.Doubts()
			for _, fillings := range script.Leaves {
				if len(fillings) > 1 || len(fillings) == 1 && script.Unclaimed() {
					s.Unsorted++
				}
			}
		}
		for _, doubt := range grades.Review {
			if doubt.Reason == marking.UnreadAnswer && doubt.Submission.Source.Channel == exam.Paper {
				s.Unread++
			}
		}
		all = append(all, s)
	}
	return all, nil
}

// Reviewable lists the scripts whose doubts bear on the marks. Those that were
// replaced or set aside are left out, unless they may be another student's.
func Reviewable(stack *paper.Stack, grades *marking.Grades) []*paper.Script {
	replaced := map[string]bool{}
	for _, s := range grades.Students {
		for _, earlier := range s.Earlier {
			replaced[earlier.Source.Receipt] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(stack.Scripts), func(s *paper.Script) bool {
		return grades.Decisions[s.Key()].SetAside || replaced[s.Key()] && !s.Unclaimed()
	})
}

// missing leaves out students whose marks are complete without those pages: who answered online, say.
func missing(stack *paper.Stack, grades *marking.Grades) []paper.Gap {
	complete := map[int]bool{}
	for _, s := range grades.Students {
		if script := stack.Script(s.Submission); s.Copy > 0 && grades.Exam.Copy(s.Copy).Student != nil && (script == nil || len(script.Missing) == 0) {
			complete[s.Copy] = true
		}
	}
	return slices.DeleteFunc(stack.Missing(), func(gap paper.Gap) bool { return complete[gap.Copy] })
}

// Waits reports whether there is anything to review.
func (s Standing) Waits() bool { return s.Cells+s.Unsorted+s.Unread > 0 }

// In says what there is, and what waits.
func (s Standing) In(w *wording.Wording) string {
	var waiting []string
	for i, count := range []int{s.Cells, s.Unsorted, s.Unread} {
		if count > 0 {
			waiting = append(waiting, w.String("scan.waits."+[]string{"cells", "pages", "answers"}[i], count))
		}
	}
	rest := w.Text("scan.settled")
	if s.Waits() {
		rest = w.Text("scan.waits", waiting)
	}
	return w.Sentences(w.Text("scan.standing", s.Pages, s.Scripts), rest).String()
}

// MissingIn says which pages a gap is of.
func MissingIn(w *wording.Wording, gap paper.Gap) string {
	if gap.Whole {
		return w.String("scan.missing.all")
	}
	numbers := make([]string, len(gap.Numbers))
	for i, n := range gap.Numbers {
		numbers[i] = strconv.Itoa(n)
	}
	return w.String("scan.missing", len(numbers), numbers)
}

// PlaceInFile names a scanned page. Page 0 stands for the whole file.
func PlaceInFile(w *wording.Wording, file string, page int) string {
	if page == 0 {
		return document.Printable(file)
	}
	return document.Printable(w.String("origin.scan", file, page))
}
