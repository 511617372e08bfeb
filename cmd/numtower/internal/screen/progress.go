package screen

import (
	"fmt"
	"io"
	"math"
	"sync/atomic"
	"time"
)

// ShowProgress keeps a line on a terminal up to date with how many of all the things
// are done, until stop is called. Work that is soon over shows nothing.
func ShowProgress(w io.Writer, done *atomic.Int64, all int, things string) (stop func()) {
	if !Of(w).Live {
		return func() {}
	}
	start, finished, erased := time.Now(), make(chan struct{}), make(chan struct{})
	go func() {
		defer close(erased)
		for wait, erase := time.Second/2, ""; ; wait, erase = time.Second/5, "\r\x1b[K" {
			select {
			case <-finished:
				fmt.Fprint(w, erase)
				return
			case <-time.After(wait):
				done, all := max(1, done.Load()), int64(max(1, all))
				left := time.Since(start).Seconds() * float64(all-done) / float64(done)
				fmt.Fprintf(w, "\r%3d%% of %d %s, about %.0f s left\x1b[K", 100*done/all, all, things, math.Ceil(left))
			}
		}
	}()
	return func() { close(finished); <-erased }
}
