package checker_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/listing"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/internal/render/text"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// onListing returns a question of 12 points on get_next: with the pieces left out, or else with j = j - 1 in line 9.
func onListing(pieces ...string) generator.Question {
	l := listing.Want{Function: listing.Next, Style: listing.Yan, Convention: solver.One, Slips: []solver.Slip{solver.StepBack}}.Bugs()[0]
	kind := "code-bug"
	for _, piece := range pieces {
		n := slices.IndexFunc(l.Lines, func(line string) bool { return strings.Contains(line, piece) })
		from := strings.Index(l.Lines[n], piece)
		kind, l.Bug, l.Gaps = "code-fill", nil, append(l.Gaps, listing.Gap{Line: n + 1, From: from, To: from + len(piece), Role: "store"})
	}
	data, _ := json.Marshal(l)
	return generator.Question{Kind: kind, Convention: solver.One, Pattern: "abab", Points: 12, Own: question.Own{"listing": data}}
}

func TestCodeIsMarkedByWhatItDoes(t *testing.T) {
	fill, bug := onListing("T.ch[i] == T.ch[j]", "++i; ++j", "j = next[j]"), onListing()
	together := onListing("++i; ++j", "next[i] = j")
	for _, c := range []struct {
		q      generator.Question
		typed  []string
		status checker.Status
		score  float64
		says   string
	}{
		{fill, []string{"T.ch[j]==T.ch[i]", "i++,j++", "ｊ＝ｎｅｘｔ［ｊ］；"}, checker.Right, 12, ""},
		{fill, []string{"T.ch[j]==T.ch[i]; i++; j++; j=next[j];"}, checker.Right, 12, ""},
		{fill, []string{"T.ch[j]==T.ch[i]\ni++; j++;\nj=next[j];"}, checker.Right, 12, ""},
		{fill, []string{"（1）T.ch[j]==T.ch[i]（2）i++；j++；（3）j=next[j]"}, checker.Right, 12, ""},
		{fill, []string{"①T.ch[j]==T.ch[i] ②i++,j++ ③j=next[j]"}, checker.Right, 12, ""},
		{fill, []string{"blank-1: T.ch[j]==T.ch[i], blank-3: j=next[j]"}, checker.Wrong, 8, "Blank 2: not answered"},
		{fill, []string{"T.ch[j]==T.ch[i] j=next[j]"}, checker.Review, 0, "which of the 3 blanks"},
		{fill, []string{"T.ch[i]==T.ch[j]", "i++,j++", "j--"}, checker.Wrong, 8, "stepping back by one"},
		{fill, []string{"T.ch[i]==T.ch[j]", "i++,j++", "j=next[i]"}, checker.Wrong, 8, `"aba", the function is in an endless loop`},
		{fill, []string{"T.ch[i+2]==T.ch[j]", "", "j=next[j]"}, checker.Wrong, 4, "line 5 reaches T.ch[4], an index out of range"},
		{fill, []string{"T.ch[i]==T.ch[j]", "i++,j++", "j=Next[j]"}, checker.Review, 8, `"Next" at character 3`},
		{fill, []string{"T.ch[i]==T.ch[j]", "i++,j++", strings.Repeat("j;", 150)}, checker.Review, 8, "300 characters, and the limit is 200"},
		{onListing("j = next[j]"), []string{"(1) j = next[j];"}, checker.Right, 12, ""},
		{together, []string{"j++", "next[++i] = j"}, checker.Right, 12, ""},
		{together, []string{"j++", "next[i] = j"}, checker.Wrong, 6, ""},

		{bug, []string{"9", "j=next[j]"}, checker.Right, 12, ""},
		{bug, []string{"第9行应改为：j = next[j];"}, checker.Right, 12, ""},
		{bug, []string{"line 9, j=next[j]"}, checker.Right, 12, ""},
		{bug, []string{"10", "j = next[j + 1]; }"}, checker.Right, 12, ""}, // another line can make up for it
		{bug, []string{"7", "j=next[j]"}, checker.Wrong, 6, "Line 9 has the slip"},
		{bug, []string{"j=next[j]"}, checker.Wrong, 6, "Line: not answered"},
		{bug, []string{"9"}, checker.Wrong, 6, "Should be: not answered"},
		{bug, []string{"9", "j = 0"}, checker.Wrong, 6, `"abaaa", the smallest`},
		{bug, []string{"7", "next[i] = j"}, checker.Wrong, 0, "stepping back by one"},
		{bug, []string{"9", "j = next[j"}, checker.Review, 6, "ends too soon"},
	} {
		var responses []checker.Response
		for _, typed := range c.typed {
			responses = append(responses, checker.Response{Text: typed})
		}
		m := checker.Mark(c.q, generator.Grading{}, responses...)
		var said strings.Builder
		_ = text.Write(&said, feedback.New(wording.In("en")).Question(m), text.Options{Width: 1000})
		if m.Status != c.status || m.Score != c.score || !strings.Contains(said.String(), c.says) {
			t.Errorf("%q: %s for %v\n%s", c.typed, m.Status, m.Score, &said)
		}
	}
}

// Right, wrong, endless and too slow are all alike to it.
func TestAWarningOnCodeSaysNothingOfTheAnswer(t *testing.T) {
	fill, bug := question.Pose(onListing("j = next[j]")), question.Pose(onListing())
	for _, code := range []string{"j = next[j]", "j = 0", "while (1);", "j = j ? next[j] : 0", "for (int n = 0; n < 2000; n++); j = next[j]"} {
		if p := marking.Proofread(fill, []exam.Response{{Text: code}}); p != nil {
			t.Errorf("%s: %v", code, p)
		}
		for _, line := range []string{"3", "7", "9", "99"} {
			if p := marking.Proofread(bug, []exam.Response{{Text: line}, {Text: code}}); p != nil {
				t.Errorf("%s in line %s: %v", code, line, p)
			}
		}
	}
	if p := marking.Proofread(fill, []exam.Response{{Text: "k = next[k]"}}); p == nil || p.Cause.Key != "code.unknown" {
		t.Errorf("an unknown name: %v", p)
	}
}

