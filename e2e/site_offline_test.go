//go:build e2e

package e2e_test

import (
	"net/http"
	"strings"
	"testing"
)

const shownVersion = `JSON.parse(document.querySelector("#site-plan").textContent).version`

// askForSheets puts on a page a form for a route of the heavy module, as the notebook has.
func (b *tab) askForSheets(title string) {
	b.t.Helper()
	b.eval(`document.querySelector("main").insertAdjacentHTML("afterbegin", '<form action="sheets/download.html?lang=en" method="post" data-quiet>' +
		'<input type="hidden" name="format" value="pdf"><input type="hidden" name="seed" value="1"><input type="hidden" name="title" value="` + title + `">' +
		'<button id="print" data-download>Print</button><div id="status"></div></form>')`)
}

func TestSiteWorksOffline(t *testing.T) {
	h := hostSite(t)
	b := h.newTab()
	b.refusals.Store(true)
	b.visit("/match.html?lang=en")
	b.storedOffline()

	h.behave(unreachable)
	b.visit("/?lang=en")
	b.solves()
	b.visit("/practice?lang=zh") // as a host that takes .html off has left it in the history
	b.click("[value=skip]")
	b.shows("#verdict", "跳过")
	b.open("/sheets.html?lang=en")
	b.sees("It needs a connection the first time")
	b.accessible()
	b.look("site-failed")

	h.behave(nil)
	b.follow("#site-retry")
	b.ready()
	b.storedOffline()
	h.behave(unreachable)
	b.visit("/grade.html?lang=en")
	b.visit("/sheets.html?lang=en")
	b.settled()
	holds(t, unpacked(t, b.download("#download", "*.zip"), "worksheet.pdf"), "408")

	// A new version keeps sheets offline too.
	h.behave(nil)
	h.publish("v-2")
	b.visit("/index.html?lang=en")
	b.sees("A new version is ready")
	h.behave(unreachable)
	b.visit("/sheets.html?lang=en")
	b.equals(shownVersion, "v-2")
	b.settled()
}

func TestSiteTakesUpANewVersion(t *testing.T) {
	const wake = `document.dispatchEvent(new Event("visibilitychange"))`
	h := hostSite(t)
	first := h.version()
	b := h.newTab()
	b.refusals.Store(true)
	b.visit("/check.html?lang=en")
	b.storedOffline()
	b.eval(`localStorage.setItem("progress", "kept")`)

	// An upload that is half done must not take over.
	h.publish("v-2")
	h.behave(forModules(func(w http.ResponseWriter, r *http.Request) bool { http.NotFound(w, r); return true }))
	b.eval(`navigator.serviceWorker.getRegistration().then((r) => r.onupdatefound = () => window.candidate = r.installing).then(() => ` + wake + `); ""`)
	b.equals(`window.candidate?.state`, "redundant")
	b.visit("/check.html?lang=en")
	b.equals(shownVersion, first)

	b.fill("pattern", "half typed")
	h.behave(nil)
	b.until(wake+`; document.body.innerText`, "a new version", func(got string) bool { return strings.Contains(got, "A new version is ready") })
	b.equals(all("[name=pattern]"), "half typed")
	b.fill("pattern", "abab")
	b.fill("next", "0 1 1 2")
	b.press("\r")
	b.shows("#result", "abab")

	// The open page will not take the other version's module.
	b.askForSheets("mixed")
	b.click("#print")
	b.shows("#status", "It has probably been updated")

	b.visit("/index.html?lang=en")
	b.equals(shownVersion+`+localStorage.getItem("progress")`, "v-2kept")
	b.equals(`performance.getEntriesByType("resource").filter(({name}) => name.includes("/v-") && !name.includes("/v-2/")).length`, "0")
	b.solves()

	// Only the version before is kept, for pages that are still open.
	h.publish("v-3")
	b.eval(wake)
	b.sees("A new version is ready")
	b.equals(`caches.keys().then((names) => window.names = names.map((name) => name.split(" ").pop()).join()), window.names`, "v-2,v-3")

	// A stored page whose module is gone, and was never stored, goes on to the new version by itself.
	h.publish("v-4")
	b.eval(`location.href = "grade.html"`)
	b.equals(shownVersion+`+("ready" in document.documentElement.dataset)`, "v-4true")
}

func TestSiteWorksWithoutAServiceWorker(t *testing.T) {
	h := hostSite(t)
	b := h.newInsecureTab()
	b.refusals.Store(true)
	b.visit("/index.html?lang=en")
	b.equals(`"serviceWorker" in navigator || "caches" in self`, "false")
	b.solves()
	b.equals(`document.querySelector("#site-stored").hidden`, "true")

	// A light page fetches the heavy module when it needs it, and again after a failure.
	b.askForSheets("notebook")
	h.behave(forModules(unreachable))
	b.click("#print")
	b.shows("#status", "could not be downloaded")
	release := h.holdModules()
	b.click("#print")
	b.sees("Loading sheets and grading")
	b.fill("pattern", "abab") // the page goes on working
	b.equals(all(`[id^=next-]`), oracleRow("abab", "next", "zero"))
	b.accessible()
	b.look("site-fetching")
	release()
	b.shows("#status", "Made notebook")
	b.equals(`document.querySelector("#site-progress").hidden`, "true")

	// The browser's own cache still has the page when the site no longer has its scripts.
	h.behave(func(w http.ResponseWriter, r *http.Request) bool {
		w.Header().Set("Cache-Control", map[bool]string{true: "max-age=600", false: "no-store"}[strings.HasSuffix(r.URL.Path, ".html")])
		return false
	})
	b = h.newInsecureTab()
	b.refusals.Store(true)
	b.visit("/match.html?lang=en")
	b.visit("/build.html?lang=en")
	h.publish("v-2")
	b.eval(`location.href = "match.html?lang=en"`)
	b.equals(shownVersion+`+("ready" in document.documentElement.dataset)`, "v-2true")
}
