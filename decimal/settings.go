package decimal

// The settings. Nothing guards them, so set them before other goroutines start.
var (
	// DivisionPrecision is the number of places that [Decimal.Div], [Avg],
	// [Decimal.Sqrt] and [Decimal.Root] give.
	DivisionPrecision = 16

	// PowPrecisionNegativeExponent is the number of places of a power whose exponent
	// is negative or has a fraction.
	PowPrecisionNegativeExponent = 16

	// TrimTrailingZeros makes [Decimal.String], and so JSON, text and SQL, write 2.50 as 2.5.
	TrimTrailingZeros = true

	// UseScientificNotation makes [Decimal.String] write a decimal with an exponent
	// above 0 as 1.2E3.
	UseScientificNotation = false

	// MarshalJSONWithoutQuotes makes JSON hold a number, not a string. Many readers
	// of JSON round a number to a float64.
	MarshalJSONWithoutQuotes = false

	// MaxDecodeExponent bounds the exponent, either way, of all that is read from text
	// or bytes. Without it, adding 1 to a numeral of ten bytes could fill the memory.
	MaxDecodeExponent = 10000

	// ExpMaxIterations has no effect. It is here for programs that set it.
	ExpMaxIterations = 1000
)
