package web

import (
	"cmp"
	"fmt"
	"strconv"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/progress"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

// A scansView is the page that takes scans in.
type scansView struct {
	Counts string // of the upload that has just been read
	Sheets []standingView
	Strays []strayRow
	More   int // strays that are not shown
	Most   int64
}

type standingView struct {
	pages.Words
	desk.Standing
	Text, Wall, Grades string
	Gaps               []pages.Option
}

type strayRow struct {
	desk.Stray
	desk.Reason
	Place string
}

func (r *request) standings(codes ...string) (views []standingView) {
	all, err := r.desk.Standings(codes)
	r.Failed(err)
	for _, s := range all {
		v := standingView{Words: r.Words, Standing: s, Text: s.In(r.Wording), Wall: r.In(sheetPath(s.Code) + "/cells"), Grades: r.In("/grade") + "&sheet=" + s.Code}
		for _, gap := range s.Missing {
			who := cmp.Or(document.Printable(gap.String()), r.String("sheet.copy", gap.Copy))
			v.Gaps = append(v.Gaps, pages.Option{Label: who, Note: desk.MissingIn(r.Wording, gap)})
		}
		views = append(views, v)
	}
	return views
}

// standingOf returns nil for a sheet of which nothing has been scanned.
func (r *request) standingOf(code string) *standingView {
	if views := r.standings(code); len(views) == 1 && views[0].Pages > 0 {
		return &views[0]
	}
	return nil
}

func scansPage(r *request) reply {
	const most = 3
	codes, err := r.desk.Scanned()
	r.Failed(err)
	return r.showScans(scansView{Sheets: r.standings(codes[:min(len(codes), most)]...)})
}

func (r *request) showScans(v scansView) reply {
	const most = 200
	strays, err := r.desk.Strays()
	r.Failed(err)
	for _, s := range strays[:min(len(strays), most)] {
		v.Strays = append(v.Strays, strayRow{s, cmp.Or(s.Reasons[r.Language], s.Reasons[wording.English]), desk.PlaceInFile(r.Wording, s.File, s.Page)})
	}
	v.More, v.Most = len(strays)-len(v.Strays), mostScanBytes
	return r.show("scans", v)
}

func readScans(r *request) reply {
	if len(r.spool.sources) == 0 {
		r.Failed(problem.New("web.scans.none"))
		return scansPage(r)
	}
	ctx, meter := progress.Watch(r.Ctx)
	r.server.scanning.Store(meter)
	defer r.server.scanning.Store(nil)
	var run desk.Run
	r.Failed(r.desk.Scan(ctx, r.spool.sources, run.Add))
	r.Note(run.Advice.Err())
	return r.showScans(scansView{Counts: run.In(r.Wording), Sheets: r.standings(run.Codes...)})
}

// scanProgress tells the page's script how much has been read, from 0 to 1.
func scanProgress(r *request) reply {
	done := 0.0
	if meter := r.server.scanning.Load(); meter != nil {
		done = meter.Done()
	}
	return plainText(fmt.Sprintf("%.3f", done))
}

func clearStrays(r *request) reply {
	id, _ := strconv.ParseInt(r.Form.Get("up-to"), 10, 64) // 0 clears none
	if err := r.desk.ClearStrays(id); err != nil {
		return r.trouble(err)
	}
	return redirect(r.In("/desk/scans"))
}

func strayPicture(r *request) reply { return r.picture(r.desk.StrayPicture(r.pathID())) }
