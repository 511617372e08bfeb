package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
)

// version describes the build: the module's version, its commit if the go command
// noted one, and the toolchain.
func version() string {
	release, commit := "", ""
	if info, ok := debug.ReadBuildInfo(); ok {
		release = info.Main.Version
		for _, s := range info.Settings {
			switch {
			case s.Key == "vcs.revision":
				commit = fmt.Sprintf("commit %.12s, ", s.Value) + commit
			case s.Key == "vcs.modified" && s.Value == "true":
				commit += "modified, "
			}
		}
	}
	return fmt.Sprintf("numtower %s (%s%s %s/%s)\n", cmp.Or(release, "(devel)"), commit, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
