package solver_test

import (
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"testing"

	"kmpdrill/solver"
)

type publishedCase struct {
	Kind, Pattern, Origin string
	Convention            solver.Convention
	Extended              bool
	Algorithm             solver.Algorithm
	Text                  string
	At, I                 int
	All                   bool
	StopEarly             bool `json:"stop_early"`
	Answer                json.RawMessage
}

func publishedCases(t *testing.T) []publishedCase {
	t.Helper()
	file, err := os.Open("testdata/published.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	var cases []publishedCase
	for lines := json.NewDecoder(file); lines.More(); {
		c := publishedCase{Convention: solver.Zero}
		if err := lines.Decode(&c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

func expect[T any](t *testing.T, c publishedCase, got T) {
	t.Helper()
	var want T
	if err := json.Unmarshal(c.Answer, &want); err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s of %q (%s) = %v, want %v", c.Kind, c.Pattern, c.Origin, got, want)
	}
}

func TestPublishedAnswers(t *testing.T) {
	cases := publishedCases(t)
	if len(cases) < 99 {
		t.Errorf("only %d cases were read", len(cases))
	}
	for _, c := range cases {
		switch table, p := solver.Table(c.Kind), solver.New(c.Pattern); {
		case c.Text != "" && c.Kind != "resume":
			checkPublishedSearch(t, c)
		case c.Extended:
			expect(t, c, p.Extended(table, c.Convention))
		case slices.Contains(solver.Tables(), table):
			expect(t, c, p.Table(table, c.Convention))
		default:
			checkPublishedRule(t, c, p)
		}
	}
}

func checkPublishedSearch(t *testing.T, c publishedCase) {
	m := mustMatch(t, c.Pattern, c.Text, solver.Search{Algorithm: c.Algorithm, All: c.All, StopEarly: c.StopEarly})
	values := []int{}
	switch c.Kind {
	case "comparisons":
		expect(t, c, m.Comparisons)
	case "passes":
		expect(t, c, len(m.Passes))
	case "positions":
		for _, position := range m.Positions {
			values = append(values, c.Convention.Index(position))
		}
		expect(t, c, values)
	case "shifts":
		for _, pass := range m.Passes[:len(m.Passes)-1] {
			values = append(values, pass.Shift)
		}
		expect(t, c, values)
	default:
		t.Errorf("unknown kind %s", c.Kind)
	}
}

func checkPublishedRule(t *testing.T, c publishedCase, p *solver.Pattern) {
	byLetter := func(l solver.Lookup) map[string]int {
		values := map[string]int{}
		for k, letter := range append(p.Letters(), 'T') { // the example's one other letter
			values[string(letter)] = p.Lookup(l, c.Convention)[k]
		}
		return values
	}
	switch table := c.Algorithm.Table(); c.Kind {
	case "resume":
		at := p.Resume(table, solver.State{I: c.Convention.Position(c.I), J: c.Convention.Position(c.At)})
		expect(t, c, []int{c.Convention.Index(at.I), c.Convention.Index(at.J)})
	case "shift":
		expect(t, c, p.Shifts(table)[c.Convention.Position(c.At)])
	case "longest-shift":
		expect(t, c, slices.Max(p.Shifts(table)))
	case "dfa":
		rows := map[string][]int{}
		for _, letter := range p.Letters() {
			rows[string(letter)] = p.Transitions(letter, c.Convention)
		}
		expect(t, c, rows)
	case "good_suffix":
		expect(t, c, p.Lookup(solver.GoodSuffix, c.Convention))
	case "bad_char":
		expect(t, c, byLetter(solver.BadCharacter))
	case "sunday_shift":
		expect(t, c, byLetter(solver.SundayShift))
	default:
		t.Errorf("unknown kind %s", c.Kind)
	}
}
