package pages

import (
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/problem"
)

// ExercisesName is what problems call the exercises file, which is on no disk.
const ExercisesName = "exercises.yaml"

// A Message is a problem or a note, in words.
type Message struct {
	Key, Place, Cause, Cure string
	Line                    int // of the exercises file
}

// Message words a problem, with a field in place of a flag.
func (w Words) Message(p *problem.Problem) Message {
	m := Message{Key: p.Cause.Key, Place: document.Printable(p.File)}
	m.Cause, m.Cure = p.WordsFrom(w.Wording)
	if field, ok := strings.CutPrefix(p.File, "--"); ok && w.Has("web.field."+field) {
		m.Place = w.String("web.field." + field) // a flag is a field here
	}
	if p.File == ExercisesName {
		m.Place, m.Line = "", p.Line
	} else if p.Line > 0 {
		m.Place += " " + w.String("web.line", p.Line)
	}
	return m
}

// Messages words the first few problems, and counts the rest.
func (w Words) Messages(problems problem.List) []Message {
	const most = 20
	var messages []Message
	for _, p := range problems[:min(len(problems), most)] {
		messages = append(messages, w.Message(p))
	}
	if len(problems) > most {
		messages = append(messages, Message{Cause: w.String("error.more", len(problems)-most)})
	}
	return messages
}
