package exam

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"strings"
	"unicode/utf8"

	"kmpdrill/internal/examcode"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/pattern"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
)

const recordFormat = 1

// Record returns the record as it was built or read, whatever has been changed
// in the exam since. It must not be modified.
func (e *Exam) Record() []byte { return e.record }

// RecordedCopies returns how many copies the record has, however many of them
// have been picked to print.
func (e *Exam) RecordedCopies() int { return max(e.recorded, len(e.Copies)) }

// Seal fills in the defaults of an exam that has just been drawn, and gives it
// its record and its code.
func (e *Exam) Seal() error {
	e.fillDefaults()
	e.Format, e.Code = recordFormat, examcode.Placeholder
	var record bytes.Buffer
	encoder := json.NewEncoder(&record)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(e); err != nil {
		return err
	}
	e.record, e.recorded = record.Bytes(), len(e.Copies)
	e.Code = examcode.Of(bytes.TrimSpace(e.record))
	copy(e.record[bytes.Index(e.record, []byte(examcode.Placeholder)):], e.Code)
	return nil
}

// ParseRecord reads the record of an exam, in UTF-8; name is for errors. It works
// every answer out afresh, so that no key is printed from a wrong one.
func ParseRecord(name string, content []byte) (*Exam, error) {
	exam := &Exam{}
	err := json.Unmarshal(content, exam)
	if exam.Format > recordFormat {
		return nil, problem.New("record.newer", exam.Format, recordFormat).InFile(name)
	}
	if err != nil {
		return nil, damagedRecord(name, content, err)
	}
	if exam.Format < 1 || !examcode.Valid(exam.Code) || len(exam.Copies) == 0 {
		return nil, problem.New("record.foreign").InFile(name)
	}
	corrected, p := exam.verify()
	if p != nil {
		return nil, p.InFile(name)
	}
	var compact bytes.Buffer
	_ = json.Compact(&compact, content)                      // it has just been parsed
	exam.record = append(bytes.Clone(compact.Bytes()), '\n') // as it was written, however it has been saved since
	if corrected > 0 {
		exam.Notes = append(exam.Notes, problem.New("record.corrected", corrected).InFile(name))
	} else if examcode.Of(bytes.Replace(compact.Bytes(), []byte(exam.Code), []byte(examcode.Placeholder), 1)) != exam.Code {
		exam.Notes = append(exam.Notes, problem.New("record.edited", exam.Code).InFile(name))
	}
	exam.recorded = len(exam.Copies)
	exam.fillDefaults()
	return exam, nil
}

func damagedRecord(name string, content []byte, err error) error {
	place := problem.Place{File: name}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		if int(syntax.Offset) >= len(content) {
			return problem.New("record.cut").InFile(name)
		}
		place.Line = 1 + bytes.Count(content[:syntax.Offset], []byte("\n"))
	}
	return problem.New("record.damaged", strings.TrimPrefix(err.Error(), "json: ")).At(place)
}

// verify holds a record to the rules for a sheet, and returns how many of its
// questions had a wrong answer.
func (e *Exam) verify() (corrected int, p *problem.Problem) {
	if problems := e.Check(); len(problems) > 0 {
		return 0, problems[0]
	}
	if len(e.Copies) > limit.Copies {
		return 0, problem.New("value.range", "copies", len(e.Copies), 1, limit.Copies)
	}
	for _, text := range e.texts() {
		if length := utf8.RuneCountInString(text); length > limit.Prose {
			return 0, problem.New("record.long", problem.Short(text), length, limit.Prose)
		}
	}
	total, numbers := 0, map[int]bool{}
	for _, c := range e.Copies {
		switch total += len(c.Questions); {
		case len(c.Questions) == 0 || c.Number < 1 || numbers[c.Number]:
			return 0, problem.New("record.copy", c.Number)
		case len(c.Questions) > limit.SheetQuestions:
			return 0, problem.New("sheet.questions", len(c.Questions), limit.SheetQuestions)
		case total > limit.RunQuestions:
			return 0, problem.New("value.range", "questions", total, 1, limit.RunQuestions)
		}
		numbers[c.Number] = true
		for i := range c.Questions {
			q := &c.Questions[i]
			if p := verifyQuestion(q, i+1); p != nil && p.Cause.Key == "record.long" {
				return 0, p // it quotes the text, as for any other that is too long
			} else if p != nil {
				return 0, problem.New("record.question", c.Number, i+1, p.Cause)
			}
			right := question.Pose(*q).RightAnswers()
			if len(q.Answers) > 0 && !maps.EqualFunc(q.Answers, right, Answer.Equal) {
				corrected++
			}
			q.Answers = right
		}
	}
	return corrected, nil
}

// texts lists what people wrote, and what is printed as it stands. The kinds
// see to the texts of questions.
func (e *Exam) texts() []string {
	texts := append(e.Resolved().Texts(), e.Title, e.Instructions, e.Follows)
	for _, s := range e.Sections {
		texts = append(texts, s.Title, s.Instructions)
	}
	for _, c := range e.Copies {
		if s := c.Student; s != nil {
			texts = append(texts, s.ID, s.Name, s.Class)
		}
	}
	return texts
}

func verifyQuestion(q *Question, number int) *problem.Problem {
	if p := question.Verify(q); p != nil {
		return p
	}
	if q.Number != number {
		return problem.New("record.incomplete")
	}
	if problems := problem.Unknown("difficulty", q.Difficulty, pattern.Levels()); len(problems) > 0 {
		return problems[0]
	}
	return nil
}
