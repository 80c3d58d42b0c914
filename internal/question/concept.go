package question

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpdrill/internal/bank"
	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/wording"
)

// conceptKind asks about an idea of the bank, as a choice or as true or false.
type conceptKind struct{ truth bool }

var (
	topicsKey = &key[[]string]{name: "topics", form: someOf(bank.Topics())}

	ideaKey  = &key[string]{name: "idea"}
	rightKey = &key[string]{name: "right"} // the letter
	// itemKey holds all that is printed, by language, so that mending the bank changes no old sheet.
	itemKey = &key[map[string]item]{name: "item"}
)

// An item is a concept question in one language.
type item struct {
	Question    string   `json:"question"`
	Options     []string `json:"options,omitempty"`
	Why         []string `json:"why,omitempty"` // each wrong option is
	Explanation string   `json:"explanation"`
	Hint        string   `json:"hint"`
}

func (k conceptKind) name() string {
	if k.truth {
		return "true-false"
	}
	return "concept"
}

func (conceptKind) keys() []Key { return []Key{topicsKey, ideaKey, rightKey, itemKey} }

func (conceptKind) topic(q Posed) string { return Idea(q.Question) }

// dependence is on nothing, since an item states its own convention.
func (conceptKind) dependence(Posed) dependence { return onNothing }

func (k conceptKind) points(Question) float64 {
	if k.truth {
		return 2
	}
	return 4
}

// Idea returns the name of the bank's idea that a question asks about, or "".
func Idea(q Question) string { return ideaKey.in(&q) }

// About returns the keys of an exercise that asks about an idea. If the sheet
// has that already, it asks about another of the topic.
func About(name string) Own {
	var q Question
	if idea, ok := bank.Named(name); ok {
		ideaKey.set(&q, name)
		topicsKey.set(&q, []string{idea.Topic})
	}
	return q.Own
}

func (conceptKind) isComplete(q Question) bool { return itemKey.Given(&q) }

func (k conceptKind) complete(q *Posed, d *Draw) bool {
	topics, taken := topicsKey.in(&q.Question), map[string]bool{Idea(d.Former): true}
	for _, other := range d.Others {
		taken[Idea(other)] = true
	}
	ideas := slices.DeleteFunc(slices.Clone(bank.Ideas()), func(idea bank.Idea) bool { return topics != nil && !slices.Contains(topics, idea.Topic) })
	all := len(ideas)
	if ideas = slices.DeleteFunc(ideas, func(idea bank.Idea) bool { return taken[idea.Name] }); len(ideas) == 0 {
		d.Shortage = problem.New("draw.ideas", all)
		return false
	}
	wanted := Idea(q.Question)
	at := slices.IndexFunc(ideas, func(idea bank.Idea) bool { return idea.Name == wanted })
	if at < 0 {
		at = d.IntN(len(ideas))
	}
	k.ask(q, ideas[at], d)
	return true
}

func (k conceptKind) ask(q *Posed, idea bank.Idea, d *Draw) {
	order, items := d.Perm(bank.Options), map[string]item{}
	right, stated := slices.Index(order, 0), 0
	if k.truth {
		right = d.IntN(2)
		stated = right * (1 + d.IntN(bank.Options-1))
	}
	for language, drawn := range idea.Draw(d.Rand, q.Convention) {
		if w := wording.In(language); k.truth {
			items[language] = statement(w, drawn, stated)
		} else {
			items[language] = openGap(w, drawn, order)
		}
	}
	ideaKey.set(&q.Question, idea.Name)
	rightKey.set(&q.Question, Letters[right:right+1])
	itemKey.set(&q.Question, items)
}

func openGap(w *wording.Wording, drawn bank.Item, order []int) item {
	it := item{Question: inGap(drawn.Sentence, w.String("concept.gap")), Explanation: drawn.Why[0], Hint: drawn.Hint}
	drawn.Why[0] = ""
	for _, k := range order {
		it.Options, it.Why = append(it.Options, drawn.Options[k]), append(it.Why, drawn.Why[k])
	}
	return it
}

