//go:build e2e

package e2e_test

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// A tab is a page of Chromium that is pointed at a server. Any
// message in its console fails the test.
type tab struct {
	server
	t         testing.TB
	ctx       context.Context
	downloads string
	refusals  *atomic.Bool // requests may fail, which the console reports
}

var failedRequest = regexp.MustCompile(`(?i)failed to (load|fetch)|Refused to apply style|from origin 'null'`)

func newTab(t *testing.T) *tab { return serve(t).newTab(t) }

// newTab starts a browser that has seen nothing yet.
func (s server) newTab(t testing.TB, more ...chromedp.ExecAllocatorOption) *tab {
	t.Helper()
	b := &tab{server: s, t: t, refusals: new(atomic.Bool), downloads: t.TempDir()}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.DisableGPU, chromedp.WindowSize(1280, 900),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, timeout := context.WithTimeout(context.Background(), 15*time.Minute)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, append(options, more...)...)
	ctx, closeTab := chromedp.NewContext(ctx)
	b.ctx = ctx
	messages, heard := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(heard)
		for m, err := range messages {
			if err == nil && (!b.refusals.Load() || !failedRequest.MatchString(m.Text)) {
				t.Errorf("console: %s: %s (%s:%d)", m.Type, m.Text, m.URL, m.Line+1)
			}
		}
	}()
	t.Cleanup(func() {
		closeTab()
		closeBrowser()
		timeout()
		<-heard
	})
	if _, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.downloads,
	}); err != nil {
		t.Fatal(err)
	}
	return b
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, 30*time.Second)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) open(path string) {
	b.t.Helper()
	b.do(chromedp.Navigate(b.url + path))
}

// click waits until the mouse can reach an element, and clicks its middle.
//
// Elements are found by script, here and in upload. chromedp's own queries keep
// node ids, which Chromium may drop between the query and the action.
func (b *tab) click(selector string) {
	b.t.Helper()
	var x, y float64
	b.until(fmt.Sprintf(`{
		const target = document.querySelector(%q);
		target.scrollIntoView({block: "center", inline: "center", behavior: "instant"});
		const box = target.getClientRects()[0], x = box.x + box.width / 2, y = box.y + box.height / 2;
		const hit = document.elementFromPoint(x, y);
		target.contains(hit) || hit.closest("label")?.control === target ? x + " " + y : "under " + hit.tagName
	}`, selector), "a point to click", func(got string) bool {
		_, err := fmt.Sscan(got, &x, &y)
		return err == nil
	})
	b.do(chromedp.MouseClickXY(x, y))
}

// follow clicks a link, and waits until the new page has run its scripts.
func (b *tab) follow(selector string) {
	b.t.Helper()
	b.eval(`window.isOldPage = true`)
	b.click(selector)
	b.equals(`window.isOldPage ?? document.readyState`, "complete")
	b.started()
}

// started waits for the scripts of a page of the static site, which come after it has loaded.
func (b *tab) started() {
	b.t.Helper()
	b.equals(`!document.getElementById("site-progress") || "ready" in document.documentElement.dataset`, "true")
}

func (b *tab) press(keys string) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys))
}

// fill replaces what a field holds in one edit, so that the page shows no
// result for half of the text.
func (b *tab) fill(name, text string) {
	b.t.Helper()
	b.eval(fmt.Sprintf(`{ const field = document.querySelector('[name=%s]'); field.focus(); field.select(); "" }`, name))
	b.paste(text)
}

func (b *tab) paste(text string) {
	b.t.Helper()
	if _, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text}); err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) choose(name, value string) {
	b.t.Helper()
	b.eval(fmt.Sprintf(`{ const list = document.querySelector('select[name=%s]'); list.value = %q; list.dispatchEvent(new Event("input", {bubbles: true})) }`, name, value))
}

func (b *tab) upload(name, path string) {
	b.t.Helper()
	field, err := chromedp.Run(b.ctx, chromedp.Evaluate[*runtime.RemoteObject](fmt.Sprintf(`document.querySelector('[name=%s]')`, name)))
	if err == nil {
		_, err = chromedp.Call(b.ctx, dom.SetFileInputFiles, dom.SetFileInputFilesParams{Files: []string{path}, ObjectID: field.ObjectID})
	}
	if err != nil {
		b.t.Fatal(err)
	}
}

