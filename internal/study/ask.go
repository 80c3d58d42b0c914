package study

import (
	"context"
	"hash/fnv"

	"kmpdrill/internal/drill"
	"kmpdrill/internal/exam"
)

// ask draws the next question of a series, by a seed that only its earlier answers
// change. So a reload, another tab or another day brings the same one, until it is answered.
func (p *Progress) ask(ctx context.Context, series string, e exam.Exercise, earlier []*Answer, newIdea bool) (exam.Question, error) {
	const patternsAvoided, ideasAvoided = 30, 3 // some topics have few ideas
	if len(p.Entries) > 0 {
		series += p.Entries[0].ID // which tells one learner from another
	}
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(series)) // a hash does not fail
	seed := int64(hash.Sum32()) + int64(len(earlier))
	d := drill.Drill{Exercise: e, Seed: seed}
	for i, a := range earlier {
		if e.Random() && a.Pattern != "" && i < patternsAvoided {
			d.Avoid(a.Pattern)
		} else if !e.Random() && newIdea && a.Idea != "" && i < ideasAvoided {
			d.Avoid(a.Idea)
		}
	}
	if q, err := d.Next(ctx); err == nil {
		return q, nil
	}
	e.Exposes = nil // better any question of the kind than none
	return (&drill.Drill{Exercise: e, Seed: seed}).Next(ctx)
}
