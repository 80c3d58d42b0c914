package web

import (
	"slices"
	"strconv"
	"testing"
)

func TestTheExampleShowsNextvalSaving(t *testing.T) {
	counts := get(t, "/match").sound().all(`(?s)KMP with next(?:val)?(?:</a>)?</th>.*?<progress value="(\d+)"`)
	next, _ := strconv.Atoi(counts[0])
	if nextval, _ := strconv.Atoi(counts[1]); nextval >= next {
		t.Errorf("next and nextval make %v comparisons", counts)
	}
	if lanes := get(t, "/lecture").sound().all(`<h3>([^<]*)`); !slices.Equal(lanes, []string{"KMP with next", "KMP with nextval"}) {
		t.Errorf("the lecture opens with %q", lanes)
	}
}

func TestTheLecturePlaysWhatItWasReachedFrom(t *testing.T) {
	for _, page := range []string{
		"/build?", "/build?pattern=a+%26a&literal=on&convention=hybrid&", "/match?", "/match?text=T%3D'abab'&pattern=ab&algorithm=bm&all=on&convention=zero&",
	} {
		from := get(t, page+"lang=zh").sound()
		lecture := get(t, from.all(`id="to-lecture" href="([^"]*)`)[0]).sound()
		back := get(t, lecture.all(`id="leave" href="([^"]*)`)[0]).sound()
		for _, part := range []string{`(?s)(<div class="lane">.*)<div class="transport">`, `id="frames">(.*)</script>`} {
			if want := from.all(part); len(want) != 1 || !slices.Equal(lecture.all(part), want) || !slices.Equal(back.all(part), want) {
				t.Errorf("%s is played otherwise in the lecture, or after it", page)
			}
		}
	}
}
