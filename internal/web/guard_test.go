package web

import (
	"context"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/web/teaching"
)

func TestOnlyLoopbacksNamesAreServedUnlessShared(t *testing.T) {
	shared := Handler(Options{Shared: true})
	for host, want := range map[string]int{
		"localhost:8408": 200, "127.0.0.1:1": 200, "[::1]:8408": 200, "LOCALHOST": 200,
		"rebound.test:8408": 403, "localhost.rebound.test": 403, "127.0.0.1.rebound.test": 403, "": 403,
	} {
		r := httptest.NewRequest(http.MethodGet, "/check", nil)
		r.Host = host
		ask(t, site(), r).status(want)
		ask(t, shared, r).status(http.StatusOK)
	}
}

func TestOtherSitesCannotPost(t *testing.T) {
	for header, want := range map[string]int{
		"Origin: " + origin: 200, "Sec-Fetch-Site: same-origin": 200,
		"Origin: http://other.test": 403, "Origin: http://localhost:1": 403, "Origin: null": 403, "Sec-Fetch-Site: cross-site": 403, "Sec-Fetch-Site: same-site": 403,
	} {
		r := posting("/grade")
		name, value, _ := strings.Cut(header, ": ")
		r.Header.Set(name, value)
		ask(t, site(), r).status(want)
	}
}

func TestBodiesAreBoundedAndStayInMemory(t *testing.T) {
	nowhere := filepath.Join(t.TempDir(), "missing") // so that a temporary file would be an error
	t.Setenv("TMPDIR", nowhere)
	t.Setenv("TMP", nowhere)
	post(t, "/sheets", "seed=1", "unused@big="+strings.Repeat("x", pages.MostBodyBytes-1000)).sound()
	post(t, "/grade", "record@big="+strings.Repeat("x", pages.MostBodyBytes)).status(http.StatusRequestEntityTooLarge).says("16 MiB", "command line")
	post(t, "/sheets", "exercises="+strings.Repeat("x", pages.MostFieldBytes+1)).status(http.StatusRequestEntityTooLarge).says("64 KiB")
	post(t, "/sheets", slices.Repeat([]string{"a=b"}, mostFields+1)...).status(http.StatusRequestEntityTooLarge)
	cut := posting("/sheets", "seed=1", "exercises=- abab")
	cut.Body = io.NopCloser(io.LimitReader(cut.Body, cut.ContentLength-70))
	ask(t, site(), cut).status(http.StatusBadRequest)
}

func TestJobsWaitTheirTurnAndChecksDoNot(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, working := newServer(Options{}), 0
		s.heavy = newGate(1, 2, time.Minute)
		endless := s.through(s.heavy, func(r *request) reply {
			working += limit.Cores(r.Ctx)
			<-r.Ctx.Done()
			return reply{}
		})
		ctx, cancel := context.WithCancel(t.Context())
		go func() {
			ask(t, endless, posting("/").WithContext(ctx)).status(http.StatusServiceUnavailable).says("cancelled")
		}()
		synctest.Wait()
		go func() { ask(t, endless, posting("/")).status(http.StatusServiceUnavailable).says("after 60 seconds") }()
		if synctest.Wait(); working != 1 {
			t.Errorf("%d cores are at work", working)
		}
		ask(t, s.handler(), posting("/sheets")).status(http.StatusServiceUnavailable).says("too many")
		ask(t, s.handler(), httptest.NewRequest(http.MethodGet, origin+"/check?pattern=ab&next=01", nil)).says("Every cell is right")
		cancel()
		if synctest.Wait(); working != 2 {
			t.Error("the second job did not get its turn")
		}
		time.Sleep(time.Minute)
		synctest.Wait()
		ask(t, s.handler(), posting("/sheets", "seed=1")).sound()
	})
}

func TestHangingUpStopsTheWork(t *testing.T) {
	s, stopped := newServer(Options{}), make(chan answer)
	ctx, hangUp := context.WithCancel(t.Context())
	own := httptest.NewServer(s.through(s.heavy, func(r *request) reply {
		hangUp()
		<-r.Ctx.Done()
		made := answer{httptest.NewRecorder(), t}
		for _, route := range teaching.Routes() {
			if route.Name == "sheets/download" {
				reply{Reply: route.Handle(r.Request)}.send(made)
			}
		}
		stopped <- made
		return reply{}
	}))
	defer own.Close()
	form := posting("/", "seed=1", "format=pdf")
	r, _ := http.NewRequestWithContext(ctx, http.MethodPost, own.URL, form.Body)
	r.Header = form.Header
	if _, err := own.Client().Do(r); err == nil {
		t.Error("the request was answered")
	}
	(<-stopped).says(context.Canceled.Error())
}

func TestServeEndsWithItsContext(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- NewServer(ctx, listener, Options{Language: "en"}).Serve(ctx) }()
	response, err := new(http.Transport).RoundTrip(httptest.NewRequest(http.MethodGet, "http://"+listener.Addr().String(), nil))
	if err != nil || response.StatusCode != http.StatusOK {
		t.Fatal(response, err)
	}
	response.Body.Close()
	if stop(); <-ended != nil {
		t.Error("the end was not clean")
	}
}

func TestAddresses(t *testing.T) {
	var interfaces []net.Addr
	for _, cidr := range []string{"127.0.0.1/8", "192.0.2.7/24", "169.254.3.4/16", "2001:db8::1/64"} {
		ip, network, _ := net.ParseCIDR(cidr)
		interfaces = append(interfaces, &net.IPNet{IP: ip, Mask: network.Mask})
	}
	for ip, want := range map[string]string{
		"127.0.0.1": "http://127.0.0.1:80/", "::1": "http://[::1]:80/", "192.0.2.9": "http://192.0.2.9:80/ http://192.0.2.9:80/",
		"0.0.0.0": "http://127.0.0.1:80/ http://192.0.2.7:80/", "::": "http://127.0.0.1:80/ http://192.0.2.7:80/",
	} {
		listening := &net.TCPAddr{IP: net.ParseIP(ip), Port: 80}
		own, others := Addresses(listening, interfaces)
		if got := strings.Join(append([]string{own}, others...), " "); got != want || Shared(listening) != (others != nil) {
			t.Errorf("%s: got %s, want %s", ip, got, want)
		}
	}
}
