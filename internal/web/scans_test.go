package web

import (
	"bytes"
	"fmt"
	"image/jpeg"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/marking"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/scantest"
)

// print prints the sheet for scanning.
func (h homework) print() *printing.Printing {
	h.t.Helper()
	h.teacher.post(h.page+"/print", "format=pdf", "scan=yes", "key=none").status(http.StatusOK)
	data, err := os.ReadFile(publish.PrintingsOf(h.code, h.desk.Dir())[0])
	if err != nil {
		h.t.Fatal(err)
	}
	p, err := printing.Read("", data)
	if err != nil {
		h.t.Fatal(err)
	}
	return p
}

// filled is an upload of a copy of the quiz with the id, the two tables and the essay.
func filled(name string, p *printing.Printing, copyNumber int, writer uint64, id, next, nextval, essay string) string {
	answers := scantest.Answers{{Name: printing.StudentID}: id, {Question: 1, Name: "next"}: next, {Question: 2, Name: "nextval"}: nextval, {Question: 3, Name: "essay"}: essay}
	return "files@" + name + "=" + string(scantest.JPEG(p, copyNumber, 1, answers, writer))
}

// confirmAll takes each cell on a wall as it was read, and the crossed-out ones for a value.
func (h homework) confirmAll(crossed string) answer {
	h.t.Helper()
	for range 20 {
		wall := h.teacher.get(h.page + "/cells").sound()
		groups := wall.all(`name="confirm" value="([^"]*)`)
		if len(groups) == 0 {
			return wall
		}
		fields := []string{"confirm=" + groups[0]}
		for _, cell := range wall.all(`name="(cell-[^"]*" value="[^"]*)`) {
			if fields = append(fields, strings.Replace(cell, `" value="`, "=", 1)); groups[0] == "crossed" && strings.HasSuffix(cell, `"`) {
				fields[len(fields)-1] += crossed
			}
		}
		h.teacher.post(h.page+"/cells", fields...).sound()
	}
	h.t.Fatal("the wall does not empty")
	return answer{}
}

func TestPaperGoesRound(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	p := h.print()
	ann := filled("ann.jpg", p, 1, 1, "", "0 1 1 2 2 ~4", "0 0 1 2 4", "4 7 1 1")
	h.teacher.post("/desk/scans", ann, "files@notes.txt=hello", filled("bo.jpg", p, 2, 2, "", "0 1 1 2 2 3", "0 0 0 0 4", "")).
		says("3 pages: 2 read, 1 unreadable", "notes.txt", "not a JPEG", "003 陈晨 all pages", "1 answer to mark by hand")
	h.teacher.post("/desk/scans", ann).says("1 read before", "2 pages from 2 students")

	grades, _ := h.desk.Grades(h.code)
	if m := grades.Students[0].Questions[0]; m.Status != "review" || !slices.ContainsFunc(grades.Review, func(d marking.Doubt) bool { return d.Reason == marking.Doubtful }) {
		t.Errorf("a crossed-out cell is %s", m.Status)
	}
	tiles := h.teacher.get(h.teacher.get(h.page + "/cells").all(`<image href="([^"]*/tiles[^"]*)`)[0])
	if _, err := jpeg.Decode(tiles.Body); err != nil {
		t.Error(err)
	}
	h.confirmAll("3")
	page := h.grades().sound().says("Ann16 / 30", "Bo20 / 30", "taking next[k] for nextval[k]")
	h.teacher.post(h.page+"/decide", page.subjectOf("001 Ann · question 3"), "do=score", "points=6").sound().says("Ann22 / 30", "Nothing is in doubt")

	// A sure cell can be mended too, and that undone.
	cell := h.teacher.get(h.page + "/cells?show=confident").all(`name="(cell-1-[^"]*)" value="0"`)[0]
	h.teacher.post(h.page+"/cells", cell+"=x").says("no number from -1 to 99")
	h.teacher.post(h.page+"/cells", cell+"=－１").sound()
	if strings.Contains(h.grades().text(), "Ann22 / 30") {
		t.Error("the mended cell changes nothing")
	}
	h.teacher.post(h.page+"/cells", cell+"=-1", "undo=-1").sound()
	h.grades().says("Ann22 / 30")
	h.teacher.get(h.page+"/pages/1?field=0&cell=5").sound().says("001 Ann", "22 / 30", "✗")

	if pdf := h.teacher.post("/grade/download", "sheet="+h.code, "what=feedback").Body.Bytes(); bytes.Count(pdf, []byte("DCTDecode")) != 2 {
		t.Error("the feedback lacks the students' pages")
	}
	student, own := h.claim("001", "Ann")
	student.get(own + "/pages/1").status(http.StatusNotFound)
	h.teacher.post(h.page+"/assign", "do=close")
	student.get(student.get(own).says("22 / 30").all(`<image href="([^"]*)`)[0]).status(http.StatusOK)
	student.get(own + "/pages/2").status(http.StatusNotFound)

	if backup := h.teacher.get("/desk/backup").unzipped(); backup[printing.FileName(p.Code, p.ID)] == nil {
		t.Error("the backup lacks the printing")
	}
	h.teacher.post(h.page+"/delete", "confirm="+h.code).sound()
	if left, _ := filepath.Glob(filepath.Join(h.desk.Dir(), "*", "*")); len(left) > 0 {
		t.Errorf("%v are left", left)
	}
}

