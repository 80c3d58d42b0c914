package generator_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpdrill/generator"
	"kmpdrill/internal/problem"
)

// refusal returns what the parser says of a file, by the wording's key.
func refusal(file string) map[string]*problem.Problem {
	_, err := generator.Parse(generator.Source{Data: []byte(file)})
	said := map[string]*problem.Problem{}
	for _, p := range problem.All(err) {
		said[p.Cause.Key] = p
	}
	return said
}

// choices returns the list that the hint of a refusal offers, sorted.
func choices(p *problem.Problem, but ...string) []string {
	if p == nil {
		return nil
	}
	list := slices.Sorted(slices.Values(p.Hint.Args[len(p.Hint.Args)-1].([]string)))
	return slices.DeleteFunc(list, func(name string) bool { return slices.Contains(but, name) })
}

// The parser's refusals list its own keys, names and bounds, so it is simply asked.
func TestTheSchemaHasWhatTheParserTakes(t *testing.T) {
	root := readSchema(t)
	sheet, layout := root.Definitions["sheet"], root.Definitions["layout"]
	for around, object := range map[string]*schema{
		"{%s}":                      sheet,
		"[{%s}]":                    root.Definitions["exercise"],
		"[{section: A, %s}]":        root.Definitions["section"],
		"grading: {%s}":             root.Definitions["grading"],
		"template: {%s}":            layout,
		"template: {margins: {%s}}": layout.Properties["margins"].AnyOf[1],
		"template: {letters: {%s}}": layout.Properties["letters"],
		"template: {logo: {%s}}":    layout.Properties["logo"].AnyOf[1],
	} {
		aside := func(key string) bool { return key == "<<" || key == "section" }
		keys := slices.DeleteFunc(slices.Sorted(maps.Keys(object.Properties)), aside)
		if want := choices(refusal(fmt.Sprintf(around, "zzzzzz: 1"))["yaml.unknown-key"], "section"); !slices.Equal(keys, want) {
			t.Errorf("%s: the schema has the keys %v, the parser %v", around, keys, want)
		}
		for _, key := range keys {
			checkKey(t, root, object.Properties[key], func(value any) string { return fmt.Sprintf(around, fmt.Sprint(key, ": ", value)) })
		}
	}
}

// checkKey compares schema and parser on the files that give one key a value.
func checkKey(t *testing.T, root, s *schema, file func(value any) string) {
	t.Helper()
	var names []string
	alternatives := root.subschemas(s)
	if !strings.Contains(alternatives[0].Description, "\n") {
		t.Errorf("%s: lacks a description in both languages", file("…"))
	}
	for _, a := range alternatives {
		if names = append(names, a.Enum...); slices.Equal(a.Type, types{"boolean"}) {
			names = append(names, "true", "false")
		}
		var edges []any
		if a.Maximum != nil {
			edges = []any{*a.Minimum - 1, *a.Minimum, *a.Maximum, *a.Maximum + 1}
		} else if a.MaxLength > 0 {
			edges = []any{strings.Repeat("串", a.MaxLength), strings.Repeat("串", a.MaxLength+1)}
		}
		for _, edge := range edges {
			said := refusal(file(edge))
			refused := slices.ContainsFunc([]string{"value.range", "value.long", "length.form", "pattern.paper"}, func(key string) bool { return said[key] != nil })
			if refused == root.acceptsFile(t, s, fmt.Sprint(edge)) {
				t.Errorf("%.80s: schema and parser disagree", file(edge))
			}
		}
	}
	for _, name := range names {
		if said := refusal(file(name)); said["value.unknown"] != nil || said["value.number"] != nil {
			t.Errorf("%s: the parser refuses it", file(name))
		}
	}
	slices.Sort(names)
	if want := choices(refusal(file("zzzzzz"))["value.unknown"], "195x270"); want != nil && !slices.Equal(names, want) {
		t.Errorf("%s: the schema has %v, the parser %v", file("…"), names, want)
	}
}

func TestShippedFilesConformToTheSchema(t *testing.T) {
	root := readSchema(t)
	for pattern, s := range map[string]*schema{
		"../exercises.yaml": root, "../examples/*/*.yaml": root, "../templates/presets/*.yaml": root, "testdata/exercises*.yaml": root,
		"../templates/layouts/*.yaml": root.Definitions["layout"], "testdata/layout*.yaml": root.Definitions["layout"],
	} {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Errorf("nothing matches %s", pattern)
		}
		for _, path := range paths {
			if data, err := os.ReadFile(path); err != nil || !root.acceptsFile(t, s, string(data)) {
				t.Errorf("%s does not conform (%v)", path, err)
			}
		}
	}
}

func TestTheSchemaRefusesMistakes(t *testing.T) {
	root := readSchema(t)
	for _, file := range []string{
		"titel: A", "kind: next", "title: {fr: A}", "exercises: abab", "[{kind: nxt}]", "[{count: 1.5}]", "[{exposes: [hop]}]",
		"[{section: A, exercises: [{section: B}]}]", "template: exma", "template: {seal: 3}", "paper: A9",
	} {
		if root.acceptsFile(t, root, file) || len(refusal(file)) == 0 {
			t.Errorf("%s is taken", file)
		}
	}
}
