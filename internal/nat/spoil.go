//go:build spoil

package nat

// spoils makes a result that is read after its time fail the tests.
const spoils = true
