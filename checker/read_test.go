package checker_test

import (
	"slices"
	"strings"
	"testing"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/solver"
)

func checkNext(pattern string, c solver.Convention, typed string) checker.Verdict {
	return checker.Check(pattern, c, map[solver.Table]string{solver.Next: typed}).Answers[0]
}

func TestEveryWayOfTypingReadsAlike(t *testing.T) {
	for _, typed := range []string{
		"-100112", "-1 0 0 1 1 2", "-1,0,0,1,1,2", "-1，0，0，1，1，2", "-1、0、0、1、1、2", "| -1 | 0 | 0 | 1 | 1 | 2 |",
		"[-1, 0, 0, 1, 1, 2]", "{-1,0,0,1,1,2}", "(-1,0,0,1,1,2)", "（-1，0，0，1，1，2）", "$-1,0,0,1,1,2$", `$\{-1,0,0,1,1,2\}$`,
		"next[] = -1 0 0 1 1 2", "int next[6] = {-1, 0, 0, 1, 1, 2};", "next[0..5]=-100112", "NEXT: -1 0 0 1 1 2", "next[j] -1 0 0 1 1 2",
		"next[0]=-1, next[1]=0, next[2]=0, next[3]=1, next[4]=1, next[5]=2", "next[0]=-1；next[1]=0；next[2]=0；next[3]=1；next[4]=1；next[5]=2。",
		"答：next 数组为 -1,0,0,1,1,2", "－１００１１２", "−1 0 0 1 1 2", "﹣1 0 0 1 1 2", "–1 0 0 1 1 2", "- 1 0 0 1 1 2",
		"-1\t0\t0\t1\t1\t2", "\u200b-1\u200e 0 0\u00a01\u30001 2\ufeff", "-1 0 0 1 1 2。", "-1 0 0 1 1 2；", "-1 0 0 1 1 2.",
		"-1;0;0;1;1;2", "-1\n0\n0\n1\n1\n2", "-1 0 0\n1 1 2", "-100 112", "'-100112",
		"| j | 0 | 1 | 2 | 3 | 4 | 5 |\n|---|---|---|---|---|---|---|\n| T[j] | a | b | a | a | b | c |\n| next[j] | -1 | 0 | 0 | 1 | 1 | 2 |",
	} {
		result := checker.Check("abaabc", "", map[solver.Table]string{solver.Next: typed})
		if v := result.Answers[0]; !result.Correct || result.Convention != solver.Zero || v.Given.String() != "-1 0 0 1 1 2" {
			t.Errorf("%q reads as %v in %s (%s, %v)", typed, v.Given, result.Convention, v.Status, v.Notes)
		}
	}
}

func TestReadings(t *testing.T) {
	const twelve, run = "ababaaababaa", "aaaaaaaaaaaab"
	for _, c := range []struct{ pattern, typed, want string }{
		{twelve, "011234223456", "0 1 1 2 3 4 2 2 3 4 5 6"},
		{twelve, "0112 3422 3456", "0 1 1 2 3 4 2 2 3 4 5 6"},
		{twelve, "0112342234567", "0 1 1 2 3 4 2 2 3 4 5 6 7"},
		{twelve, "01123422345", "0 1 1 2 3 4 2 2 3 4 5"},
		{run, "0123456789101112", "0 1 2 3 4 5 6 7 8 9 10 11 12"},
		{run, "0 1 2 3 4 5 6 7 8 9 10 11", "0 1 2 3 4 5 6 7 8 9 10 11"},
		{"abab", "0 1 ? 2", "0 1 ? 2"},
		{"abab", "01_2", "0 1 ? 2"},
		{"abab", "0, __, ？, 2", "0 ? ? 2"},
		{"abab", "next[1]=0 next[2]=1 next[4]=2", "0 1 ? 2"},
		{"abab", "0-1-1-2", "0 1 1 2"},
		{"abab", "0.1.1.2", "0 1 1 2"},
		{"abab", "0 1 1 20", "0 1 1 20"},
		{"a", "0", "0"},
	} {
		if v := checkNext(c.pattern, solver.One, c.typed); v.Given.String() != c.want {
			t.Errorf("%q reads as %q, want %q (%v)", c.typed, v.Given, c.want, v.Notes)
		}
	}
}

