package generator

import (
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"math/rand/v2"

	"kmpdrill/generator/internal/pattern"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/progress"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// Build draws the questions of every copy. The same sheet and seed give the
// same exam, and more exercises or copies at the end leave the rest as it was.
func Build(ctx context.Context, sheet *Sheet) (*Exam, error) {
	if err := sheet.check("").Err(); err != nil {
		return nil, err
	}
	const freshSeeds = 1_000_000_000 // short enough to type again
	exam := &Exam{Format: recordFormat, Seed: rand.Int64N(freshSeeds), Settings: sheet.Settings}
	if sheet.Seed != nil {
		exam.Seed = *sheet.Seed
	}
	p := planner{map[string]*pattern.Source{}, map[string]*pattern.Dealer{}}
	var slots []slot
	slots, exam.Sections = p.plan(sheet.Exercises)
	for i := range sheet.copies() {
		c := Copy{Number: i + 1}
		if len(sheet.Students) > 0 {
			c.Student = new(sheet.Students[i])
		}
		if sheet.Own != nil {
			slots, _ = p.plan(sheet.Own[i])
			exam.Sections = nil
		}
		var err error
		if c.Questions, err = deal(ctx, slots, exam.Seed, c.Number); err != nil {
			return nil, err
		}
		exam.Copies = append(exam.Copies, c)
		progress.Advance(ctx, 1/float64(sheet.copies()))
	}
	exam.fillDefaults()
	return exam, exam.seal()
}

func (e *Exam) fillDefaults() {
	e.Name, e.Language = cmp.Or(e.Name, "practice"), cmp.Or(e.Language, wording.English)
	if e.Key == "" && len(e.Copies) > 1 {
		e.Key = KeyAnswers
	}
	e.Key = cmp.Or(e.Key, KeyFull)
}

// A slot is a place on the sheet that every copy fills with a pattern.
type slot struct {
	exercise *Exercise
	open     Question
	source   *pattern.Source // nil if the pattern is given
	dealer   *pattern.Dealer
}

// A planner lays out slots. Exercises that want the same patterns share a
// source, and copies with the same exercise in the same place share a dealer.
type planner struct {
	sources map[string]*pattern.Source
	dealers map[string]*pattern.Dealer
}

func (p planner) plan(exercises []Exercise) (slots []slot, sections []Section) {
	number := 1
	for i := range exercises {
		e := &exercises[i]
		if e.Section != nil {
			sections = append(sections, Section{e.Section.Title, e.Section.Instructions, number})
		}
		number += e.count() * len(e.conventions())
		// Renumbering copies the indices, which the exam must not share with the sheet.
		s := slot{exercise: e, open: question.Renumbered(e.question(), e.conventions()[0])}
		var wanted string
		if e.random() {
			if wanted = fmt.Sprint(e.want()); p.sources[wanted] == nil {
				p.sources[wanted] = pattern.NewSource(e.want())
			}
			s.source = p.sources[wanted]
		}
		for range e.count() {
			place := fmt.Sprint(len(slots), e.kind(), e.Choice, wanted)
			if s.source != nil && p.dealers[place] == nil {
				p.dealers[place] = pattern.NewDealer(s.source, question.Named(e.kind()).WholeTables && !e.Choice)
			}
			s.dealer = p.dealers[place]
			slots = append(slots, s)
		}
	}
	return slots, sections
}

// deal fills the slots of one copy. It reports every exercise that it cannot fill.
func deal(ctx context.Context, slots []slot, seed int64, copyNumber int) ([]Question, error) {
	var questions []Question
	var problems problem.List
	var failed *Exercise
	sheet := pattern.NewSheet()
	for i, s := range slots {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s.exercise == failed {
			continue
		}
		draw := s.draw(stream(seed, copyNumber, i))
		q, ok := s.fill(draw, sheet)
		if !ok {
			failed, problems = s.exercise, append(problems, s.shortage(draw))
			continue
		}
		for _, c := range s.exercise.conventions() {
			if c != q.Convention {
				q, ok = q.In(c, draw)
			}
			if !ok {
				failed, problems = s.exercise, append(problems, problem.New("draw.unsuited", q.Pattern, q.Kind).At(s.exercise.place))
				break
			}
			q.Number = len(questions) + 1
			questions = append(questions, q.Question)
		}
	}
	return questions, problems.Err()
}

// stream gives each slot of each copy random numbers of its own.
func stream(seed int64, copyNumber, slot int) *rand.Rand {
	mix := func(x uint64) uint64 { // SplitMix64's last step, so that neighbouring seeds share nothing
		x = (x ^ x>>30) * 0xBF58476D1CE4E5B9
		x = (x ^ x>>27) * 0x94D049BB133111EB
		return x ^ x>>31
	}
	high := mix(uint64(seed))
	return rand.New(rand.NewPCG(high, mix(high+uint64(copyNumber)<<32+uint64(slot))))
}

func (s slot) draw(r *rand.Rand) *question.Draw {
	return &question.Draw{Rand: r, Exposes: s.exercise.Exposes, IfPossible: s.exercise.IfPossible, Text: func(p *solver.Pattern, want question.TextWant) string {
		if s.source == nil {
			return pattern.Text(r, p, nil, want)
		}
		return pattern.Text(r, p, s.source.Alphabet, want)
	}}
}

func (s slot) fill(draw *question.Draw, sheet *pattern.Sheet) (q question.Posed, ok bool) {
	if s.source == nil {
		sheet.Add(s.open.Pattern)
		q = question.Pose(s.open)
		ok = q.Complete(draw)
		return q, ok
	}
	ok = s.dealer.Deal(draw.Rand, sheet, func(p *solver.Pattern) (string, bool) {
		if q = question.PoseOn(s.open, p); !q.Complete(draw) {
			return "", false
		}
		return fingerprint(q), true
	})
	return q, ok
}

// fingerprint is the same for two questions of a kind if their answers are.
// Options are shuffled anyway, and picking among them would upset their balance.
func fingerprint(q question.Posed) string {
	if q.Choice {
		return q.Pattern
	}
	var key []byte
	for _, blank := range q.Blanks() {
		answer := q.Answers[blank.Name]
		for _, n := range answer.Numbers {
			key = binary.AppendVarint(key, int64(n))
		}
		for _, s := range answer.Strings {
			key = append(append(key, s...), 0)
		}
	}
	return string(key)
}

// shortage says why a slot could not be filled, and what to loosen.
func (s slot) shortage(draw *question.Draw) *problem.Problem {
	e := s.exercise
	if s.source == nil {
		return problem.New("draw.unsuited", e.Pattern, e.kind()).At(e.place)
	}
	want := s.source.Want
	lengths := fmt.Sprint(want.Shortest)
	if want.Longest > want.Shortest {
		lengths += fmt.Sprint("-", want.Longest)
	}
	described := wording.M("draw.want", want.Name, lengths, string(want.Alphabet))
	if len(e.Exposes) > 0 {
		described = wording.M("draw.want.exposing", described, problem.Names(e.Exposes))
	}
	if len(e.Exposes) > len(want.Exposes) && draw.Refused() {
		return problem.New("draw.unshown", e.kind(), problem.Names(e.Exposes)).At(e.placeOf("exposes"))
	}
	count, known := s.source.Count()
	p := problem.New("draw.few", described, count)
	switch {
	case !known:
		p = problem.New("draw.rare", described)
	case count == 0:
		p = problem.New("draw.none", described)
		if length := want.LongerThatWorks(); length > 0 {
			p = p.WithHint("draw.longer", length)
		}
		return p.At(e.placeOf("length"))
	}
	return p.At(e.placeOf("count"))
}
