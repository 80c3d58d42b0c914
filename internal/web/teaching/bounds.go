package teaching

import (
	"kmpdrill/internal/exam"
	"kmpdrill/internal/problem"
)

// The bounds on one request. They are tighter than the command line's limits,
// because a server is shared, and a browser has little memory.
const (
	mostDownloadBytes = 128 << 20

	mostCopies         = 300
	mostSheetQuestions = 100
	mostRunQuestions   = 6_000
	mostEdits          = 200 // each request replays them all

	mostRows    = 3_000
	mostAnswers = 50_000 // rows times questions
)

// boundSheet refuses a sheet that is too much work, before any of it is done.
func boundSheet(sheet *exam.Sheet) error { return boundSize(sheet.Size()) }

func boundSize(copies, questions int) error {
	switch {
	case copies > mostCopies:
		return problem.New("web.bound.copies", copies, mostCopies).WithHint("web.bound.generate")
	case questions > mostSheetQuestions:
		return problem.New("sheet.questions", questions, mostSheetQuestions).WithHint("web.bound.generate")
	case copies*questions > mostRunQuestions:
		return problem.New("sheet.run", copies, questions, copies*questions, mostRunQuestions).WithHint("web.bound.generate")
	}
	return nil
}

// boundAnswers does the same for grading, which cannot be stopped half way.
func boundAnswers(e *exam.Exam, name string, rows int) error {
	questions := 0
	for _, c := range e.Copies {
		questions = max(questions, len(c.Questions))
	}
	switch {
	case rows > mostRows:
		return problem.New("web.bound.rows", rows, mostRows).WithHint("web.bound.grade").InFile(name)
	case rows*questions > mostAnswers:
		return problem.New("web.bound.answers", rows, questions, mostAnswers).WithHint("web.bound.grade").InFile(name)
	}
	return nil
}
