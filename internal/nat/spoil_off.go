//go:build !spoil

package nat

const spoils = false
