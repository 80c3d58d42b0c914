package draw

import (
	"context"
	"fmt"
	"slices"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/pattern"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
)

// An Edit changes one question on every copy, and no other question. The same
// edits of the same draft give the same exam.
type Edit struct {
	Do    Action `json:"do"`
	ID    int    `json:"id,omitempty"`    // of the item
	After int    `json:"after,omitempty"` // the item that an added one follows; 0 for the last
	Key   string `json:"key,omitempty"`
	Value string `json:"value,omitempty"` // as it was typed
}

// An Action is what an edit does.
type Action string

// The actions.
const (
	Add    Action = "add" // a question of the kind in Value
	Remove Action = "remove"
	Up     Action = "up" // by one place, or from the top of a section to the foot of the one before
	Down   Action = "down"
	Redraw Action = "redraw" // what the recipe leaves to chance
	Set    Action = "set"    // a Key of the recipe, or "section" for the title of its section
)

// A KeyReader returns the exercise with a key set to what was typed.
type KeyReader func(e exam.Exercise, key, typed string) (exam.Exercise, error)

// Apply makes an edit, and returns it as it is to be replayed: an [Add] without
// an ID has been given one. After an error the draft is as it was.
func (d *Draft) Apply(ctx context.Context, edit Edit, read KeyReader) (Edit, error) {
	var err error
	switch at := d.index(edit.ID); {
	case edit.Do == Add:
		edit, err = d.add(ctx, edit, read)
	case at < 0:
		err = problem.New("edit.gone")
	case edit.Do == Remove && len(d.items) == 1:
		err = problem.New("edit.last")
	case edit.Do == Remove:
		d.items = slices.Delete(d.items, at, at+1)
	case edit.Do == Up:
		d.move(at, at-1)
	case edit.Do == Down:
		d.move(at, at+1)
	case edit.Do == Redraw && question.IsComplete(d.items[at].Recipe.Undrawn()):
		err = problem.New("edit.fixed")
	case edit.Do == Redraw:
		err = d.draw(ctx, &d.items[at], d.items[at].Recipe, nil)
	case edit.Do == Set:
		err = d.set(ctx, at, edit, read)
	default:
		err = problem.New("edit.unknown", problem.Short(string(edit.Do)))
	}
	d.edited = d.edited || err == nil
	return edit, err
}

func (d *Draft) index(id int) int {
	return slices.IndexFunc(d.items, func(item Item) bool { return item.ID == id })
}

// add puts a question in the section and the convention of the one before it.
func (d *Draft) add(ctx context.Context, edit Edit, read KeyReader) (Edit, error) {
	at := d.index(edit.After)
	if at < 0 {
		at = len(d.items) - 1
	}
	before := d.items[at]
	recipe, err := read(exam.Exercise{Convention: before.Recipe.Convention, Method: before.Recipe.Method}, "kind", edit.Value)
	if err != nil {
		return edit, err
	}
	item := Item{ID: max(edit.ID, d.lastID+1), Section: before.Section}
	if err := d.draw(ctx, &item, d.worded(recipe), nil); err != nil {
		return edit, err
	}
	d.items = slices.Insert(d.items, at+1, item)
	edit.ID, d.lastID = item.ID, item.ID
	return edit, nil
}

// worded gives a new question of the teacher's own the words without which it could not be shown.
func (d *Draft) worded(e exam.Exercise) exam.Exercise {
	q := e.KindKeys()
	question.Named(e.KindName()).Sample(&q, wording.In(d.start.Language))
	e.SetKindKeys(q)
	return e
}

func (d *Draft) move(from, to int) {
	switch {
	case to < 0 || to == len(d.items):
	case d.items[from].Section != d.items[to].Section:
		d.items[from].Section = d.items[to].Section
	default:
		d.items[from], d.items[to] = d.items[to], d.items[from]
	}
}

