//go:build e2e

package e2e_test

import (
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

var readySite = flag.String("site", "", "a built site to test, in place of building one")

// builtSite builds the site once for all tests. They leave it as it is.
var builtSite = sync.OnceValues(func() (string, error) {
	if *readySite != "" {
		return *readySite, nil
	}
	dir := filepath.Join(filepath.Dir(program), "site")
	if out, err := exec.Command("go", "run", "../internal/site", dir).CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w\n%s", err, out)
	}
	return dir, nil
})

const sitePath = "/~teacher/数据结构/kmp"

// A siteHost is a plain file server on loopback, with the site under sitePath.
type siteHost struct {
	t   testing.TB
	url string

	mu    sync.Mutex
	dir   string
	quirk quirk
	asked []string // the files, in order
}

// A quirk is what a host does before it serves a file. It returns true if it has answered.
type quirk func(w http.ResponseWriter, r *http.Request) bool

func hostSite(t testing.TB) *siteHost {
	t.Helper()
	dir, err := builtSite()
	if err != nil {
		t.Fatal(err)
	}
	h := &siteHost{t: t, dir: dir}
	listening := httptest.NewServer(h)
	t.Cleanup(listening.Close)
	h.url = listening.URL + sitePath
	return h
}

func (h *siteHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	file, inside := strings.CutPrefix(r.URL.Path, sitePath+"/")
	if !inside && r.URL.Path != "/favicon.ico" || r.Method != http.MethodGet {
		h.t.Errorf("the host was sent %s %s", r.Method, r.URL)
	}
	h.mu.Lock()
	h.asked = append(h.asked, file)
	dir, quirk := h.dir, h.quirk
	h.mu.Unlock()
	if quirk == nil || !quirk(w, r) {
		http.StripPrefix(sitePath, http.FileServer(http.Dir(dir))).ServeHTTP(w, r)
	}
}

func (h *siteHost) behave(q quirk) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.quirk = q
}

// unreachable hangs up.
func unreachable(http.ResponseWriter, *http.Request) bool { panic(http.ErrAbortHandler) }

// forModules has a quirk apply to the WebAssembly alone.
func forModules(q quirk) quirk {
	return func(w http.ResponseWriter, r *http.Request) bool {
		return strings.Contains(r.URL.Path, ".wasm") && q(w, r)
	}
}

// requests lists the files asked for that have the text in their names.
func (h *siteHost) requests(text string) []string {
	h.mu.Lock()
	defer h.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(h.asked), func(file string) bool { return !strings.Contains(file, text) })
}

// version returns the folder of the site's scripts.
func (h *siteHost) version() string {
	found, _ := filepath.Glob(filepath.Join(h.dir, "v-*"))
	if len(found) != 1 {
		h.t.Fatalf("the site has the versions %v", found)
	}
	return filepath.Base(found[0])
}

// publish replaces the site with one that differs only in its version, which saves a second build.
func (h *siteHost) publish(version string) {
	h.t.Helper()
	old, dir := h.version(), h.t.TempDir()
	must := func(err error) {
		if err != nil {
			h.t.Fatal(err)
		}
	}
	must(os.CopyFS(filepath.Join(dir, version), os.DirFS(filepath.Join(h.dir, old))))
	tops, _ := filepath.Glob(filepath.Join(h.dir, "*.*"))
	for _, top := range tops {
		data, err := os.ReadFile(top)
		must(err)
		writeFile(h.t, filepath.Join(dir, filepath.Base(top)), strings.ReplaceAll(string(data), old, version))
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	h.dir = dir
}

// pages lists the site's pages.
func (h *siteHost) pages() (names []string) {
	found, _ := filepath.Glob(filepath.Join(h.dir, "*.html"))
	for _, path := range found {
		names = append(names, filepath.Base(path))
	}
	return names
}

func (h *siteHost) newTab(more ...chromedp.ExecAllocatorOption) *tab {
	return server{url: h.url}.newTab(h.t, more...)
}

// newInsecureTab reaches the host by a name, as over plain HTTP: there is no service worker and no cache storage.
func (h *siteHost) newInsecureTab() *tab {
	byName := server{url: strings.Replace(h.url, "127.0.0.1", "school.test", 1)}
	return byName.newTab(h.t, chromedp.Flag("host-resolver-rules", "MAP school.test 127.0.0.1, MAP * ~NOTFOUND"))
}

// visit opens a page of the site, and waits until it can be used.
func (b *tab) visit(path string) {
	b.t.Helper()
	b.open(path)
	b.ready()
}

func (b *tab) ready() {
	b.t.Helper()
	b.equals(`"ready" in document.documentElement.dataset || document.body.innerText`, "true")
}

// sees waits for a text that is not hidden.
func (b *tab) sees(text string) {
	b.t.Helper()
	b.until(`document.body.innerText`, text, func(got string) bool { return strings.Contains(got, text) })
}

// storedOffline waits until the page says that it works offline, and the service worker has it.
func (b *tab) storedOffline() {
	b.t.Helper()
	b.equals(`!document.querySelector("#site-stored").hidden && navigator.serviceWorker.controller?.state`, "activated")
}
