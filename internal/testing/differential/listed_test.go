package differential

import (
	"strings"

	theirs "github.com/shopspring/decimal"

	ours "github.com/numtower/numtower/decimal"
)

// listed reports whether results differ only as docs/money.md says that they do.
func listed(name string, args, got, want []any) bool {
	switch _, method, _ := strings.Cut(name, "."); method {
	case "Sin", "Cos", "Atan":
		return near(got[0], want[0], theirs.New(1, -min(13, int32(ours.DivisionPrecision)-1)))
	case "Tan": // the slope magnifies shopspring's error
		tan := want[0].(theirs.Decimal)
		return near(got[0], tan, tan.Mul(tan).Add(theirs.New(1, 0)).Shift(-min(13, int32(ours.DivisionPrecision)-1)))
	case "ExpTaylor", "ExpHullAbrham":
		if got[1] != nil || want[1] != nil {
			return got[1] == nil // there is no limit on iterations
		}
		return near(got[0], want[0], theirs.New(1, got[0].(ours.Decimal).Exponent()))
	case "Pow", "PowInt32", "PowBigInt", "PowWithPrecision": // 0.99…9 may carry, in shopspring, before it counts digits
		z := got[0].(ours.Decimal)
		return near(z, want[0], theirs.Zero) && z.Abs().LessThanOrEqual(ours.New(1, 0)) &&
			z.Normalize().Abs().CoefficientInt64() == 1 && z.Exponent()+1 == want[0].(theirs.Decimal).Exponent()
	case "UnmarshalBinary", "GobDecode", "UnmarshalBSONValue":
		return got[0] != nil && want[0] != nil && unchanged(got[1], args[0])
	}
	return false
}

func unchanged(receiver, before any) bool {
	if null, ok := receiver.(ours.NullDecimal); ok {
		return !null.Valid && shown(null.Decimal) == shown(before.(theirs.NullDecimal).Decimal)
	}
	return shown(receiver) == shown(before)
}

func near(got, want any, tolerance theirs.Decimal) bool {
	d := got.(ours.Decimal)
	return theirs.NewFromBigInt(d.Coefficient(), d.Exponent()).Sub(want.(theirs.Decimal)).Abs().LessThanOrEqual(tolerance)
}
