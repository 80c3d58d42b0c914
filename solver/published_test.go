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

func TestPublishedTables(t *testing.T) {
	checked := 0
	for _, c := range publishedCases(t) {
		table, p := solver.Table(c.Kind), solver.New(c.Pattern)
		if !slices.Contains(solver.Tables(), table) {
			continue
		}
		checked++
		if c.Extended {
			expect(t, c, p.Extended(table, c.Convention))
		} else {
			expect(t, c, p.Table(table, c.Convention))
		}
	}
	if checked < 50 {
		t.Errorf("only %d tables were checked", checked)
	}
}
