package explain_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/oracle"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// outcome returns what the last table or grid of some steps arrives at.
func outcome(blocks []document.Block) []int {
	var cells []string
	for _, b := range blocks {
		switch b := b.(type) {
		case document.Grid:
			cells = b.Rows[len(b.Rows)-1].Cells
		case document.Table:
			cells = nil
			for _, row := range b.Rows {
				for _, span := range row.Cells[len(row.Cells)-1] {
					if span.Style.Has(document.Result) {
						cells = append(cells, span.Text)
					}
				}
			}
		}
	}
	values := make([]int, len(cells))
	for i, cell := range cells {
		values[i], _ = strconv.Atoi(cell)
	}
	return values
}

// everyWorking calls check with the steps of every table, method and convention.
func everyWorking(check func(name string, w explain.Working, steps []document.Block)) {
	patterns := append(slices.Collect(oracle.Strings("ab", 6)), "abaabcac", "ababaaababaa", "abcabcacab", "上海自来水来自海上")
	languages := wording.Languages()
	for i, pattern := range patterns {
		language, p := languages[i%len(languages)], solver.New(pattern)
		for _, method := range solver.Methods() {
			for _, c := range solver.Conventions() {
				for _, table := range solver.Tables() {
					w := explain.Working{Pattern: p, Convention: c, Method: method, Tables: []solver.Table{table}, Cells: p.Len()}
					check(fmt.Sprint(table, " of ", pattern, " by ", method, " in ", c, ", ", language), w, explain.New(wording.In(language)).Steps(w))
				}
			}
		}
	}
}

func TestStepsEndInTheOraclesValues(t *testing.T) {
	everyWorking(func(name string, w explain.Working, steps []document.Block) {
		want := oracle.Table(w.Pattern.String(), string(w.Tables[0]), string(w.Convention))
		if got := outcome(steps); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
		// An entry question stops at its cell.
		w.Cells = (w.Cells + 1) / 2
		if got := outcome(explain.New(wording.In("en")).Steps(w)); !slices.Equal(got, want[:w.Cells]) {
			t.Errorf("%s, %d cells: got %v, want %v", name, w.Cells, got, want[:w.Cells])
		}
	})
}

func TestExtendedSteps(t *testing.T) {
	for pattern := range oracle.Strings("ab", 6) {
		for _, method := range solver.Methods() {
			w := explain.Solution{Extended: true, Method: method}.Working(solver.New(pattern), solver.Zero)
			if got, want := outcome(explain.New(wording.In("zh")).Steps(w)), oracle.Nextval(pattern); !slices.Equal(got, want) {
				t.Errorf("%s by %s: got %v, want %v", pattern, method, got, want)
			}
		}
	}
}

var claim = regexp.MustCompile(`\b(T|next|nextval|pm)\[(\d+)\] = (?:(?:k|\d+) \+ 1 = )?(-?\d+|[ab])`)

// The right end is not enough: a learner follows each index on the way.
func TestEveryCellThatAStepQuotesIsRight(t *testing.T) {
	claims := 0
	everyWorking(func(name string, w explain.Working, steps []document.Block) {
		pattern, base, add := w.Pattern.String(), 0, 1
		switch w.Convention {
		case solver.One:
			base = 1
		case solver.Zero:
			add = 0
		}
		next, nextval, pm := oracle.Next(pattern), oracle.Nextval(pattern), oracle.PM(pattern)
		for _, m := range claim.FindAllStringSubmatch(prose(steps), -1) {
			claims++
			j, _ := strconv.Atoi(m[2])
			var want string
			switch j -= base; m[1] {
			case "T":
				want = string([]rune(pattern)[j])
			case "next":
				want = strconv.Itoa(next[j] + add)
			case "nextval":
				want = strconv.Itoa(nextval[j] + add)
			case "pm":
				want = strconv.Itoa(pm[j])
			}
			if m[3] != want {
				t.Errorf("%s says %q, but it is %s", name, m[0], want)
			}
		}
	})
	if claims == 0 {
		t.Error("found nothing to check")
	}
}

func prose(blocks []document.Block) string {
	var lines []string
	for _, b := range blocks {
		switch b := b.(type) {
		case document.Paragraph:
			lines = append(lines, b.Text.String())
		case document.Table:
			for _, row := range b.Rows {
				lines = append(lines, document.Join(row.Cells, " | ").String())
			}
		case document.Alignment:
			for _, track := range b.Tracks {
				lines = append(lines, track.Note.String())
			}
		}
	}
	return strings.Join(lines, "\n")
}

func TestBackgroundIsGivenOnce(t *testing.T) {
	w := wording.In("en")
	e, working := explain.New(w), explain.Solution{Method: solver.Definition}.Working(solver.New("abab"), solver.One)
	first, second := prose(e.Steps(working)), prose(e.Steps(working))
	if about := w.String("about.next"); !strings.Contains(first, about) || strings.Contains(second, about) {
		t.Errorf("first:\n%s\nsecond:\n%s", first, second)
	}
}