func TestTwoFillingsOfAPageGoToTheTeacher(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	p := h.print()
	h.teacher.post("/desk/scans", filled("a.jpg", p, 1, 1, "", "0 1 1 2 2 3", "0 0 0 0 4", ""), filled("b.jpg", p, 1, 2, "", "0 1 1 1 1 1", "", "")).says("2 read", "1 page to sort")
	h.grades().says("Ann0 / 30", "1 page to sort")
	h.teacher.get(h.page + "/cells").says("different fillings")
	h.teacher.post(h.page+"/pages/1", "do=keep", "back=yes").sound().says("Pages set aside (1)")
	h.teacher.post(h.page+"/pages/2", "do=student", "student=Bo").sound()
	h.confirmAll("")
	h.grades().says("Ann20 / 30", "Bo5 / 30")
}

func TestPhotocopiesAreMatchedToAListThatComesLater(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz)
	p := h.print()
	var files []string
	for i, id := range []string{"002", "1", ""} {
		files = append(files, filled(fmt.Sprint(i, ".jpg"), p, 1, uint64(i+1), id, "0 1 1 2 2 3", "", ""))
	}
	h.teacher.post("/desk/scans", files...).says("3 read")
	h.confirmAll("").says("Whose are these pages?")
	h.teacher.post("/grade", "sheet="+h.code, threeStudents).says("001Ann10 / 30", "002Bo10 / 30", "1 not handed in")
	h.teacher.post(h.page+"/pages/3", "student=陈晨").sound()
	h.grades().says("003陈晨10 / 30", "Nothing is in doubt")
}

func TestAStudentHandsInPhotos(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	if strings.Contains(ann.get(own).Body.String(), `id="photos"`) {
		t.Error("photos are asked of a sheet that has no marks")
	}
	p := h.print()
	h.teacher.post(h.page+"/assign", "attempts=1")
	ann.get(own).says("Take a photo")
	hers, his := filled("1.jpg", p, 1, 1, "", "0 1 1 2 2 3", "", ""), filled("2.jpg", p, 2, 2, "", "0", "", "")
	ann.post("/work/NOSUCHTOKEN/photos", hers).status(http.StatusNotFound)
	ann.post(own+"/photos", his, "anyway=yes").status(http.StatusUnprocessableEntity).says("another copy")
	ann.post(own+"/photos", hers, "files@blurred.jpg=x").status(http.StatusOK).says("warnings", "blurred.jpg")
	h.teacher.get(h.page).says("0 of 3 handed in")
	receipt := ann.post(own+"/photos", hers, "files@blurred.jpg=x", "anyway=yes").all(`"receipt":"(\w+)`)[0]
	ann.post(own+"/photos", hers).says(receipt)
	ann.handIn(own, "1=0").status(http.StatusConflict)
	ann.get(own).sound().says(receipt, "It came as photos")

	strays := h.teacher.get("/desk/scans").says("001 Ann · blurred.jpg")
	if cleared := h.teacher.post("/desk/scans/clear", "up-to="+strays.all(`name="up-to" value="(\d+)`)[0]).text(); strings.Contains(cleared, "blurred") {
		t.Error("the list is not cleared")
	}
	h.confirmAll("")
	h.teacher.post(h.page+"/assign", "do=close")
	ann.get(own).says("10 / 30")
	ann.post(own+"/photos", his).status(http.StatusConflict)
}

