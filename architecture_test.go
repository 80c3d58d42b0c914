package main

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers lists the packages from the bottom up. One imports only those on the
// lines before its own.
var layers = []string{
	"internal/handwriting/frame internal/handwriting/pen",
	"internal/handwriting/network internal/handwriting/sample",
	"internal/handwriting",
	"solver templates internal/pasted internal/document internal/limit internal/progress internal/examcode internal/oracle internal/property internal/minic internal/shipping",
	"internal/wording internal/listing",
	"internal/bank internal/problem",
	"internal/charset internal/font internal/layout internal/explain internal/output internal/printing",
	"internal/render/flow internal/render/ooxml",
	"internal/render/text internal/render/html internal/render/pdf internal/render/docx internal/render/xlsx",
	"internal/render/markdown internal/render/moodle internal/render/anki",
	"internal/input internal/yamlfile internal/question",
	"internal/pattern internal/layoutfile internal/scan",
	"internal/exam",
	"internal/draw internal/marking internal/roster internal/paper internal/recordfile",
	"internal/drill internal/feedback internal/answerfile internal/sheetfile",
	"internal/publish internal/judge internal/study",
	"generator internal/desk internal/scantest",
	"checker",
	"internal/web/pages internal/web/static",
	"internal/web/learning internal/web/teaching",
	"internal/web",
	"internal/cli internal/site/module",
	"kmpdrill bench internal/release internal/site internal/schema e2e",
}

func goTool(t *testing.T, env []string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), new(strings.Builder)
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, cmd.Stderr)
	}
	return strings.ReplaceAll(string(out), "kmpdrill/", "")
}

// listed returns a list field of go list, by package.
func listed(t *testing.T, field string) map[string][]string {
	t.Helper()
	lists := map[string][]string{}
	for line := range strings.Lines(goTool(t, nil, "list", "-f", `{{.ImportPath}} {{join .`+field+` " "}}`, "./...")) {
		names := strings.Fields(line)
		lists[names[0]] = names[1:]
	}
	return lists
}

// layerOf also places a package that lies inside a listed one.
func layerOf(name string) int {
	return slices.IndexFunc(layers, func(layer string) bool {
		return slices.ContainsFunc(strings.Fields(layer), func(p string) bool { return strings.HasPrefix(name+"/", p+"/") })
	})
}

func TestImportsPointDownwards(t *testing.T) {
	packages := listed(t, "Imports")
	for name, imports := range packages {
		if layerOf(name) < 0 {
			t.Errorf("%s has no layer", name)
		}
		for _, imported := range imports {
			inside := strings.HasPrefix(imported, name+"/") || strings.HasPrefix(name, imported+"/")
			if _, ours := packages[imported]; ours && !inside && layerOf(imported) >= layerOf(name) {
				t.Errorf("%s imports %s, which is not below it", name, imported)
			}
			if strings.Contains(imported, "gofpdf") && name != "internal/render/pdf" || name == "solver" && strings.Contains(imported, ".") {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
}

func TestEachPartKeepsToItsOwn(t *testing.T) {
	formats := []string{"internal/render/", "internal/input", "internal/output", "internal/yamlfile", "yaml", "gofpdf", "excelize"}
	subject := []string{"solver", "internal/question", "internal/exam/"}
	imports := listed(t, "Imports")
	for name, all := range listed(t, "Deps") {
		var barred []string
		switch {
		case slices.Contains([]string{"internal/exam", "internal/draw", "internal/marking", "internal/drill", "internal/study", "internal/feedback", "internal/printing"}, name):
			barred = formats
			for _, below := range append(all, name) {
				if slices.Contains(imports[below], "os") {
					t.Errorf("%s reaches the disk through %s", name, below)
				}
			}
		case name == "internal/web/learning" || name == "internal/site/module": // a phone downloads these first
			barred = []string{"yaml", "gofpdf", "excelize", "net/http/", "internal/font/", "internal/charset/"}
		case strings.HasPrefix(name, "internal/render/"):
			barred = append(subject, "internal/input")
		case name == "internal/input":
			barred = append(subject, "internal/render/")
		}
		for _, below := range all {
			if slices.ContainsFunc(barred, func(part string) bool { return strings.Contains(below+"/", part) }) {
				t.Errorf("%s stands on %s", name, below)
			}
		}
	}
}

func TestPracticeAndMarkingBuildForABrowser(t *testing.T) {
	goTool(t, []string{"GOOS=js", "GOARCH=wasm"}, "build", "./internal/drill", "./internal/marking", "./internal/feedback", "./internal/printing")
}

func TestAProgramForAnEarlierReleaseCompiles(t *testing.T) {
	goTool(t, nil, "build", "-o", t.TempDir(), "./testdata/released")
}
