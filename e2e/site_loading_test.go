//go:build e2e

package e2e_test

import (
	"bytes"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// file returns what a request asks for.
func (h *siteHost) file(r *http.Request) []byte {
	data, _ := os.ReadFile(filepath.Join(h.dir, strings.TrimPrefix(r.URL.Path, sitePath))) // the page shows what is missing
	return data
}

// holdModules sends half of a module, and the rest on release.
func (h *siteHost) holdModules() (release func()) {
	released := make(chan struct{})
	h.behave(forModules(func(w http.ResponseWriter, r *http.Request) bool {
		data := h.file(r)
		_, _ = w.Write(data[:len(data)/2])
		_ = http.NewResponseController(w).Flush()
		select {
		case <-released:
			_, _ = w.Write(data[len(data)/2:])
		case <-r.Context().Done():
		}
		return true
	}))
	return sync.OnceFunc(func() { close(released) })
}

// inWorkers has a script run first in each module's worker.
func (h *siteHost) inWorkers(script string) quirk {
	return func(w http.ResponseWriter, r *http.Request) bool {
		if !strings.HasSuffix(r.URL.Path, "/worker.js") {
			return false
		}
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = w.Write(append([]byte(script), h.file(r)...))
		return true
	}
}

func TestSiteStartsAModuleAgainThatHasStopped(t *testing.T) {
	h := hostSite(t)
	h.behave(h.inWorkers(`addEventListener("message", (event) => {
		if (!event.data.query?.includes("fatal")) return;
		event.stopImmediatePropagation();
		postMessage({failure: "stopped"});
	});`))
	b := h.newTab()
	b.visit("/index.html?lang=en")
	b.fill("pattern", "fatal")
	b.shows("#result .problem", "kmpdrill has stopped")
	b.solves()
}

func TestSiteShowsItsFrameAndProgressAtOnce(t *testing.T) {
	h := hostSite(t)
	release := h.holdModules()
	b := h.newTab(chromedp.Flag("accept-lang", "fr,zh-CN")).onPhone()
	for query, words := range map[string][]string{"": {"练习", "正在加载求解与练习"}, "?lang=en": {"Practise", "Loading solving and practice"}} {
		b.open("/practice.html" + query)
		b.shows(".jobs [aria-current]", words[0])
		b.sees(words[1])
		b.equals(`document.querySelector("progress").position.toFixed(1)`, "0.5")
		b.accessible()
		b.look("site-frame")
	}
	b.open("/index.html?pattern=xyxy")
	b.sees("正在加载求解与练习")
	b.click("a[data-language]")
	b.sees("Loading solving and practice")
	release()
	b.ready()
	b.equals(all(".char-row td")+`+document.documentElement.lang`, "x y x yen")
}

func TestSiteCopesWithHosts(t *testing.T) {
	h := hostSite(t)
	for name, q := range map[string]quirk{
		"a wrong type": forModules(func(w http.ResponseWriter, _ *http.Request) bool {
			w.Header().Set("Content-Type", "text/plain")
			return false
		}),
		"Content-Encoding": forModules(func(w http.ResponseWriter, _ *http.Request) bool {
			w.Header().Set("Content-Encoding", "gzip")
			return false
		}),
		"no DecompressionStream": h.inWorkers(`delete self.DecompressionStream;`),
	} {
		t.Log(name)
		h.behave(q)
		b := h.newTab()
		b.visit("/index.html")
		b.storedOffline()
		b.refusals.Store(true)
		h.behave(unreachable)
		b.visit("/index.html")
		b.solves()
	}
}

func TestSiteSaysWhyItCannotStart(t *testing.T) {
	h := hostSite(t)
	b := h.newTab()
	b.refusals.Store(true)
	sending := func(change func(data []byte) []byte) quirk {
		return forModules(func(w http.ResponseWriter, r *http.Request) bool {
			_, _ = io.Copy(w, bytes.NewReader(change(h.file(r))))
			return true
		})
	}
	without := func(file string) quirk {
		return func(w http.ResponseWriter, r *http.Request) bool {
			w.Header().Set("Cache-Control", "no-store")
			return strings.HasSuffix(r.URL.Path, file) && unreachable(w, r)
		}
	}
	for _, c := range []struct {
		name string
		quirk
	}{
		{"no first script", without("site-boot.js")},
		{"no worker", without("/worker.js")},
		{"no runtime", without("wasm_exec.js")},
		{"no script of the page", without("solve.js")},
		{"cut short", sending(func(data []byte) []byte { return data[:len(data)-1] })},
		{"damaged", sending(func(data []byte) []byte { data[len(data)/2]++; return data })},
		{"a login page", sending(func([]byte) []byte { return []byte("<!DOCTYPE html>Log in") })},
	} {
		t.Log(c.name)
		h.behave(c.quirk)
		b.open("/index.html?lang=en")
		b.sees("could not be downloaded")
		b.eval(`caches.keys().then((names) => Promise.all(names.map((name) => caches.delete(name)))).then(() => window.cleared = true); ""`)
		b.equals(`window.cleared`, "true")
	}
	h.behave(nil)
	b.follow("#site-retry")
	b.ready()
	b.solves()

	b.beforeEachPage(`delete Array.prototype.at`)
	b.open("/index.html?lang=zh")
	b.sees("这个浏览器版本太旧")
	b.onPhone().look("site-old")

	b.do(chromedp.Navigate("file://" + filepath.Join(h.dir, "index.html") + "?lang=en"))
	b.sees("cannot run from a folder")
}
