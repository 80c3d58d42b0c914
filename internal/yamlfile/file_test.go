package yamlfile_test

import (
	"fmt"
	"strings"
	"testing"

	"kmpdrill/internal/problem"
	"kmpdrill/internal/yamlfile"
)

var keys = []string{"title", "kind", "pattern", "list"}

// show writes a value in one canonical form.
func show(v yamlfile.Value) string {
	var parts []string
	switch {
	case v.IsMap():
		for _, entry := range v.Entries() {
			parts = append(parts, entry.Key+"="+show(entry))
		}
		return "{" + strings.Join(parts, "|") + "}"
	case v.IsList():
		for _, item := range v.Items() {
			parts = append(parts, show(item))
		}
		return "[" + strings.Join(parts, "|") + "]"
	}
	raw, _ := v.Raw()
	return raw
}

func read(text string) (string, problem.List) {
	var f yamlfile.File
	top, err := f.Parse("f.yaml", []byte(text), keys)
	if err != nil {
		return "", problem.All(err)
	}
	shown := show(top)
	return shown, f.Problems
}

func TestReadsWhatWasMeant(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"values as typed", "[0101, 1e3, 010, true, null, ~]", "[0101|1e3|010|true|null|~]"},
		{"key case", "Title: A", "{title=A}"},
		{"no space after the colon", "title:a", "{title=a}"},
		{"wide colon", "title：第一章：串", "{title=第一章：串}"},
		{"tabs", "list:\n\t- a\n\t-\tb", "{list=[a|b]}"},
		{"wide spaces and dash", "list:\n\u3000－\u3000a", "{list=[a]}"},
		{"wide braces", "- ｛kind：next，pattern：ab｝", "[{kind=next|pattern=ab}]"},
		{"wide commas in a list", "list: [ab，ba、\n  aa]", "{list=[ab|ba|aa]}"},
		{"wide comma in a value", "[{title: 甲，乙}, '丙，丁']", "[{title=甲，乙}|丙，丁]"},
		{"question marks in brackets", "- {title: Why? Is it i?, kind: ?}\n- [a?b, 'c?\n  d?']", "[{title=Why? Is it i?|kind=?}|[a?b|c? d?]]"},
		{"block of text", "title: |-\n  a\n  kind：b", "{title=a\nkind：b}"},
		{"quotes over two lines", "title: \"a\n  kind：b\"", "{title=a kind：b}"},
		{"key after a quoted value", "- pattern: 'ab'\n  kind：next", "[{pattern=ab|kind=next}]"},
		{"Markdown fence", "```yaml\ntitle: a\n```\n", "{title=a}"},
		{"line separator", "title: a\u2028b", "{title=a b}"},
		{"merge", "- &a {kind: pm, title: t}\n- {<<: *a, kind: next}", "[{kind=pm|title=t}|{title=t|kind=next}]"},
	} {
		if got, problems := read(c.text); got != c.want || len(problems) > 0 {
			t.Errorf("%s: got %q, want %q\n%v", c.name, got, c.want, problems)
		}
	}
}

func TestMistakesHaveTheirLineAndCause(t *testing.T) {
	for _, c := range []struct {
		text, key string
		line      int
	}{
		{"# nothing\n", "yaml.empty", 0},
		{"title: a\n---\ntitle: b", "yaml.documents", 3},
		{"title: a\nTitle: b", "yaml.twice", 2},
		{"title: a\nkind: b: c", "yaml.colon", 2},
		{"title: a\nlist: [a, b\nkind: c", "yaml.bracket", 2},
		{"title: a\nkind: \"b\n", "yaml.quote", 2},
		{"title: \"a\\qb\"", "yaml.escape", 1},
		{"title: a\npattern: *ab", "yaml.sign", 2},
		{"title: a\npattern: !ab", "yaml.sign", 2},
		{"title: a\npattern: #ab", "yaml.no-value", 2},
		{"list:\n  - a\n - b", "yaml.indent", 3},
		{"title: a\n标题：b\nkind: c", "yaml.wide-colon", 2},
		{"list: &a [*a]", "yaml.cycle", 1},
		{"```yaml\ntitle: a\u2028b\ntitle: c\n```", "yaml.twice", 3},
	} {
		_, problems := read(c.text)
		if len(problems) != 1 || problems[0].Cause.Key != c.key || problems[0].Line != c.line {
			t.Errorf("%q: want %s on line %d, got\n%v", c.text, c.key, c.line, problems)
		}
	}
}

func TestAliasesCountTowardsTheLimit(t *testing.T) {
	text := "a0: &a0 [x, x]\n"
	for i := range 40 {
		text += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
	}
	if _, problems := read(text); len(problems) != 1 || problems[0].Cause.Key != "yaml.aliases" {
		t.Errorf("got %v", problems)
	}
}

// Each of these once took minutes.
func TestLinesAsLongAsAFile(t *testing.T) {
	for _, text := range []string{"a", " ", "a.", "["} {
		got, problems := read("[b" + strings.Repeat(text, 500_000) + "b]")
		if (len(got) > 500_000) == (text == "[") || (len(problems) > 0) != (text == "[") {
			t.Errorf("%q: got %d bytes and %d problems", text, len(got), len(problems))
		}
	}
}

func TestInt(t *testing.T) {
	for typed, want := range map[string]int64{"010": 10, "１２": 12, "−3": -3, "10分": 0, "1.5": 0, "101": 0, "99999999999999999999": 0} {
		var f yamlfile.File
		got, ok := f.Flag("n", typed).Int(-100, 100)
		if got != want || ok != (want != 0) || ok != (len(f.Problems) == 0) {
			t.Errorf("%s: got %d, %t, %v", typed, got, ok, f.Problems)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("title：a\nlist:\n\t- ｛kind：next，pattern：'ab'｝\n\t- &a [a，\"b\\\"\"]\n\t- *a")
	f.Fuzz(func(t *testing.T, text string) {
		_, problems := read(text)
		for _, p := range problems {
			if cause, _ := p.Words("en"); cause == "" || p.File != "f.yaml" {
				t.Errorf("a problem lacks its cause or file: %#v", p)
			}
		}
	})
}