// statement fills the gap with one of the options.
func statement(w *wording.Wording, drawn bank.Item, option int) item {
	it := item{Question: inGap(drawn.Sentence, drawn.Options[option]), Explanation: drawn.Why[0], Hint: drawn.Hint}
	if option > 0 {
		it.Explanation = w.String("truth.mended", drawn.Options[option], drawn.Why[option], drawn.Options[0], drawn.Why[0])
	}
	return it
}

// inGap leaves a space between a Chinese character and a number or a formula.
func inGap(sentence, filling string) string {
	joined := func(left, right string) string {
		a, _ := utf8.DecodeLastRuneInString(left)
		b, _ := utf8.DecodeRuneInString(right)
		if latin := min(a, b); latin > ' ' && latin <= unicode.MaxASCII && unicode.Is(unicode.Han, max(a, b)) {
			return left + " " + right
		}
		return left + right
	}
	before, after, _ := strings.Cut(sentence, bank.Gap)
	return joined(joined(before, filling), after)
}

// convert draws the idea again, so that it is stated in the new convention.
func (k conceptKind) convert(q *Posed, d *Draw) {
	if idea, ok := bank.Named(Idea(q.Question)); ok {
		k.ask(q, idea, d)
	}
}

func (k conceptKind) check(q Posed) *Fault {
	if !k.isComplete(q.Question) {
		return nil
	}
	items, options := itemKey.in(&q.Question), bank.Options
	if k.truth {
		options = 0
	}
	b := k.blanks(q)[0]
	sound := len(rightKey.in(&q.Question)) == 1 && b.Values[0] >= 0 && b.Values[0] < b.Options && items[wording.English].Question != ""
	for it := range maps.Values(items) {
		whole := strings.Join(slices.Concat(it.Options, it.Why, []string{it.Question, it.Explanation, it.Hint}), "")
		sound = sound && len(it.Options) == options && len(it.Why) == options && utf8.RuneCountInString(whole) <= limit.Prose
	}
	if !sound {
		return &Fault{"kind", problem.New("record.incomplete")}
	}
	return nil
}

func (k conceptKind) blanks(q Posed) []Blank {
	b := lettersBlank(bank.Options)
	if k.truth {
		b = truthBlank(true)
	}
	b.Values = []int{strings.Index(Letters, rightKey.in(&q.Question))}
	return []Blank{b}
}

// item falls back on English for a language that came after the record.
func (q Posed) item(w *wording.Wording) item {
	items := itemKey.in(&q.Question)
	if it, ok := items[w.Language]; ok {
		return it
	}
	return items[wording.English]
}

func (k conceptKind) prompt(q Posed) wording.Message {
	question := wording.Phrase(func(w *wording.Wording) document.Text { return withCode(q.item(w).Question) })
	if k.truth {
		return wording.M("ask.truth", question)
	}
	return wording.M("ask.essay", question)
}

func (k conceptKind) offers(q Posed, w *wording.Wording) []Choice {
	if k.truth {
		return truthOffers(w)
	}
	it := q.item(w)
	choices := make([]Choice, len(it.Options))
	for i, option := range it.Options {
		choices[i] = Choice{Text: withCode(option), Why: withCode(it.Why[i])}
	}
	return choices
}

func (conceptKind) steps(q Posed, e *explain.Explainer) []document.Block {
	return []document.Block{document.Paragraph{Text: withCode(q.item(e.Wording).Explanation)}}
}

// tip recalls the topic. The item's own hint is kept for the second.
func (conceptKind) tip(q Posed, w *wording.Wording) document.Text {
	idea, _ := bank.Named(Idea(q.Question))
	return w.Text("tip.topic." + idea.Topic)
}

func (k conceptKind) aids(q Posed, e *explain.Explainer) []document.Block {
	hint := withCode(q.item(e.Wording).Hint)
	if !k.truth {
		hint = e.Sentences(hint, q.ruledOut(e.Wording))
	}
	return []document.Block{document.Paragraph{Text: hint}}
}
