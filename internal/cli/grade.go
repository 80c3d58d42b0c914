package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/internal/document"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/input"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/render/text"
)

var gradingFlags = []string{"credit", "other-convention", "follow-through"}

func (p *program) gradeCommand() *cli.Command {
	flags := []cli.Flag{switchFlag("remedial"), &cli.StringSliceFlag{Name: "column"}, valueFlag("roster")}
	for _, name := range gradingFlags {
		flags = append(flags, valueFlag(name))
	}
	return &cli.Command{Name: "grade", Action: p.grade,
		Flags: append(flags, switchFlag("duplex"), valueFlag("font"), valueFlag("format"), valueFlag("out", "o"))}
}

func (p *program) grade(c *cli.Context) error {
	format, err := choice(c, "format", asText, asJSON)
	if err := errors.Join(err, atMost(c, 2)); err != nil {
		return err
	}
	if c.NArg() < 2 {
		return problem.New("grade.usage")
	}
	ctx, stop := interruptible()
	defer stop()
	collectLess()
	release := p.endAtInterrupt() // reading and marking do not heed ctx
	dir := cmp.Or(c.String("out"), defaultFolder)
	exam, err := p.examToGrade(ctx, c.Args().First(), dir, p.overrides(c, append([]string{"duplex"}, gradingFlags...)...))
	if err != nil {
		return err
	}
	answers, err := p.readAnswers(c)
	if err != nil {
		return err
	}
	grades, err := checker.Grade(exam, answers)
	if err != nil {
		return err
	}
	release()
	p.note(grades.Notes...)
	options := generator.Options{FontPath: c.String("font")}
	files, err := feedback.Files(ctx, grades, c.Bool("remedial"), options)
	if err != nil {
		return err
	}
	for _, file := range files {
		if sameFile(filepath.Join(dir, file.Name), answers.Name) && file.Use == output.Printout {
			return problem.New("grade.overwrite").InFile(answers.Name)
		}
	}
	var bar bar
	ctx, hide := bar.watch(ctx, p.w.String("progress.writing"))
	paths, err := output.Write(ctx, dir, files, func() { bar.clear(); p.note(problem.New("write.waiting").InFile(dir)) })
	if hide(); err != nil {
		return err
	}
	if format == asJSON {
		_ = text.Write(os.Stderr, feedback.Columns(p.w, grades), text.Options{Width: 100}) // a note; the result follows
		return printJSON(p.gradesJSON(grades, paths))
	}
	blocks := append(feedback.Summary(p.w, grades), document.Heading{Level: 2, Text: p.w.Text("summary.files")})
	if err := printBlocks(format, blocks); err != nil {
		return err
	}
	return printPaths(paths)
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

// examToGrade reads a record, or an exercises file that leaves nothing to chance.
func (p *program) examToGrade(ctx context.Context, arg, dir string, flags []generator.Flag) (*generator.Exam, error) {
	if path, ok := recordPath(arg, dir); ok {
		return p.reprint(path, flags)
	}
	if extension := filepath.Ext(arg); extension == ".xlsx" || extension == ".csv" {
		return nil, problem.New("grade.usage")
	}
	sheet, err := p.readSheet(generator.Source{Path: arg, Flags: flags, Language: p.w.Language})
	if err != nil {
		return nil, err
	}
	if sheet.Random() {
		return nil, problem.New("grade.random").InFile(arg)
	}
	sheet.Seed = cmp.Or(sheet.Seed, new(int64(0))) // for a code that is the same every time
	exam, err := generator.Build(ctx, sheet)
	if err == nil {
		exam.Unprinted = true
	}
	return exam, err
}

func (p *program) readAnswers(c *cli.Context) (answers checker.Answers, err error) {
	answers = checker.Answers{Name: c.Args().Get(1), Columns: c.StringSlice("column")}
	if answers.Data, err = input.ReadFile(answers.Name, limit.TableBytes); err != nil || !c.IsSet("roster") {
		return answers, err
	}
	var notes []error
	answers.Roster, notes, err = generator.ReadRoster(c.String("roster"))
	p.note(notes...)
	return answers, err
}

type gradesResult struct {
	*checker.Grades
	Review []doubtResult `json:"review"`
	Files  []string      `json:"files"`
}

type doubtResult struct {
	checker.Doubt
	Detail string `json:"detail"`
}

func (p *program) gradesJSON(g *checker.Grades, paths []string) gradesResult {
	result := gradesResult{Grades: g, Review: []doubtResult{}, Files: paths}
	for _, d := range g.Review {
		result.Review = append(result.Review, doubtResult{d, feedback.Detail(p.w, d)})
	}
	return result
}
