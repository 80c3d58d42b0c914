// Package drill chooses each practice question by how the last ones went.
package drill

import (
	"cmp"
	"context"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// Run is how many right answers in a row lead to the next level.
const Run = 3

var levels = exam.Difficulties()

// A Drill is one learner's practice.
type Drill struct {
	// Exercise is what is asked, with the present difficulty.
	Exercise exam.Exercise
	Seed     int64
	Streak   int         // right answers since the last wrong one, or the last level
	Aim      solver.Slip // what the next question must expose, if anything

	asked []string // the patterns so far, or the ideas
}

// Next draws a question that has not been asked.
func (d *Drill) Next(ctx context.Context) (exam.Question, error) {
	exercise := d.Exercise
	if conventions := []solver.Convention{solver.One, solver.Zero}; exercise.Convention == exam.Both {
		exercise.Convention = conventions[len(d.asked)%len(conventions)]
	}
	if !exercise.Random() { // it has no pattern, and so neither level nor aim
		exercise.Difficulty, d.Aim = "", ""
	}
	if d.Aim != "" {
		// If no pattern of this level exposes the slip, one of the next may.
		for _, level := range levels[max(0, slices.Index(levels, d.Level())):] {
			aimed := exercise
			aimed.Exposes, aimed.Difficulty = []solver.Slip{d.Aim}, level
			if q, err := d.draw(ctx, aimed); err == nil {
				return q, nil
			}
		}
		d.Aim = ""
	}
	return d.draw(ctx, exercise)
}

// Avoid counts a pattern, or an idea of the bank, as asked.
func (d *Drill) Avoid(topic string) { d.asked = append(d.asked, topic) }

// draw puts the exercise on a sheet after the latest patterns, which it then
// cannot repeat.
func (d *Drill) draw(ctx context.Context, exercise exam.Exercise) (exam.Question, error) {
	const remembered = 40
	sheet := exam.Sheet{Seed: new(d.Seed + int64(len(d.asked))<<32)}
	for _, pattern := range d.asked[max(0, len(d.asked)-remembered):] {
		if exercise.Accepts("topics") {
			sheet.Exercises = append(sheet.Exercises, exam.Exercise{Kind: exercise.Kind, Own: question.About(pattern)})
		} else if pattern != "" {
			sheet.Exercises = append(sheet.Exercises, exam.Exercise{Pattern: pattern})
		}
	}
	sheet.Exercises = append(sheet.Exercises, exercise)
	drawn, err := draw.Build(ctx, &sheet)
	if err != nil {
		return question.Question{}, err
	}
	q := drawn.Copies[0].Questions[len(sheet.Exercises)-1]
	d.asked = append(d.asked, cmp.Or(q.Pattern, question.Idea(q)))
	q.Number = len(d.asked)
	return q, nil
}

// Heading words which of count questions q is, and its level if it has one.
func Heading(w *wording.Wording, q exam.Question, count int) document.Text {
	if q.Difficulty == "" {
		return w.Text("practice.heading.plain", q.Number, count)
	}
	return w.Text("practice.heading", q.Number, count, w.Text("level."+q.Difficulty))
}

// Level returns the present difficulty.
func (d *Drill) Level() string { return cmp.Or(d.Exercise.Difficulty, "medium") }

// Record takes in how a question went, and reports whether the level went up.
func (d *Drill) Record(m marking.Marked) (harder bool) {
	if m.Status != marking.Right {
		d.Streak = 0
		if habits := m.Habits(); len(habits) > 0 {
			d.Aim = habits[0]
		} else if m.Status == marking.Wrong {
			d.Aim = ""
		}
		return false
	}
	d.Aim = ""
	level := slices.Index(levels, d.Level())
	if d.Streak++; d.Streak < Run || level == len(levels)-1 || !d.Exercise.Random() {
		return false
	}
	d.Exercise.Difficulty, d.Streak = levels[level+1], 0
	return true
}
