// Package release has the tests of what a release promises: the exported API,
// the requirements of the module, and the examples of the README.
package release
