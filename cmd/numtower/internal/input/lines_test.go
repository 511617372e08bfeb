package input

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/require"
)

// FuzzLines holds the reader of files to itself: how the bytes arrive changes nothing.
func FuzzLines(f *testing.F) {
	for _, text := range []string{"1\r\n2\r3\n\n4", "\xff\xfe1\x00\n\x00", "\x00\x00\x001", "\ufeff1\xa0+ 0'\xe9\x1a"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		read := func(r io.Reader) (lines []string) {
			require.NoError(t, EachLine(r, func(_ int, line string) error {
				require.False(t, strings.ContainsAny(line, "\r\n"))
				lines = append(lines, line)
				return nil
			}))
			return lines
		}
		require.Equal(t, read(strings.NewReader(text)), read(iotest.OneByteReader(strings.NewReader(text))))
	})
}
