package generator_test

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"kmpdrill/templates"
)

// A schema has the keywords that ours uses. Reading it fails on any other.
type schema struct {
	Dialect              string `json:"$schema"`
	Ref                  string `json:"$ref"`
	Title, Description   string
	Definitions          map[string]*schema
	AnyOf, AllOf         []*schema
	Type                 types
	Enum, Required       []string
	Minimum, Maximum     *float64
	MaxLength, MaxItems  int
	Pattern              string
	Items                *schema
	Properties           map[string]*schema
	PatternProperties    map[string]*schema
	AdditionalProperties *schema

	never bool // it is written as false
}

type types []string

func (t *types) UnmarshalJSON(data []byte) error {
	*t = strings.Fields(strings.NewReplacer(`"`, "", ",", "", "[", "", "]", "").Replace(string(data)))
	return nil
}

func (root *schema) UnmarshalJSON(data []byte) error {
	if root.never = string(data) == "false"; root.never {
		return nil
	}
	type plain schema
	decoder := json.NewDecoder(strings.NewReader(string(data)))
	decoder.DisallowUnknownFields()
	return decoder.Decode((*plain)(root))
}

// subschemas returns those that describe the same value as s, s included.
func (root *schema) subschemas(s *schema) []*schema {
	if s.Ref != "" {
		return root.subschemas(root.Definitions[strings.TrimPrefix(s.Ref, "#/definitions/")])
	}
	all := []*schema{s}
	for _, part := range slices.Concat(s.AnyOf, s.AllOf) {
		all = append(all, root.subschemas(part)...)
	}
	return all
}

func (root *schema) accepts(s *schema, value any) bool {
	if s.Ref != "" {
		s = root.subschemas(s)[0]
	}
	fits := func(part *schema) bool { return root.accepts(part, value) }
	ok := !s.never && (s.AnyOf == nil || slices.ContainsFunc(s.AnyOf, fits)) &&
		!slices.ContainsFunc(s.AllOf, func(part *schema) bool { return !fits(part) })
	within := func(x float64) bool {
		return (s.Minimum == nil || x >= *s.Minimum) && (s.Maximum == nil || x <= *s.Maximum)
	}
	kinds := []string{"null"}
	switch v := value.(type) {
	case bool:
		kinds = []string{"boolean"}
	case int:
		kinds, ok = []string{"integer", "number"}, ok && within(float64(v))
	case float64:
		kinds, ok = []string{"number"}, ok && within(v)
	case string:
		kinds, ok = []string{"string"}, ok && regexp.MustCompile(s.Pattern).MatchString(v) && (s.MaxLength == 0 || utf8.RuneCountInString(v) <= s.MaxLength)
	case []any:
		kinds, ok = []string{"array"}, ok && (s.MaxItems == 0 || len(v) <= s.MaxItems) &&
			!slices.ContainsFunc(v, func(item any) bool { return s.Items != nil && !root.accepts(s.Items, item) })
	case map[string]any:
		kinds, ok = []string{"object"}, ok && root.acceptsKeys(s, v)
	}
	text, _ := value.(string)
	return ok && (s.Enum == nil || slices.Contains(s.Enum, text)) &&
		(s.Type == nil || slices.ContainsFunc(kinds, func(kind string) bool { return slices.Contains(s.Type, kind) }))
}

func (root *schema) acceptsKeys(s *schema, object map[string]any) bool {
	for key, value := range object {
		own := s.Properties[key]
		for pattern, matching := range s.PatternProperties {
			if regexp.MustCompile(pattern).MatchString(key) {
				own = matching
			}
		}
		if own == nil {
			own = s.AdditionalProperties
		}
		if own != nil && !root.accepts(own, value) {
			return false
		}
	}
	return !slices.ContainsFunc(s.Required, func(key string) bool { return object[key] == nil })
}

func (root *schema) acceptsFile(t *testing.T, s *schema, text string) bool {
	t.Helper()
	var value any
	if err := yaml.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return root.accepts(s, value)
}

func readSchema(t *testing.T) *schema {
	t.Helper()
	var root schema
	if err := json.Unmarshal([]byte(templates.Schema), &root); err != nil {
		t.Fatal(err)
	}
	return &root
}
