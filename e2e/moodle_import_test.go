//go:build e2e

package e2e_test

import (
	"encoding/xml"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// This file reads and marks questions by the rules of Moodle's XML import and
// of its multianswer, numerical and shortanswer question types.

type bankQuestion struct {
	Type     string       `xml:"type,attr"`
	Category string       `xml:"category>text"`
	Name     string       `xml:"name>text"`
	Text     string       `xml:"questiontext>text"`
	Feedback string       `xml:"generalfeedback>text"`
	Model    string       `xml:"graderinfo>text"`
	Grade    float64      `xml:"defaultgrade"`
	Shuffled string       `xml:"shuffleanswers"`
	Answers  []bankAnswer `xml:"answer"`
	Tags     []string     `xml:"tags>tag>text"`

	path  []string
	boxes []clozeBox // in the Text, each has become {#N}, from 0
}

type bankAnswer struct {
	Percent  int    `xml:"fraction,attr"`
	Text     string `xml:"text"`
	Feedback string `xml:"feedback>text"`
}

type clozeBox struct {
	weight  int
	numeric bool
	answers []bankAnswer
}

func importMoodle(t *testing.T, file string) []bankQuestion {
	t.Helper()
	var quiz struct {
		Questions []bankQuestion `xml:"question"`
	}
	if err := xml.Unmarshal([]byte(file), &quiz); err != nil {
		t.Fatal(err)
	}
	var questions []bankQuestion
	var path []string
	for _, q := range quiz.Questions {
		switch q.Type {
		case "category":
			path = categoryPath(q.Category)
			continue
		case "cloze":
			q.Text, q.boxes = extractBoxes(t, q.Text)
		}
		q.Name, q.path = shownName(q.Name), path
		questions = append(questions, q)
	}
	return questions
}

// shownName drops tags as the import does; the rest is shown as HTML.
func shownName(s string) string {
	return html.UnescapeString(regexp.MustCompile(`<[^>]*>?`).ReplaceAllString(strings.TrimSpace(s), ""))
}

// categoryPath splits at each slash that stands alone.
func categoryPath(s string) []string {
	s = regexp.MustCompile(`/+`).ReplaceAllStringFunc(s, func(slashes string) string {
		if slashes == "/" {
			return "\n"
		}
		return strings.ReplaceAll(slashes, "//", "/")
	})
	levels := strings.Split(s, "\n")
	for i := range levels {
		levels[i] = shownName(levels[i])
	}
	return levels
}

func extractBoxes(t *testing.T, text string) (string, []clozeBox) {
	t.Helper()
	start, credit := regexp.MustCompile(`\{(\d*):([A-Z_]+):`), regexp.MustCompile(`^(=|%-?\d+%)?`)
	decode := func(s string) string {
		return strings.ReplaceAll(strings.ReplaceAll(html.UnescapeString(s), `\}`, "}"), `\#`, "#")
	}
	var boxes []clozeBox
	for m := start.FindStringSubmatch(text); m != nil; m = start.FindStringSubmatch(text) {
		box := clozeBox{numeric: m[2] == "NUMERICAL"}
		if box.weight, _ = strconv.Atoi(m[1]); box.weight == 0 || !box.numeric && m[2] != "SHORTANSWER_C" {
			t.Fatalf("a box starts with %s", m[0])
		}
		before, rest, _ := strings.Cut(text, m[0])
		// take reads up to the first of the signs that no guard stands before.
		take := func(signs string, guards ...string) (taken string, sign byte) {
			for i := range len(rest) {
				if strings.Contains(signs, rest[i:i+1]) && !slices.ContainsFunc(guards, func(g string) bool { return strings.HasSuffix(rest[:i], g) }) {
					taken, sign, rest = rest[:i], rest[i], rest[i+1:]
					return decode(taken), sign
				}
			}
			t.Fatalf("a box has no end: %s", rest)
			return "", 0
		}
		for sign := byte('~'); sign == '~'; {
			var a bankAnswer
			prefix := credit.FindString(rest)
			a.Percent, _ = strconv.Atoi(strings.Trim(strings.Replace(prefix, "=", "100", 1), "%"))
			rest = rest[len(prefix):]
			if a.Text, sign = take("~#}", `\`, "&", "&amp;"); sign == '#' {
				a.Feedback, sign = take("~}", `\`)
			}
			if box.numeric {
				if !regexp.MustCompile(`^-?\d+:0$`).MatchString(a.Text) {
					t.Fatalf("%q is no exact number", a.Text)
				}
				a.Text = strings.TrimSuffix(a.Text, ":0")
			}
			box.answers = append(box.answers, a)
		}
		text, boxes = fmt.Sprintf("%s{#%d}%s", before, len(boxes), rest), append(boxes, box)
	}
	return text, boxes
}

// judge returns the first answer that matches. In one, a star is a wildcard
// unless a backslash stands before it.
func (b clozeBox) judge(typed string) bankAnswer {
	for _, a := range b.answers {
		pattern := regexp.QuoteMeta(strings.ReplaceAll(strings.TrimSpace(a.Text), `\*`, "\n"))
		pattern = strings.ReplaceAll(strings.ReplaceAll(pattern, `\*`, ".*"), "\n", `\*`)
		if regexp.MustCompile("^" + pattern + "$").MatchString(strings.TrimSpace(typed)) {
			return a
		}
	}
	return bankAnswer{}
}

func (b clozeBox) width() (width int) {
	for _, a := range b.answers {
		width = max(width, len([]rune(a.Text)))
	}
	return width
}
