package generator_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"kmpdrill/generator"
)

func TestLimitsAtAndJustPast(t *testing.T) {
	dir := t.TempDir()
	class := func(students int) string {
		var list strings.Builder
		for i := range students {
			fmt.Fprintf(&list, "%d,甲\n", i+1)
		}
		path := filepath.Join(dir, fmt.Sprint(students, ".csv"))
		if err := os.WriteFile(path, []byte("学号,姓名\n"+list.String()), 0o666); err != nil {
			t.Fatal(err)
		}
		return "exercises: [ab]\nroster: " + path
	}
	for _, c := range []struct {
		most    int
		file    func(n int) string
		refusal string
	}{
		{1000, func(n int) string { return strings.Repeat("- ab\n", n) }, "sheet.exercises"},
		{1000, func(n int) string { return strings.Repeat("- {section: A, exercises: [ab]}\n", n) }, "sheet.exercises"},
		{500, func(n int) string { return fmt.Sprintf("- {convention: both, count: %d}", n) }, "sheet.questions"},
		{10_000, func(n int) string { return fmt.Sprintf("{exercises: [ab], copies: %d}", n) }, "value.range"},
		{10_000, class, "roster.many"},
		{200, func(n int) string { return fmt.Sprintf("{exercises: [{count: 1000}], copies: %d}", n) }, "sheet.run"},
		{1 << 20, func(n int) string { return "- ab\n" + strings.Repeat("#", n-5) }, "file.large"},
		{9, func(n int) string {
			return "exercises: [ab]\nx-a: &a " + strings.Repeat("a", 100_000) + "\nx-b: [" + strings.Repeat("*a,", n) + "]"
		}, "yaml.aliases"},
	} {
		if said := refusal(c.file(c.most)); len(said) > 0 {
			t.Errorf("%s: %d is refused: %v", c.refusal, c.most, said)
		}
		if said := refusal(c.file(c.most + 1)); len(said) != 1 || said[c.refusal] == nil {
			t.Errorf("%s: %d gives %v", c.refusal, c.most+1, said)
		}
	}
}

func TestARecordsTextsHaveALimitToo(t *testing.T) {
	record := string(build(t, `{title: T1, school: T2, template: {footer: T3}, exercises: [{section: T4}, {kind: essay, question: T5, answer: T6}]}`).Record())
	for i := range 6 {
		edited := func(length int) []byte {
			return []byte(strings.Replace(record, fmt.Sprintf(`"T%d"`, i+1), `"`+strings.Repeat("串", length)+`"`, 1))
		}
		if _, err := generator.ReadRecord("r.json", edited(2000)); err != nil {
			t.Error(err)
		}
		_, err := generator.ReadRecord("r.json", edited(2001))
		wantProblem(t, err, "record.long")
	}
}

func TestARecordCutAnywhereIsRefused(t *testing.T) {
	record := build(t, "title: 串\nexercises: [abab]").Record()
	for length := range len(record) - 1 {
		_, err := generator.ReadRecord("r.json", record[:length])
		wantProblem(t, err, "record.cut")
	}
}
