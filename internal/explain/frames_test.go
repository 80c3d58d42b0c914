package explain_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/minic"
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

// eachSearch calls back with the film of every algorithm on a few strings.
func eachSearch(c solver.Convention, longest int, check func(pattern, text string, m solver.Match, film explain.Film)) {
	e := explain.New(wording.In("en"))
	for pattern := range oracle.Strings("ab", longest) {
		for _, text := range []string{"aaaa", "abaabcabab", "bbabaabbaaab"} {
			for _, a := range solver.Algorithms() {
				for _, all := range []bool{false, true} {
					p := solver.New(pattern)
					m, _ := p.Match(text, solver.Search{Algorithm: a, All: all})
					check(pattern, text, m, e.MatchFilms(explain.Search{Pattern: p, Text: []rune(text), Convention: c}, m)[0])
				}
			}
		}
	}
}

func TestMatchFramesShowTheOraclesComparisons(t *testing.T) {
	eachSearch(solver.One, 4, func(pattern, text string, m solver.Match, film explain.Film) {
		var shown []oracle.Comparison
		for n, f := range film.Frames[:len(film.Frames)-1] {
			truthful(t, pattern, text, f)
			if j := f.Column - f.Start; f.Marks[j] != document.Idle {
				shown = append(shown, oracle.Comparison{I: f.Column, J: j})
			}
			if slides := film.Frames[n+1].Start != f.Start; slides != (f.Question != nil) || len(f.Lines) == 0 {
				t.Fatalf("%s for %s in %s asks out of turn, or has no line, at %+v", m.Algorithm, pattern, text, f)
			}
		}
		if want := oracle.Comparisons(pattern, text, string(m.Algorithm), m.All); !slices.Equal(shown, want) {
			t.Fatalf("%s for %s in %s shows %v, want %v", m.Algorithm, pattern, text, shown, want)
		}
	})
}

func valueAt(film explain.Film, at explain.Place) int {
	value, _ := strconv.Atoi(film.Tables[at.Table].Rows[at.Row].Cells[at.Column])
	return value
}

func TestTheCellsInUseGiveTheSlide(t *testing.T) {
	for _, c := range solver.Conventions() {
		eachSearch(c, 4, func(pattern, text string, m solver.Match, film explain.Film) {
			for n, f := range film.Frames {
				if f.Question == nil || m.Algorithm == solver.BruteForce {
					continue
				}
				after, j := film.Frames[n+1], f.Column-f.Start
				matched := f.Marks[j] == document.Equal
				if m.Algorithm == solver.Automaton && matched {
					continue // it goes on from the border, which is in no table
				}
				shift := valueAt(film, after.InUse[0])
				switch {
				case m.Algorithm == solver.Automaton:
					shift = j + 1 - c.Position(shift)
				case m.Algorithm == solver.BoyerMoore && !matched:
					shift = max(c.Index(j)-shift, valueAt(film, after.InUse[1]))
				case m.Algorithm.Table() != "" && matched:
					shift = j + 1 - c.Raw(solver.Next, shift)
				case m.Algorithm.Table() != "":
					shift = j - c.Raw(solver.Next, shift)
				}
				if shift != after.Start-f.Start || !slices.Equal(f.InUse, after.InUse) {
					t.Fatalf("%s for %s in %s, in %s: the cells give %d from %+v to %+v", m.Algorithm, pattern, text, c, shift, f, after)
				}
			}
		})
	}
}

// run has the interpreter run the lines that a film shows. Strings and tables
// begin at the convention's first index.
func run(t *testing.T, code string, arrays map[string][]int64) minic.Result {
	t.Helper()
	var params []string
	var args []minic.Array
	for name, cells := range arrays {
		params, args = append(params, "int "+name+"[]"), append(args, minic.Array{Cells: cells})
	}
	f, err := minic.Compile("int f(" + strings.Join(params, ", ") + ") { int i, j, k, d, count = 0;\n" + code + "\n}")
	if err != nil {
		t.Fatalf("%v in\n%s", err, code)
	}
	result := f.Run(args, 10_000)
	if result.Fault != nil {
		t.Fatalf("%+v in\n%s", result.Fault, code)
	}
	return result
}

func indexed[T int | rune](c solver.Convention, values []T) []int64 {
	cells := make([]int64, c.Index(0))
	for _, v := range values {
		cells = append(cells, int64(v))
	}
	return cells
}

// shownTables reads the tables off a film, under the names that its code uses.
// The interpreter has no arrays of arrays, so the automaton's rows are 8 apart.
func shownTables(c solver.Convention, a solver.Algorithm, film explain.Film) map[string][]int64 {
	arrays := map[string][]int64{}
	for _, table := range film.Tables {
		values := func(row int) (values []int) {
			for _, cell := range table.Rows[row].Cells {
				value, _ := strconv.Atoi(cell)
				values = append(values, value)
			}
			return values
		}
		last := len(table.Rows) - 1
		name, by, _ := strings.Cut(table.Rows[last].Label, "[")
		if by == "j]" {
			arrays[name] = indexed(c, values(last))
			continue
		}
		for char := range 'd' {
			if a == solver.Automaton {
				row := slices.IndexFunc(table.Rows, func(r document.GridRow) bool { return r.Label == "on "+string(char) || r.Label == "other" })
				arrays["dfa"] = append(arrays["dfa"], append(indexed(c, values(row)), make([]int64, 8)...)[:8]...)
				continue
			}
			column := slices.IndexFunc(table.Rows[0].Cells, func(cell string) bool { return cell == string(char) || cell == "other" })
			arrays[name] = append(arrays[name], int64(values(last)[column]))
		}
	}
	return arrays
}

