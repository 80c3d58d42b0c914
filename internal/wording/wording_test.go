package wording

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/document"
	"kmpdrill/templates"
)

func TestLanguagesHaveTheSameEntries(t *testing.T) {
	for _, a := range Languages() {
		for _, b := range Languages() {
			for key, e := range In(a).entries {
				if other, ok := In(b).entries[key]; !ok || other.params != e.params {
					t.Errorf("%s has %s(%s), and %s does not", a, key, e.params, b)
				}
			}
		}
	}
}

func TestEntriesAreWellFormed(t *testing.T) {
	placeholder := regexp.MustCompile(`\{(\w+)(\|[^|}]*\|[^|}]*)?\}`)
	for _, language := range Languages() {
		entries := In(language).entries
		for key, e := range entries {
			for _, m := range placeholder.FindAllStringSubmatch(e.text, -1) {
				if !slices.Contains(append(e.names(), "T", "S"), m[1]) {
					t.Errorf("%s: %s does not declare %s", language, key, m[0])
				}
			}
			if strings.Count(e.text, "`")%2 != 0 || strings.Count(e.text, "**")%2 != 0 {
				t.Errorf("%s: %s leaves a style open", language, key)
			}
			// A cure is given the arguments of its cause.
			if cause, ok := entries[strings.TrimSuffix(key, ".hint")]; ok && !strings.HasPrefix(cause.params, e.params) {
				t.Errorf("%s: %s takes (%s), but its cause (%s)", language, key, e.params, cause.params)
			}
		}
	}
}

func TestNoLineIsSkippedOrOverridden(t *testing.T) {
	head := regexp.MustCompile(`^([\w.-]+)(\(\w+(, \w+)*\))? = .`)
	for _, language := range Languages() {
		source, err := templates.Files.ReadFile("wording/" + language + ".txt")
		if err != nil {
			t.Fatal(err)
		}
		seen := map[string]bool{}
		for line := range strings.Lines(string(source)) {
			if strings.ContainsRune("#\t\n", rune(line[0])) {
				continue
			}
			if m := head.FindStringSubmatch(line); m == nil || seen[m[1]] {
				t.Errorf("%s: malformed or repeated: %s", language, line)
			} else {
				seen[m[1]] = true
			}
		}
	}
}

func TestText(t *testing.T) {
	w := &Wording{entries: parse("letter.T = P\nhop(j, n) = `{T}[{j}]` **{n}** {n|hop|hops} {a: b}\n\tmore\ngap = |, |\n")}
	want := document.Text{{Text: "P[**{n}`]", Style: document.Mono}, {Text: " "}, {Text: "1", Style: document.Bold}, {Text: " hop {a: b}\nmore"}}
	if got := w.Text("hop", "**{n}`", 1); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := w.String("hop", M("gap"), 2.5); got != "P[, ] 2.5 hops {a: b}\nmore" {
		t.Errorf("got %q", got)
	}
}

func TestMatch(t *testing.T) {
	for tag, want := range map[string]string{"zh": "zh", "zh_CN.UTF-8": "zh", "ZH-Hans": "zh", "中文": "zh", "en_GB": "en", "C": "", "": ""} {
		if got, ok := Match(tag); ok != (want != "") || ok && got != want {
			t.Errorf("Match(%q) = %q, %t", tag, got, ok)
		}
	}
}
