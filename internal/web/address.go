package web

import (
	"net"
	"net/netip"
)

func addrPort(a net.Addr) netip.AddrPort {
	parsed, _ := netip.ParseAddrPort(a.String()) // a TCP listener's always is one
	return parsed
}

// Shared reports whether other machines can reach a listener's address.
func Shared(listening net.Addr) bool { return !addrPort(listening).Addr().IsLoopback() }

// Addresses returns what to open on this machine, and what to give to others,
// given the addresses of the machine's network interfaces.
func Addresses(listening net.Addr, interfaces []net.Addr) (own string, others []string) {
	bound := addrPort(listening)
	at := func(ip netip.Addr) string { return "http://" + netip.AddrPortFrom(ip, bound.Port()).String() + "/" }
	switch ip := bound.Addr(); {
	case ip.IsLoopback():
		return at(ip), nil
	case !ip.IsUnspecified():
		return at(ip), []string{at(ip)}
	}
	for _, each := range interfaces {
		// Nobody copies an IPv6 address from a blackboard.
		if prefix, err := netip.ParsePrefix(each.String()); err == nil && prefix.Addr().Is4() && prefix.Addr().IsGlobalUnicast() {
			others = append(others, at(prefix.Addr()))
		}
	}
	return at(netip.AddrFrom4([4]byte{127, 0, 0, 1})), others
}
