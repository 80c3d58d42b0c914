//go:build e2e

package e2e_test

import (
	"errors"
	"os/exec"
	"slices"
	"strconv"
	"syscall"
	"testing"
	"time"

	"github.com/chromedp/cdproto/css"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// slowDown lets a process group run for only a share of the time, until it is told to stop.
// Chromium's own throttling slows the page's thread alone, and the site works in a worker.
func slowDown(group, times int) (stop func()) {
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		for times > 1 {
			start := time.Now()
			select {
			case <-stopping:
				return
			case <-time.After(4 * time.Millisecond):
			}
			_ = syscall.Kill(-group, syscall.SIGSTOP) // if the browser has gone, the benchmark says so
			time.Sleep(time.Since(start) * time.Duration(times-1))
			_ = syscall.Kill(-group, syscall.SIGCONT)
		}
	}()
	return func() {
		close(stopping)
		<-stopped
	}
}

// stopwatch notes when the page is ready, and has a function that times a button until its result is there.
const stopwatch = `
	new MutationObserver(() => window.readyAt ??= performance.now()).observe(document, {subtree: true, attributeFilter: ["data-ready"]});
	window.timeButton = (value) => {
		window.took = undefined;
		const start = performance.now();
		new MutationObserver((_, observer) => {
			observer.disconnect();
			document.body.offsetHeight; // lays it out
			window.took = performance.now() - start;
		}).observe(document.querySelector("#result"), {childList: true});
		document.querySelector("[name=do][value=" + value + "]").click();
	}`

// milliseconds waits for a script to give a number. It asks seldom, since asking costs the browser time.
func (b *tab) milliseconds(script string) (ms float64) {
	b.t.Helper()
	b.until(script, "a number", func(got string) bool {
		var err error
		if ms, err = strconv.ParseFloat(got, 64); err != nil {
			time.Sleep(300 * time.Millisecond)
		}
		return err == nil
	})
	return ms
}

// timeAnswer fills every box with 1, which needs a diagnosis, and goes on to the next question.
func (b *tab) timeAnswer() float64 {
	b.t.Helper()
	time.Sleep(2 * time.Second) // the learner thinks
	b.eval(`for (const box of document.querySelectorAll("#question fieldset input")) box.value = "1"; timeButton("check")`)
	took := b.milliseconds(`window.took`)
	b.shows("#feedback", "next")
	b.eval(`timeButton("next")`)
	b.milliseconds(`window.took`)
	return took
}

// BenchmarkSite reports medians. Each round is a first visit in a new browser, with a phone's screen.
func BenchmarkSite(b *testing.B) {
	for _, slower := range []struct {
		name          string
		page, browser int
	}{{"full-speed", 1, 1}, {"page-slowed", 4, 1}, {"browser-slowed", 1, 4}} {
		b.Run(slower.name, func(b *testing.B) {
			h, figures := hostSite(b), map[string][]float64{}
			note := func(unit string, ms float64) { figures[unit] = append(figures[unit], ms) }
			for b.Loop() {
				var browser *exec.Cmd
				phone := h.newTab(chromedp.ModifyCmdFunc(func(cmd *exec.Cmd) {
					browser, cmd.SysProcAttr = cmd, &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
				})).onPhone()
				phone.beforeEachPage(stopwatch)
				// chromedp has each change of the page reported to it, which no reader's browser does.
				_, styles := chromedp.Call(phone.ctx, css.Disable, chromedp.Void{})
				_, nodes := chromedp.Call(phone.ctx, dom.Disable, chromedp.Void{})
				_, slowed := chromedp.Call(phone.ctx, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: float64(slower.page)})
				if err := errors.Join(styles, nodes, slowed); err != nil {
					b.Fatal(err)
				}
				time.Sleep(time.Second) // the browser finishes starting
				func() {
					defer slowDown(browser.Process.Pid, slower.browser)()
					phone.open("/practice.html?lang=zh&seed=1")
					note("ms-usable", phone.milliseconds(`window.readyAt && readyAt - performance.getEntriesByType("resource").find(({name}) => name.includes(".wasm")).responseEnd`))
					phone.storedOffline()
					note("ms-first-answer", phone.timeAnswer())
					note("ms-later-answer", phone.timeAnswer())
					phone.open("/index.html?lang=zh")
					note("ms-next-page", phone.milliseconds(`window.readyAt`))
				}()
				if err := chromedp.Cancel(phone.ctx); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(0, "ns/op")
			for unit, all := range figures {
				slices.Sort(all)
				b.ReportMetric(all[len(all)/2], unit)
			}
		})
	}
}