func TestAScriptThatDoesNotCountLeavesTheWall(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	h.teacher.post("/desk/scans", filled("a.jpg", h.print(), 1, 1, "", "0 1 1 2 2 ~4", "", ""))
	waits := func(when string, want bool) {
		t.Helper()
		standings, err := h.desk.Standings([]string{h.code})
		if err != nil {
			t.Fatal(err)
		}
		cells := h.teacher.get(h.page + "/cells").sound().all(`name="(cell-[^"]*)`)
		if len(cells) > 0 != want || len(cells) != standings[0].Cells {
			t.Errorf("%s, the wall has %d cells and %d are counted", when, len(cells), standings[0].Cells)
		}
	}
	waits("at first", true)
	ann, own := h.claim("001", "Ann")
	ann.handIn(own, "1=0")
	waits("once it is replaced", false)
	grades, _ := h.desk.Grades(h.code)
	h.teacher.post(h.page+"/decide", "subject="+grades.Students[0].Submission.Key(), "do=aside").sound()
	waits("when it counts again", true)
	h.teacher.post(h.page+"/decide", "subject=script-page-1", "do=aside").sound()
	waits("once it is set aside", false)
}

func TestAnOldWallUndoesNoMending(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	h.teacher.post("/desk/scans", filled("a.jpg", h.print(), 1, 1, "", "0 1 1 2 2 ~4", "", ""))
	var old []string
	for _, field := range h.teacher.get(h.page + "/cells").all(`name="([^"]*cell-[^"]*" value="[^"]*)`) {
		old = append(old, strings.Replace(field, `" value="`, "=", 1))
	}
	h.confirmAll("3")
	h.teacher.post(h.page+"/cells", append(old, "confirm=crossed")...).sound()
	h.grades().says("Ann10 / 30")
}

func TestAZeroOnTheWallEmptiesAnOption(t *testing.T) {
	h := newSchool(t, Options{}).assign("exercises=- {kind: next, pattern: abaabc, choice: yes}", "names=01 Ann")
	h.teacher.post("/desk/scans", "files@a.jpg="+string(scantest.JPEG(h.print(), 1, 1, scantest.Answers{{Question: 1, Name: "choice"}: "A"}, 1)))
	h.confirmAll("")
	cell := h.teacher.get(h.page + "/cells?show=confident").all(`name="(cell-[^"]*)" value="1"`)[0]
	h.teacher.post(h.page+"/cells", cell+"=0").sound()
	if grades, _ := h.desk.Grades(h.code); grades.Students[0].Questions[0].Status != marking.Blank {
		t.Errorf("the answer is %s", grades.Students[0].Questions[0].Status)
	}
}

func TestTheLastWordOnAPagesOwnerHolds(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz)
	h.teacher.post("/grade", "sheet="+h.code, threeStudents)
	h.teacher.post("/desk/scans", filled("a.jpg", h.print(), 1, 1, "", "0 1 1 2 2 3", "", ""))
	h.confirmAll("").says("1 page to sort")
	h.teacher.post(h.page+"/decide", "subject=script-page-1", "do=student", "student=Ann").says("Ann10 / 30").omits("to sort")
	h.teacher.post(h.page+"/pages/1", "student=Bo").sound()
	h.grades().says("Bo10 / 30")
}

func TestALostPrintingTellsNoStudentThatTheirWorkIsLost(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, threeStudents)
	ann, own := h.claim("001", "Ann")
	ann.handIn(own, "1=0")
	h.teacher.post("/desk/scans", filled("bo.jpg", h.print(), 2, 1, "", "0", "", ""))
	if err := os.Remove(publish.PrintingsOf(h.code, h.desk.Dir())[0]); err != nil {
		t.Fatal(err)
	}
	ann.handIn(own, "1=0 1")
	h.teacher.post(h.page+"/assign", "do=close")
	ann.get(own).status(http.StatusServiceUnavailable).omits("othing was handed in")
}

func TestADoubtOnANamelessPageNamesItsCopy(t *testing.T) {
	h := newSchool(t, Options{}).assign(quiz, "copies=2")
	h.teacher.post("/desk/scans", filled("a.jpg", h.print(), 2, 1, "", "", "", "4 7 1 1"))
	h.grades().says("Copy 2 · question 3")
}
