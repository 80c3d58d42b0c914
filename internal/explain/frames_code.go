package explain

import (
	"strconv"
	"strings"

	"kmpdrill/solver"
)

// A moment is what happens in a search. A line of code may serve several.
type moment uint8

const (
	starts moment = 1 << iota
	agrees
	fails
	slides
	finds
	searchesOn
	ends
)

type codeLine struct {
	text   string
	serves moment
}

// searchCode is the loop of a search, short enough for a projector. Its i and
// j are those that the frames show.
type searchCode []codeLine

func (code searchCode) text() []string {
	lines := make([]string, len(code))
	for n, line := range code {
		lines[n] = line.text
	}
	return lines
}

// at returns the numbers of the lines that run at a moment.
func (code searchCode) at(now moment) []int {
	var lines []int
	for n, line := range code {
		if line.serves&now != 0 {
			lines = append(lines, n)
		}
	}
	return lines
}

// A loop is what sets one algorithm's code apart, with the placeholders of
// [search.spelling].
type loop struct {
	from          string   // where i and j begin
	more          string   // there is text left
	open, matched string   // the pattern is not yet all matched, or is
	position      string   // of the match
	test, advance string   // empty for the automaton, which has no branch
	slide, again  []string // after a mismatch, and after a match if that differs
}

func loopOf(a solver.Algorithm) loop {
	l := loop{from: "$0", more: "i $IN n", open: "j $IN m", matched: "j $PAST m", position: "i - m", test: "$S[i] == $T[j]", advance: "++i; ++j;"}
	if a.Backwards() {
		l.from, l.open, l.matched, l.position, l.advance = "$LAST", "j >= $0", "j < $0", "i + 1", "--i; --j;"
	}
	switch a {
	case solver.BruteForce:
		l.slide = []string{"i = i - j + $1; j = $0;"}
	case solver.Automaton:
		l.test, l.advance = "", ""
		l.slide, l.again = []string{"j = dfa[$S[i]][j]; ++i;"}, []string{"j = border$PLUS;"}
	case solver.BoyerMoore:
		l.slide = []string{"d = max(j - last[$S[i]], good[j]);", "i += $LAST - j + d; j = $LAST;"}
		l.again = []string{"i += m + good[$0]; j = $LAST;"}
	case solver.Sunday:
		l.more, l.slide = "i - j + m <= n", []string{"i = i - j$PLUS; j = $0;", "i += skip[$S[i + m]];"}
	case solver.Horspool:
		l.slide = []string{"i += $LAST - j; j = $LAST;", "i += skip[$S[i]];"}
	default:
		l.test, l.slide = "j == $NONE || "+l.test, []string{"j = " + string(a.Table()) + "[j]$MINUS;"}
	}
	if l.again == nil {
		l.again = l.slide
	}
	return l
}

func (s search) spelling() *strings.Replacer {
	in, past, last, plus, minus := "<", ">=", "m - 1", "", ""
	switch s.c {
	case solver.One:
		in, past, last, plus = "<=", ">", "m", " + 1"
	case solver.Hybrid:
		minus = " - 1"
	}
	index := func(position int) string { return strconv.Itoa(s.c.Index(position)) }
	return strings.NewReplacer(
		"$IN", in, "$PAST", past, "$LAST", last, "$PLUS", plus, "$MINUS", minus, "$NONE", index(-1), "$0", index(0), "$1", index(1),
		"$S", s.String("letter.S"), "$T", s.String("letter.T"), "$N", strconv.Itoa(len(s.text)), "$M", strconv.Itoa(s.p.Len()),
	)
}

func (s search) searchCode(how solver.Search) searchCode {
	var code searchCode
	l, spelling := loopOf(how.Algorithm), s.spelling()
	add := func(serves moment, text string) { code = append(code, codeLine{spelling.Replace(text), serves}) }
	// block sets statements in braces, each line under the one before.
	block := func(serves moment, opening string, lines []string) {
		for line := range strings.SplitSeq(opening+strings.Join(lines, "\n"+strings.Repeat(" ", len(opening)))+" }", "\n") {
			add(serves, line)
		}
	}
	add(starts, "i = j = "+l.from+";  // n = $N, m = $M")
	if how.All {
		add(ends, "while ("+l.more+") {")
	} else {
		add(0, "while ("+l.more+" && "+l.open+") {")
	}
	if l.test == "" {
		add(agrees|fails|slides, "  "+l.slide[0])
	} else {
		add(agrees|fails, "  if ("+l.test+")")
		add(agrees, "    { "+l.advance+" }")
		block(slides, "  else { ", l.slide)
	}
	if how.All {
		add(finds, "  if ("+l.matched+") { found("+l.position+");")
		block(searchesOn, "    ", l.again)
	}
	add(0, "}")
	if !how.All {
		add(ends, "return "+l.matched+" ? "+l.position+" : $NONE;")
	}
	return code
}
