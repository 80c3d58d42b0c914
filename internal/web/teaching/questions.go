package teaching

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/sheetfile"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// A questionList is the controls that edit a sheet, question by question.
type questionList struct {
	Edits, Basis string // what the form is to send from now on
	Aside, Copy  int
	Rows         []questionRow

	NewKind, NewPlace   setting
	Remarks, AddRemarks []remark
}

type questionRow struct {
	ID, Number  int
	Section     *setting // the heading, if one stands before the question
	Kind        setting
	Tools       []tool
	Chief, More []setting
	Gist        string // of More, while that is folded
	Remarks     []remark
}

type tool struct {
	ID, Label string
	Do        draw.Action
	Disabled  bool
}

// A setting is the control for one key of one question.
type setting struct {
	Question   int
	Key, Label string
	Type       question.Type
	Value      string
	Drawn      string // what the copy on show has, where Value leaves that to chance
	Options    []pages.Option
	Help       string
}

func (s setting) ID() string       { return fmt.Sprintf("q%d-%s", s.Question, s.Key) }
func (s setting) Switch() bool     { return s.Type == question.Switch }
func (s setting) Prose() bool      { return s.Type == question.Prose || s.Type == question.Texts }
func (s setting) Characters() bool { return s.Type == question.Characters }
func (s setting) Numeric() bool    { return s.Type == question.Integer || s.Type == question.Index }
func (setting) Longest() int       { return limit.Prose }

// questionList shows what the copy of that number has drawn.
func (r Request) questionList(e *editing, copyNumber int) *questionList {
	list := &questionList{
		Edits: encoded(e.kept...), Basis: e.basis, Aside: e.aside, Copy: copyNumber, AddRemarks: e.remarks[0],
		NewKind:  setting{Key: "new", Label: r.String("web.edit.new"), Options: r.options("web.kind.", question.Kinds(), "")},
		NewPlace: setting{Key: "place", Label: r.String("web.edit.place"), Options: []pages.Option{{Value: "0", Label: r.String("web.edit.end")}}},
	}
	unplaced := maps.Clone(e.remarks)
	delete(unplaced, 0)
	items := e.draft.Items()
	for i, item := range items {
		row := r.questionRow(item, e.exam.Copies[copyNumber-1].Questions[i], len(items))
		if e.draft.Opens(i) {
			row.Section = &setting{Question: item.ID, Key: "section", Label: r.String("web.field.section"), Value: item.Section.Title}
		}
		row.Remarks = unplaced[item.ID]
		delete(unplaced, item.ID)
		list.Rows = append(list.Rows, row)
		list.NewPlace.Options = append(list.NewPlace.Options, pages.Option{Value: strconv.Itoa(item.ID), Label: r.String("web.edit.after", i+1)})
	}
	for _, id := range slices.Sorted(maps.Keys(unplaced)) {
		list.Remarks = append(list.Remarks, unplaced[id]...)
	}
	return list
}

func (r Request) questionRow(item draw.Item, q exam.Question, questions int) questionRow {
	recipe, kind := item.Recipe, question.Named(q.Kind)
	field := func(key string, t question.Type, value, drawn string) setting {
		return setting{Question: item.ID, Key: key, Label: r.wordOr("web.field.", key), Type: t, Value: value, Drawn: drawn}
	}
	oneOf := func(key, prefix string, values []string, chosen string) setting {
		s := field(key, question.Name, chosen, "")
		s.Options = r.options(prefix, values, chosen)
		return s
	}
	button := func(do draw.Action, disabled bool) tool {
		return tool{fmt.Sprintf("q%d-%s", item.ID, do), r.String("web.edit."+string(do), q.Number), do, disabled}
	}
	row := questionRow{ID: item.ID, Number: q.Number, Kind: oneOf("kind", "web.kind.", question.Kinds(), q.Kind), Tools: []tool{
		button(draw.Up, q.Number == 1), button(draw.Down, q.Number == questions),
		button(draw.Redraw, question.IsComplete(recipe.Undrawn())), button(draw.Remove, questions == 1),
	}}
	if recipe.Random() {
		usual := exam.Exercise{Shortest: recipe.Want().Shortest, Longest: recipe.Want().Longest}
		row.More = append(row.More,
			oneOf("difficulty", "web.level.", exam.Difficulties(), q.Difficulty),
			field("length", question.Name, sheetfile.Length(recipe), sheetfile.Length(usual)))
	}
	if kind.HasPattern() {
		row.Chief = append(row.Chief, field("pattern", question.Characters, recipe.Pattern, q.Pattern))
		row.More = append(row.More, oneOf("convention", "web.convention.", problem.Names(solver.Conventions()), string(q.Convention)))
	}
	given := recipe.KindKeys()
	for _, key := range question.Keys() {
		name, form := key.Name(), key.Form()
		if !kind.Takes(name) || form.Type == question.Drawn {
			continue
		}
		s := field(name, form.Type, key.Typed(&given), key.Typed(&q))
		if form.Type == question.Name {
			s = oneOf(name, "web."+name+".", slices.DeleteFunc(slices.Clone(form.Names), func(value string) bool {
				return name == "algorithm" && kind.OnlyKMP() && solver.Algorithm(value).Table() == ""
			}), s.Drawn)
		}
		if form.Type == question.Names {
			s.Options = r.someOf("web."+name+".", form.Names, s.Value)
		}
		if form.On {
			s.Value = strings.TrimSuffix(cmp.Or(s.Value, "true"), "false")
		}
		if label := "web.field." + q.Kind + "." + name; r.Has(label) {
			s.Label = r.String(label)
		}
		if help := "web.help." + q.Kind + "." + name; r.Has(help) {
			s.Help = r.String(help)
		}
		// An essay's question stands where others have their pattern. What must be filled in is not folded away.
		if len(row.Chief) == 0 || s.Help != "" {
			row.Chief = append(row.Chief, s)
		} else {
			row.More = append(row.More, s)
		}
	}
	row.Chief = append(row.Chief, field("points", question.Integer, fmt.Sprint(q.Points), ""))
	row.Gist = gist(row.More)
	return row
}

// gist lists what is chosen or ticked, as in "Easy · From 0 · Multiple choice".
func gist(settings []setting) string {
	var parts []string
	for _, s := range settings {
		if i := slices.IndexFunc(s.Options, func(o pages.Option) bool { return o.Chosen }); i >= 0 {
			parts = append(parts, s.Options[i].Label)
		} else if s.Switch() && s.Value != "" {
			parts = append(parts, s.Label)
		}
	}
	return strings.Join(parts, " · ")
}

func (r Request) options(prefix string, values []string, chosen string) []pages.Option {
	options := make([]pages.Option, len(values))
	for i, value := range values {
		options[i] = pages.Option{Value: value, Label: r.wordOr(prefix, value), Chosen: value == chosen}
	}
	return options
}

// someOf offers all of the names, each alone, and those that a file has chosen together.
func (r Request) someOf(prefix string, names []string, chosen string) []pages.Option {
	options := append([]pages.Option{{Label: r.String(prefix + "all"), Chosen: chosen == ""}}, r.options(prefix, names, chosen)...)
	if together := strings.Fields(chosen); len(together) > 1 {
		for i, name := range together {
			together[i] = r.wordOr(prefix, name)
		}
		options = append(options, pages.Option{Value: chosen, Label: strings.Join(together, r.String("separator.list")), Chosen: true})
	}
	return options
}

// wordOr falls back on the name, so that a new kind's keys can be edited before they are worded.
func (r Request) wordOr(prefix, name string) string {
	if r.Has(prefix + name) {
		return r.String(prefix + name)
	}
	return name
}
