package problem_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"kmpdrill/internal/problem"
)

func TestAProblemShowsPlaceCauseAndCure(t *testing.T) {
	p := problem.New("value.integer", "count", "两").At(problem.Place{File: "a.yaml", Line: 3, Column: 7, Source: "{串: 1 两}"})
	for _, language := range []string{"en", "zh"} {
		cause, cure := p.Words(language)
		// The caret allows for the wide character before it.
		start := "a.yaml:3: " + cause + "\n    {串: 1 两}\n           ^\n"
		if got := p.In(language); !strings.HasPrefix(got, start) || !strings.HasSuffix(got, cure) || cure == "" || !strings.Contains(cause, "两") {
			t.Errorf("got\n%s", got)
		}
	}
	if p.Error() != p.In("en") || p.Error() == p.In("zh") {
		t.Errorf("Error is not in English: %v", p)
	}
}

func TestWhatWasTypedIsQuotedSafelyAndBriefly(t *testing.T) {
	typed := "\x1b[2J" + strings.Repeat("串", 1000)
	got := problem.New("value.unknown", "kind", problem.Short(typed)).At(problem.Place{File: "\a", Line: 1, Column: 1, Source: typed}).Error()
	if strings.ContainsAny(got, "\x1b\a") || len(got) > 600 {
		t.Errorf("got %q", got)
	}
}

func TestAllFlattensAndListsSort(t *testing.T) {
	at := func(line int) *problem.Problem { return problem.New("pattern.empty").At(problem.Place{Line: line}) }
	all := problem.All(errors.Join(problem.List{at(5), at(2)}.Err(), fmt.Errorf("wrapped: %w", at(9)), errors.New("other")))
	if len(all) != 4 || all[0].Line != 2 || all[1].Line != 5 || all[2].Line != 9 || all[3].Error() != "other" {
		t.Errorf("got %v", all)
	}
	if problem.All(nil) != nil || problem.List(nil).Err() != nil {
		t.Error("nothing became something")
	}
}

func TestNearest(t *testing.T) {
	choices := []string{"at", "next", "nextval", "difficulty", "title"}
	for typed, want := range map[string]string{
		"nxt": "next", "NextVall": "nextval", "titel": "title", "ta": "at", "diff": "difficulty", "b": "", "colour": "", "": "",
	} {
		if got, ok := problem.Nearest(typed, choices); got != want || ok != (want != "") {
			t.Errorf("Nearest(%q) = %q, %t, want %q", typed, got, ok, want)
		}
	}
}

func TestOneOf(t *testing.T) {
	choices := []string{"one-hop", "A4"}
	for typed, want := range map[string]string{"One_Hop": "one-hop", " one hop ": "one-hop", "a4": "A4", "onehop": ""} {
		if got, p := problem.OneOf("x", typed, choices); got != want || (p == nil) != (want != "") {
			t.Errorf("OneOf(%q) = %q, %v, want %q", typed, got, p, want)
		}
	}
}
