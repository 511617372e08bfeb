package main

// The table was computed with Python's fractions, and PCG-DXSM written out there.
func Example() {
	main()
	// Output:
	//  terms  to nearest  stochastic    binary64
	//     10      2.9258      2.9316      2.9290
	//    100      5.1953      5.1914      5.1874
	//   1000      7.0859      7.5000      7.4855
	//  10000      7.0859      9.7422      9.7876
	// 100000      7.0859     11.8984     12.0901
	// To nearest, no term after 1/512 changes the sum.
}
