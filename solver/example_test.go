package solver_test

import (
	"fmt"

	"kmpdrill/solver"
)

func Example() {
	p := solver.New("abaabc")
	fmt.Println(p.Table(solver.Next, solver.One))
	fmt.Println(p.Table(solver.Nextval, solver.Zero))
	fmt.Println(p.Shifts(solver.Next))
	// Output:
	// [0 1 1 2 2 3]
	// [-1 0 -1 1 0 2]
	// [1 1 2 2 3 3]
}

func ExamplePattern_Derivations() {
	step := solver.New("abaabc").Derivations()[4]
	for _, hop := range step.Hops {
		fmt.Printf("T[%d] = T[%d]? %v\n", hop.J, hop.K, hop.Advances)
	}
	fmt.Printf("next[%d] = %d\n", step.J, step.Value)
	// Output:
	// T[3] = T[1]? false
	// T[3] = T[0]? true
	// next[4] = 1
}

func ExamplePattern_Slipped() {
	p := solver.New("aaaab")
	fmt.Println(p.Table(solver.Nextval, solver.One))
	fmt.Println(p.Slipped(solver.OneHop, solver.Nextval, solver.One)[0])
	// Output:
	// [0 0 0 0 4]
	// [0 0 1 2 4]
}

func ExamplePattern_Match() {
	match, _ := solver.New("abaabc").Match("abaabaabcabaabc", solver.Search{Algorithm: solver.KMP})
	fmt.Println(match.Positions, match.Comparisons)
	for _, pass := range match.Passes {
		fmt.Println(pass.Start, pass.Comparisons(), pass.Shift)
	}
	// Output:
	// [3] 10
	// 0 6 3
	// 3 4 0
}
