package paper

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/handwriting"
	"kmpdrill/internal/printing"
	"kmpdrill/internal/scan"
)

// Each copy has two pages. Question 1 is a row of four cells that runs over both,
// and question 2 is cut out of the second.
var layout = []*printing.Page{
	{Fields: []printing.Field{idField, {Question: 1, Blank: "next", Kind: printing.Row, Total: 4}}},
	{Fields: []printing.Field{idField, {Question: 1, Blank: "next", Kind: printing.Row, First: 2, Total: 4}, {Question: 2, Blank: "essay", Kind: printing.Region, Total: 1}}},
	{},
}

var idField = printing.Field{Blank: printing.StudentID, Kind: printing.Digits, Total: 4}

// page reads "copy/number|id|row|essay". In a field's cells _ is empty, and ! follows a doubtful one.
func page(id int, described string) *Page {
	parts := strings.Split(described, "|")
	p := &Page{ID: int64(id), Page: scan.Page{Printing: "P"}}
	_, _ = fmt.Sscanf(parts[0], "%d/%d", &p.Copy, &p.Number)
	p.Printed = layout[p.Number-1]
	for i, printed := range p.Printed.Fields {
		f := scan.Field{Question: printed.Question, Blank: printed.Blank, Kind: printed.Kind, First: printed.First}
		for text := range strings.FieldsSeq(parts[i+1]) {
			text, doubtful := strings.CutSuffix(text, "!")
			value, err := strconv.Atoi(text)
			f.Cells = append(f.Cells, scan.Cell{Value: value, Empty: err != nil, Doubtful: doubtful})
		}
		p.Fields = append(p.Fields, f)
	}
	return p
}

func sorted(named bool, decisions exam.Decisions, described ...string) *Stack {
	e, printed := &exam.Exam{}, &printing.Printing{}
	for number := 1; number <= 2; number++ {
		c := exam.Copy{Number: number, Questions: make([]exam.Question, 2)}
		if named {
			c.Student = &exam.Student{ID: fmt.Sprint("0", number)}
		}
		e.Copies, printed.Copies = append(e.Copies, c), append(printed.Copies, printing.Copy{Number: number, Pages: layout})
	}
	var pages []*Page
	for i, d := range described {
		pages = append(pages, page(i+1, d))
	}
	return Sort(e, Printings{"P": printed}, pages, decisions)
}

// told gives each submission as "id=row(doubts)", with ? after a doubtful id, and then what is missing.
func told(s *Stack) string {
	var all []string
	for _, submission := range s.Batch().Submissions {
		text := submission.ID + map[bool]string{true: "?"}[submission.IDDoubtful] + "=" + submission.Answers[0][0].Text
		for _, responses := range submission.Answers {
			if doubt := responses[0].Doubt; doubt != nil {
				text += "(" + strings.TrimPrefix(doubt.Cause.Key, "paper.") + ")"
			}
		}
		all = append(all, text)
	}
	for _, gap := range s.Missing() {
		all = append(all, fmt.Sprint("copy ", gap.Copy, " lacks ", gap.Numbers))
	}
	return strings.Join(all, "; ")
}

