package study

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

// A Point is what mistakes are filed under: slip:NAME, idea:NAME for a concept,
// or kind:NAME where no slip explains the answer.
type Point string

func pointsOf(m marking.Marked) (points []Point) {
	if idea := question.Idea(m.Question); idea != "" {
		return []Point{Point("idea:" + idea)}
	}
	for _, slip := range m.Habits() {
		points = append(points, Point("slip:"+slip))
	}
	if points == nil {
		return []Point{Point("kind:" + m.Question.Kind)}
	}
	return points
}

// Slip returns the point's slip, or "".
func (p Point) Slip() solver.Slip {
	if name, ok := strings.CutPrefix(string(p), "slip:"); ok && slices.Contains(solver.Slips(), solver.Slip(name)) {
		return solver.Slip(name)
	}
	return ""
}

// waits has the days before each review: the first is on the day of the mistake.
var waits = [...]int{0, 1, 3, 7}

// Reviews is how many right answers, each when it is due, put an end to a weakness.
const Reviews = len(waits)

// A Weakness is a point on which the learner has gone wrong.
type Weakness struct {
	Point    Point
	Mistakes []Entry // the latest first
	Passed   int     // reviews since the latest mistake
	Due      Day

	touched int // the place in the log of the latest answer about it
}

// Gone reports whether every review has been passed.
func (w Weakness) Gone() bool { return w.Passed == Reviews }

// IsDue reports whether a review would count.
func (w Weakness) IsDue(today Day) bool { return !w.Gone() && today.Since(w.Due) >= 0 }

// Wait returns the days until the next review, once the present one is passed. It
// is 0 if that is the last.
func Wait(passed int) int {
	if passed >= Reviews-1 {
		return 0
	}
	return waits[passed+1]
}

// A Notebook lists weaknesses in the order in which they come up, and those that are gone last.
type Notebook []Weakness

// Notebook files the learner's mistakes.
func (p *Progress) Notebook() Notebook {
	all := map[Point]Weakness{}
	for i, e := range p.Entries {
		delete(all, e.Drop)
		if e.Answer == nil {
			continue
		}
		if w, ok := all[e.Answer.Reviews]; ok {
			if e.Answer.Status == marking.Right && w.IsDue(e.Day) {
				w.Passed, w.Due = w.Passed+1, e.Day.plus(Wait(w.Passed))
			}
			w.touched = i
			all[w.Point] = w
		}
		for _, point := range e.Answer.Under {
			all[point] = Weakness{Point: point, Mistakes: append(all[point].Mistakes, e), Due: e.Day, touched: i}
		}
	}
	var open, gone Notebook
	for _, w := range slices.SortedFunc(maps.Values(all), func(a, b Weakness) int {
		return cmp.Or(a.Due.Since(b.Due), a.touched-b.touched, cmp.Compare(a.Point, b.Point))
	}) {
		if slices.Reverse(w.Mistakes); w.Gone() {
			gone = append(gone, w)
		} else {
			open = append(open, w)
		}
	}
	return append(open, gone...)
}

// Due lists what is to be reviewed. One that has just been put off comes last.
func (n Notebook) Due(today Day) Notebook {
	due := slices.DeleteFunc(slices.Clone(n), func(w Weakness) bool { return !w.IsDue(today) })
	slices.SortStableFunc(due, func(a, b Weakness) int { return a.touched - b.touched })
	return due
}

// Open leaves out what is gone.
func (n Notebook) Open() Notebook { return slices.DeleteFunc(slices.Clone(n), Weakness.Gone) }

// About keeps one point.
func (n Notebook) About(point Point) Notebook {
	return slices.DeleteFunc(slices.Clone(n), func(w Weakness) bool { return w.Point != point })
}

// Mistakes lists each wrong answer once, the latest first.
func (n Notebook) Mistakes() (all []Entry) {
	for _, w := range n {
		all = append(all, w.Mistakes...)
	}
	slices.SortFunc(all, func(a, b Entry) int { return cmp.Or(b.At.Compare(a.At), cmp.Compare(a.ID, b.ID)) })
	return slices.CompactFunc(all, func(a, b Entry) bool { return a.ID == b.ID })
}

// Question returns the latest that was missed.
func (w Weakness) Question() (exam.Question, error) { return Unpack(w.Mistakes[0].Answer.Question) }

// Review draws a question on a fresh pattern that shows whether the weakness is still there.
func (p *Progress) Review(ctx context.Context, w Weakness) (exam.Question, error) {
	return p.followUp(ctx, "review", w)
}

func (p *Progress) followUp(ctx context.Context, purpose string, w Weakness) (exam.Question, error) {
	missed, err := w.Question()
	if err != nil {
		return missed, err
	}
	exercise := marking.FollowUp(missed, w.Point.Slip())
	if book, chosen := p.Book(); chosen && book.Convention != missed.Convention {
		exercise.Convention = book.Convention
		delete(exercise.Own, "style") // of the other book's code
	}
	earlier := p.answers(func(a *Answer) bool { return a.Reviews == w.Point || slices.Contains(a.Under, w.Point) })
	return p.ask(ctx, purpose+string(w.Point), exercise, earlier, false)
}

// MostPrinted is how many questions a worksheet from the notebook has at most.
const MostPrinted = 40

// Worksheet lists the latest questions that were missed, each once. If fresh is
// set, it has instead a new question on each weakness.
func (p *Progress) Worksheet(ctx context.Context, n Notebook, fresh bool) (questions []exam.Question) {
	seen := map[string]bool{}
	add := func(q exam.Question, err error) {
		q.Number, q.Points, q.Choice = 0, 0, len(q.Choices) > 0
		if key := string(Pack(q)); err == nil && !seen[key] && len(questions) < MostPrinted {
			q.Number, q.Points = len(questions)+1, question.UsualPoints(q)
			questions, seen[key] = append(questions, q), true
		}
	}
	if fresh {
		for _, w := range n[:min(len(n), MostPrinted)] {
			add(p.followUp(ctx, "print", w)) // not the next review's, which the key would give away
		}
		return questions
	}
	for _, e := range n.Mistakes() {
		add(Unpack(e.Answer.Question))
	}
	return questions
}
