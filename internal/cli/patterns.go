package cli

import (
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/charset"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/pasted"
	"kmpdrill/internal/problem"
	"kmpdrill/solver"
)

// A typed is a pattern as it came in.
type typed struct {
	text  string
	place problem.Place
}

// pattern understands a pattern, says so if that changed it, and holds it to
// its limit, which is lower if steps are wanted.
func (p *program) pattern(t typed, literal, steps bool) (string, *problem.Problem) {
	if !utf8.ValidString(t.text) {
		return "", problem.New("argument.encoding").At(t.place)
	}
	pattern := p.understand(t, literal)
	switch length := utf8.RuneCountInString(pattern); {
	case length == 0:
		return "", problem.New("pattern.empty").At(t.place)
	case length > limit.Pattern:
		return "", problem.New("pattern.long", length, limit.Pattern).At(t.place)
	case steps && length > limit.PatternOnPaper:
		return "", problem.New("pattern.steps", length, limit.PatternOnPaper).At(t.place)
	}
	return pattern, nil
}

func (p *program) understand(t typed, literal bool) string {
	if literal {
		return t.text
	}
	meant := pasted.String(t.text)
	if meant != t.text && meant != "" {
		p.note(problem.New("pattern.understood", problem.Short(t.text), problem.Short(meant)).At(t.place))
	}
	return meant
}

// rejoin undoes what the shell does to a b a a b c and T = abab without quotes.
func rejoin(args []string) []string {
	const fewest = 3
	long := func(arg string) bool { return utf8.RuneCountInString(arg) != 1 || arg == "-" }
	if len(args) >= fewest && (!slices.ContainsFunc(args, long) || args[1] == "=" || args[1] == "＝") {
		return []string{strings.Join(args, " ")}
	}
	return args
}

// typedPatterns returns the arguments, with the lines of standard input for a dash.
func (p *program) typedPatterns(args []string) ([]typed, error) {
	var patterns []typed
	for _, arg := range args {
		if arg != "-" {
			patterns = append(patterns, typed{text: arg})
			continue
		}
		p.endAtInterrupt()
		text, err := p.readText(arg)
		if err != nil {
			return nil, err
		}
		place := problem.Place{File: stdinName}
		for line := range strings.SplitSeq(text, "\n") {
			if place.Line++; strings.TrimSpace(line) == "" {
				continue
			}
			if len(patterns) == limit.StreamPatterns {
				return nil, problem.New("pattern.many", limit.StreamPatterns).At(place)
			}
			patterns = append(patterns, typed{line, place})
		}
	}
	return patterns, nil
}

// stdinName stands for standard input in messages.
const stdinName = "stdin"

// readText decodes a file, or standard input for a dash.
func (p *program) readText(path string) (string, error) {
	var data []byte
	var err error
	if path == "-" {
		path = stdinName
		data, err = input.ReadAll(path, os.Stdin, limit.StreamBytes)
	} else {
		data, err = input.ReadFile(path, limit.StreamBytes)
	}
	if err != nil {
		return "", err
	}
	text, err := charset.Decode(path, data)
	if text.Guessed {
		p.note(problem.New("file.gbk").InFile(path))
	}
	return text.Content, err
}

// conventionFlag reads --convention, which may also be one of the extras. It
// returns "" if the flag is not given.
func conventionFlag(c *cli.Context, extras ...solver.Convention) (solver.Convention, error) {
	if convention, ok := solver.ParseConvention(c.String("convention")); ok || !c.IsSet("convention") {
		return convention, nil
	}
	return choice(c, "convention", append(solver.Conventions(), extras...)...)
}

func bothOr(c solver.Convention) []solver.Convention {
	if c == "" || c == exam.Both {
		return []solver.Convention{solver.One, solver.Zero}
	}
	return []solver.Convention{c}
}
