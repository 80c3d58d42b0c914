package generator_test

import (
	"context"
	"fmt"
	"log"

	"kmpdrill/generator"
)

func Example() {
	sheet, err := generator.Parse(generator.Source{
		Path: "week4.yaml",
		Data: []byte("exercises:\n  - {kind: next, pattern: abaabc, convention: both}\n"),
	})
	if err != nil {
		log.Fatal(err)
	}
	exam, err := generator.Build(context.Background(), sheet)
	if err != nil {
		log.Fatal(err)
	}
	for _, q := range exam.Copies[0].Questions {
		fmt.Println(q.Number, q.Pattern, q.Convention, q.Answers["next"].Numbers)
	}

	// Save would write these into a folder. The last is the record.
	files, err := exam.Files(generator.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, file := range files[:len(files)-1] {
		fmt.Println(file.Name)
	}
	// Output:
	// 1 abaabc one [0 1 1 2 2 3]
	// 2 abaabc zero [-1 0 0 1 1 2]
	// week4-worksheet.pdf
	// week4-key.pdf
}
