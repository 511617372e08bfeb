package main

// The table was computed with MPFR, libmpdec and Python's fractions.
func Example() {
	main()
	// Output:
	// domain                first wrong  u(10)       u(30)       u(100)
	// bfloat16              u(2)         100.500000  100.500000  100.500000
	// binary16              u(6)         100.062500  100.000000  100.000000
	// binary32              u(9)         57.301113   100.000000  100.000000
	// binary64              u(16)        6.274439    100.000000  100.000000
	// binary128             u(31)        6.274439    5.881845    100.000000
	// binary256             u(61)        6.274439    6.005649    100.000000
	// decimal32             u(9)         63.028200   100.000000  100.000000
	// decimal64             u(16)        6.274438    100.000000  100.000000
	// decimal128            u(31)        6.274439    6.078763    100.000000
	// float(10,150,-99,99)  none         6.274439    6.005649    6.000000
	// fractions             none         6.274439    6.005649    6.000000
}
