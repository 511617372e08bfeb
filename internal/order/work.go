package order

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Work estimates the cost of comparing x with y, beyond a pass over each.
func Work(x, y rep.Number) int64 {
	switch m, n := x.BitLen(), y.BitLen(); {
	case x.Kind() == rep.KindInt && y.Kind() == rep.KindInt:
		return 0
	case x.Kind().IsExact() && y.Kind().IsExact():
		return nat.MulWork(m, n)
	case x.Kind() == rep.KindRational || y.Kind() == rep.KindRational:
		return 8 * nat.MulWork(m+n, m+n)
	case x.Kind() != rep.KindDecimal && y.Kind() != rep.KindDecimal:
		return 0
	}
	return soft.CmpWork(x.Unpack(nat.Decimal), y.Unpack(nat.Decimal))
}
