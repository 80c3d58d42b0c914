package moodle

import (
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestCodes(t *testing.T) {
	number := func(right string) Box { return Box{Numeric: true, Right: []string{right}} }
	for name, c := range map[string]struct {
		blanks [][]Box
		want   [][]string
	}{
		"boxes of a blank are equally wide": {
			[][]Box{{number("-1"), number("0")}},
			[][]string{{"{1:NUMERICAL:=-1:0~%0%99:0}", "{1:NUMERICAL:=0:0~%0%99:0}"}},
		},
		"blanks are worth the same": {
			[][]Box{{number("1"), number("2")}, {number("3")}},
			[][]string{{"{1:NUMERICAL:=1:0~%0%9:0}", "{1:NUMERICAL:=2:0~%0%9:0}"}, {"{2:NUMERICAL:=3:0~%0%9:0}"}},
		},
		"a right answer is never listed as wrong": {
			[][]Box{{{Numeric: true, Right: []string{"9"}, Wrong: []Mistake{{"9", "no"}, {"2", "a~b"}, {"2", "again"}, {"10", "too wide"}}}}},
			[][]string{{"{1:NUMERICAL:=9:0~%0%2:0#a&#126;b}"}},
		},
		"signs are neither syntax nor wildcards": {
			[][]Box{{{Right: []string{`*}#`}}}},
			[][]string{{"{1:SHORTANSWER_C:=&#92;*&#125;&#35;~%0%999}"}},
		},
	} {
		if got := inputs(c.blanks); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestASlashStaysInItsLevel(t *testing.T) {
	got := Category{Path: []string{"a/b", "/c/", "<d>"}}.element().Category.Text.Content
	if want := "top/a//b/ //c// /&lt;d&gt;"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestALongNameKeepsItsEnds(t *testing.T) {
	got := name("first" + strings.Repeat("<串", 200) + "last")
	if utf8.RuneCountInString(got) > 255 || !strings.HasPrefix(got, "first") || !strings.HasSuffix(got, "last") {
		t.Errorf("got %s", got)
	}
}
