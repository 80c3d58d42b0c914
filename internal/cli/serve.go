package cli

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"os"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"kmpdrill/internal/problem"
	"kmpdrill/internal/web"
)

const (
	defaultHost = "127.0.0.1"
	defaultPort = "8408"
)

func (p *program) serveCommand() *cli.Command {
	return &cli.Command{Name: "serve", Action: p.serve, Flags: []cli.Flag{valueFlag("addr"), switchFlag("no-open")}}
}

// orServe stands in for the command line that someone who double-clicked the
// program could not type.
func orServe(args []string) []string {
	if doubleClicked(args) {
		return []string{"serve"}
	}
	return args
}

func doubleClicked(args []string) bool { return len(args) == 0 && ownsConsole() }

func (p *program) serve(c *cli.Context) error {
	if err := atMost(c, 0); err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	listener, err := listen(cmp.Or(c.String("addr"), defaultPort))
	if err != nil && doubleClicked(os.Args[1:]) {
		listener, err = listen("0") // the window would close before the advice could be read
	}
	if err != nil {
		return err
	}
	defer listener.Close()
	own, err := p.announce(listener.Addr())
	if err != nil {
		return err
	}
	if !c.Bool("no-open") {
		go func() {
			if openBrowser(own) != nil {
				p.note(problem.New("web.serve.no-browser", own))
			}
		}()
	}
	if err := web.Serve(ctx, listener, p.w.Language); err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, p.w.String("web.serve.stopped"))
	return nil
}

// listen takes HOST:PORT, or a port alone for this machine.
func listen(typed string) (net.Listener, error) {
	address := typed
	if !strings.Contains(typed, ":") {
		address = net.JoinHostPort(defaultHost, typed)
	}
	host, digits, err := net.SplitHostPort(address)
	port, portErr := strconv.ParseUint(digits, 10, 16)
	if err != nil || portErr != nil {
		return nil, problem.New("web.serve.address", problem.Short(typed)).InFile("--addr")
	}
	listener, err := net.Listen("tcp", address)
	if errors.Is(err, errPortTaken) {
		other := net.JoinHostPort(host, strconv.FormatUint(port%65535+1, 10))
		return nil, problem.New("web.serve.taken", digits, other)
	} else if err != nil {
		return nil, problem.New("web.serve.failed", problem.Short(address), problem.Reason(err))
	}
	return listener, nil
}

// announce prints the addresses, and returns this machine's own.
func (p *program) announce(listening net.Addr) (string, error) {
	var interfaces []net.Addr
	if web.Shared(listening) {
		interfaces, _ = net.InterfaceAddrs() // the pages work without the list
	}
	own, others := web.Addresses(listening, interfaces)
	fmt.Fprintln(os.Stderr, p.w.String("web.serve.running"))
	if err := printString(own + "\n"); err != nil || !web.Shared(listening) {
		return own, err
	}
	fmt.Fprintln(os.Stderr, p.w.String("web.serve.shared"))
	return own, printPaths(others)
}
