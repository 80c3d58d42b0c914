package teaching

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"html/template"
	"math"
	"mime"
	"strings"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/layoutfile"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/roster"
	"kmpdrill/internal/sheetfile"
	"kmpdrill/internal/web/pages"
)

// A SheetsView is what the Make page shows.
type SheetsView struct {
	sourceControls
	Template, Key, Scan, Formats pages.Choice
	Seed                         int64
	MostCopies                   int
	Classes                      *pages.Choice // the desk's, if it has any

	Opened    bool   // with Exercises as its starting point, whatever draft the browser has
	Exercises string // the YAML, for the editor
	Names     string // an uploaded class list as text, which a draft can keep
	List      *questionList
	Preview   *preview
}

type preview struct {
	Summary        string
	Copy, Copies   int
	Previous, Next int // 0 at either end
	Language       string
	Sheet          template.HTML
}

// SheetsForm is that page before anything is chosen.
func SheetsForm(r Request) SheetsView {
	return SheetsView{
		sourceControls: offerSources(r), Seed: pages.FreshSeed(), MostCopies: mostCopies,
		Template: pages.Offer(r.Request, "template", "web.template.", pages.OrUnset(layoutfile.Names()...)),
		Key:      pages.Offer(r.Request, "key", "web.key.", pages.OrUnset(exam.KeyModes()...)),
		Scan:     pages.Offer(r.Request, "scan", "web.scan.", pages.OrUnset("yes", "no")),
		Formats:  pages.Offer(r.Request, "format", "web.format.", publish.Formats(), publish.PDF),
	}
}

// Open starts the form from a sheet that has been made, whatever draft the browser has.
func (v *SheetsView) Open(r Request, e *exam.Exam) {
	v.From = pages.Offer(r.Request, "from", "web.from.", sources(), fromEditor)
	v.Opened, v.Exercises = true, string(sheetfile.Write(e.Like()))
}

func sheetsPage(r Request) pages.Reply { return r.Show("sheets", SheetsForm(r)) }

// Exam builds what the form describes, with all of its edits. It returns nil if
// there are problems.
func (r Request) Exam(exercises string) (drawn *exam.Exam, edited bool) {
	e := r.edit(exercises)
	if e == nil || r.Failed(errors.Join(e.failures...)) {
		return nil, false
	}
	return e.exam, len(e.kept) > 0
}

// draft draws the starting point. The form carries a seed, so preview and
// Download have the same questions. It returns nil if there are problems.
func (r Request) draft(exercises string) *draw.Draft {
	source := sheetfile.Source{Path: pages.ExercisesName, Data: []byte(exercises + "\n"), Language: r.Language, NoFiles: true}
	source.Flags = r.Flags("title", "copies", "template", "key", "duplex", "scan")
	seed, students := r.Number("seed", 0, math.MaxInt32), r.Roster()
	if !r.OK() {
		return nil
	}
	defer r.hideLines()
	sheet, err := sheetfile.Parse(source)
	if r.Failed(err) {
		return nil
	}
	r.Note(sheet.Notes...)
	if sheet.Seed != nil && sheet.Random() {
		r.Note(problem.New("web.sheets.seeded", *sheet.Seed))
	}
	sheet.Name, sheet.Seed, sheet.Students = cmp.Or(sheet.Title, r.String("web.sheets.name")), cmp.Or(sheet.Seed, &seed), students
	if r.Failed(boundSheet(sheet)) {
		return nil
	}
	draft, err := draw.NewDraft(r.Ctx, sheet)
	if r.Failed(err) {
		return nil
	}
	return draft
}

// Flags takes those of some fields that are filled in for the command line's flags.
func (r Request) Flags(names ...string) (flags []sheetfile.Flag) {
	for _, name := range names {
		if value := strings.TrimSpace(r.Form.Get(name)); value != "" {
			flags = append(flags, sheetfile.Flag{Name: name, Value: value})
		}
	}
	return flags
}

// Roster reads the class list, if there is one: a class of the desk's, a file, or else pasted lines.
func (r Request) Roster() []exam.Student {
	if r.Keeper != nil {
		if students, named, err := r.Keeper.Class(); named {
			r.Failed(err)
			return students
		}
	}
	list, ok := r.Uploads["roster"]
	if names := r.Form.Get("names"); !ok && strings.TrimSpace(names) == "" {
		return nil
	} else if !ok {
		list = pages.Upload{Name: "--names", Data: []byte(names)}
	}
	students, notes, err := roster.Read(list.Name, list.Data)
	r.Note(notes.Err())
	r.Failed(err)
	return students
}

