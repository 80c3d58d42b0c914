package web

import (
	"cmp"
	"errors"
	"net"
	"net/url"
	"slices"
	"strings"
	"sync"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/problem"
)

// A network is where the server listens. A teacher who has started it with a
// double click has no --addr to type, so the page can add this machine's other addresses.
type network struct {
	listening  net.Addr // nil if the handler is served by someone else
	interfaces func() []net.Addr
	serve      func(net.Listener)

	mutex sync.Mutex
	added []net.Listener
}

// LocalInterfaces returns this machine's addresses. The pages work without them.
func LocalInterfaces() []net.Addr {
	interfaces, _ := net.InterfaceAddrs()
	return interfaces
}

// open listens on the network too, at the same port.
func (n *network) open() error {
	n.close()
	n.mutex.Lock()
	defer n.mutex.Unlock()
	if n.listening == nil {
		return problem.New("web.network.none")
	}
	var failure error = problem.New("web.network.none")
	_, others := Addresses(&net.TCPAddr{IP: net.IPv4zero, Port: int(addrPort(n.listening).Port())}, n.interfaces())
	for _, address := range others {
		address = strings.Trim(strings.TrimPrefix(address, "http:"), "/")
		listener, err := net.Listen("tcp", address)
		if err != nil {
			failure = problem.New("web.serve.failed", address, problem.Reason(err))
			continue
		}
		n.added = append(n.added, listener)
		go n.serve(listener)
	}
	if len(n.added) == 0 {
		return failure
	}
	return nil
}

func (n *network) close() {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	for _, listener := range n.added {
		_ = listener.Close() // it may have gone with its network
	}
	n.added = nil
}

// opened lists the addresses that open has added, without a closing slash.
func (n *network) opened() (addresses []string) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	for _, listener := range n.added {
		addresses = append(addresses, "http://"+listener.Addr().String())
	}
	return addresses
}

// addresses lists those at which other machines can reach the server, the
// likeliest first: 192.168 is a classroom's, and 172 most often a virtual machine's.
func (s *server) addresses() []string {
	if s.URL != "" {
		return []string{s.URL}
	}
	all := s.network.opened()
	if s.network.listening != nil && s.Shared {
		_, others := Addresses(s.network.listening, s.network.interfaces())
		for _, address := range others {
			all = append(all, strings.TrimSuffix(address, "/"))
		}
	}
	chosen := s.Desk.Setting(desk.Address)
	rank := func(address string) int {
		return slices.IndexFunc([]string{chosen + "/", "http://192.168.", "http://10.", ""}, func(start string) bool { return strings.HasPrefix(address+"/", start) })
	}
	slices.SortStableFunc(all, func(a, b string) int { return rank(a) - rank(b) })
	return all
}

// base returns what students' links start with, going by fallback if the
// server knows no address of its own.
func (s *server) base(fallback string) string {
	if addresses := s.addresses(); len(addresses) > 0 {
		return addresses[0]
	}
	return fallback
}

func (r *request) base() string { return r.server.base("http://" + r.incoming.Host) }

// LocalOnly reports whether links that start with base work on this machine alone.
func LocalOnly(base string) bool {
	parsed, err := url.Parse(base)
	return err != nil || namesLoopback(parsed.Host)
}

// ParseBase reads the address that students open, such as https://kmp.example.edu.
func ParseBase(typed string) (string, *problem.Problem) {
	parsed, err := url.Parse(strings.TrimSpace(typed))
	switch {
	case err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" || parsed.Hostname() == "" || parsed.User != nil:
		return "", problem.New("url.form", problem.Short(typed))
	case strings.Trim(parsed.Path, "/") != "" || parsed.RawQuery != "" || parsed.Fragment != "":
		return "", problem.New("url.path", problem.Short(typed))
	}
	usual := map[string]string{"http": ":80", "https": ":443"}[parsed.Scheme] // browsers leave it out of Host and Origin
	return parsed.Scheme + "://" + strings.TrimSuffix(strings.ToLower(parsed.Host), usual), nil
}

// noteAddress tells assign, which runs as a program of its own, what links start with.
func (s *server) noteAddress() error {
	if s.network.listening == nil {
		return nil
	}
	own, _ := Addresses(s.network.listening, nil)
	return s.Desk.Set(desk.Address, s.base(strings.TrimSuffix(own, "/")))
}

// A reach is what the page says of who can open the links.
type reach struct {
	LocalOnly, Opened bool
	Addresses         []string // if there is a choice
}

func (r *request) reach() reach {
	v := reach{LocalOnly: LocalOnly(r.base()), Opened: len(r.server.network.opened()) > 0}
	if addresses := r.server.addresses(); len(addresses) > 1 {
		v.Addresses = addresses
	}
	return v
}

// changeNetwork opens the server to the network, closes it again, or picks one of its addresses.
func changeNetwork(r *request, _ desk.Sheet) error {
	s := r.server
	var err error
	switch r.Form.Get("do") {
	case "open":
		if err = s.network.open(); err == nil {
			err = r.desk.Set(desk.Shared, "yes")
		}
	case "close":
		s.network.close()
		err = r.desk.Set(desk.Shared, "")
	default:
		err = r.desk.Set(desk.Address, cmp.Or(r.Form.Get("address"), r.base()))
	}
	return errors.Join(err, s.noteAddress())
}
