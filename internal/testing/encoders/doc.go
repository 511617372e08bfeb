// Package encoders tests every stored type through the common Go encoders. It is a
// module of its own, so that they stay out of users' module graphs.
package encoders
