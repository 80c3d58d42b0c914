package checker_test

import (
	"context"
	"fmt"
	"log"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/solver"
)

func ExampleCheck() {
	result := checker.Check("aaaab", solver.One, map[solver.Table]string{solver.Nextval: "0，0，1，2，4"})
	verdict := result.Answers[0]
	fmt.Println(verdict.Status, "at", verdict.Wrong, verdict.Slips, verdict.Score)
	// Output: wrong at 3 4 [one-hop] 0.6
}

func ExampleGrade() {
	sheet := &generator.Sheet{Exercises: []generator.Exercise{{Kind: "next", Pattern: "abaabc"}}}
	exam, err := generator.Build(context.Background(), sheet)
	if err != nil {
		log.Fatal(err)
	}
	answers := checker.Answers{Name: "answers.csv", Data: []byte("id,1\n001,011223\n002,-100112\n")}
	grades, err := checker.Grade(exam, answers)
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range grades.Students {
		fmt.Println(s.ID, s.Score, s.Questions[0].Slips)
	}
	// Output:
	// 001 10 []
	// 002 5 [other-convention]
}