// eval returns the value of a script as text.
func (b *tab) eval(script string) string {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[any](script))
	if err != nil {
		b.t.Fatalf("%s: %v", script, err)
	}
	return fmt.Sprint(value)
}

// until waits for the value of a script to be accepted. One that fails, as it
// does while a page loads, is tried again.
func (b *tab) until(script, wanted string, accept func(got string) bool) {
	b.t.Helper()
	var got any
	var err error
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); time.Sleep(25 * time.Millisecond) {
		if got, err = chromedp.Run(b.ctx, chromedp.Evaluate[any](script)); err == nil && accept(fmt.Sprint(got)) {
			return
		}
	}
	b.t.Fatalf("%s\n is %q (%v),\n want %q", script, got, err, wanted)
}

// all is a script for the texts or values of what a selector finds.
func all(selector string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%q)].map(e => e.matches("input, textarea") ? e.value : e.textContent).join(" ").replaceAll("\u00a0", " ")`, selector)
}

func (b *tab) equals(script, want string) {
	b.t.Helper()
	b.until(script, want, func(got string) bool { return got == want })
}

func (b *tab) shows(selector, part string) {
	b.t.Helper()
	b.until(all(selector), part, func(got string) bool { return strings.Contains(got, part) })
}

// download clicks a button, and returns the file that matches the pattern.
// Chromium holds the name with an empty file until the whole one is moved there.
func (b *tab) download(selector, pattern string) string {
	b.t.Helper()
	b.click(selector)
	var found []string
	b.until(all("#status"), "a file "+pattern, func(string) bool {
		if found, _ = filepath.Glob(filepath.Join(b.downloads, pattern)); len(found) != 1 {
			return false
		}
		file, err := os.Stat(found[0])
		return err == nil && file.Size() > 0
	})
	return found[0]
}

// onPhone gives the tab a small touch screen.
func (b *tab) onPhone() *tab {
	b.t.Helper()
	b.do(chromedp.EmulateViewport(375, 720, chromedp.EmulateMobile, chromedp.EmulateScale(1.5)))
	return b
}

// look wants a page that needs no scrolling sideways. With -pictures it also saves a picture of it.
func (b *tab) look(name string) {
	b.t.Helper()
	b.equals(`document.documentElement.scrollWidth <= document.documentElement.clientWidth`, "true")
	if *pictures == "" {
		return
	}
	picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
	if err == nil {
		err = os.WriteFile(filepath.Join(*pictures, name+"-"+b.eval(`document.documentElement.lang`)+".png"), picture, 0o666)
	}
	if err != nil {
		b.t.Fatal(err)
	}
}

var pictures = flag.String("pictures", "", "a folder for pictures of the pages")

// accessible wants a page, once it is at rest, in which axe-core finds nothing against
// WCAG 2.2 AA or its own best practices.
func (b *tab) accessible() {
	b.t.Helper()
	axe, err := os.ReadFile("../.ci/js/node_modules/axe-core/axe.min.js")
	if err != nil {
		b.t.Fatalf("%v: run npm ci --prefix .ci/js", err)
	}
	// A slow result is dimmed and then fades back, and axe would measure the colours in between.
	b.equals(`!document.querySelector("[aria-busy=true]") && document.getAnimations().length === 0`, "true")
	b.eval(string(axe) + `;
		window.violations = null;
		axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"], resultTypes: ["violations"], preload: false}).then(
			({violations}) => violations.flatMap(({id, nodes}) => nodes.slice(0, 5).map((node) => id + " at " + node.target + ": " + node.failureSummary)).join("\n"),
			String,
		).then((found) => window.violations = found);
		""`)
	b.equals(`window.violations !== null`, "true")
	if found := b.eval(`window.violations`); found != "" {
		b.t.Errorf("%s is not accessible:\n%s", b.eval(`location.href`), found)
	}
}
