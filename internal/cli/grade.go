package cli

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/render/text"
	"kmpdrill/internal/sheetfile"
)

var gradingFlags = []string{"credit", "other-convention", "follow-through"}

func (p *program) gradeCommand() *cli.Command {
	flags := []cli.Flag{switchFlag("remedial"), switchFlag("split"), &cli.StringSliceFlag{Name: "column"}, valueFlag("roster")}
	for _, name := range gradingFlags {
		flags = append(flags, valueFlag(name))
	}
	return &cli.Command{Name: "grade", Action: p.grade,
		Flags: append(flags, switchFlag("duplex"), valueFlag("font"), valueFlag("format"), valueFlag("out", "o"))}
}

func (p *program) grade(c *cli.Context) error {
	format, err := choice(c, "format", asText, asJSON)
	if err != nil {
		return err
	}
	if c.NArg() == 0 {
		return problem.New("grade.usage")
	}
	ctx, stop := interruptible()
	defer stop()
	collectLess()
	release := p.endAtInterrupt() // reading and marking do not heed ctx
	dir := cmp.Or(c.String("out"), defaultFolder)
	drawn, err := p.examToGrade(ctx, c.Args().First(), dir, p.overrides(c, append([]string{"duplex"}, gradingFlags...)...))
	if err != nil {
		return err
	}
	answers := c.Args().Tail()
	options := publish.Options{FontPath: c.String("font"), Split: c.Bool("split"), Notify: func(note error) { p.note(note) }}
	d, err := deskOf(ctx, drawn, dir)
	if err != nil {
		return err
	} else if d != nil {
		defer d.Close()
		options.Pages = d.ToReturn(drawn.Code)
	}
	grades, err := p.mark(c, drawn, answers, d)
	if err != nil {
		return err
	}
	grades.LookElsewhere(desk.RecordsIn(recordFolders(c.Args().First(), dir)...))
	release()
	p.note(grades.Notes...)
	if slices.ContainsFunc(grades.Review, func(d marking.Doubt) bool {
		return d.Submission != nil && d.Submission.Source.Channel == exam.Paper && d.Reason != marking.Repeated
	}) {
		p.note(problem.New("grade.unreviewed", commandOn(dir, "serve")))
	}
	files, err := publish.GradedFiles(ctx, grades, c.Bool("remedial"), options)
	if err != nil {
		return err
	}
	for _, file := range files {
		for _, path := range answers {
			if file.Use == output.Printout && sameFile(filepath.Join(dir, file.Name), path) {
				return problem.New("grade.overwrite").InFile(path)
			}
		}
	}
	var bar bar
	ctx, hide := bar.watch(ctx, p.w.String("progress.writing"))
	paths, err := output.Write(ctx, dir, files, func() { bar.clear(); p.note(problem.New("write.waiting").InFile(dir)) })
	if hide(); err != nil {
		return err
	}
	paths = publish.Announced(paths)
	if format == asJSON {
		_ = text.Write(os.Stderr, append(feedback.Warning(p.w, grades), feedback.Columns(p.w, grades)...), text.Options{Width: 100}) // a note; the result follows
		return printJSON(p.gradesJSON(grades, paths))
	}
	blocks := append(feedback.Summary(p.w, grades), document.Heading{Level: 2, Text: p.w.Text("summary.files")})
	if err := printBlocks(format, blocks); err != nil {
		return err
	}
	return printPaths(paths)
}

// recordFolders lists that of the output folder, and that of the record that arg names.
func recordFolders(arg, dir string) []string {
	folders := []string{filepath.Join(dir, "records")}
	if path, ok := recordPath(arg, dir); ok {
		folders = append(folders, filepath.Dir(path))
	}
	return slices.Compact(folders)
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

// examToGrade reads a record, or an exercises file that leaves nothing to chance.
func (p *program) examToGrade(ctx context.Context, arg, dir string, flags []sheetfile.Flag) (*exam.Exam, error) {
	if path, ok := recordPath(arg, dir); ok {
		return p.reprint(path, flags)
	}
	if slices.Contains([]string{".xlsx", ".xls", ".csv", ".tsv"}, strings.ToLower(filepath.Ext(arg))) {
		return nil, problem.New("grade.usage")
	}
	sheet, err := p.readSheet(sheetfile.Source{Path: arg, Flags: flags, Language: p.w.Language})
	if err != nil {
		return nil, err
	}
	if sheet.Random() {
		return nil, problem.New("grade.random").InFile(arg)
	}
	sheet.Seed = cmp.Or(sheet.Seed, new(int64(0))) // for a code that is the same every time
	drawn, err := draw.Build(ctx, sheet)
	if err == nil {
		drawn.Unprinted = true
	}
	return drawn, err
}

type gradesResult struct {
	*marking.Grades
	Review []doubtResult `json:"review"`
	Files  []string      `json:"files"`
}

type doubtResult struct {
	marking.Doubt
	Detail string `json:"detail"`
}

func (p *program) gradesJSON(g *marking.Grades, paths []string) gradesResult {
	result := gradesResult{Grades: g, Review: []doubtResult{}, Files: paths}
	for _, d := range g.Review {
		result.Review = append(result.Review, doubtResult{d, feedback.Detail(p.w, d)})
	}
	return result
}
