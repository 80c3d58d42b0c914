package xlsx

import (
	"bytes"
	"io"
	"math"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"
)

func written(t *testing.T, sheets ...Sheet) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := Write(&b, sheets); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func reopened(t *testing.T, sheets ...Sheet) *excelize.File {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(written(t, sheets...)))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

func TestTextStaysText(t *testing.T) {
	for typed, want := range map[string]string{
		"=1+1": "=1+1", "-1,0": "-1,0", "+1": "+1", "@a": "@a", "00101": "00101",
		"_x0041_": "_x0041_", "_x0041_x0042_": "_x0041_x0042_", "_x005F_": "_x005F_", "a\x00\x1b\nb": "a␀␛\nb",
	} {
		f := reopened(t, Sheet{Name: "s", Header: []string{typed}, Rows: [][]Cell{{Text(typed).Flagged()}}})
		for _, at := range []string{"A1", "A2"} {
			got, _ := f.GetCellValue("s", at)
			formula, _ := f.GetCellFormula("s", at)
			id, _ := f.GetCellStyle("s", at)
			if xf := f.Styles.CellXfs.Xf[id]; got != want || formula != "" || *xf.NumFmtID != formatText || xf.QuotePrefix == nil || !*xf.QuotePrefix {
				t.Errorf("%q in %s: got %q, formula %q, style %+v", typed, at, got, formula, xf)
			}
		}
	}
}

func TestNumbers(t *testing.T) {
	rows, _ := reopened(t, Sheet{Name: "s", Header: []string{"a"}, Rows: [][]Cell{
		{Number(8), Number(7.5), Number(1.0 / 3), {}, Number(math.NaN()), Percent(0.25)},
	}}).GetRows("s")
	if want := []string{"8", "7.5", "0.33", "", "", "25%"}; !slices.Equal(rows[1], want) {
		t.Errorf("got %q, want %q", rows[1], want)
	}
}

func TestForTyping(t *testing.T) {
	f := reopened(t, Sheet{Name: "s", Header: []string{"姓名", "1"}, Rows: [][]Cell{{Text("学生甲乙丙")}}, Frozen: 1, ForTyping: true, Footnote: "注"})
	for _, at := range []string{"B2", "B500"} {
		id, _ := f.GetCellStyle("s", at)
		if style, _ := f.GetStyle(id); style.NumFmt != formatText {
			t.Errorf("%s is not formatted as text", at)
		}
	}
	name, _ := f.GetColWidth("s", "A")
	answer, _ := f.GetColWidth("s", "B")
	panes, _ := f.GetPanes("s")
	rows, _ := f.GetRows("s")
	if name < 10 || answer < typing || panes.XSplit != 1 || panes.YSplit != 1 || len(rows) != 2 {
		t.Errorf("widths %v and %v, panes %+v, rows %q", name, answer, panes, rows)
	}
}

func TestSameBytes(t *testing.T) {
	var sheets []Sheet
	for _, name := range []string{"成绩", "it's", "Sheet1"} {
		sheets = append(sheets, Sheet{Name: name, Header: []string{"a", "b"}, Rows: [][]Cell{{Text(name), Number(1)}}, Chart: &Chart{"t", 0, 1}})
	}
	first := written(t, sheets...)
	for range 5 {
		if !bytes.Equal(first, written(t, sheets...)) {
			t.Fatal("the bytes differ")
		}
	}
}

func TestBadSheetNames(t *testing.T) {
	for _, name := range []string{"a", "", "a/b"} {
		if Write(io.Discard, []Sheet{{Name: "a"}, {Name: name}}) == nil {
			t.Errorf("%q was accepted", name)
		}
	}
}

func BenchmarkWrite(b *testing.B) {
	row := slices.Repeat([]Cell{Text("学生甲"), Number(7.5), Percent(0.5)}, 10)
	sheets := []Sheet{{Name: "s", Header: slices.Repeat([]string{"列"}, 30), Rows: slices.Repeat([][]Cell{row}, 1000)}}
	for b.Loop() {
		if err := Write(io.Discard, sheets); err != nil {
			b.Fatal(err)
		}
	}
}
