package web

import (
	"bytes"
	"errors"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

func TestTheDeskNeedsItsKey(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	stranger := h.visitor()
	for _, path := range []string{"/desk", "/desk/", "/desk?key=WRONG", "/desk?key=", "/desk/backup", h.page, h.page + "/links", "/desk/classes/1", "/desk/other"} {
		r := httptest.NewRequest(http.MethodGet, origin+path, nil)
		r.RemoteAddr = "127.0.0.1:5000"
		stranger.do(r).status(http.StatusForbidden)
		stranger.post(path).status(http.StatusForbidden)
	}
	for _, path := range []string{"/grade?sheet=" + h.code, "/sheets?like=" + h.code, "/sheets?class=1"} {
		if page := stranger.get(path).sound().Body.String(); strings.Contains(page, "Ann") || strings.Contains(page, "abaabc") || strings.Contains(page, "/desk") {
			t.Errorf("%s shows the desk", path)
		}
	}
	stranger.post("/grade/download", "sheet="+h.code, "what=workbook").says("choose both")
	if preview := stranger.post("/sheets", "from=editor", quiz, "seed=1", "class=1").sound().text(); strings.Contains(preview, "Ann") {
		t.Error("a stranger can print a class list")
	}
	h.teacher.post("/desk/leave")
	h.teacher.get("/desk").status(http.StatusForbidden)
	get(t, "/desk").status(http.StatusForbidden).says("no desk")
}

func TestWithoutTheKeyNothingIsStored(t *testing.T) {
	s := newSchool(t, Options{})
	stranger, sheet := s.visitor(), []string{"from=editor", quiz, "seed=1", "format=pdf", threeStudents}
	zip := stranger.post("/sheets/download", sheet...)
	code := zip.record().Code
	stranger.post("/grade", "record@r.zip="+zip.Body.String(), "answers@a.csv=id,1\n001,011223").sound().says("10 / 30")
	stranger.post("/sheets/proof", sheet...).status(http.StatusOK)
	if sheets, _, _ := s.desk.Sheets(); len(sheets) > 0 {
		t.Errorf("the desk has %v", sheets)
	}
	s.teacher.post("/sheets/proof", sheet...).status(http.StatusOK)
	s.teacher.get("/desk").says(code)
	s.teacher.post("/sheets", sheet...).says("This very sheet has been on your desk since")
}

func TestAnExamClosesThePagesThatSolve(t *testing.T) {
	h := newSchool(t, Options{Exam: true}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	for _, path := range []string{"/?pattern=ab", "/build", "/match", "/practice", "/check", "/sheets", "/grade"} {
		ann.get(path).status(http.StatusForbidden).says("closed during the exam")
		h.teacher.get(path).sound()
	}
	for _, path := range []string{"/sheets", "/sheets/proof", "/sheets/download", "/grade", "/grade/download"} {
		ann.post(path, "from=editor", quiz, "seed=1").status(http.StatusForbidden)
	}
	ann.handIn(own, "1=0").status(http.StatusOK)
}

// subjectOf finds what the form under a doubt decides on.
func (a answer) subjectOf(where string) string {
	a.t.Helper()
	found := a.all(`(?s)<h3><a[^>]*>` + where + `.*?name="subject" value="(\w+)`)
	if len(found) == 0 {
		a.t.Fatalf("no doubt on %s: %s", where, a.text())
	}
	return "subject=" + found[0]
}

func TestReviewSettlesAndIsUndone(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	ann.handIn(own, "1=zero one one two", "2=0 0 0 0 4", "3=Since i never moves back.")
	page := h.teacher.post("/grade", "sheet="+h.code, "answers@paper.csv=id,name,1,2,3\n020,Bob,0 1 1 2 2 3,0 0 0 0 4,5").sound()
	page.says("For review (3)", "zero one one two", "Since i never moves back.", "10 / 30")
	decide := func(fields ...string) answer { return h.teacher.post(h.page+"/decide", fields...).answer }

	reading, essay, row := page.subjectOf("001 Ann · question 1"), page.subjectOf("001 Ann · question 3"), page.subjectOf("020 Bob")
	decide(reading, "do=read", "reading=0 1 1 2 2 3").sound().says("Ann20 / 30", "Read as 0 1 1 2 2 3")
	decide(essay, "do=score", "points=11").says(`"11" is no score from 0 to 10`)
	decide(essay, "do=score", "points=７．５").sound().says("Ann27.5 / 30")
	decide(row, "do=student", "student=Nobody").says("does not name exactly one student")
	decide(row, "do=student", "student=Bo").sound().says("002Bo25 / 30", "Nothing is left to review", "Your decisions (3)")
	decide("subject=gone", "do=accept").says("has been replaced")

	detail := h.teacher.get(h.grades().all(`href="([^"]*)"><b>27.5`)[0]).sound().says("zero one one two")
	right := detail.all(`name="subject" value="(\w+)`)[3] // after the student's form, and question 1's two
	decide("subject="+right, "do=score", "points=4").says("Ann21.5 / 30")
	h.teacher.post(h.page+"/assign", "do=close")
	ann.get(own).says("21.5 / 30", "Your teacher has reviewed this answer")

	decide(reading, "do=undo").says("Ann11.5 / 30", "For review (1)")
	decide(row, "do=aside").says("1 graded")
	decide(row, "do=undo").says("is not on the class list")
}

func TestAMendedFileReplacesTheEarlierOne(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	upload := func(file string) answer { return h.teacher.post("/grade", "sheet="+h.code, "answers@"+file).answer }
	upload("a.csv=id,1,2,3\n001,what,,0\n002,011223,,0").sound().says("For review (1)")
	page := upload("a.csv=id,1,2,3\n001,011223,,0").sound().says("1 graded", "Ann10 / 30")
	upload("photo.csv=\x89PNG\r\n\x1a\n\x00\x00").says("photo.csv", "Ann10 / 30") // which is refused, and spoils nothing
	files := page.all(`<form method="post" action="([^"]*/files/[^"]*)`)
	if len(files) != 2 || !strings.Contains(h.teacher.get(files[0]).Body.String(), "001,what") {
		t.Fatalf("the files are %q", files)
	}
	h.teacher.post(files[0], "counts=yes").says("2 graded", "submitted again")
	h.teacher.post("/grade", "sheet="+h.code, "credit=all-or-nothing")
	if chosen := h.grades().all(`<option value="([\w-]+)" selected`); !slices.Equal(chosen, []string{"all-or-nothing"}) {
		t.Errorf("the rules are %q", chosen)
	}
}

func TestAClassIsFollowedAcrossSheets(t *testing.T) {
	for _, language := range wording.Languages() {
		s := newSchool(t, Options{Language: language})
		class := s.teacher.post("/desk/classes", "name=Class 2", threeStudents)
		class.sound().says("陈晨")
		var paths []string
		for _, title := range []string{"Week 1", "Week 2"} {
			h := s.assign(quiz, "class=1", "title="+title)
			ann, own := h.claim("001", "Ann")
			ann.handIn(own, "1=0 1 1 2 2 3", "2=0 0 1 2 4")
			paths = append(paths, h.page, h.page+"/delete", "/grade?sheet="+h.code, h.link)
		}
		slip := pages.WordsFor(language).Slip("one-hop")
		s.teacher.get(class.path).sound().says("Week 1", "Week 2", "16 / 30", "53%", slip)
		if book := s.teacher.get(class.path + "/workbook").unzipped(); book["xl/charts/chart1.xml"] == nil {
			t.Error("the workbook has no chart")
		}
		for _, path := range append(paths, "/desk", "/grade", class.path) {
			checkNoIDs(t, language, path, s.teacher.get(path).sound().Body.String())
		}
	}
}

func TestASheetIsPrintedAgainAndCopied(t *testing.T) {
	const title = "</textarea><x>"
	h := newSchool(t, Options{}).assign("exercises=- {kind: next, difficulty: hard, count: 2}\n- {kind: pm, pattern: abab}", threeStudents, "title="+title)
	if again := h.teacher.post(h.page+"/print", "format=docx", "template=exam"); again.record().Code != h.code {
		t.Errorf("it is printed as %s", again.record().Code)
	}
	h.teacher.post(h.page+"/print", "format=pdf", "template=/etc/passwd").says("there is no option")
	form := h.teacher.get("/sheets?like=" + h.code).sound()
	exercises := form.all(`<textarea name="exercises"[^>]*>([^<]*)`)[0]
	if chosen := form.all(`<option value="(\d+)" selected`); !slices.Equal(chosen, []string{"1"}) {
		t.Errorf("the class is %q", chosen)
	}
	h.teacher.post("/sheets", "from=editor", "exercises="+exercises, "seed=2", "class=1").sound().says(title, "3 copies · 3 questions", "abab")
	if links := h.teacher.get(h.page + "/links").unzipped(); !bytes.Contains(bytes.Join([][]byte{links["xl/sharedStrings.xml"], links["xl/worksheets/sheet1.xml"]}, nil), []byte(origin+"/work/")) {
		t.Error("the workbook has no links")
	}
}

func TestRemedialSheetsCanBeGraded(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	ann.handIn(own, "2=0 0 1 2 4")
	remedial := h.teacher.post("/grade/download", "sheet="+h.code, "what=remedial").record()
	h.teacher.get("/desk/sheets/" + remedial.Code).sound()
	bo, his := h.claim("002", "Bo")
	bo.handIn(his, "1=0")
	if files := h.teacher.post("/grade/download", "sheet="+h.code, "what=feedback", "split=on").unzipped(); len(files) != 2 || files["practice-feedback/002-002-Bo.pdf"] == nil {
		t.Errorf("got %d files", len(files))
	}
}

func TestDeletingLeavesNoStudentsData(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, "names=001 Zebedee")
	student, own := h.claim("001", "Zebedee")
	student.handIn(own, "3=Zebedee was here")
	h.teacher.post(h.page + "/delete").status(http.StatusBadRequest).says("nothing was deleted")
	h.teacher.post(h.page+"/delete", "confirm="+h.code).sound().says("Make a sheet.")
	student.get(own).status(http.StatusNotFound)
	h.teacher.get(h.page).status(http.StatusNotFound)
	err := filepath.WalkDir(h.desk.Dir(), func(path string, _ fs.DirEntry, err error) error {
		if data, _ := os.ReadFile(path); bytes.Contains(data, []byte("Zebedee")) {
			t.Errorf("the name is still in %s", path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestABackupOpensElsewhere(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	ann.handIn(own, "1=011223")
	dir := t.TempDir()
	for name, data := range h.teacher.get("/desk/backup").unzipped() {
		if err := errors.Join(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777), os.WriteFile(filepath.Join(dir, name), data, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	moved, err := desk.Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	defer moved.Close()
	if g, err := moved.Grades(h.code); err != nil || len(g.Students) != 1 || g.Students[0].Score != 10 {
		t.Errorf("got %+v, %v", g, err)
	}
}

func TestLinksSayWhereTheyWork(t *testing.T) {
	local := newSchool(t, Options{}).assign(quiz)
	local.teacher.get(local.page).says("works on this computer alone")

	const public = "https://kmp.example.edu"
	h := newSchool(t, Options{URL: public}).assign(quiz)
	if page := h.teacher.get(h.page).says(public + h.link).text(); strings.Contains(page, "this computer alone") {
		t.Error("a public link is called local")
	}
	r := httptest.NewRequest(http.MethodPost, public+h.link, strings.NewReader(url.Values{"name": {"Ann"}}.Encode()))
	if cookies := ask(t, h.handler, r).status(http.StatusSeeOther).Result().Cookies(); len(cookies) == 0 ||
		slices.ContainsFunc(cookies, func(c *http.Cookie) bool { return !c.Secure || !c.HttpOnly }) {
		t.Errorf("the cookies are %v", cookies)
	}
	for typed, want := range map[string]string{" HTTPS://Kmp.example.edu:443/ ": public, "kmp.example.edu": "", public + "/kmp": "", "javascript://x": ""} {
		if got, _ := ParseBase(typed); got != want {
			t.Errorf("%q is taken for %q", typed, got)
		}
	}
}
