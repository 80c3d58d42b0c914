package web

import (
	"net/http"
	"strings"
	"testing"
)

// Released routes and their fields keep working. Each line shows that its
// fields still have their effect: add lines, and take none away.
func TestReleasedPages(t *testing.T) {
	for path, want := range map[string]string{
		"/?pattern=a+b&literal=on&convention=zero&method=recurrence":                                "by the recurrence",
		"/?pattern=abaabc&cell=next-6&lang=zh":                                                      "最长相等前后缀是 ab",
		"/build?pattern=aab&literal=on&convention=zero&step=2":                                      "next[0] = -1",
		"/match?pattern=ab&text=abcab&algorithm=sunday&all=on&step=1":                               "Sunday",
		"/practice?kind=passes&algorithm=bf&difficulty=easy&convention=zero&choice=on&seed=7":       "brute force",
		"/practice?kind=nextval&seed=7&aim=one-hop":                                                 "taking next[k] for nextval[k]",
		"/check?pattern=aab&convention=one&next=012&nextval=002&pm=010&failure=-1+0+-1":             "Every cell is right",
		"/lecture?pattern=ab&text=abcab&algorithm=bf&against=sunday&all=on&step=2&speed=2&guess=on": "Sunday",
		"/lecture?show=nextval&pattern=aab&literal=on&convention=zero":                              "nextval[0] = -1",
		"/lesson?step=nextval&convention=zero":                                                      "nextval[0] = -1",
		"/sheets":                                                                                   "Preview",
		"/grade":                                                                                    "Grade",
	} {
		get(t, path).sound().says(want)
	}
	first := get(t, "/practice?kind=next&seed=7")
	again := first.hidden()
	again.Set("do", "skip")
	get(t, "/practice?"+again.Encode()).sound().says("Skipped")
	get(t, "/check?pattern=ab&next=x").status(http.StatusOK) // a mistake in what was typed is a page
}

func TestReleasedLearnersPages(t *testing.T) {
	l := learner{t: t}
	l.add(`[{"book": "408"}]`)
	for _, path := range []string{"/learn", "/quiz", "/notebook", "/mock"} {
		get(t, path).sound()
		l.opens(path).sound()
	}
	l.opens("/quiz", "step=pm", "convention=one").sound().says("partial match")
	l.opens("/mock", "start=final").sound().says("next[0] = -1")
}

func TestReleasedJobs(t *testing.T) {
	sheet := []string{
		"from=form", "kind=nextval", "count=0", "difficulty=easy", "convention=one", "patterns=aaaab", "title=Quiz", "template=exam",
		"key=answers", "copies=1", "duplex=yes", "seed=1", "names=01 Ann", "copy=1", "format=pdf", "split=on",
	}
	post(t, "/sheets", sheet...).sound().says("Quiz", "aaaab", "Ann")
	post(t, "/sheets", "from=preset", "preset=408", "seed=1", "roster@class.csv=id,name\n01,Ann").sound().says("Ann")
	if proof := post(t, "/sheets/proof", sheet...); proof.Header().Get("Content-Type") != "application/pdf" {
		t.Errorf("the proof is %.200s", proof.Body)
	}
	download := post(t, "/sheets/download", sheet...)
	if exam := download.record(); !exam.Duplex || exam.Key != "answers" || download.unzipped()["Quiz-worksheet/001-01-Ann.pdf"] == nil {
		t.Errorf("got %+v", exam.Settings)
	}
	grading := []string{
		"record@r.zip=" + download.Body.String(), "answers@a.csv=id,x\n01,-1 -1 -1 -1 3", "column=B=1",
		"credit=cell", "other-convention=1", "follow-through=no",
	}
	post(t, "/grade", grading...).sound().says("Ann10 / 10")
	for what, ending := range map[string]string{"workbook": ".xlsx", "feedback": ".pdf", "remedial": ".zip"} {
		if name := post(t, "/grade/download", append(grading, "what="+what)...).fileName(); !strings.HasSuffix(name, ending) {
			t.Errorf("%s is called %q", what, name)
		}
	}
}
