package web

import (
	"bytes"
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"kmpdrill/internal/answerfile"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
)

// A sending is what a student posts.
type sending struct {
	answers [][]exam.Response
	once    string
}

// sending reads the page's form, or JSON.
func (r *request) sending(questions []exam.Question) (s sending, p *problem.Problem) {
	if r.json != nil {
		var body struct {
			Answers map[string]jsonAnswer `json:"answers"`
			Once    string                `json:"once"`
		}
		if json.Unmarshal(r.json, &body) != nil || body.Answers == nil {
			return s, problem.New("web.work.json")
		}
		texts := map[string]string{}
		for name, answer := range body.Answers {
			texts[name] = string(answer)
		}
		s.answers, p = answerfile.Named(questions, texts)
		s.once = problem.Short(body.Once)
		return s, p
	}
	if r.Form.Get("form") != "work" { // or a stray request would replace the answers with none
		return s, problem.New("web.malformed")
	}
	for _, q := range questions {
		posed := question.Pose(q)
		s.answers = append(s.answers, pages.ResponsesTo(r.Words, posed, pages.NumberedNames(posed), r.Form))
	}
	s.once = problem.Short(r.Form.Get("once"))
	return s, nil
}

// A jsonAnswer is text. A program may also send 10 or [0, 1, 1], which are kept as they were written.
type jsonAnswer string

func (a *jsonAnswer) UnmarshalJSON(data []byte) error {
	if data[0] == '"' || data[0] == 'n' {
		return json.Unmarshal(data, (*string)(a))
	}
	*a = jsonAnswer(data)
	return nil
}

// A handInResult is the reply to a program, or to the page's script.
type handInResult struct {
	Receipt  string    `json:"receipt,omitempty"`
	Warnings []warning `json:"warnings,omitempty"`
	Error    string    `json:"error,omitempty"`
}

type warning struct {
	Question int    `json:"question,omitempty"`
	Text     string `json:"text"`
}

func (r *request) wantsJSON() bool {
	return r.json != nil || isJSON(r.incoming) || strings.HasPrefix(r.incoming.Header.Get("Accept"), "application/json")
}

func (result handInResult) reply() reply {
	var body bytes.Buffer
	_ = json.NewEncoder(&body).Encode(result) // it holds only strings and numbers
	return reply{Reply: pages.Reply{Header: map[string]string{"Content-Type": "application/json"}, Body: body.Bytes()}}
}

// handIn answers with a receipt only once the submission is on the disk.
func handIn(r *request) reply {
	w, err := r.work()
	if err != nil {
		return r.studentsTrouble(err)
	}
	s, p := r.sending(w.questions)
	if p != nil {
		return r.refuse(http.StatusBadRequest, p)
	}
	receipt, err := r.server.Desk.HandIn(w.Token, s.once, s.answers)
	switch {
	case err != nil && r.wantsJSON():
		return r.studentsTrouble(err)
	case err != nil: // without the script, only the page can keep what was typed
		status, p := studentsProblem(err)
		r.Failed(p)
		v := r.workView(w, nil)
		v.Questions = r.askAll(w, r.Form)
		return r.show("work", v).with(status)
	case r.wantsJSON():
		return handInResult{Receipt: receipt.Number}.reply()
	}
	return redirect(r.keepingLanguage(w.Path()))
}

// proofread says which answers are empty or cannot be read, and stores nothing.
func proofread(r *request) reply {
	w, err := r.work()
	if err != nil {
		return r.studentsTrouble(err)
	}
	s, p := r.sending(w.questions)
	if p != nil {
		return r.refuse(http.StatusBadRequest, p)
	}
	var result handInResult
	for i, q := range w.questions {
		if p := marking.Proofread(question.Pose(q), s.answers[i]); p != nil {
			result.Warnings = append(result.Warnings, warning{q.Number, r.String("web.work.warning", q.Number, oneSentence(r.Words, r.Message(p)))})
		}
	}
	return result.reply()
}

func oneSentence(w pages.Words, m pages.Message) string {
	return strings.Join(slices.DeleteFunc([]string{m.Cause, m.Cure}, func(s string) bool { return s == "" }), w.String("separator.clause"))
}