func TestTheCodeOfASearchMakesTheOraclesComparisons(t *testing.T) {
	const note = "(made[count++] = i * 100 + j) >= 0"
	plain := strings.NewReplacer(
		"S[i] == T[j]", note+" && S[i] == T[j]", "j = dfa[S[i]][j]", note+"; j = dfa[S[i] * 8 + j]", "found(", "places[k++] = (",
		"max(j - last[S[i]], good[j])", "j - last[S[i]] > good[j] ? j - last[S[i]] : good[j]",
	)
	for _, c := range solver.Conventions() {
		eachSearch(c, 4, func(pattern, text string, m solver.Match, film explain.Film) {
			arrays := shownTables(c, m.Algorithm, film)
			arrays["S"], arrays["T"] = indexed(c, []rune(text+"\x00")), indexed(c, []rune(pattern))
			arrays["made"], arrays["places"] = slices.Repeat([]int64{-1}, 100), slices.Repeat([]int64{-1}, 100)
			given := fmt.Sprintf("int n = %d, m = %d, border = %d; k = 0;\n", len(text), len(pattern), oracle.Next(pattern)[len(pattern)])
			result := run(t, given+plain.Replace(strings.Join(film.Code, "\n")), arrays)

			var made, places []int64
			for _, at := range oracle.Comparisons(pattern, text, string(m.Algorithm), m.All) {
				made = append(made, int64(c.Index(at.I)*100+c.Index(at.J)))
			}
			for _, at := range append(oracle.Occurrences(pattern, text), -1) {
				places = append(places, int64(c.Index(at)))
			}
			found := result.Value == places[0]
			if m.All {
				places[len(places)-1] = -1
				found = slices.Equal(arrays["places"][:len(places)], places)
			}
			if !found || !slices.Equal(arrays["made"][:len(made)+1], append(made, -1)) {
				t.Fatalf("%s in %s: got %d and %v, want %v and %v from\n%s", pattern, text, result.Value, arrays, places, made, strings.Join(film.Code, "\n"))
			}
		})
	}
}

func TestBuildFilmsWriteTheOraclesTables(t *testing.T) {
	e := explain.New(wording.In("en"))
	for pattern := range oracle.Strings("abc", 5) {
		for _, c := range solver.Conventions() {
			for _, table := range []solver.Table{solver.Next, solver.Nextval} {
				film, want := e.BuildFilm(solver.New(pattern), c, table), oracle.Table(pattern, string(table), string(c))
				var written []int
				for _, f := range film.Frames {
					truthful(t, pattern, pattern, f)
					if f.Filled == len(written) {
						continue
					}
					written = append(written, valueAt(film, f.InUse[len(f.InUse)-1]))
					if line := film.Code[f.Lines[0]]; !strings.Contains(line, "] = ") || !strings.Contains(f.Caption.String(), fmt.Sprint("] = ", want[f.Filled-1], ".")) {
						t.Fatalf("%s of %s is written at the line %q, with %q", table, pattern, line, f.Caption)
					}
				}
				arrays := map[string][]int64{"T": indexed(c, []rune(pattern)), "next": indexed(c, oracle.Table(pattern, "next", string(c)))}
				arrays[string(table)] = make([]int64, c.Index(len(pattern)))
				run(t, strings.Join(film.Code, "\n"), arrays)
				if !slices.Equal(written, want) || !slices.Equal(arrays[string(table)], indexed(c, want)) {
					t.Fatalf("%s of %s in %s: shown %v, run %v, want %v", table, pattern, c, written, arrays[string(table)], want)
				}
			}
		}
	}
}

func TestSearchesInStepWaitForEachOther(t *testing.T) {
	var films []explain.Film // of one pattern and text
	eachSearch(solver.One, 3, func(_, _ string, _ solver.Match, film explain.Film) {
		films = append(films, film)
		for _, other := range films {
			pair := []explain.Film{film, other}
			steps := explain.InStep(pair...)
			for n, step := range steps[1:] {
				for k, at := range step {
					was, rival := pair[k].Frames[steps[n][k]], pair[1-k].Frames[steps[n][1-k]]
					moved, rivalEnded := at-steps[n][k], steps[n][1-k] >= len(pair[1-k].Frames)-2
					if moved > 1 || moved == 0 && was.Question != nil || moved == 1 && was.Start > rival.Start && !rivalEnded {
						t.Fatalf("lane %d skips a frame, waits on a question or runs ahead, at step %d of %v", k, n+1, steps)
					}
				}
			}
			ends := []int{len(film.Frames) - 1, len(other.Frames) - 1}
			if !slices.Equal(steps[len(steps)-1], ends) || !slices.Equal(steps[len(steps)-2], []int{ends[0] - 1, ends[1] - 1}) {
				t.Fatalf("%v do not end together at %v", steps, ends)
			}
		}
		if len(films) == 2*len(solver.Algorithms()) {
			films = nil
		}
	})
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
