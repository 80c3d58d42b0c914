//go:build e2e

package e2e_test

import "testing"

func TestWebPractisesCode(t *testing.T) {
	for _, language := range []string{"en", "zh"} {
		t.Run(language, func(t *testing.T) {
			b := newTab(t).onPhone()
			b.open("/practice?kind=code-bug&aim=one-hop&seed=1&lang=" + language)
			b.shows(".listing", "nextval[i] = next[j];")
			b.fill("a0", "7")
			b.fill("a1", "nextval[i] = 0")
			b.click("[value=check]")
			b.shows("#feedback", "nextval[i] = nextval[j];")
			b.equals(`document.documentElement.scrollWidth <= innerWidth`, "true")
			b.look("code-bug")

			b = newTab(t)
			b.open("/practice?kind=code-fill&seed=2&lang=" + language)
			b.fill("a0", "x")
			b.click("[value=check]")
			b.shows(".problem", "x")
			b.look("code-fill")

			b.open("/sheets?lang=" + language)
			b.typeExercises("- {kind: code-fill, function: search}\n- {kind: period}")
			b.shows(".paper .listing", "Index_KMP")
			b.look("code-editor")
		})
	}
}