// set keeps as much of what was drawn as the new value allows.
func (d *Draft) set(ctx context.Context, at int, edit Edit, read KeyReader) error {
	item := &d.items[at]
	recipe, err := read(item.Recipe, edit.Key, edit.Value)
	if err != nil {
		return err
	}
	var keep keeper
	switch edit.Key {
	case "section":
		d.retitle(at, recipe.Section)
		return nil
	case "points":
		item.Recipe = recipe
		for c := range item.questions {
			item.questions[c].Points = recipe.Undrawn().Points
		}
		return nil
	case "convention":
		keep = func(q exam.Question, draw *question.Draw) (question.Posed, bool) {
			return question.Pose(q).In(recipe.Convention, draw)
		}
	case "choice":
		keep = func(q exam.Question, draw *question.Draw) (question.Posed, bool) {
			q.Choice, q.Choices = recipe.Choice, nil
			return completed(q, draw)
		}
	case "kind":
		recipe = d.worded(recipe)
		fallthrough
	default:
		if recipe.Random() && item.Recipe.Random() && fmt.Sprint(recipe.Want()) == fmt.Sprint(item.Recipe.Want()) {
			keep = func(q exam.Question, draw *question.Draw) (question.Posed, bool) {
				undrawn := recipe.Undrawn()
				undrawn.Pattern = q.Pattern
				return completed(undrawn, draw)
			}
		}
	}
	return d.draw(ctx, item, recipe, keep)
}

// retitle renames the section of an item. Without a title, its questions join the section before.
func (d *Draft) retitle(at int, titled *exam.Section) {
	old := d.items[at].Section
	first := slices.IndexFunc(d.items, func(item Item) bool { return item.Section == old })
	if titled == nil {
		titled = d.sectionBefore(first)
	} else if old != nil {
		titled.Instructions = old.Instructions
	}
	for i := first; i < len(d.items) && d.items[i].Section == old; i++ {
		d.items[i].Section = titled
	}
}

// A keeper makes a copy's new question out of its old one, if it can.
type keeper func(old exam.Question, draw *question.Draw) (question.Posed, bool)

func completed(q exam.Question, draw *question.Draw) (question.Posed, bool) {
	posed := question.Pose(q)
	ok := posed.Complete(draw)
	return posed, ok
}

// draw gives an item a recipe, and fills it on every copy. Where keep is nil or
// fails, a random pattern is one that the copy does not have, even in that place.
func (d *Draft) draw(ctx context.Context, item *Item, recipe exam.Exercise, keep keeper) error {
	if err := (&exam.Sheet{Exercises: []exam.Exercise{recipe}}).Check("").Err(); err != nil {
		return err
	}
	slots, _ := planner{d.sources, map[string]*pattern.Dealer{}}.plan([]exam.Exercise{recipe})
	s, questions := slots[0], make([]exam.Question, len(d.start.Copies))
	for c := range questions {
		if err := ctx.Err(); err != nil {
			return err
		}
		// The slots of a sheet are numbered below 1<<16, so these numbers are no slot's.
		random := stream(d.start.Seed, c+1, item.ID<<16+item.draws)
		var q question.Posed
		ok := false
		if keep != nil {
			q, ok = keep(item.questions[c], d.among(s.draw(random), item, c))
			ok = ok && (s.dealer == nil || s.dealer.Claim(q.Pattern) || item.repeats(c))
		}
		if !ok {
			draw := d.among(s.draw(random), item, c)
			if q, ok = s.fill(draw, d.patternsOn(c)); !ok {
				return s.shortage(draw)
			}
		}
		questions[c], questions[c].Points = q.Question, s.undrawn.Points
	}
	item.Recipe, item.questions, item.draws = recipe, questions, item.draws+1
	return nil
}

// among tells the draw for an item what copy c has now.
func (d *Draft) among(draw *question.Draw, item *Item, c int) *question.Draw {
	for _, other := range d.items {
		if other.ID == item.ID {
			draw.Former = other.questions[c]
		} else {
			draw.Others = append(draw.Others, other.questions[c])
		}
	}
	return draw
}

// repeats reports whether an earlier copy had the pattern of copy c even before
// the edit, as happens in a class that outnumbers the patterns.
func (item *Item) repeats(c int) bool {
	return slices.ContainsFunc(item.questions[:c], func(q exam.Question) bool { return q.Pattern == item.questions[c].Pattern })
}

func (d *Draft) patternsOn(c int) *pattern.Sheet {
	sheet := pattern.NewSheet()
	for _, item := range d.items {
		sheet.Add(item.questions[c].Pattern)
	}
	return sheet
}
