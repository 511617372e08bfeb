//go:build !cpeers

package bench

// Without the build tag, the rows lack their peers in C.

func mpfr(int, *[operands]string, *[operands]string) []peer  { return nil }
func intel(int, *[operands]string, *[operands]string) []peer { return nil }
