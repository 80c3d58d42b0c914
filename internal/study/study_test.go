package study

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/oracle"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

// A learner does what the browser does: it adds to a log, and has it read again.
type learner struct {
	t       *testing.T
	name    string
	today   Day
	entries []Entry
}

func newLearner(t *testing.T, name string) *learner {
	return &learner{t: t, name: name, today: Day{time.Date(2026, 12, 30, 0, 0, 0, 0, time.UTC)}}
}

func (l *learner) add(e Entry) {
	e.ID, e.Day, e.At = fmt.Sprint(l.name, len(l.entries)), l.today, l.today.midnight.Add(time.Duration(len(l.entries))*time.Second)
	l.entries = append(l.entries, e)
}

func file(t *testing.T, entries []Entry) []byte {
	data, err := json.Marshal(entries)
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Appendf(nil, `{"kmpdrill":"progress","format":1,"entries":%s}`, data)
}

func (l *learner) progress() *Progress {
	l.t.Helper()
	p, err := Read(file(l.t, l.entries))
	if err != nil || p.Damaged > 0 {
		l.t.Fatal(p, err)
	}
	return p
}

func answered(q exam.Question, responses ...exam.Response) *Answer {
	return Answered(marking.Mark(question.Pose(q), exam.Grading{}, responses...), responses)
}

func row(q exam.Question, blank, table string) exam.Response {
	return exam.Response{Blank: blank, Text: strings.Join(document.Numbers(oracle.Table(q.Pattern, table, string(q.Convention))), " ")}
}

func nextForNextval(pattern string) *Answer {
	q := exam.Question{Kind: "nextval", Convention: solver.One, Pattern: pattern, Points: 10}
	return answered(q, row(q, "nextval", "next"))
}

func TestThePathCanBeWalkedInEveryConvention(t *testing.T) {
	for _, c := range solver.Conventions() {
		l := newLearner(t, string(c))
		l.add(Entry{Book: "yan"})
		for _, step := range Path() {
			if _, err := step.Example(t.Context(), c); err != nil {
				t.Errorf("%s has no example: %v", step.Name, err)
			}
			seen := map[string]bool{step.example.Pattern: true}
			for stage, exercise := range step.Stages {
				if at := l.progress().Standing(step); at.Mastered || at.Done != stage {
					t.Fatalf("%s before stage %d: %+v", step.Name, stage, at)
				}
				q, _, err := l.progress().Ask(t.Context(), step, c)
				again, _, _ := l.progress().Ask(t.Context(), step, c)
				if _, unsound := Unpack(Pack(q)); err != nil || unsound != nil || q.Kind != exercise.Kind || q.Convention != c || !slices.Equal(Pack(q), Pack(again)) {
					t.Fatalf("%s, stage %d: %s, then %s (%v, %v)", step.Name, stage, Pack(q), Pack(again), err, unsound)
				}
				a := &Answer{Status: marking.Right, Pattern: q.Pattern, Idea: question.Idea(q)}
				if seen[a.Pattern+a.Idea] {
					t.Errorf("%s asks %s twice", step.Name, a.Pattern+a.Idea)
				}
				seen[a.Pattern+a.Idea] = true
				step.Settle(a, stage)
				l.add(Entry{Answer: a})
			}
			if !l.progress().Standing(step).Mastered {
				t.Errorf("%s is not mastered", step.Name)
			}
		}
	}
}

func TestAWrongAnswerCostsAStageAndIsAimedAt(t *testing.T) {
	l := newLearner(t, "a")
	step, _ := StepNamed("nextval")
	l.add(Entry{Skip: step.Name})
	if !l.progress().Standing(step).Skipped {
		t.Error("the step is not skipped")
	}
	wrong := nextForNextval("aaaab")
	step.Settle(wrong, 2)
	l.add(Entry{Answer: wrong})
	if at := l.progress().Standing(step); at.Done != 1 || at.Skipped || at.Mastered {
		t.Errorf("%+v", at)
	}
	q, aim, err := l.progress().Ask(t.Context(), step, solver.One)
	if err != nil || aim != solver.NextForNextval || row(q, "", "next") == row(q, "", "nextval") {
		t.Errorf("%s is aimed at %q (%v)", Pack(q), aim, err)
	}
}

