package cli

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/explain"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/pasted"
	"kmpdrill/internal/problem"
	"kmpdrill/solver"
)

func (p *program) matchCommand() *cli.Command {
	return &cli.Command{Name: "match", Action: p.match, Flags: []cli.Flag{
		valueFlag("algorithm"), valueFlag("convention"), valueFlag("from"), switchFlag("all"), switchFlag("stop-early"),
		switchFlag("literal"), valueFlag("text-file"), valueFlag("format"),
	}}
}

func (p *program) match(c *cli.Context) error {
	algorithms, algorithmErr := algorithmFlag(c)
	convention, conventionErr := conventionFlag(c)
	format, formatErr := choice(c, "format", asText, asMarkdown, asJSON)
	if err := errors.Join(algorithmErr, conventionErr, formatErr); err != nil {
		return err
	}
	p.endAtInterrupt()
	pattern, text, err := p.patternAndText(c)
	if err != nil {
		return err
	}
	of := explain.Search{Pattern: solver.New(pattern), Text: []rune(text), Convention: cmp.Or(convention, solver.One)}
	search := solver.Search{All: c.Bool("all"), StopEarly: c.Bool("stop-early"), Limit: limit.Comparisons}
	if search.From, err = fromFlag(c, of); err != nil {
		return err
	}
	if of.Pattern.Len() > len(of.Text) {
		p.note(problem.New("text.shorter", of.Pattern.Len(), len(of.Text)))
	}
	matches := make([]solver.Match, len(algorithms))
	for i, a := range algorithms {
		search.Algorithm = a
		if matches[i], err = of.Pattern.Match(text, search); err != nil {
			last := matches[i].Passes[len(matches[i].Passes)-1]
			return problem.New("match.limit", string(a), matches[i].Comparisons, of.Convention.Index(last.Start), limit.Comparisons)
		}
	}
	if format == asJSON {
		return printMatches(of.Convention, matches)
	}
	if !of.Drawable() {
		p.note(problem.New("match.undrawn", of.Pattern.Len(), len(of.Text), limit.PatternOnPaper, limit.TextOnPaper))
	}
	return printBlocks(format, explain.New(p.w).Report(of, matches))
}

func algorithmFlag(c *cli.Context) ([]solver.Algorithm, error) {
	const all = "all"
	a, ok := solver.ParseAlgorithm(cmp.Or(c.String("algorithm"), string(solver.KMP)))
	var err error
	if !ok {
		a, err = choice(c, "algorithm", append(solver.Algorithms(), all)...)
	}
	if a == all {
		return solver.Algorithms(), nil
	}
	return []solver.Algorithm{a}, err
}

func fromFlag(c *cli.Context, of explain.Search) (int, error) {
	if !c.IsSet("from") {
		return 0, nil
	}
	first, last := of.Convention.Index(0), of.Convention.Index(len(of.Text)-1)
	from, err := strconv.Atoi(pasted.String(c.String("from")))
	if err != nil || from < first || from > last {
		return 0, problem.New("match.from", problem.Short(c.String("from")), first, last).InFile("--from")
	}
	return of.Convention.Position(from), nil
}

// patternAndText reads the two strings. A file's text is taken as it is, but
// for the end of its last line.
func (p *program) patternAndText(c *cli.Context) (pattern, text string, err error) {
	args, wanted := c.Args().Slice(), 2
	if c.IsSet("text-file") {
		wanted = 1
	}
	if len(args) != wanted {
		return "", "", problem.New("usage.match", len(args), wanted)
	}
	if wanted == 2 && swappedLabels(args) {
		slices.Reverse(args)
	}
	pattern, bad := p.pattern(typed{text: args[0]}, c.Bool("literal"), false)
	switch {
	case bad != nil:
		return "", "", bad
	case wanted == 1:
		text, err = p.readText(c.String("text-file"))
		text = strings.TrimRight(text, "\n")
	case utf8.ValidString(args[1]):
		text = p.understand(typed{text: args[1]}, c.Bool("literal"))
	default:
		err = problem.New("argument.encoding")
	}
	switch length := utf8.RuneCountInString(text); {
	case err != nil:
	case length == 0:
		err = problem.New("text.empty").InFile(c.String("text-file"))
	case length > limit.Text:
		err = problem.New("text.long", length, limit.Text).InFile(c.String("text-file"))
	}
	return pattern, text, err
}

// swappedLabels recognises 主串 pasted before 模式串, the order in which
// questions give them. Letters tell nothing: T is the text in many books.
func swappedLabels(args []string) bool {
	return strings.HasPrefix(args[0], "主串") && strings.HasPrefix(args[1], "模式")
}
