// Learning is the static site's light module.
package main

import (
	"context"
	"time"

	"kmpdrill/internal/drill"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/internal/site/module"
	"kmpdrill/internal/web/learning"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

func main() {
	time.AfterFunc(time.Second, rehearse) // by then the page is there, and its reader is thinking
	module.Module{Markup: learning.Markup, Routes: learning.Routes()}.Serve()
}

// rehearse marks a wrong answer, for nobody. A browser compiles a function when
// it is first called, and the learner's first answer is not to wait for that.
func rehearse() {
	round := drill.Round{Drill: drill.Drill{Exercise: exam.Exercise{Kind: "tables", Difficulty: "medium", Convention: solver.One}}}
	if round.Ask(context.Background()) != nil {
		return
	}
	q, words := question.Pose(*round.Open), pages.WordsFor()
	typed := map[string][]string{}
	for k, name := range pages.PracticeNames(q) {
		for range q.Blanks()[k].Values {
			typed[name] = append(typed[name], "1")
		}
	}
	marked := marking.Mark(q, exam.Grading{}, pages.ResponsesTo(words, q, pages.PracticeNames(q), typed)...)
	words.AskMarked(marked)
}