func TestASlipComesBackAtGrowingIntervalsUntilItIsGone(t *testing.T) {
	l := newLearner(t, "a")
	l.add(Entry{Answer: nextForNextval("aaaab")})
	first, seen := l.today, map[string]bool{"aaaab": true}
	var days []int
	for range 30 {
		p := l.progress()
		for _, w := range p.Notebook().Due(l.today) {
			q, err := p.Review(t.Context(), w)
			if err != nil || seen[q.Pattern] || row(q, "", "next") == row(q, "", "nextval") {
				t.Fatalf("%s is no fresh test of the slip (%v)", Pack(q), err)
			}
			right := answered(q, row(q, "nextval", "nextval"))
			right.Reviews, seen[q.Pattern], days = w.Point, true, append(days, l.today.Since(first))
			l.add(Entry{Answer: right})
			l.add(Entry{Answer: right}) // which is early, and does not count
		}
		l.today = l.today.plus(1)
	}
	if n := l.progress().Notebook(); !slices.Equal(days, []int{0, 1, 4, 11}) || len(n) != 1 || !n[0].Gone() {
		t.Fatalf("reviewed on days %v: %+v", days, n)
	}
	l.add(Entry{Answer: nextForNextval("ababab")})
	if due := l.progress().Notebook().Due(l.today); len(due) != 1 || due[0].Passed != 0 || len(due.Mistakes()) != 2 {
		t.Errorf("after the same slip: %+v", due)
	}
	l.add(Entry{Drop: "slip:next-for-nextval"})
	if n := l.progress().Notebook(); len(n) > 0 {
		t.Errorf("after it is dropped: %+v", n)
	}
}

func TestAReviewFollowsTheBookAndIsNotPrinted(t *testing.T) {
	l := newLearner(t, "a")
	l.add(Entry{Answer: nextForNextval("aaaab")})
	l.add(Entry{Book: "408"})
	p := l.progress()
	q, err := p.Review(t.Context(), p.Notebook()[0])
	if printed := p.Worksheet(t.Context(), p.Notebook(), true); err != nil || q.Convention != solver.Zero || printed[0].Pattern == q.Pattern {
		t.Errorf("%s is reviewed (%v), and %s printed", Pack(q), err, Pack(printed[0]))
	}
}

func TestEverySlipInEveryKindCanBeReviewed(t *testing.T) {
	l := newLearner(t, "a")
	reviewed := map[string]bool{}
	for _, form := range Forms() {
		questions, err := form.Draw(t.Context(), solver.Hybrid, 1)
		if err != nil {
			t.Fatal(err)
		}
		for _, q := range questions {
			points := []Point{Point("kind:" + q.Kind)}
			for _, b := range question.Pose(q).Blanks() {
				for _, s := range question.Pose(q).Slips(b) {
					points = append(points, Point("slip:"+s.Slip))
				}
			}
			for _, point := range points {
				if key := q.Kind + string(point); !reviewed[key] {
					reviewed[key] = true
					w := Weakness{Point: point, Mistakes: []Entry{{Answer: &Answer{Question: Pack(q)}}}}
					if fresh, err := l.progress().Review(t.Context(), w); err != nil || question.Idea(fresh) != question.Idea(q) {
						t.Errorf("%s in %s: %s (%v)", point, q.Kind, Pack(fresh), err)
					}
				}
			}
		}
	}
}

