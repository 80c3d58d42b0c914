package pages

import (
	"kmpdrill/internal/problem"
	"kmpdrill/internal/study"
)

// Progress reads the log that a learner's browser has sent, and its date. It
// returns nil if there are problems.
func (r *Request) Progress() (p *study.Progress, today study.Day) {
	sent, ok := r.Uploads["progress"]
	if !ok || today.UnmarshalText([]byte(r.Form.Get("today"))) != nil {
		r.Failed(problem.New("web.malformed"))
		return nil, today
	}
	p, err := study.Read(sent.Data)
	r.Failed(err)
	return p, today
}
