package feedback

import (
	"strings"
	"testing"

	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/oracle"
	"kmpdrill/internal/question"
	"kmpdrill/internal/render/text"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

func checkNext(t *testing.T, pattern, typed string) string {
	t.Helper()
	result := marking.Check(pattern, solver.One, map[solver.Table]string{solver.Next: typed})
	return shown(t, New(wording.In("en")).Check(result, false))
}

// marked returns the learner's row, with single spaces.
func marked(feedback string) string {
	_, row, _ := strings.Cut(feedback, "yours |")
	row, _, _ = strings.Cut(row, "\n")
	return strings.Join(strings.Fields(strings.ReplaceAll(row, "][", "] [")), " ")
}

func TestJustTheWrongCellsAreMarked(t *testing.T) {
	for typed, want := range map[string]string{
		"0 1 1 1 2 1":   "0 1 1 [1] 2 [1]",
		"0 1 ? 2 2 3":   "0 1 [?] 2 2 3",
		"0 1 1 2 2":     "0 1 1 2 2 [?]",
		"0 7 1 1 2 2 3": "0 [7] 1 1 2 2 3",
		"0 7 1 1 2 2 4": "0 [7] 1 1 2 2 [4]",
	} {
		if got := marked(checkNext(t, "abaabc", typed)); got != want {
			t.Errorf("%s: got %q, want %q", typed, got, want)
		}
	}
}

func TestALongRowIsCutAroundItsFirstMistake(t *testing.T) {
	pattern := strings.Repeat("ab", 200)
	values := oracle.Table(pattern, "next", "one")
	values[300] = 7
	got := checkNext(t, pattern, marking.Values(values).String())
	if row := marked(got); !strings.Contains(row, "298 [7] 300") || len(strings.Fields(row)) > 120 {
		t.Errorf("%s", got)
	}
}

func TestASlipIsDescribedOnce(t *testing.T) {
	q := exam.Question{Kind: "nextval", Pattern: "aaaab", Convention: solver.One}
	m := marking.Mark(question.Pose(q), exam.Grading{}, exam.Response{Text: "00124"})
	for _, language := range []string{"zh", "en"} {
		w := New(wording.In(language).WithIDs())
		cure := w.Text("slip.one-hop.cure").String()
		first, second := shown(t, w.Question(m)), shown(t, w.Question(m))
		if !strings.Contains(first, cure) || strings.Contains(second, cure) || !strings.Contains(second, "one-hop") {
			t.Errorf("first\n%s\nthen\n%s", first, second)
		}
	}
}

func TestOpenCellsAreNoSlip(t *testing.T) {
	if got := checkNext(t, "abaabc", "0 1 1 ? ? ?"); strings.Contains(got, "slip") || strings.Contains(got, "Likely cause") {
		t.Error(got)
	}
}

func TestTheLongestBorderAloneIsNoSlipOfThePen(t *testing.T) {
	q := question.Pose(exam.Question{Kind: "borders", Pattern: "aabaaxaabaa", Convention: solver.One})
	for typed, want := range map[string]string{"aabaa": "asks for all of them", "aa": "slip of the pen", "a": "shortest"} {
		if got := shown(t, New(wording.In("en")).Question(marking.Mark(q, exam.Grading{}, exam.Response{Text: typed}))); !strings.Contains(got, want) {
			t.Errorf("%s: %s", typed, got)
		}
	}
}

func shown(t *testing.T, blocks []document.Block) string {
	t.Helper()
	var out strings.Builder
	if err := text.Write(&out, blocks, text.Options{Width: 1000}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}
