package digits

import (
	"math/big"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var usual = regexp.MustCompile(`^(-?)([0-9]*)(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]{1,6}))?$`)

func checkScan(t *testing.T, s string) {
	n, ok := Scan(s)
	m := usual.FindStringSubmatch(s)
	if m == nil || len(s) > 1000 || m[2]+m[3] == "" || len(strings.TrimLeft(m[2]+m[3], "0")) > 38 {
		require.False(t, ok, s)
		return
	}
	want, _ := new(big.Int).SetString(m[2]+m[3], 10)
	exp, _ := strconv.Atoi(m[4])
	got := new(big.Int).SetUint64(n.Sig.Hi)
	got.Lsh(got, 64).Add(got, new(big.Int).SetUint64(n.Sig.Lo))
	if !ok || got.Cmp(want) != 0 || int(n.Exp) != exp-len(m[3]) || n.Neg != (m[1] != "") || n.Pointed != (m[2] != "" && m[3] != "") {
		t.Fatalf("Scan(%q) = %v, %v", s, n, ok)
	}
}

func TestScan(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"0", "0", "000000", "9", "1", "25", "9999999", "12345678", "31415926535897932", ".", ".", "-", "e", "E-", "e+", "/", ":", "\xb0", "\x00"}
	for range 100_000 {
		var s strings.Builder
		for range r.IntN(9) {
			s.WriteString(pieces[r.IntN(1+r.IntN(len(pieces)))])
		}
		checkScan(t, s.String())
	}
}

func FuzzScan(f *testing.F) {
	f.Add("-0.000123456789012345678901234567890123456E+7")
	f.Fuzz(checkScan)
}
