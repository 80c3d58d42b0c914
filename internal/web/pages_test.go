package web

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"kmpdrill/internal/oracle"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

func TestEveryPageLoadsOnlyItsOwnFiles(t *testing.T) {
	inlineCode := regexp.MustCompile(`<style|\sstyle=|\son\w+=|<script>|<script type="module">|https?://`)
	for _, language := range wording.Languages() {
		for _, path := range []string{"/", "/build", "/match", "/lecture", "/practice", "/check", "/learn", "/quiz", "/notebook", "/mock", "/sheets", "/grade"} {
			a := get(t, path+"?lang="+language).sound()
			if a.Header().Get("Content-Security-Policy") != policy || inlineCode.Match(a.Body.Bytes()) {
				t.Errorf("%s lacks the policy, or breaks it with %q", path, inlineCode.Find(a.Body.Bytes()))
			}
			for _, link := range a.all(`(?:src|href)="(/[^"]*)`) {
				get(t, link).sound()
			}
		}
	}
	get(t, "/nowhere").status(http.StatusNotFound).says("no such page")
	get(t, "/static/..%2Fhtml%2Fdesk.html").status(http.StatusNotFound)
}

func TestKeysInTheTemplatesExist(t *testing.T) {
	names, _ := filepath.Glob("html/*.html")
	for _, pattern := range []string{"html/parts/*.html", "*/html/*.html", "*/html/parts/*.html"} {
		found, _ := filepath.Glob(pattern)
		names = append(names, found...)
	}
	for _, name := range names {
		source, _ := os.ReadFile(name)
		for _, m := range regexp.MustCompile(`\.(?:String|HTML) "([^"]+)"`).FindAllSubmatch(source, -1) {
			if !wording.In("en").Has(string(m[1])) {
				t.Errorf("%s: there is no entry %s", name, m[1])
			}
		}
	}
}

func TestLanguage(t *testing.T) {
	for _, c := range []struct{ query, accepted, want string }{
		{"", "", "Solve"}, {"", "zh-CN,zh;q=0.9,en;q=0.8", "求解"}, {"", "fr, zh;q=0.2, en;q=0.5", "Solve"},
		{"?lang=en", "zh", "Solve"}, {"?lang=xx", "zh", "求解"},
	} {
		r := httptest.NewRequest(http.MethodGet, origin+"/"+c.query, nil)
		r.Header.Set("Accept-Language", c.accepted)
		ask(t, site(), r).says(c.want)
	}
}

func TestSolvedTablesAreTheOracles(t *testing.T) {
	for _, pattern := range []string{"a", "aaaab", "ababaaababaa", "上海自来水来自上海"} {
		for _, c := range solver.Conventions() {
			for _, method := range solver.Methods() {
				a := get(t, fmt.Sprintf("/?pattern=%s&convention=%s&method=%s", url.QueryEscape(pattern), c, method)).sound()
				for _, table := range solver.Tables() {
					got := a.all(`(?s)id="` + string(table) + `-\d+".*?>(-?\d+)</button>`)
					if want := oracle.Table(pattern, string(table), string(c)); fmt.Sprint(got) != fmt.Sprint(want) {
						t.Errorf("%s of %s in %s is %v, want %v", table, pattern, c, got, want)
					}
				}
			}
		}
	}
}

func TestWhatIsTypedIsExplainedOrRefused(t *testing.T) {
	long := strings.Repeat("a", 64)
	for path, want := range map[string]string{
		"/?pattern=T%3D'abab'":                     "to mean <abab> Take it as typed",
		"/?pattern=a+b+a&literal=on":               "a␣b",
		"/?pattern=":                               "the pattern is empty",
		"/?pattern=%FF":                            "cannot be read",
		"/?pattern=b" + long:                       "65 characters, and this page takes 64",
		"/?convention=two":                         `there is no option "two"`,
		"/build?pattern=a":                         "next is complete",
		"/match?text=":                             "the text is empty",
		"/match?text=ab":                           "are the two swapped?",
		"/match?text=" + strings.Repeat("ab", 101): "kmpdrill match",
		"/match?algorithm=bf&all=on&pattern=" + long + "&text=" + long + long: "at most 2000 can be played",
		"/lecture?show=pm":                      `there is no option "pm"`,
		"/lecture?against=rk":                   `there is no option "rk"`,
		"/lecture?text=ab":                      "are the two swapped?",
		"/lecture?show=nextval&text=&pattern=a": "nextval is complete",
		"/lecture?against=bf&all=on&pattern=" + long + "&text=" + long + long: "at most 2000 can be played",
		"/lecture?pattern=ab&text=ab":                                         "Both make the same number",
		"/check?pattern=abab":                                                 "no answer to check",
		"/check?pattern=abab&next=0+x":                                        `cannot read "x"`,
		"/check?pattern=abab&next=-1001":                                      "Every cell is right",
		"/check?pattern=aaaab&nextval=00124":                                  "Practise this slip: taking next[k] for nextval[k]",
		"/practice?round=e30":                                                 "damaged",
		"/practice?kind=resume&algorithm=bm":                                  "two forms of KMP",
		"/practice?kind=essay":                                                `there is no option "essay"`,
	} {
		a := get(t, path).status(http.StatusOK)
		if text := a.text() + strings.Join(a.all(`"caption":"([^"]*)`), ""); !strings.Contains(text, want) || strings.Contains(text, " --") {
			t.Errorf("%s: want %q and no flag in: %s", path, want, text)
		}
	}
}

func TestMarkupInAPatternStaysText(t *testing.T) {
	hostile := url.QueryEscape(`</script><x>"'&</script><x>`)
	for _, path := range []string{"/?", "/build?", "/match?text=" + hostile + "&", "/lecture?against=bm&text=" + hostile + "&", "/lecture?show=nextval&", "/check?next=0&"} {
		a := get(t, path+"literal=on&pattern="+hostile).sound()
		if strings.Contains(a.Body.String(), "<x>") {
			t.Errorf("%s lets markup through", path)
		}
		for _, m := range regexp.MustCompile(`id="frames">(.*)</script>`).FindAllSubmatch(a.Body.Bytes(), -1) {
			var frames struct {
				Lanes [][]struct{ State, Caption string }
			}
			if err := json.Unmarshal(m[1], &frames); err != nil || strings.Contains(fmt.Sprint(frames), "<x") {
				t.Errorf("%s: %v, or markup in %v", path, err, frames)
			}
		}
	}
}
