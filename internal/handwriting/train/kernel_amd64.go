package main

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2 && cpu.X86.HasFMA

func (m matrix) addProduct(a, b matrix) {
	if !hasAVX2 || m.rows%4 != 0 || m.cols%16 != 0 {
		m.addProductPlain(a, b)
		return
	}
	const depth = 192 // so many rows of b stay in the fastest cache
	for k := 0; k < a.cols; k += depth {
		for j := 0; j < m.cols; j += 16 {
			for i := 0; i < m.rows; {
				block, rows := addSixRows, 6
				if left := m.rows - i; left >= 12 && cpu.X86.HasAVX512F {
					block, rows = addTwelveRows, 12
				} else if left == 4 || left == 8 {
					block, rows = addFourRows, 4
				}
				block(&m.data[i*m.down+j], &a.data[i*a.down+k*a.across], &b.data[k*b.down+j],
					4*m.down, 4*a.down, 4*a.across, 4*b.down, min(depth, a.cols-k))
				i += rows
			}
		}
	}
}

func addTo(to, from []float32) {
	if hasAVX2 {
		addToAVX2(to, from)
	} else {
		addToPlain(to, from)
	}
}

func keepWherePositive(values, gates []float32) {
	if hasAVX2 {
		keepWherePositiveAVX2(values, gates)
	} else {
		keepWherePositivePlain(values, gates)
	}
}

// These three add to 16 columns of m. Their steps are in bytes.

//go:noescape
func addFourRows(m, a, b *float32, mDown, aDown, aAcross, bDown, depth int)

//go:noescape
func addSixRows(m, a, b *float32, mDown, aDown, aAcross, bDown, depth int)

//go:noescape
func addTwelveRows(m, a, b *float32, mDown, aDown, aAcross, bDown, depth int)

//go:noescape
func addToAVX2(to, from []float32)

//go:noescape
func keepWherePositiveAVX2(values, gates []float32)
