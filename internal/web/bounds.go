package web

import (
	"time"

	"kmpdrill/generator"
	"kmpdrill/internal/input"
	"kmpdrill/internal/problem"
)

// The bounds on one request. They are tighter than the command line's limits,
// because a server is shared. Patterns and texts are bounded as on paper.
const (
	mostHeaderBytes   = 32 << 10 // with the address
	mostBodyBytes     = 16 << 20
	mostFieldBytes    = 64 << 10 // the exercises file is a field
	mostFields        = 100
	mostDownloadBytes = 128 << 20

	mostComparisons = 2_000 // in a match that is played

	mostCopies         = 300
	mostSheetQuestions = 100
	mostRunQuestions   = 6_000

	mostRows    = 3_000
	mostAnswers = 50_000 // rows times questions
)

// The bounds on all requests together.
const (
	mostQuickRequests = 512
	mostJobs          = 8 // uploading, waiting or at work
	mostJobsAtWork    = 4 // and never more than half of the cores
)

// The bounds on time. Those on work include the wait for a turn.
const (
	headerTime   = 10 * time.Second
	transferTime = time.Minute
	quickTime    = 10 * time.Second
	jobTime      = 3 * time.Minute
)

// boundSheet refuses a sheet that is too much work, before any of it is done.
func boundSheet(sheet *generator.Sheet) error {
	copies, questions := max(sheet.Copies, 1), 0
	if len(sheet.Students) > 0 {
		copies = len(sheet.Students)
	}
	for _, e := range sheet.Exercises {
		if questions += max(e.Count, 1); e.Convention == generator.Both {
			questions += max(e.Count, 1)
		}
	}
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
func boundAnswers(exam *generator.Exam, answers upload) error {
	sheets, _, err := input.ReadSheets(answers.name, answers.data)
	if err != nil {
		return err
	}
	rows, questions := 0, 0
	for _, sheet := range sheets {
		rows = max(rows, len(sheet.Rows))
	}
	for _, c := range exam.Copies {
		questions = max(questions, len(c.Questions))
	}
	switch {
	case rows > mostRows:
		return problem.New("web.bound.rows", rows, mostRows).WithHint("web.bound.grade").InFile(answers.name)
	case rows*questions > mostAnswers:
		return problem.New("web.bound.answers", rows, questions, mostAnswers).WithHint("web.bound.grade").InFile(answers.name)
	}
	return nil
}