func TestPagesFindTheirStudents(t *testing.T) {
	const none = "; copy 2 lacks [1 2]"
	for _, c := range []struct {
		name      string
		named     bool
		pages     []string
		decisions exam.Decisions
		want      string
	}{
		{"in any order", true, []string{"2/2|_|1 _|_", "1/1|_|0 1", "2/1|_|-1 0", "1/2|_|1 2|1"}, nil, "02=-1 0 1 ?; 01=0 1 1 2(unread)"},
		{"a missing page", true, []string{"1/1|_|0 1"}, nil, "01=0 1 ? ?(missing)(missing); copy 1 lacks [2]" + none},
		{"a doubtful cell", true, []string{"1/1|_|0 7!", "1/2|_|1 2|_"}, nil, "01=0 7 1 2(doubtful)" + none},
		{"mended", true, []string{"1/1|_|0 7!", "1/2|_|1 2|_"}, exam.Decisions{"cell-1-1-1": {Reading: []string{"1"}}, "cell-2-1-0": {Reading: []string{""}}}, "01=0 1 ? 2" + none},
		{"two fillings", true, []string{"1/1|_|0 1", "1/1|_|0 2", "1/2|_|1 2|_"}, nil, "01=0 2 1 2(rivals)" + none},
		{"one set aside", true, []string{"1/1|_|0 1", "1/1|_|0 2", "1/2|_|1 2|_"}, exam.Decisions{"page-2": {SetAside: true}}, "01=0 1 1 2" + none},
		{"photocopies", false, []string{"1/1|0 7|0 1", "1/1|8|0 0", "1/2|8|0 0|_", "1/2|7|1 2|_"}, nil, "7=0 1 1 2; 8=0 0 0 0" + none},
		{"an id on one page only", false, []string{"1/2|_|1 2|_", "1/1|7|0 1"}, nil, "7=0 1 1 2" + none},
		{"no id at all", false, []string{"1/2|_|1 2|_", "1/1|_|0 1"}, nil, "=0 1 1 2" + none},
		{"a doubtful digit that fits", false, []string{"1/1|1 7|0 1", "1/2|1 1!|1 2|_"}, nil, "17=0 1 1 2" + none},
		{"a sure digit that does not", false, []string{"1/1|1 7|0 1", "1/2|2 7!|1 2|_"}, nil,
			"17=0 1 ? ?(missing)(missing); 27?=? ? 1 2(missing); copy 1 lacks [2]; copy 1 lacks [1]" + none},
		{"by elimination", false, []string{"1/1|7|0 1", "1/1|8|0 0", "1/2|8|0 0|_", "1/2|_|1 2|_"}, nil, "7?=0 1 1 2; 8=0 0 0 0" + none},
		{"given by the teacher", false, []string{"1/1|7|0 1", "1/2|9|1 2|_"}, exam.Decisions{"page-2": {Student: &exam.Student{ID: "7"}}}, "7=0 1 1 2" + none},
		{"a page left untouched", false, []string{"1/2|_|_ _|_", "1/1|7|0 1"}, nil, "7=0 1 ? ?" + none},
		{"a spare sheet beside a lost page", false, []string{"1/1|_|_ _", "1/2|_|_ _|_", "1/1|7|0 1"}, nil, "7=0 1 ? ?(missing)(missing); copy 1 lacks [2]" + none},
		{"a spare sheet", false, []string{"1/1|_|_ _"}, nil, "copy 1 lacks [1 2]" + none},
	} {
		if got := told(sorted(c.named, c.decisions, c.pages...)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestAMarkForHandwritingLapsesWithItsPage(t *testing.T) {
	key := func(s *Stack) string {
		return exam.AnswerKey(exam.Student{}, 1, 2, s.Batch().Submissions[0].Answers[1])
	}
	pages := []string{"1/2|_|1 2|1", "1/1|_|0 1", "1/2|_|1 2|1"}
	first := key(sorted(true, nil, pages[:1]...))
	if key(sorted(true, nil, pages[:2]...)) != first || key(sorted(true, exam.Decisions{"page-1": {SetAside: true}}, pages...)) == first {
		t.Error("the key does not follow the page")
	}
}

func TestTheKeyDecidesWhatIsReviewedAndNotWhatWasRead(t *testing.T) {
	const id, table = 0, 1
	orOne := handwriting.Values{}.With(1)
	for name, c := range map[string]struct {
		question, at int
		read         scan.Cell
		doubtful     bool
	}{
		"the key":                    {table, 0, scan.Cell{Value: 0, Confidence: 0.7, Doubtful: true}, false},
		"the key, but suspect":       {table, 0, scan.Cell{Value: 0, Confidence: 0.5, Doubtful: true}, true},
		"the key, but crossed out":   {table, 0, scan.Cell{Value: 0, Confidence: 0.9, Crossed: true, Doubtful: true}, true},
		"wrong, and perhaps the key": {table, 1, scan.Cell{Value: 7, Confidence: 0.99, Rivals: orOne}, true},
		"wrong either way":           {table, 0, scan.Cell{Value: 7, Confidence: 0.92, Rivals: orOne}, false},
		"wrong, and unclear":         {table, 0, scan.Cell{Value: 7, Confidence: 0.8, Doubtful: true}, true},
		"empty is not 0":             {table, 0, scan.Cell{Empty: true, Confidence: 0.8, Doubtful: true}, true},
		"a spare box":                {table, 2, scan.Cell{Empty: true, Confidence: 0.8, Doubtful: true}, false},
		"a likely digit of an id":    {id, 0, scan.Cell{Value: 7, Confidence: 0.92}, true},
		"a sure digit of an id":      {id, 0, scan.Cell{Value: 7, Confidence: 0.96}, false},
		"a spare box at an id's end": {id, 9, scan.Cell{Empty: true, Confidence: 0.8, Doubtful: true}, false},
	} {
		cells := []scan.Cell{c.read}
		Screen(scan.Page{Fields: []scan.Field{{Question: c.question, Blank: "next", Kind: printing.Row, First: c.at, Cells: cells}}},
			exam.Copy{Questions: []exam.Question{{Answers: map[string]exam.Answer{"next": {Numbers: []int{0, 1}}}}}})
		if c.read.Doubtful = c.doubtful; cells[0] != c.read {
			t.Errorf("%s: got %+v", name, cells[0])
		}
	}
}

func TestAPageWithoutAnIDBringsNoDecisionToTheScriptThatItJoins(t *testing.T) {
	alone, joined := sorted(false, nil, "1/2|_|1 2|_"), sorted(false, nil, "1/2|_|1 2|_", "1/1|7|0 1")
	if len(joined.Scripts) != 1 || joined.Scripts[0].Key() == alone.Scripts[0].Key() {
		t.Errorf("got %s", told(joined))
	}
}
