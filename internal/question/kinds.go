package question

import (
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

var kinds = []*Kind{
	tableKind("tables", solver.Next, solver.Nextval),
	tableKind("next", solver.Next),
	tableKind("nextval", solver.Nextval),
	tableKind("pm", solver.PM),
	tableKind("failure", solver.Failure),
	bordersKind,
	entryKind,
	findErrorKind,
	traceKind,
	comparisonsKind,
	passesKind,
	positionKind,
	savingKind,
	resumeKind,
	shiftKind,
	longestShiftKind,
	automatonKind,
	lookupKind(solver.BadCharacter, solver.FirstOccurrence),
	lookupKind(solver.GoodSuffix, solver.WeakSuffix),
	lookupKind(solver.SundayShift, solver.FirstOccurrence),
	essayKind,
}

// A Kind is a kind of question. Only name, blanks, prompt and steps are required.
type Kind struct {
	Name string
	// Takes lists the keys of an exercise that only some kinds accept.
	Takes []string
	// Table is the table in which a pattern must expose its slips.
	Table solver.Table
	// WholeTables is set if the answer is whole tables, which are so varied
	// that it pays to search every pattern for one that no copy has yet.
	WholeTables bool
	// AnyBase is set if the answer is the same in every convention.
	AnyBase bool
	// NoIndex is set if the question, too, is the same in every convention.
	NoIndex bool
	// OnlyKMP is set if the algorithm must be one that goes by next or nextval.
	OnlyKMP bool
	// Written is set if the teacher writes the question, which has no pattern.
	Written bool

	// complete chooses what is open, and reports whether the pattern suits.
	complete func(q *Posed, d *Draw) bool
	// whole reports whether complete has nothing left to choose.
	whole func(q Question) bool
	// check finds what is wrong with the kind's own keys, some of which may be open.
	check  func(q Posed) *Fault
	blanks func(q Posed) []Blank
	// prompt has a twin in the wording, ending in ".choice", if the kind takes that key.
	prompt func(q Posed) wording.Message
	// head returns the rows over the blanks, if they are not indices and pattern.
	head func(q Posed, w *wording.Wording) []document.GridRow
	// working returns what stands between the prompt and the blanks.
	working func(q Posed, w *wording.Wording) []document.Block
	steps   func(q Posed, e *explain.Explainer) []document.Block
	// slips returns what each slip would put in a blank that is not a whole table.
	slips func(q Posed, b Blank) []Slipped
	// telling reports whether a typed answer that fits a slip is a sign of it.
	// Most slips are, and all may stand behind an option.
	telling func(solver.Slip) bool
	// why tells a learner why their values are wrong, if that is shorter than the steps.
	why func(q Posed, e *explain.Explainer, b Blank, given []int) []document.Block
}

// Kinds lists the names of the kinds.
func Kinds() []string {
	names := make([]string, len(kinds))
	for i, k := range kinds {
		names[i] = k.Name
	}
	return names
}

// Named returns the kind of that name, or nil.
func Named(name string) *Kind {
	if i := slices.IndexFunc(kinds, func(k *Kind) bool { return k.Name == name }); i >= 0 {
		return kinds[i]
	}
	return nil
}

// Taking lists the kinds that accept a key.
func Taking(key string) []string {
	return slices.DeleteFunc(Kinds(), func(name string) bool { return !Named(name).takes(key) })
}

func (k *Kind) takes(key string) bool { return slices.Contains(k.Takes, key) }

// RandomKinds lists the kinds that can be drawn at random.
func RandomKinds() []string {
	return slices.DeleteFunc(Kinds(), func(name string) bool { return Named(name).Written })
}
