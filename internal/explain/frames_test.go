package explain_test

import (
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/oracle"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// truthful wants each marked character to be as its mark says of the one above it.
func truthful(t *testing.T, pattern, text string, f explain.Frame) {
	t.Helper()
	for j, mark := range f.Marks {
		if mark != document.Idle && (text[f.Start+j] == pattern[j]) != (mark != document.Differs) {
			t.Fatalf("%s in %s: character %d is wrongly marked in %+v", pattern, text, j, f)
		}
	}
}

func TestMatchFramesShowTheOraclesComparisons(t *testing.T) {
	e := explain.New(wording.In("en"))
	for pattern := range oracle.Strings("ab", 4) {
		for _, text := range []string{"aaaa", "abaabcabab", "bbabaabbaaab"} {
			for _, a := range solver.Algorithms() {
				for _, all := range []bool{false, true} {
					p := solver.New(pattern)
					m, _ := p.Match(text, solver.Search{Algorithm: a, All: all})
					frames := e.MatchFrames(explain.Search{Pattern: p, Text: []rune(text), Convention: solver.One}, m)
					var shown []oracle.Comparison
					for _, f := range frames[:len(frames)-1] {
						truthful(t, pattern, text, f)
						if j := f.Column - f.Start; f.Marks[j] != document.Idle {
							shown = append(shown, oracle.Comparison{I: f.Column, J: j})
						}
					}
					if want := oracle.Comparisons(pattern, text, string(a), all); !slices.Equal(shown, want) {
						t.Fatalf("%s for %s in %s shows %v, want %v", a, pattern, text, shown, want)
					}
				}
			}
		}
	}
}

func TestBuildFramesWriteTheOraclesNext(t *testing.T) {
	e := explain.New(wording.In("en"))
	for pattern := range oracle.Strings("abc", 6) {
		frames, listing := e.BuildFrames(solver.New(pattern), solver.Zero)
		var written []int
		for _, f := range frames {
			truthful(t, pattern, pattern, f)
			if f.Filled > len(written) {
				if written = append(written, f.Column-f.Start); !strings.Contains(listing.Lines[f.Line], "] = ") {
					t.Fatalf("a cell is written at the line %q", listing.Lines[f.Line])
				}
			}
		}
		if want := oracle.Table(pattern, "next", "zero"); !slices.Equal(written, want) {
			t.Fatalf("%s: got %v, want %v", pattern, written, want)
		}
	}
}

func TestHighlightsAreTheOraclesBorders(t *testing.T) {
	e := explain.New(wording.In("en"))
	for pattern := range oracle.Strings("ab", 7) {
		p, next, nextval := solver.New(pattern), oracle.Next(pattern), oracle.Nextval(pattern)
		for _, c := range solver.Conventions() {
			for j := range pattern {
				for i, each := range []struct {
					explain.Highlight
					length, end int
				}{
					{e.Highlight(p, c, solver.Next, j), next[j], j}, {e.Highlight(p, c, solver.Nextval, j), next[j], j},
					{e.Highlight(p, c, solver.PM, j), next[j+1], j + 1}, {e.Highlight(p, c, solver.Failure, j), next[j+1], j + 1},
					{e.HighlightShift(p, c, solver.Next, j), next[j], j}, {e.HighlightShift(p, c, solver.Nextval, j), nextval[j], j},
				} {
					if each.Length != max(each.length, 0) || each.End != each.end {
						t.Fatalf("%s at %d in %s, case %d: got %+v", pattern, j, c, i, each)
					}
				}
			}
		}
	}
}
