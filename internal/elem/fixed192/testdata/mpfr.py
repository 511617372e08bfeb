"""Answers lines of "function operand..." with MPFR's value as "mantissa exponent".

An operand is "significand:radix:exponent". The answer is "none" unless the
value is a finite number other than 0.
"""
import sys

import gmpy2

# Enough that the rounding of a decimal operand is invisible after any cancellation.
gmpy2.get_context().precision = 1024


def operand(text):
    significand, radix, exponent = map(int, text.split(":"))
    return gmpy2.mpfr(significand * gmpy2.mpq(radix) ** exponent)


OTHERS = {"pow": pow, "logbase": lambda base, x: gmpy2.log(x) / gmpy2.log(base)}

for line in sys.stdin:
    name, *operands = line.split()
    value = (OTHERS.get(name) or getattr(gmpy2, name))(*map(operand, operands))
    if gmpy2.is_regular(value):
        print(*gmpy2.mpfr(value, 256).as_mantissa_exp())
    else:
        print("none")