func TestMockExamsAreAsTheyAreAnnounced(t *testing.T) {
	for _, form := range Forms() {
		count, points := form.Size()
		for seed := range int64(12) {
			questions, err := form.Draw(t.Context(), solver.Conventions()[seed%3], seed)
			if err != nil || len(questions) != count || exam.Total(questions) != points || form.Name == "final" && points != 100 {
				t.Fatalf("%s, seed %d: %d questions worth %v (%v)", form.Name, seed, len(questions), exam.Total(questions), err)
			}
		}
	}
}

func TestTwoLogsMergeInAnyOrder(t *testing.T) {
	phone, laptop := newLearner(t, "phone"), newLearner(t, "laptop")
	phone.add(Entry{Book: "yan"})
	phone.add(Entry{Answer: nextForNextval("aaaab")})
	laptop.today = laptop.today.plus(1)
	laptop.add(Entry{Book: "408"})
	laptop.add(Entry{Answer: nextForNextval("ababab")})
	p, err := Read(file(t, slices.Concat(laptop.entries, phone.entries, laptop.entries)))
	if err != nil {
		t.Fatal(err)
	}
	book, _ := p.Book()
	printed := p.Worksheet(t.Context(), p.Notebook(), false)
	if len(p.Entries) != 4 || book.Name != "408" || len(printed) != 2 || printed[0].Pattern != "ababab" || printed[1].Number != 2 {
		t.Errorf("%d entries, %v, %+v", len(p.Entries), book, printed)
	}
}

func TestWhatIsNoLogIsRefused(t *testing.T) {
	whole := string(file(t, nil))
	for data, want := range map[string]string{
		"": "foreign", "[]": "foreign", "%PDF-1.4": "foreign", whole[:len(whole)-2]: "foreign", `{"format":1,"code":"K7Q3XM"}`: "foreign",
		`{"kmpdrill":"progress","format":2,"entries":{}}`: "later",
	} {
		if _, err := Read([]byte(data)); err == nil || problem.All(err)[0].Cause.Key != "study.file."+want {
			t.Errorf("%q: %v", data, err)
		}
	}
}

func TestADamagedEntryCostsNoOther(t *testing.T) {
	l := newLearner(t, "a")
	l.add(Entry{Answer: nextForNextval("aaaab")})
	l.add(Entry{Answer: &Answer{Status: marking.Wrong, Question: []byte(`{"kind":"nxt"}`)}})
	p, err := Read([]byte(strings.Replace(string(file(t, l.entries)), "[", `[null, 7, {"id":"x","day":"soon"},`, 1)))
	if err != nil {
		t.Fatal(err)
	}
	if p.Verify(); p.Damaged != 4 || len(p.Entries) != 1 {
		t.Errorf("%+v", p)
	}
}

// The fixture was exported by a browser, and must never be changed.
func TestFormat1OpensWhole(t *testing.T) {
	data, err := os.ReadFile("testdata/progress-1.json")
	if err != nil {
		t.Fatal(err)
	}
	p, err := Read(data)
	if err != nil {
		t.Fatal(err)
	}
	p.Verify()
	book, _ := p.Book()
	path := Path()
	var points []string
	for _, w := range p.Notebook() {
		points = append(points, fmt.Sprint(w.Point, " ", len(w.Mistakes), " ", w.Passed, " ", w.Due))
	}
	for _, e := range p.Notebook().Mistakes() {
		if m, err := e.Answer.Marked(); err != nil || m.Status != marking.Wrong {
			t.Errorf("%s is now %s (%v)", e.ID, m.Status, err)
		}
	}
	got := fmt.Sprint(p.Damaged, book, p.Standing(path[0]).Mastered, p.Standing(path[1]).Skipped, *p.Mocks()[0].Mock, points)
	if want := "0 {408 zero} true true {final 1.43 100 0} [idea:most-gain 1 0 2027-02-03 slip:no-overlap 1 0 2027-02-03 " +
		"slip:as-brute-force 1 0 2027-02-03 kind:trace 1 0 2027-02-03 kind:code-fill 1 0 2027-02-03 slip:next-for-nextval 1 4 2027-01-04]"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
