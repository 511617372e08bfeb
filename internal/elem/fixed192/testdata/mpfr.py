"""Answers lines of "function operand..." with MPFR's value as "mantissa exponent".

An operand is "significand:radix:exponent", and its significand may be a fraction.
The answer is "none" unless the value is a finite number other than 0.
"""
import sys

import gmpy2

# Enough that the rounding of a decimal operand is invisible after any cancellation.
gmpy2.get_context().precision = 1024


def operand(text):
    significand, radix, exponent = text.split(":")
    return gmpy2.mpfr(gmpy2.mpq(significand) * gmpy2.mpq(radix) ** int(exponent))


def root(x, n):
    if x < 0 and n % 2 == 1:
        return -root(-x, n)
    return gmpy2.exp(gmpy2.log(x) / n)


def counted(f):
    return lambda x, n: f(x, n) if gmpy2.is_integer(n) else gmpy2.nan()


def narrowly(f):
    """Saves the slow functions the digits that only their operand needs."""

    def call(x):
        with gmpy2.local_context(gmpy2.get_context(), precision=256):
            return f(x)

    return call


PI = gmpy2.const_pi()
OTHERS = {
    "exp2m1": lambda x: gmpy2.expm1(x * gmpy2.log(2)),
    "exp10m1": lambda x: gmpy2.expm1(x * gmpy2.log(10)),
    "log2p1": lambda x: gmpy2.log1p(x) / gmpy2.log(2),
    "log10p1": lambda x: gmpy2.log1p(x) / gmpy2.log(10),
    "logbase": lambda base, x: gmpy2.log(x) / gmpy2.log(base),
    "pow": pow,
    "pown": counted(pow),
    "powr": lambda x, y: gmpy2.exp(y * gmpy2.log(x)),
    "compound": counted(lambda x, n: gmpy2.exp(n * gmpy2.log1p(x))),
    "rootn": counted(root),
    "rsqrt": gmpy2.rec_sqrt,
    "sinpi": lambda x: gmpy2.sin(PI * x),
    "cospi": lambda x: gmpy2.cos(PI * x),
    "tanpi": lambda x: gmpy2.tan(PI * x),
    "asinpi": lambda x: gmpy2.asin(x) / PI,
    "acospi": lambda x: gmpy2.acos(x) / PI,
    "atanpi": lambda x: gmpy2.atan(x) / PI,
    "atan2pi": lambda y, x: gmpy2.atan2(y, x) / PI,
    "erf": narrowly(gmpy2.erf),
    "erfc": narrowly(gmpy2.erfc),
    "gamma": narrowly(gmpy2.gamma),
    "lgamma": narrowly(lambda x: gmpy2.lgamma(x)[0]),
}

for line in sys.stdin:
    name, *operands = line.split()
    value = (OTHERS.get(name) or getattr(gmpy2, name))(*map(operand, operands))
    if gmpy2.is_regular(value):
        print(*gmpy2.mpfr(value, 256).as_mantissa_exp())
    else:
        print("none")