func codeSheet(copies int) generator.Sheet {
	sheet := generator.Sheet{Copies: copies}
	for _, kind := range []string{"code-fill", "code-bug"} {
		for _, f := range listing.Functions() {
			sheet.Exercises = append(sheet.Exercises, generator.Exercise{Kind: kind, Own: question.Own{"function": []byte(`"` + f + `"`)}})
		}
	}
	return sheet
}

func TestAFollowUpKeepsToTheFunctionAndAimsAtTheSlip(t *testing.T) {
	for _, q := range build(t, codeSheet(1)).Copies[0].Questions {
		again := build(t, generator.Sheet{Exercises: []generator.Exercise{marking.FollowUp(q, solver.StepBack)}}).Copies[0].Questions[0]
		var l listing.Listing
		_ = json.Unmarshal(again.Own["listing"], &l)
		fallsBack := slices.ContainsFunc(l.Gaps, func(g listing.Gap) bool { return g.Role == "fall-back" || g.Role == "slide" })
		if string(again.Own["function"]) != string(q.Own["function"]) || !fallsBack && (l.Bug == nil || l.Bug.Slip != solver.StepBack) {
			t.Errorf("%s is followed by %s", q.Own["listing"], again.Own["listing"])
		}
	}
}

func TestARemedialSheetPrintsAFunctionOnce(t *testing.T) {
	e := build(t, codeSheet(1))
	g := &checker.Grades{Exam: e}
	var slips []solver.Slip
	for _, q := range e.Copies[0].Questions[3:] {
		want := listing.Want{Function: question.Function(q), Style: listing.Yan, Convention: q.Convention}
		for _, l := range want.Bugs() {
			q.Own = question.Own{"function": q.Own["function"]}
			q.Own["listing"], _ = json.Marshal(l)
			unmended := []checker.Response{{Blank: "line", Text: fmt.Sprint(l.Bug.Line)}, {Blank: "mend", Text: l.Bug.Code}}
			g.Students = append(g.Students, checker.Graded{Questions: []checker.Marked{checker.Mark(q, generator.Grading{}, unmended...)}})
			slips = append(slips, l.Bug.Slip)
		}
	}
	remedial := build(t, *g.Remedial())
	if err := (*exam.Exam)(remedial).Giveaway(); err != nil {
		t.Error(err)
	}
	for i, c := range remedial.Copies {
		byHand := question.Pose(c.Questions[3])
		if c.Questions[0].Kind != "code-bug" || !slices.ContainsFunc(byHand.Blanks(), func(b question.Blank) bool {
			return slices.ContainsFunc(byHand.Slips(b), func(s question.Slipped) bool { return s.Slip == slips[i] })
		}) {
			t.Errorf("%s is followed up by %s and %+v", slips[i], c.Questions[0].Kind, byHand.Question)
		}
	}
}

// codeAnswers has each student write every blank in one of its usual spellings, or if errs is set [varied].
func codeAnswers(t testing.TB, e *generator.Exam, r *rand.Rand, errs bool) string {
	rows := [][]string{{"copy"}}
	for i, c := range e.Copies {
		row := []string{fmt.Sprint(c.Number)}
		for _, drawn := range c.Questions {
			q := question.Pose(drawn)
			for k, b := range q.Blanks() {
				if i == 0 {
					rows[0] = append(rows[0], fmt.Sprint(q.Number, " ", b.Name))
				}
				typed := strings.Trim(fmt.Sprint(b.Values), "[]")
				if b.Code {
					typed = b.Spellings[0]
				}
				if b.Code && !errs {
					spellings := q.UsualSpellings(k)
					typed = spellings[r.IntN(len(spellings))]
				} else if b.Code {
					typed = varied(r, typed)
				}
				row = append(row, typed)
			}
		}
		rows = append(rows, row)
	}
	return asCSV(t, rows)
}

// varied makes a slip one time in four. One time in ten it pads an index, so that nobody has had that code run before.
func varied(r *rand.Rand, code string) string {
	if r.IntN(4) == 0 {
		slips := [][2]string{{"[j]", "[i]"}, {"[j]", "[j-1]"}, {"==", "!="}, {"<", ">"}, {"next", "nxt"}, {"0", "1"}, {"i", "j"}}
		slip := slips[r.IntN(len(slips))]
		return strings.Replace(code, slip[0], slip[1], 1)
	}
	if n := r.IntN(1000); r.IntN(10) == 0 {
		return strings.Replace(code, "]", fmt.Sprintf("+%d-%d]", n, n), 1)
	}
	return code
}

func TestCodeInAnAnswersFile(t *testing.T) {
	e := build(t, codeSheet(3))
	if got := outcome(grade(t, e, codeAnswers(t, e, rand.New(rand.NewPCG(1, 1)), false))); strings.Count(got, "=60") != 3 || strings.Contains(got, "@") {
		t.Error(got)
	}
}

// Each turn has other answers, as those that have been run are remembered.
func BenchmarkGradeThousandStudentsOnCode(b *testing.B) {
	e, r := build(b, codeSheet(1000)), rand.New(rand.NewPCG(1, 1))
	for b.Loop() {
		b.StopTimer()
		answers := codeAnswers(b, e, r, true)
		b.StartTimer()
		if g := grade(b, e, answers); len(g.Students) != 1000 {
			b.Fatal(outcome(g))
		}
	}
}
