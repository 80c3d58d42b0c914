package pasted_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"kmpdrill/internal/pasted"
)

var pastings = map[string][]string{
	"abab": {
		"abab", " abab ", `"abab"`, "'abab'", "“abab”", "”abab“", `“abab"`, "‘ abab ’", "''abab''", "「abab」",
		"T='abab'", "T = abab", "t1=abab", "P＝{abab}", "P=(abab)", "模式串 T=“abab”。", "模式串：abab", "T=abab。", "T=\tabab",
		"a b a b", "{a, b, a, b}", "T=['a','b','a','b']", "ａｂａｂ", "ab\u200bab", "\ufeffabab",
	},
	"café": {"cafe\u0301"},
	"上海上":  {"“上海上”", "上\u3000海\u3000上"},
	"":     {"", "  ", `""`},
}

func TestPasted(t *testing.T) {
	for want, forms := range pastings {
		for _, typed := range forms {
			if got := pasted.String(typed); got != want {
				t.Errorf("Pasted(%q) = %q, want %q", typed, got, want)
			}
		}
	}
}

func TestPastedLeavesRealPatternsAlone(t *testing.T) {
	for _, typed := range []string{"HERE IS A SIMPLE EXAMPLE", "AbAb", "(())", "[a][a]", "a=b=a", "a=b", "a,b,a", `"`, "{a}{a}", "T=", "a.b.", "你好。"} {
		if got := pasted.String(typed); got != typed {
			t.Errorf("Pasted(%q) = %q", typed, got)
		}
	}
}

func FuzzPasted(f *testing.F) {
	for _, forms := range pastings {
		for _, typed := range forms {
			f.Add(typed)
		}
	}
	f.Fuzz(func(t *testing.T, typed string) {
		got := pasted.String(typed)
		if utf8.ValidString(typed) && !utf8.ValidString(got) {
			t.Errorf("Pasted(%q) = %q, which is not UTF-8", typed, got)
		}
		if got != strings.TrimSpace(got) {
			t.Errorf("Pasted(%q) = %q, with spaces at an end", typed, got)
		}
		letters := strings.Map(func(r rune) rune { return 'a' + r%26 }, typed)
		for _, wrapped := range []string{letters, "“" + letters + "”", "T = '" + letters + "'"} {
			if got := pasted.String(wrapped); got != letters {
				t.Errorf("Pasted(%q) = %q", wrapped, got)
			}
		}
	})
}
