package study

import (
	"slices"

	"kmpdrill/solver"
)

// A Book is a textbook or an exam, which decides the convention.
type Book struct {
	Name       string
	Convention solver.Convention
}

// Books lists those that a learner may choose.
func Books() []Book {
	return []Book{
		{"408", solver.Zero}, {"wangdao", solver.One}, {"yan", solver.One}, {"li", solver.Zero},
		{"ruankao", solver.One}, {"online", solver.Hybrid}, {"unsure", solver.One},
	}
}

// BookNamed returns one of the [Books].
func BookNamed(name string) (Book, bool) {
	books := Books()
	if i := slices.IndexFunc(books, func(b Book) bool { return b.Name == name }); i >= 0 {
		return books[i], true
	}
	return Book{Convention: solver.One}, false
}

// Book returns the learner's latest choice. Without one, it has only the usual convention.
func (p *Progress) Book() (book Book, chosen bool) {
	for _, e := range slices.Backward(p.Entries) {
		if e.Book != "" {
			return BookNamed(e.Book)
		}
	}
	return BookNamed("")
}
