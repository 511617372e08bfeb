package editor

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCtrlCEndsTheWaitAndDropsWhatWasTypedAhead(t *testing.T) {
	e := &Editor{keys: listen(iotest.OneByteReader(strings.NewReader("1 + 1\r\x032")))}
	assert.False(t, e.Await(nil))
	assert.Empty(t, e.keys.pending)
	assert.Equal(t, "2", string(<-e.keys.input))
}

func TestHistoryStaysBounded(t *testing.T) {
	file := filepath.Join(t.TempDir(), "history")
	var lines strings.Builder
	for i := range 3 * maxHistory {
		fmt.Fprintln(&lines, i)
	}
	require.NoError(t, os.WriteFile(file, []byte(lines.String()), 0o600))
	h := loadHistory(file)
	for _, line := range []string{"pi", "pi", " "} {
		h.remember(line)
	}
	h = loadHistory(file)
	assert.Equal(t, maxHistory+1, h.Len())
	assert.Equal(t, []string{"pi", "2999"}, []string{h.At(0), h.At(1)})
}
