package paper

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/scan"
)

// A Script is the pages of one student's copy.
type Script struct {
	exam.Student // the id alone, if it was handwritten
	Copy         int
	// Leaves has the fillings of each page, the oldest first. The last one is
	// graded; if there are several, the teacher must choose.
	Leaves  [][]*Page
	Missing []int // the numbers of pages that should have come

	key        string
	printed    printing.Copy
	sender     *exam.Submission
	idDoubtful bool
	decided    bool // the teacher has said whose its submission is, or that it does not count
}

// Pages lists those that are graded, in order.
func (s *Script) Pages() (pages []*Page) {
	for _, fillings := range s.Leaves {
		if len(fillings) > 0 {
			pages = append(pages, fillings[len(fillings)-1])
		}
	}
	return pages
}

// Doubts counts the cells that wait for the teacher.
func (s *Script) Doubts() (count int) {
	for _, p := range s.Pages() {
		for i, cells := range p.Cells {
			for _, c := range cells {
				if c.Doubtful && p.Matters(i) {
					count++
				}
			}
		}
	}
	return count
}

// Key is that of its submission.
func (s *Script) Key() string { return s.key }

func (s *Script) lacks(p *Page) bool { return len(s.Leaves[p.Number-1]) == 0 }

// A pile is the pages that bear one copy's codes. They may be of many students,
// if it was photocopied.
type pile struct {
	printed printing.Copy
	pages   []*Page
	scripts []*Script
}

// Sort applies the decisions to the pages, which come oldest first, and finds out whose each is.
func Sort(e *exam.Exam, printings Printings, pages []*Page, decisions exam.Decisions) *Stack {
	type label struct {
		printing, receipt string
		copy              int
	}
	var piles []*pile
	byLabel := map[label]*pile{}
	for _, p := range pages {
		if p.decide(decisions); p.SetAside {
			continue
		}
		l := label{printing: p.Printing, copy: p.Copy}
		if p.Sender != nil {
			l.receipt = p.Sender.Source.Receipt
		}
		if byLabel[l] == nil {
			byLabel[l] = &pile{printed: copyOf(printings[p.Printing], p.Copy)}
			piles = append(piles, byLabel[l])
		}
		byLabel[l].pages = append(byLabel[l].pages, p)
	}
	stack := &Stack{Pages: pages, exam: e, printings: printings, decisions: decisions}
	for _, pile := range piles {
		pile.sort(e.Copy(pile.printed.Number).Student)
		stack.Scripts = append(stack.Scripts, pile.scripts...)
	}
	for _, s := range stack.Scripts {
		s.finish()
		_, s.decided = decisions[s.key]
	}
	return stack
}

// sort takes the student for whom the copy was printed, if any.
func (l *pile) sort(named *exam.Student) {
	var unsure, empty []*Page
	for _, p := range l.pages {
		switch id, sure := p.writtenID(); {
		case p.Sender != nil && p.Owner == nil:
			l.scriptOf(exam.Student{ID: p.Sender.ID, Name: p.Sender.Name}).add(p)
		case p.Owner != nil || named != nil:
			l.scriptOf(*cmp.Or(p.Owner, named)).add(p)
		case sure && id != "":
			l.scriptOf(exam.Student{ID: id}).add(p)
		case slices.ContainsFunc(slices.Concat(p.Cells...), hasInk):
			unsure = append(unsure, p)
		default:
			empty = append(empty, p)
		}
	}
	// Those with some id go first, so that the ones with none can join them.
	slices.SortStableFunc(unsure, func(a, b *Page) int {
		first, _ := a.writtenID()
		second, _ := b.writtenID()
		return min(len(second), 1) - min(len(first), 1)
	})
	var joined []*Script
	for _, p := range unsure {
		id, sure := p.writtenID()
		fitting := slices.DeleteFunc(slices.Clone(l.scripts), func(s *Script) bool { return !s.lacks(p) || !p.mayBeOf(s.ID) })
		if len(fitting) == 1 {
			fitting[0].add(p)
			joined = append(joined, fitting[0])
			continue
		}
		s := l.newScript(exam.Student{ID: id})
		s.add(p)
		s.idDoubtful = !sure
	}
	// Among several students, a page that was placed by elimination may be another's.
	for _, s := range joined {
		s.idDoubtful = s.idDoubtful || len(l.scripts) > 1
	}
	l.placeEmpty(empty)
}

// placeEmpty gives a copy's one student the pages that they did not touch. Where there are
// other students, or more such pages than are lacking, those may be of a spare sheet.
func (l *pile) placeEmpty(pages []*Page) {
	if len(l.scripts) != 1 || slices.ContainsFunc(pages, func(p *Page) bool { return !l.scripts[0].lacks(p) }) {
		return
	}
	for _, p := range pages {
		if s := l.scripts[0]; s.lacks(p) {
			s.add(p)
		}
	}
}

// scriptOf goes by the id where there is one, with or without its leading zeros.
func (l *pile) scriptOf(who exam.Student) *Script {
	for _, s := range l.scripts {
		if who.ID != "" && s.ID != "" && bare(s.ID) == bare(who.ID) || who.ID == "" && s.ID == "" && s.Name == who.Name {
			if s.Name == "" {
				s.Student = who
			}
			return s
		}
	}
	return l.newScript(who)
}

func bare(id string) string { return strings.TrimLeft(id, "0") }

func (l *pile) newScript(who exam.Student) *Script {
	s := &Script{Student: who, Copy: l.printed.Number, Leaves: make([][]*Page, len(l.printed.Pages)), printed: l.printed}
	l.scripts = append(l.scripts, s)
	return s
}

// add names the script after its first page. Those whose owner is sure are added
// first, so a decision on it outlasts the coming of more, and no stray page brings one along.
func (s *Script) add(p *Page) {
	s.key = cmp.Or(s.key, p.ScriptKey())
	if s.Leaves[p.Number-1] = append(s.Leaves[p.Number-1], p); p.Owner == nil {
		s.sender = p.Sender
	}
}

func (s *Script) finish() {
	s.Missing = slices.DeleteFunc(needed(s.printed), func(number int) bool { return len(s.Leaves[number-1]) > 0 })
	if s.sender != nil {
		s.key = s.sender.Source.Receipt
	}
}

// Unclaimed reports whether the teacher should say whose its pages are.
func (s *Script) Unclaimed() bool { return !s.decided && (s.idDoubtful || s.Student == exam.Student{}) }

// idCells returns the boxes of the student number that hold anything.
func (p *Page) idCells() []Cell {
	i := slices.IndexFunc(p.Fields, func(f scan.Field) bool { return f.Question == 0 && f.Blank == printing.StudentID })
	if i < 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(p.Cells[i]), func(c Cell) bool { return !hasInk(c) })
}

func (p *Page) writtenID() (id string, sure bool) {
	cells := p.idCells()
	return printing.Digits.Text(readings(cells)), !slices.ContainsFunc(cells, isDoubtful)
}

// mayBeOf reports whether no digit that is sure tells against an id. A doubtful box may hold any digit, or none.
func (p *Page) mayBeOf(id string) bool {
	var form strings.Builder
	for _, c := range p.idCells() {
		if c.Doubtful {
			form.WriteString(".?")
		} else {
			form.WriteString(strconv.Itoa(c.Value))
		}
	}
	return form.Len() == 0 || id == "" || regexp.MustCompile("^"+form.String()+"$").MatchString(id)
}
