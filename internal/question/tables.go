package question

import (
	"kmpdrill/internal/document"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// tableKind asks for whole tables.
func tableKind(name string, tables ...solver.Table) *Kind {
	var takes []string
	if len(tables) == 1 {
		takes = []string{"choice"}
	}
	return &Kind{
		Name: name, Takes: takes, Table: tables[0], WholeTables: true, AnyBase: !tables[0].Points(),
		blanks: func(q Posed) []Blank {
			blanks := make([]Blank, len(tables))
			for i, t := range tables {
				blanks[i] = q.TableBlank(t)
			}
			return blanks
		},
		prompt: func(q Posed) wording.Message { return wording.M("ask."+name, q.Pattern) },
		steps: func(q Posed, e *explain.Explainer) []document.Block {
			return q.tableSteps(e, q.P.Len(), tables...)
		},
	}
}

// TableBlank returns the blank for one of the pattern's tables.
func (q Posed) TableBlank(t solver.Table) Blank {
	values := q.P.Table(t, q.Convention)
	return Blank{Name: string(t), Label: wording.M("row." + string(t)), Values: values, Table: t, Least: values[0]}
}

func (q Posed) tableSteps(e *explain.Explainer, cells int, tables ...solver.Table) []document.Block {
	return e.Steps(explain.Working{Pattern: q.P, Convention: q.Convention, Method: q.Method, Tables: tables, Cells: cells})
}
