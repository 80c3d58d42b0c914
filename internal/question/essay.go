package question

import (
	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/wording"
)

// essayKind is the teacher's own question, which the teacher marks.
var essayKind = &Kind{
	Name: "essay", Takes: []string{"question", "answer", "lines"}, NoIndex: true, Written: true,
	check: func(q Posed) *Fault {
		switch {
		case q.Essay == "":
			return &Fault{"kind", problem.New("essay.empty")}
		case q.Lines < 0 || q.Lines > limit.EssayLines:
			return &Fault{"lines", problem.New("value.range", "lines", q.Lines, 1, limit.EssayLines)}
		}
		return nil
	},
	blanks: func(Posed) []Blank { return []Blank{{Name: "essay", Label: wording.M("blank.essay"), Shape: Mark}} },
	prompt: func(q Posed) wording.Message { return wording.M("ask.essay", q.Essay) },
	steps:  func(Posed, *explain.Explainer) []document.Block { return nil },
}
