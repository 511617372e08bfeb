// Package cpeers runs MPFR and Intel's decimal library for the benchmarks. Each
// timed loop is in C, so cgo is crossed once for a whole run.
//
// It is empty without the build tag cpeers, which needs Debian's libmpfr-dev and
// libintelrdfpmath-dev.
package cpeers
