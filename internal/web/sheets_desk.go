package web

import (
	"cmp"
	"strconv"

	"kmpdrill/internal/web/teaching"
)

// With the key, the Make page offers the desk's classes, starts from one of its
// sheets, and keeps whatever gets a code.

// sheetsPageOfDesk takes ?like=CODE for a sheet to copy, and ?class=ID.
func sheetsPageOfDesk(r *request) reply {
	v, class := teaching.SheetsForm(r.Request), r.chosenClass()
	if code := r.Form.Get("like"); code != "" {
		e, examErr := r.desk.Exam(code)
		sheet, sheetErr := r.desk.Sheet(code)
		if err := cmp.Or(examErr, sheetErr); err != nil {
			return r.trouble(err)
		}
		v.Open(r.Request, e)
		class = sheet.Class
	}
	if classes := r.offerClasses(class); len(classes.Options) > 1 {
		v.Classes = &classes
	}
	return r.show("sheets", v)
}

// chosenClass returns the id of the desk's class that the form names, or 0.
func (r *request) chosenClass() int64 {
	id, _ := strconv.ParseInt(r.Form.Get("class"), 10, 64)
	return id
}

// keepSheet puts the form's sheet on the desk, and goes to its page.
func keepSheet(r *request) reply {
	drawn, _ := r.Exam(r.Exercises())
	if drawn == nil {
		return r.show("refusal", nil)
	}
	if err := r.Keeper.Keep(drawn, nil); err != nil {
		return r.trouble(err)
	}
	return redirect(r.In(sheetPath(drawn.Code)))
}
