//go:build e2e

package e2e_test

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// A server is `kmpdrill serve` on a free port of loopback, in an empty folder
// that is also its home and its place for temporary files.
type server struct {
	*exec.Cmd
	url string
}

func serve(t testing.TB, env ...string) server {
	t.Helper()
	cmd := exec.Command(program, "serve", "--addr", "127.0.0.1:0", "--lang", "en")
	if len(env) == 0 {
		cmd.Args = append(cmd.Args, "--no-open")
	}
	cmd.Dir = t.TempDir()
	cmd.Env = append([]string{"HOME=" + cmd.Dir, "TMPDIR=" + cmd.Dir}, env...)
	cmd.Stderr = new(strings.Builder)
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if cmd.ProcessState == nil {
			_ = cmd.Process.Signal(os.Interrupt)
			if err := cmd.Wait(); err != nil {
				t.Errorf("after Ctrl-C: %v\n%s", err, cmd.Stderr)
			}
		}
		if left, _ := os.ReadDir(cmd.Dir); len(left) > 0 {
			t.Errorf("the server wrote %v", left)
		}
	})
	line, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return server{cmd, strings.TrimSuffix(line, "/\n")}
}

// A tab is a page of Chromium that is pointed at a server of its own. Any
// message in its console fails the test.
type tab struct {
	server
	t         *testing.T
	ctx       context.Context
	downloads string
}

func newTab(t *testing.T) *tab {
	t.Helper()
	b := &tab{server: serve(t), t: t, downloads: t.TempDir()}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.DisableGPU, chromedp.WindowSize(1280, 900),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, timeout := context.WithTimeout(context.Background(), 3*time.Minute)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	b.ctx = ctx
	messages, heard := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(heard)
		for m, err := range messages {
			if err == nil {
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
