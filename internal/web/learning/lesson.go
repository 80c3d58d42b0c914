package learning

import (
	"cmp"
	"html/template"
	"net/url"
	"strconv"

	"kmpdrill/internal/explain"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

type lessonView struct {
	Step        study.Step
	Explanation []template.HTML
	Example     pages.Asked
	Answer      template.HTML
	Solution    template.HTML
	// These are addresses.
	Explore, Quiz, After string
	Skip                 string // entries
}

// lessonPage explains a step, in the learner's convention, and works an example.
func lessonPage(r *pages.Request) pages.Reply {
	step := readStep(r)
	c, _ := r.Convention()
	if !r.OK() {
		return r.Refusal()
	}
	example, err := step.Example(r.Ctx, c)
	if r.Failed(err) {
		return r.Refusal()
	}
	q, explainer := question.Pose(example), explain.New(r.Wording)
	explainer.Versed = true
	v := lessonView{
		Step: step, Explanation: explanation(r, step, c), Example: r.Ask(q, pages.PracticeNames(q), nil),
		Answer: pages.Fragment(q.Filled(r.Wording)...), Solution: pages.Fragment(q.Steps(explainer)...),
		Quiz: stepLink(r, "quiz", step, c), After: afterLink(r, step, c), Skip: entries(study.Entry{Skip: step.Name}),
	}
	if page := map[string]string{"pm": "solve", "next": "solve", "nextval": "solve", "matching": "match", "code": "build"}[step.Name]; page != "" {
		fields := url.Values{"pattern": {q.Pattern}, "convention": {string(c)}}
		if q.Text != "" {
			fields.Set("text", q.Text)
		}
		v.Explore = r.Link(page, fields)
	}
	return r.Show("lesson", v)
}

func readStep(r *pages.Request) study.Step {
	step, ok := study.StepNamed(cmp.Or(r.Form.Get("step"), study.Path()[0].Name))
	if !ok {
		r.Failed(problem.New("web.lesson.unknown"))
	}
	return step
}

// afterLink leads to the next lesson, or from the last back to the path.
func afterLink(r *pages.Request, step study.Step, c solver.Convention) string {
	if next, ok := step.After(); ok {
		return stepLink(r, "lesson", next, c)
	}
	return r.Link("learn", nil)
}

// explanation has the paragraphs lesson.STEP.1 and so on. One that differs
// between the conventions has the convention's name after its number.
func explanation(r *pages.Request, step study.Step, c solver.Convention) (paragraphs []template.HTML) {
	for n := 1; ; n++ {
		key := "lesson." + step.Name + "." + strconv.Itoa(n)
		if r.Has(key + "." + string(c)) {
			key += "." + string(c)
		} else if !r.Has(key) {
			return paragraphs
		}
		paragraphs = append(paragraphs, r.HTML(key))
	}
}
