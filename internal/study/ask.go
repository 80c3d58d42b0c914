package study

import (
	"context"
	"hash/fnv"

	"kmpdrill/internal/drill"
	"kmpdrill/internal/exam"
)

// ask draws a question by a seed that only the answers so far decide. So a
// reload, another tab or another day brings the same question, until it is answered.
func (p *Progress) ask(ctx context.Context, e exam.Exercise, earlier []*Answer, newIdea bool) (exam.Question, error) {
	const patternsAvoided, ideasAvoided = 30, 3 // some topics have few ideas
	hash := fnv.New32a()
	if len(p.Entries) > 0 {
		_, _ = hash.Write([]byte(p.Entries[0].ID)) // a hash does not fail
	}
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
