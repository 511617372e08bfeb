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

var entries = []entry{
	{Name: "Pi", Doc: "π, rounded.", Brief: "the ratio of a circle's circumference to its diameter"},
	{Name: "E", Doc: "the base of natural logarithms, rounded.", Brief: "the base of natural logarithms"},

	{Name: "Exp", Operands: "x", Doc: "e to the power x.", Brief: "e to the power X"},
	{Name: "Exp2", Operands: "x", Doc: "2 to the power x.", Brief: "2 to the power X"},
	{Name: "Expm1", Operands: "x", Doc: "e to the power x, less 1.", Brief: "exp(X) - 1, rounded once"},

	{Name: "Log", Operands: "x", Doc: "the natural logarithm of x. A zero x is a zero divisor, and gives -Inf.", Brief: "the natural logarithm"},
	{
		Name: "LogBase", Operands: "base x", Functor: "log", Brief: "the logarithm of Y to the base X", ChecksKinds: true,
		Doc:        "the logarithm of x to the given base. It is undefined unless both are positive and the base is not 1.",
		ContextDoc: "Under iso the base must be an integer.",
	},
	{Name: "Log2", Operands: "x", Doc: "the binary logarithm of x.", Brief: "the logarithm to the base 2"},
	{Name: "Log10", Operands: "x", Doc: "the decimal logarithm of x.", Brief: "the logarithm to the base 10"},
	{Name: "Log1p", Operands: "x", Doc: "the natural logarithm of 1+x.", Brief: "log(1 + X), rounded once"},

	{
		Name: "Pow", Operands: "x y", Method: "PowFloat", Brief: "X to the power Y, as a float",
		Doc: "x to the power y, as IEEE's pow does. It is 1 if x is 1 or y is 0, even when the other is a quiet NaN. A negative x needs an integer y.",
		DecimalDoc: "If y is an integer, an exact result has the scale that repeated multiplication gives: 1.10 to the power 2 is 1.2100. " +
			"Under [Domain.WithExact], a power to a natural number is never rounded.",
		ContextDoc: "Unlike [Context.Pow], it always gives a float.",
	},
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

	{Name: "Sinh", Operands: "x", Doc: "the hyperbolic sine of x.", Brief: "the hyperbolic sine"},
	{Name: "Cosh", Operands: "x", Doc: "the hyperbolic cosine of x.", Brief: "the hyperbolic cosine"},
	{Name: "Tanh", Operands: "x", Doc: "the hyperbolic tangent of x.", Brief: "the hyperbolic tangent"},
	{Name: "Asinh", Operands: "x", Doc: "the inverse hyperbolic sine of x.", Brief: "the inverse hyperbolic sine"},
	{Name: "Acosh", Operands: "x", Doc: "the inverse hyperbolic cosine of x.", Brief: "the inverse hyperbolic cosine"},
	{Name: "Atanh", Operands: "x", Doc: "the inverse hyperbolic tangent of x.", Brief: "the inverse hyperbolic tangent"},
}
