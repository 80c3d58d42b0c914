package main

import (
	"cmp"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"text/template"
)

const typstPackage = "@myriaddreamin/typst-ts-node-compiler@0.7.0"

func (b *bench) fetchTypst() {
	b.copy("bench/typst/scripted.typ", "scripted.typ")
	b.copy("bench/typst/typeset.cjs", "typeset.cjs")
	b.copy("templates/fonts/NotoSansSC-Regular.ttf", "font.ttf")
	b.run(command{args: []string{"npm", "install", "--no-audit", "--no-fund", "--prefix", ".", typstPackage}})
}

// againstTypst gives Typst the questions and answers that kmpdrill draws, in each of two templates.
func (b *bench) againstTypst(name, flags string) {
	ours := b.generate("kmpdrill, "+name, flags)
	if written := strings.Fields(b.output(ours)); len(written) > 0 {
		b.copy(filepath.Join(b.dir, written[len(written)-1]), "record.json")
		b.err = cmp.Or(b.err, b.writePlain())
	}
	b.compare(*runs, ours,
		command{name: "Typst, plain tables", args: []string{"node", "typeset.cjs", "plain-worksheet.typ", "plain-key.typ"}},
		command{name: "Typst, scripted", args: []string{"node", "typeset.cjs", "scripted.typ", "scripted.typ"}})
}

// plainSheets is what plain.tmpl needs of a record.
type plainSheets struct {
	Key    bool `json:"-"`
	Copies []struct{ Questions []plainQuestion }
}

type plainQuestion struct {
	Number, Points int
	Pattern        string
	Answers        struct{ Next, Nextval []int }
}

func (q plainQuestion) Characters() []string { return strings.Split(q.Pattern, "") }

func (q plainQuestion) Indices() (indices []int) {
	for j := range q.Characters() {
		indices = append(indices, j+1)
	}
	return indices
}

// writePlain writes the record out as Typst's source. That is not part of Typst's time.
func (b *bench) writePlain() error {
	plain, err := template.ParseFiles("bench/typst/plain.tmpl")
	if err != nil {
		return err
	}
	record, err := os.ReadFile(filepath.Join(b.dir, "record.json"))
	if err != nil {
		return err
	}
	var sheets plainSheets
	if err := json.Unmarshal(record, &sheets); err != nil {
		return err
	}
	for _, edition := range []string{"worksheet", "key"} {
		var source strings.Builder
		sheets.Key = edition == "key"
		if err := plain.Execute(&source, sheets); err != nil {
			return err
		}
		b.write("plain-"+edition+".typ", source.String())
	}
	return b.err
}
