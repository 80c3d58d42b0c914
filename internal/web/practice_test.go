package web

import (
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpdrill/generator"
	"kmpdrill/internal/drill"
	"kmpdrill/internal/oracle"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

func (a answer) open() question.Posed {
	a.t.Helper()
	round, err := drill.Resume(generator.Exercise{Kind: a.hidden().Get("kind"), Convention: solver.Convention(a.hidden().Get("convention"))}, a.hidden().Get("round"))
	if err != nil || round.Open == nil {
		a.t.Fatalf("no open question (%v): %s", err, a.text())
	}
	return question.Pose(*round.Open)
}

// submit sends the question's form, with a list of values for each blank.
func (a answer) submit(do string, blanks ...[]string) answer {
	a.t.Helper()
	fields := a.hidden()
	fields.Set("do", do)
	for k, values := range blanks {
		fields[fmt.Sprint("a", k)] = values
	}
	return get(a.t, "/practice?"+fields.Encode())
}

func numbers(values []int) []string { return strings.Fields(strings.Trim(fmt.Sprint(values), "[]")) }

// rightAnswer fills in the boxes that the page has.
func (a answer) rightAnswer() [][]string {
	return a.rightAnswerTo(a.open(), pages.PracticeNames(a.open()))
}

func (a answer) rightAnswerTo(q question.Posed, names []string) (blanks [][]string) {
	for k, b := range q.Blanks() {
		values := numbers(b.Values)
		switch b.Shape {
		case question.Option:
			blanks = append(blanks, strings.Split(question.Lettered(b.Values), ""))
			continue
		case question.Prefixes:
			values = []string{strings.Join(oracle.Borders(q.Pattern), ",")}
		case question.Words:
			values = b.Spellings[:1]
		case question.List:
			values = []string{strings.Join(values, " ")}
		}
		if boxes := a.all(`name="(` + regexp.QuoteMeta(names[k]) + `)"`); len(boxes) != len(values) {
			a.t.Fatalf("%s has %d boxes for %v", q.Kind, len(boxes), values)
		}
		blanks = append(blanks, values)
	}
	return blanks
}

func TestEveryKindCanBeAnsweredMissedAndSkipped(t *testing.T) {
	for i, kind := range question.RandomKinds() {
		for _, choice := range slices.Compact([]bool{false, pages.Takes(kind, "choice")}) {
			settings := url.Values{"kind": {kind}, "seed": {strconv.Itoa(i)}, "convention": {string(solver.Conventions()[i%3])}}
			if choice {
				settings.Set("choice", "on")
			}
			t.Run(fmt.Sprint(kind, choice), func(t *testing.T) {
				asked := get(t, "/practice?"+settings.Encode()).sound()
				right := asked.rightAnswer()
				if a := asked.submit("check", right...).sound(); len(a.all(`(verdict right)`)) != 1 || len(a.all(`(aria-invalid)`)) > 0 {
					t.Errorf("%v is not taken for right: %s", right, a.text())
				}
				asked.submit("check").says("nothing has been answered").open()
				asked.submit("skip", right...).sound().says("Skipped").submit("next").sound().says("Question 2 of 10")
				switch first := &right[0][0]; {
				case asked.open().HasOptions():
					*first = map[bool]string{true: "B", false: "A"}[*first == "A"]
				case kind == "borders":
					*first = "none"
				case kind == "code-fill":
					*first = "77"
				case kind == "code-bug":
					*first = "99"
				case kind == "trace":
					*first += " 99"
				default:
					*first = map[bool]string{true: "3", false: "2"}[*first == "2"]
				}
				a := asked.submit("check", right...).sound().says("Not quite")
				if marked := a.all(`(aria-invalid|label class="wrong")`); len(marked) != 1 {
					t.Errorf("%v has %d marks", right, len(marked))
				}
			})
		}
	}
}

func TestARoundAimsAtASlipRisesAndEnds(t *testing.T) {
	a := get(t, "/practice?kind=nextval&seed=1").sound()
	next := numbers(oracle.Table(a.open().Pattern, "next", "one"))
	a = a.submit("check", next).says("Not quite", "The next question aims at this slip: giving next for nextval")
	a = a.submit("next").says("aimed at giving next for nextval")
	seen := map[string]bool{}
	for n := 2; n <= drill.RoundLength; n++ {
		q := a.open()
		if want := map[bool]string{true: "medium", false: "hard"}[n <= 1+drill.Run]; q.Number != n || q.Difficulty != want || seen[q.Pattern] {
			t.Fatalf("question %d is %+v", n, q.Question)
		}
		seen[q.Pattern] = true
		a = a.submit("check", numbers(oracle.Table(q.Pattern, "nextval", "one"))).sound().submit("next").sound()
	}
	a.says("9 right", "giving next for nextval1 time")
	get(t, a.all(`class="button primary" href="([^"]*)`)[0]).says("Question 1 of 10 · hard", "aimed at giving next for nextval")
}

func TestAnUnreadableAnswerIsAskedAgain(t *testing.T) {
	a := get(t, "/practice?kind=resume&seed=1").submit("check", []string{"7", ""}).says("does not give one i and one j")
	if a.open(); !slices.Equal(a.all(`name="a0" value="([^"]*)`), []string{"7", ""}) {
		t.Errorf("what was typed is gone: %s", a.Body)
	}
}
