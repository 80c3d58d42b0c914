package web

import (
	"kmpdrill/internal/desk"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/publish"
)

// A keeper is the desk as a [teaching.Keeper], for one request.
type keeper struct {
	*desk.Desk
	r *request
}

func (k keeper) Class() ([]exam.Student, bool, error) {
	id := k.r.chosenClass()
	if id == 0 {
		return nil, false, nil
	}
	class, err := k.Desk.Class(id)
	return class.Students, true, worded(err)
}

func (k keeper) Made(code string) (string, bool) {
	sheet, err := k.Sheet(code)
	return desk.Clock(sheet.Made), err == nil
}

func (k keeper) Keep(e *exam.Exam, printed []publish.File) error {
	if err := k.Desk.Keep(k.r.Ctx, e, printed); err != nil || k.r.chosenClass() == 0 {
		return err
	}
	return k.SetClass(e.Code, k.r.chosenClass())
}

func (k keeper) Grades(code string) (*marking.Grades, error) {
	grades, err := k.Desk.Grades(code)
	return grades, worded(err)
}