func TestUnreadableIsNotWrong(t *testing.T) {
	for _, c := range []struct{ pattern, typed, says string }{
		{"abab", "0 1 l 2", `"l"`},
		{"abab", "不会", "不会"},
		{"abab", "", "no values"},
		{"abab", "0 1.5 1 2", "1.5"},
		{"abab", "next[2]=1, next[1]=0", "should not come after"},
		// One reading is the right answer, and must not be chosen for that.
		{"aaaaaaaaaabab", "01234567891012", "more than one way"},
	} {
		v := checkNext(c.pattern, solver.One, c.typed)
		if v.Status != checker.Unreadable || !strings.Contains(v.Notes[0].Error(), c.says) {
			t.Errorf("%q is %s (%v), want unreadable for %s", c.typed, v.Status, v.Notes, c.says)
		}
	}
}

func TestTwoTablesInOneString(t *testing.T) {
	q := generator.Question{Kind: "tables", Pattern: "abaabc", Convention: solver.One, Points: 10}
	for _, typed := range []string{
		"011223；010213", "0 1 1 2 2 3\n0 1 0 2 1 3", "011223 010213", "011223/010213", "[0,1,1,2,2,3],[0,1,0,2,1,3]",
		"next: 011223 nextval: 010213", "nextval=010213，next=011223", "next 011223; 010213", "011223 nextval 010213",
	} {
		if m := checker.Mark(q, generator.Grading{}, checker.Response{Text: typed}); m.Status != checker.Right || m.Score != 10 {
			t.Errorf("%q is %s: %+v", typed, m.Status, m.Verdicts)
		}
	}
	if r := checker.Check("abaabc", "", map[solver.Table]string{solver.Next: "011223；010213"}); !r.Correct || len(r.Answers) != 2 {
		t.Errorf("check took two tables as %+v", r)
	}
}

func TestShortAnswers(t *testing.T) {
	entry := generator.Question{Kind: "entry", Pattern: "ababaaababaa", At: new(12), Convention: solver.One, Points: 4}
	borders := generator.Question{Kind: "borders", Pattern: "ababa", Convention: solver.One, Points: 4}
	none := generator.Question{Kind: "borders", Pattern: "abc", Convention: solver.One, Points: 4}
	for _, c := range []struct {
		q      generator.Question
		typed  string
		status checker.Status
		score  float64
		slip   solver.Slip
	}{
		{entry, "6", checker.Right, 4, ""},
		{entry, "next[12] = ６。", checker.Right, 4, ""},
		{entry, "5+1=6", checker.Right, 4, ""},
		{entry, "5", checker.Wrong, 0, solver.OtherConvention},
		{entry, "5 或 6", checker.Review, 0, ""},
		{entry, " ", checker.Blank, 0, ""},
		{borders, "a, aba", checker.Right, 4, ""},
		{borders, "{“aba”、“a”}", checker.Right, 4, ""},
		{borders, "a", checker.Wrong, 2, solver.NoOverlap},
		{borders, "a aba ba baba", checker.Wrong, 2, ""},
		{borders, "不知道", checker.Review, 0, ""},
		{none, "无", checker.Right, 4, ""},
		{none, "a", checker.Wrong, 0, ""},
	} {
		m := checker.Mark(c.q, generator.Grading{}, checker.Response{Text: c.typed})
		if m.Status != c.status || m.Score != c.score || c.slip != "" && !slices.Contains(m.Slips, c.slip) {
			t.Errorf("%s: %q is %s for %v with %v", c.q.Kind, c.typed, m.Status, m.Score, m.Slips)
		}
	}
}
