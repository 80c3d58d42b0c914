package checker

import (
	"cmp"
	"slices"
	"strings"

	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
)

// share gives each blank its part of the responses.
func (m marker) share(responses []Response) ([]Response, *problem.Problem) {
	shared := make([]Response, len(m.blanks))
	var loose []Response
	for _, r := range responses {
		if i := m.blankNamed(r.Blank); i < 0 {
			loose = append(loose, r)
		} else {
			shared[i] = appendCell(shared[i], r)
		}
	}
	switch {
	case len(loose) == len(m.blanks) && len(loose) == len(responses) && len(loose) > 1:
		copy(shared, loose)
		return shared, nil
	case len(loose) > 1:
		return m.shareCells(shared, loose)
	case len(loose) == 1 && (len(m.blanks) == 1 || loose[0].Damaged):
		shared[0] = loose[0]
		return shared, nil
	case len(loose) == 1:
		return m.shareRows(shared, loose[0])
	}
	// A blank's own column may hold both tables.
	if len(shared) > 1 && joinTexts(shared[1:]) == "" && !shared[0].Damaged {
		if rows, _ := m.splitRows(shared[0].Text); len(rows) > 1 {
			return m.shareRows(make([]Response, len(shared)), shared[0])
		}
	}
	return shared, nil
}

func (m marker) blankNamed(name string) int {
	return slices.IndexFunc(m.blanks, func(b question.Blank) bool { return b.Name == name })
}

// appendCell adds the response of one more column to a blank's.
func appendCell(row, cell Response) Response {
	if row == (Response{}) {
		return cell
	}
	text := cmp.Or(strings.TrimSpace(row.Text), "?") + " " + cmp.Or(strings.TrimSpace(cell.Text), "?")
	return Response{Blank: cell.Blank, Text: text, Damaged: row.Damaged || cell.Damaged}
}

// shareCells deals out responses that are one cell each.
func (m marker) shareCells(shared, cells []Response) ([]Response, *problem.Problem) {
	if len(cells)%len(shared) != 0 {
		return shared, problem.New("answer.rows", len(cells), len(shared))
	}
	for k, cell := range cells {
		i := k / (len(cells) / len(shared))
		cell.Blank = m.blanks[i].Name
		shared[i] = appendCell(shared[i], cell)
	}
	return shared, nil
}

// shareRows deals out one response that holds several rows: by their labels,
// else in order.
func (m marker) shareRows(shared []Response, whole Response) ([]Response, *problem.Problem) {
	rows, p := m.splitRows(whole.Text)
	if p != nil {
		return shared, p
	}
	if len(rows) == 1 && rows[0].table == "" {
		rows = m.cutEvenly(rows[0])
	}
	free := func(r Response) bool { return r.Text == "" }
	for _, labelled := range []bool{true, false} {
		for _, r := range rows {
			i := m.blankNamed(r.table)
			if labelled != (i >= 0) {
				continue
			}
			if !labelled {
				i = slices.IndexFunc(shared, free)
			}
			if i < 0 || !free(shared[i]) {
				return shared, problem.New("answer.rows", len(rows), len(shared))
			}
			shared[i] = Response{Text: r.text, Numeric: whole.Numeric}
		}
	}
	return shared, nil
}

// byCharacter matches the label of a row of an automaton, as in "a:" and "读入 a =".
var byCharacter = pattern(`(?:^|[;\n/]) *(?:读入|on )? *(\S) *[:=]`)

// splitRows knows the labels of rows that are not tables of the pattern, too.
func (m marker) splitRows(typed string) ([]row, *problem.Problem) {
	s := tidy(typed)
	labels := byCharacter().FindAllStringSubmatchIndex(s, -1)
	if m.blanks[0].Table != "" || len(labels) == 0 || strings.TrimSpace(s[:labels[0][0]]) != "" {
		return splitRows(typed, len(m.blanks))
	}
	rows := make([]row, len(labels))
	for i, at := range labels {
		end := len(s)
		if i+1 < len(labels) {
			end = labels[i+1][0]
		}
		rows[i] = row{table: s[at[2]:at[3]], text: s[at[1]:end]}
		if m.blankNamed(rows[i].table) < 0 {
			return splitRows(typed, len(m.blanks))
		}
	}
	return rows, nil
}

// cutEvenly splits rows that only a space or a comma parts.
func (m marker) cutEvenly(r row) []row {
	parts, n := tokens(r.text), len(m.blanks[0].Values)
	if len(parts) != n*len(m.blanks) && (len(parts) != len(m.blanks) || len(parts[0]) < n) {
		return []row{r}
	}
	var rows []row
	for chunk := range slices.Chunk(parts, len(parts)/len(m.blanks)) {
		rows = append(rows, row{text: strings.Join(chunk, " ")})
	}
	return rows
}
