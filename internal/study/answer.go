package study

import (
	"encoding/json"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
)

// An Answer says how a question went. It holds what was concluded at the time,
// so that a later release with another path or other slips takes nothing away.
type Answer struct {
	Status  marking.Status `json:"status"`
	Pattern string         `json:"pattern,omitempty"`
	Idea    string         `json:"idea,omitempty"`

	// These are set on the path.
	Step     string `json:"step,omitempty"`
	Reached  int    `json:"reached,omitempty"` // how many of the step's stages are now done
	Mastered bool   `json:"mastered,omitempty"`
	// Reviews is set if the question came from the notebook.
	Reviews Point `json:"reviews,omitempty"`

	// These are set for a wrong answer.
	Under    []Point           `json:"under,omitempty"`    // which the notebook files it
	Question json.RawMessage   `json:"question,omitempty"` // see [Pack]
	Typed    map[string]string `json:"typed,omitempty"`    // by the name of the blank
}

// Answered records a question that is right, wrong or blank.
func Answered(m marking.Marked, responses []exam.Response) *Answer {
	a := &Answer{Status: m.Status, Pattern: m.Question.Pattern, Idea: question.Idea(m.Question)}
	if m.Status == marking.Wrong {
		a.Under, a.Question, a.Typed = pointsOf(m), Pack(m.Question), map[string]string{}
		for _, r := range responses {
			a.Typed[r.Blank] = r.Text
		}
	}
	return a
}

// Marked diagnoses a wrong answer again, so that it can be worded in any language.
func (a *Answer) Marked() (marking.Marked, error) {
	q, err := Unpack(a.Question)
	if err != nil {
		return marking.Marked{}, err
	}
	posed := question.Pose(q)
	var responses []exam.Response
	for _, b := range posed.Blanks() {
		if text, ok := a.Typed[b.Name]; ok {
			responses = append(responses, exam.Response{Blank: b.Name, Text: text})
		}
	}
	return marking.Mark(posed, exam.Grading{}, responses...), nil
}

// Pack writes a question as a record has it, but for its answers.
func Pack(q exam.Question) json.RawMessage {
	q.Answers = nil
	data, _ := json.Marshal(q) // it holds only strings and numbers
	return data
}

// Unpack is the reverse of [Pack], for data that anybody may have altered.
func Unpack(data []byte) (exam.Question, error) {
	const mostBytes = 32 << 10
	var q exam.Question
	if len(data) > mostBytes || json.Unmarshal(data, &q) != nil || question.Verify(&q) != nil || question.Named(q.Kind).Written() {
		return q, problem.New("study.question.damaged")
	}
	q.Answers = question.Pose(q).RightAnswers()
	return q, nil
}
