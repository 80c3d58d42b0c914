//go:build e2e

package e2e_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
)

// awkwardTitle and awkwardPatterns hold what some format takes for markup.
const awkwardTitle = `=1 <b>&amp; "{x}" #~| ]]> a/b *c* [d](e) $f$`

func awkwardPatterns() []string {
	return []string{
		`=<&=<&=`, `"{}"{}"`, `#~|#~|#`, `]]>]]>]`, `\}\#\}\#\`, `*a*a*`, `&lt;&lt;&`, `{1:NM:=1}{1`, "`a`a`", `a b,a b,a`, `%0%0%`, `上海上海上`,
	}
}

// An export is a run's files in one format, and its record.
type export struct {
	dir    string
	w      *wording.Wording
	Code   string
	Title  string
	Copies []struct{ Questions []question.Question }
}

func (e export) read(t *testing.T, suffix string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(e.dir, "sheet-"+suffix))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// questions returns those of all copies in order.
func (e export) questions() []question.Posed {
	var all []question.Posed
	for _, c := range e.Copies {
		for _, q := range c.Questions {
			all = append(all, question.Pose(q))
		}
	}
	return all
}

// exercisesOfEveryKind are written as JSON, which is YAML too.
func exercisesOfEveryKind() []map[string]any {
	var exercises []map[string]any
	for _, kind := range question.Kinds() {
		exercises = append(exercises, map[string]any{"kind": kind})
	}
	for _, pattern := range append(awkwardPatterns(), "abc", strings.Repeat("aab", 21)) {
		exercises = append(exercises, map[string]any{"kind": "tables", "pattern": pattern}, map[string]any{"kind": "borders", "pattern": pattern})
	}
	return exercises
}

// forEachExport checks two copies of every kind, in each language and convention.
func forEachExport(t *testing.T, format string, check func(*testing.T, export)) {
	for i, c := range [][3]string{{"zh", "one", "definition"}, {"en", "zero", "observation"}, {"zh", "hybrid", "code"}} {
		t.Run(strings.Join(c[:], " "), func(t *testing.T) {
			e := export{dir: t.TempDir(), w: wording.In(c[0])}
			sheet, _ := json.Marshal(map[string]any{
				"title": awkwardTitle, "language": c[0], "convention": c[1], "method": c[2],
				"seed": i, "copies": 2, "key": "full", "exercises": exercisesOfEveryKind(),
			})
			path := filepath.Join(e.dir, "sheet.yaml")
			if err := os.WriteFile(path, sheet, 0o666); err != nil {
				t.Fatal(err)
			}
			paths := strings.Split(strings.TrimSpace(run(t, program, "generate", path, "--format", format, "--out", e.dir)), "\n")
			record, err := os.ReadFile(paths[len(paths)-1])
			if err == nil {
				err = json.Unmarshal(record, &e)
			}
			if err != nil {
				t.Fatal(err)
			}
			for _, pattern := range awkwardPatterns() {
				if e.Title != awkwardTitle || !slices.ContainsFunc(e.questions(), func(q question.Posed) bool { return q.Pattern == pattern }) {
					t.Fatalf("the record lacks the title or %s", pattern)
				}
			}
			check(t, e)
		})
	}
}

// recorded returns the record's answer to a blank, value by value.
func recorded(q question.Posed, b question.Blank) []string {
	answer := q.Answers[b.Name]
	values := slices.Clone(answer.Strings)
	for _, n := range answer.Numbers {
		values = append(values, fmt.Sprint(n))
	}
	return values
}

// asks reports whether markup has the question's own words and strings.
func (e export) asks(n *markupNode, q question.Posed) bool {
	text := strings.ReplaceAll(n.text(), "␣", " ")
	return strings.Contains(n.text(), q.Prompt(e.w).String()) && strings.Contains(text, q.Pattern)
}

// answersIn counts the blanks of a question that markup fills as the record does.
func (e export) answersIn(n *markupNode, q question.Posed) (count int) {
	for _, b := range q.Blanks() {
		label, want := e.w.Say(b.Label).String(), recorded(q, b)
		var found bool
		if b.Shape == question.Cells {
			cells := n.rowCells(label)
			found = slices.Equal(cells[:min(len(cells), len(want))], want)
		} else {
			answer := strings.ReplaceAll(strings.Join(want, "\x00"), " ", "␣")
			if answer = strings.ReplaceAll(answer, "\x00", ", "); answer == "" {
				answer = e.w.String("answer.none")
			}
			found = slices.ContainsFunc(n.all("p"), func(p *markupNode) bool { return p.text() == e.w.String("blank.line", label)+" "+answer })
		}
		if found {
			count++
		}
	}
	return count
}

// checkSides wants a question without its answers, and then all of them.
func (e export) checkSides(t *testing.T, q question.Posed, asked, answered *markupNode) {
	t.Helper()
	if !e.asks(asked, q) || e.answersIn(asked, q) > 0 {
		t.Errorf("%s %s is asked as:\n%s", q.Kind, q.Pattern, asked.text())
	}
	if e.answersIn(answered, q) != len(q.Answers) {
		t.Errorf("%s %s, with the answers %v, is answered as:\n%s", q.Kind, q.Pattern, q.Answers, answered.text())
	}
}
