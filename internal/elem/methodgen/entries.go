package main

// An entry is all that must be said of a function, apart from its formula.
type entry struct {
	Name     string // of the methods, of the elem.Func, and of any stages
	Operands string // as the methods name them; n is an integer
	Doc      string // follows "Name returns"
	Brief    string // the evaluable's description, on operands X and Y

	Functor string // if it is not the name in lower case
	Method  string // of a Context, if it is not the name
	// Further sentences for one package's documentation.
	DecimalDoc, ContextDoc string
	// ChecksKinds keeps a Context from answering before it has seen the operands' kinds.
	ChecksKinds bool
}

const likePow = "Its scale, and its exactness under [Domain.WithExact], are those of [Domain.Pow]."

var entries = []entry{
	{Name: "Pi", Doc: "π, rounded.", Brief: "the ratio of a circle's circumference to its diameter"},
	{Name: "E", Doc: "the base of natural logarithms, rounded.", Brief: "the base of natural logarithms"},

	{Name: "Exp", Operands: "x", Doc: "e to the power x.", Brief: "e to the power X"},
	{Name: "Exp2", Operands: "x", Doc: "2 to the power x.", Brief: "2 to the power X"},
	{Name: "Exp10", Operands: "x", Doc: "10 to the power x.", Brief: "10 to the power X"},
	{Name: "Expm1", Operands: "x", Doc: "e to the power x, less 1.", Brief: "exp(X) - 1, rounded once"},
	{Name: "Exp2m1", Operands: "x", Doc: "2 to the power x, less 1.", Brief: "exp2(X) - 1, rounded once"},
	{Name: "Exp10m1", Operands: "x", Doc: "10 to the power x, less 1.", Brief: "exp10(X) - 1, rounded once"},

	{Name: "Log", Operands: "x", Doc: "the natural logarithm of x. A zero x is a zero divisor, and gives -Inf.", Brief: "the natural logarithm"},
	{
		Name: "LogBase", Operands: "base x", Functor: "log", Brief: "the logarithm of Y to the base X", ChecksKinds: true,
		Doc:        "the logarithm of x to the given base. It is undefined unless both are positive and the base is not 1.",
		ContextDoc: "Under iso the base must be an integer.",
	},
	{Name: "Log2", Operands: "x", Doc: "the binary logarithm of x.", Brief: "the logarithm to the base 2"},
	{Name: "Log10", Operands: "x", Doc: "the decimal logarithm of x.", Brief: "the logarithm to the base 10"},
	{Name: "Log1p", Operands: "x", Doc: "the natural logarithm of 1+x.", Brief: "log(1 + X), rounded once"},
	{Name: "Log2p1", Operands: "x", Doc: "the binary logarithm of 1+x.", Brief: "log2(1 + X), rounded once"},
	{Name: "Log10p1", Operands: "x", Doc: "the decimal logarithm of 1+x.", Brief: "log10(1 + X), rounded once"},

	{
		Name: "Pow", Operands: "x y", Method: "PowFloat", Brief: "X to the power Y, as a float",
		Doc: "x to the power y, as IEEE's pow does. It is 1 if x is 1 or y is 0, even when the other is a quiet NaN. A negative x needs an integer y.",
		DecimalDoc: "If y is an integer, an exact result has the scale that repeated multiplication gives: 1.10 to the power 2 is 1.2100. " +
			"Under [Domain.WithExact], a power to a natural number is never rounded.",
		ContextDoc: "Unlike [Context.Pow], it always gives a float.",
	},
	{
		Name: "PowN", Operands: "x n", Brief: "X to the power of the integer Y, as a float",
		Doc:        "x to the power of the integer n. It is 1 if n is 0, even when x is a quiet NaN.",
		DecimalDoc: likePow,
	},
	{
		Name: "PowR", Operands: "x y", Brief: "exp(Y * log(X)), rounded once",
		Doc: "x to the power y, taken as exp(y×log(x)). Unlike pow it is undefined for a negative x, for 0 or +Inf to the power 0, " +
			"and for 1 to an infinite power, and a NaN always gives a NaN.",
		DecimalDoc: likePow,
	},
	{
		Name: "Compound", Operands: "x n", Brief: "(1 + X) to the power of the integer Y, rounded once",
		Doc:        "1+x to the power n: what 1 grows to in n periods at the rate x. It is undefined for x below -1.",
		DecimalDoc: likePow,
	},
	{
		Name: "RootN", Operands: "x n", Brief: "the Yth root of X, for an integer Y",
		Doc: "x to the power 1/n. It is undefined if n is 0, or if n is even and x is negative.",
	},
	{Name: "RSqrt", Operands: "x", Doc: "1/√x. A zero x is a zero divisor, and gives the infinity of its sign.", Brief: "1 / sqrt(X), rounded once"},
	{Name: "Cbrt", Operands: "x", Doc: "the cube root of x.", Brief: "the cube root"},
	{Name: "Hypot", Operands: "x y", Doc: "√(x²+y²). An infinity gives +Inf, even beside a quiet NaN.", Brief: "sqrt(X * X + Y * Y), rounded once"},

	{Name: "Sin", Operands: "x", Doc: "the sine of x radians.", Brief: "the sine of X radians"},
	{Name: "Cos", Operands: "x", Doc: "the cosine of x radians.", Brief: "the cosine of X radians"},
	{Name: "Tan", Operands: "x", Doc: "the tangent of x radians.", Brief: "the tangent of X radians"},
	{Name: "Asin", Operands: "x", Doc: "the arc sine of x, from -π/2 to π/2.", Brief: "the arc sine"},
	{Name: "Acos", Operands: "x", Doc: "the arc cosine of x, from 0 to π.", Brief: "the arc cosine"},
	{Name: "Atan", Operands: "x", Doc: "the arc tangent of x, from -π/2 to π/2.", Brief: "the arc tangent"},
	{
		Name: "Atan2", Operands: "y x", Doc: "the angle of the point (x, y), from -π to π.", Brief: "atan/2, but under iso undefined for two zeros",
		ContextDoc: "Under iso it is undefined if both are zero.",
	},

	{Name: "SinPi", Operands: "x", Doc: "the sine of x half turns, sin(π×x). At an integer it is a zero with the sign of x.", Brief: "sin(pi * X), rounded once"},
	{Name: "CosPi", Operands: "x", Doc: "the cosine of x half turns, cos(π×x).", Brief: "cos(pi * X), rounded once"},
	{
		Name: "TanPi", Operands: "x", Brief: "tan(pi * X), rounded once",
		Doc: "the tangent of x half turns, tan(π×x). An integer plus ½ is a zero divisor, and gives +Inf if the integer is even and -Inf if it is odd.",
	},
	{Name: "AsinPi", Operands: "x", Doc: "the arc sine of x in half turns, from -½ to ½.", Brief: "asin(X) / pi, rounded once"},
	{Name: "AcosPi", Operands: "x", Doc: "the arc cosine of x in half turns, from 0 to 1.", Brief: "acos(X) / pi, rounded once"},
	{Name: "AtanPi", Operands: "x", Doc: "the arc tangent of x in half turns, from -½ to ½.", Brief: "atan(X) / pi, rounded once"},
	{Name: "Atan2Pi", Operands: "y x", Doc: "the angle of the point (x, y) in half turns, from -1 to 1.", Brief: "atan(X, Y) / pi, rounded once"},

	{Name: "Sinh", Operands: "x", Doc: "the hyperbolic sine of x.", Brief: "the hyperbolic sine"},
	{Name: "Cosh", Operands: "x", Doc: "the hyperbolic cosine of x.", Brief: "the hyperbolic cosine"},
	{Name: "Tanh", Operands: "x", Doc: "the hyperbolic tangent of x.", Brief: "the hyperbolic tangent"},
	{Name: "Asinh", Operands: "x", Doc: "the inverse hyperbolic sine of x.", Brief: "the inverse hyperbolic sine"},
	{Name: "Acosh", Operands: "x", Doc: "the inverse hyperbolic cosine of x.", Brief: "the inverse hyperbolic cosine"},
	{Name: "Atanh", Operands: "x", Doc: "the inverse hyperbolic tangent of x.", Brief: "the inverse hyperbolic tangent"},

	{Name: "Erf", Operands: "x", Doc: "the error function of x.", Brief: "the error function"},
	{Name: "Erfc", Operands: "x", Doc: "the complementary error function, 1-erf(x).", Brief: "1 - erf(X), rounded once"},
	{
		Name: "Gamma", Operands: "x", Brief: "the gamma function, C's tgamma",
		Doc: "Γ(x), which is (x-1)! for a positive integer. A zero is a zero divisor, and gives the infinity of its sign. It is undefined for a negative integer.",
	},
	{
		Name: "Lgamma", Operands: "x", Brief: "log(abs(gamma(X))), rounded once",
		Doc: "the natural logarithm of |Γ(x)|. Zero and the negative integers are zero divisors, and give +Inf.",
	},
}
