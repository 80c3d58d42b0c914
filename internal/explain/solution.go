package explain

import (
	"kmpdrill/internal/document"
	"kmpdrill/internal/problem"
	"kmpdrill/solver"
)

// A Solution says what to show of a pattern.
type Solution struct {
	Conventions []solver.Convention
	Extended    bool
	Method      solver.Method // empty for no steps
}

// Cells returns how many cells of next and nextval to show.
func (s Solution) Cells(p *solver.Pattern) int {
	if s.Extended {
		return p.Len() + 1
	}
	return p.Len()
}

// Working returns the steps to show in one convention.
func (s Solution) Working(p *solver.Pattern, c solver.Convention) Working {
	return Working{p, c, s.Method, []solver.Table{solver.Next, solver.Nextval}, s.Cells(p)}
}

// Solve shows all tables of a pattern, then the steps if they are wanted.
func (e *Explainer) Solve(p *solver.Pattern, s Solution) []document.Block {
	cells, shown := s.Cells(p), problem.Short(p.String())
	blocks := []document.Block{document.Heading{Level: 1, Text: e.Text("solve.title", shown, p.Len())}}
	var head []document.GridRow
	for _, c := range s.Conventions {
		head = Head(e.Wording, p, c, cells)
		blocks = append(blocks,
			e.heading("solve.convention", Convention(c), e.Text("convention."+string(c)+".books")),
			document.Grid{Rows: append(head,
				TableRow(e.Wording, solver.Next, document.Answers, p.Extended(solver.Next, c)[:cells]),
				TableRow(e.Wording, solver.Nextval, document.Answers, p.Extended(solver.Nextval, c)[:cells]))})
	}
	common := func(key string, values []int) document.GridRow {
		return document.GridRow{Label: e.String(key), Cells: document.Numbers(values)}
	}
	blocks = append(blocks, e.heading("solve.common"), document.Grid{Rows: []document.GridRow{
		head[1],
		common("solve.pm", p.Table(solver.PM, solver.Zero)),
		common("solve.failure", p.Table(solver.Failure, solver.Zero)),
		common("solve.shift.next", p.ExtendedShifts(solver.Next)[:cells]),
		common("solve.shift.nextval", p.ExtendedShifts(solver.Nextval)[:cells]),
	}})
	if s.Extended {
		blocks = append(blocks, e.aside("solve.extended"))
	}
	if s.Method == "" {
		return blocks
	}
	for _, c := range s.Conventions {
		blocks = append(blocks, document.Heading{Level: 1, Text: e.Text("solve.steps", Convention(c))})
		blocks = append(blocks, e.Steps(s.Working(p, c))...)
	}
	return blocks
}