// namesOf writes the class list so that the field "names" reads it back.
func (r Request) namesOf(drawn *exam.Exam) string {
	rows := [][]string{{r.String("field.id"), r.String("field.name"), r.String("field.class")}}
	for _, c := range drawn.Copies {
		rows = append(rows, []string{c.Student.ID, c.Student.Name, c.Student.Class})
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(rows) // a Builder takes all
	return text.String()
}

// copyNumber says which copy the form asks to see.
func (r Request) copyNumber(drawn *exam.Exam) int {
	if !r.Form.Has("copy") {
		return 1
	}
	return min(int(r.Number("copy", 1, mostCopies)), len(drawn.Copies))
}

// asHTML returns the body of the exam's worksheet.
func (r Request) asHTML(drawn *exam.Exam) template.HTML {
	var made parcel
	if files, err := publish.Files(drawn, publish.Options{Formats: []publish.Format{publish.HTML}}); !r.Failed(err) {
		r.Failed(files[0].Write(r.Ctx, &made))
	}
	_, body, _ := bytes.Cut(made.data.Bytes(), []byte("<body>"))
	body, _, _ = bytes.Cut(body, []byte("</body>"))
	return template.HTML(body)
}

// previewSheets shows one copy as the HTML format has it.
func previewSheets(r Request) pages.Reply {
	v := SheetsForm(r)
	v.Exercises = r.Exercises()
	edited := r.edit(v.Exercises)
	if edited == nil {
		return r.Show("sheets", v)
	}
	drawn := edited.exam
	r.Note(drawn.Giveaway())
	_, uploaded := r.Uploads["roster"]
	if r.Keeper != nil {
		_, named, _ := r.Keeper.Class() // Roster has reported the error
		uploaded = uploaded && !named
		if when, kept := r.Keeper.Made(drawn.Code); kept { // the teacher has come back to last week's draft
			r.Note(problem.New("web.sheets.again", when))
		}
	}
	if uploaded {
		v.Names = r.namesOf(drawn)
	}
	questions := drawn.Copies[0].Questions
	p := preview{Copies: len(drawn.Copies), Language: drawn.Language}
	p.Summary = r.String("web.sheets.summary", drawn.Code, p.Copies, len(questions), exam.Total(questions))
	p.Copy = r.copyNumber(drawn)
	if p.Previous = p.Copy - 1; p.Copy < p.Copies {
		p.Next = p.Copy + 1
	}
	v.List = r.questionList(edited, p.Copy)
	drawn.Copies = drawn.Copies[p.Copy-1 : p.Copy]
	if p.Sheet = r.asHTML(drawn); r.OK() {
		v.Preview = &p
	}
	return r.Show("sheets", v)
}

// proofSheet shows one copy as it is printed. It has a code only if its record is kept.
func proofSheet(r Request) pages.Reply {
	drawn, _ := r.Exam(r.Exercises())
	if drawn == nil {
		return r.Refusal()
	}
	drawn.Proof = r.Keeper == nil
	files, err := r.Printed(drawn, publish.Options{Split: true})
	var pdf parcel
	if r.Failed(err) || r.Failed(files[r.copyNumber(drawn)-1].Write(r.Ctx, &pdf)) || !r.OK() {
		return r.Refusal()
	}
	// The name is for a phone that has no viewer, and saves the file.
	shown := mime.FormatMediaType("inline", map[string]string{"filename": publish.FileName(drawn, "proof.pdf")})
	return pages.Reply{Body: pdf.data.Bytes(), Header: map[string]string{"Content-Type": "application/pdf", "Content-Disposition": shown}}
}

// Printed lists an exam's files. With the key, the desk keeps what grading them will need.
func (r Request) Printed(e *exam.Exam, options publish.Options) ([]publish.File, error) {
	files, err := publish.Files(e, options)
	if err != nil || r.Keeper == nil {
		return files, err
	}
	return files, r.Keeper.Keep(e, files)
}

func downloadSheets(r Request) pages.Reply {
	options := publish.Options{Formats: pages.PickSeveral(r.Request, "format", publish.Formats()), Split: r.Checked("split")}
	if len(options.Formats) == 0 && r.OK() {
		r.Failed(problem.New("web.sheets.no-format"))
	}
	exercises := r.Exercises()
	drawn, edited := r.Exam(exercises)
	if drawn == nil {
		return r.Refusal()
	}
	if edited {
		exercises = string(sheetfile.Write(drawn.Like()))
	}
	r.Notes, options.Notify = nil, func(note error) { r.Note(note) } // the preview has shown those so far
	files, err := r.Printed(drawn, options)
	if r.Failed(err) {
		return r.Refusal()
	}
	source := publish.File{Name: publish.FileName(drawn, pages.ExercisesName), Write: output.Bytes([]byte(exercises))}
	return r.Download(publish.FileName(drawn, drawn.Code+".zip"), append(files, source))
}
