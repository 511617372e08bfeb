"""Print arguments of the elementary functions with their right results.

usage: mpfr.py RADIX PRECISION EMIN EMAX COUNT|FUNCTION

COUNT asks for that many seeded random cases of each function, and FUNCTION for
every argument of that one. A line is

    function argument... result conditions result conditions ...

with one result for each rounding mode, in the order of flags.Roundings, and its
conditions as the bits of flags.Conditions.

MPFR gives the leading digits of the true value and whether any follow. That is
rounded to the format by libmpdec in decimal, and by round_binary in binary.
"""

import decimal
import functools
import math
import random
import sys

import gmpy2
from gmpy2 import mpfr, mpq, mpz

INEXACT, UNDERFLOW, OVERFLOW, ZERO_DIVISOR, UNDEFINED = 1, 2, 4, 8, 16
MODES = [
    decimal.ROUND_HALF_EVEN, decimal.ROUND_HALF_UP, decimal.ROUND_CEILING, decimal.ROUND_FLOOR,
    decimal.ROUND_DOWN, decimal.ROUND_HALF_DOWN, decimal.ROUND_UP, decimal.ROUND_05UP,
]
RADIX, P, EMIN, EMAX = map(int, sys.argv[1:5])
ETINY = EMIN - P + 1
DIGIT_BITS = math.log2(RADIX)


def log_base(b, x):
    if not (b > 0 and x > 0) or b == 1:
        return gmpy2.nan()
    return mpfr(0) if x == 1 else gmpy2.log(x) / gmpy2.log(b)


UNARY = {name: getattr(gmpy2, name) for name in """exp exp2 expm1 log log2 log10 log1p cbrt
    sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh""".split()}
BINARY = {"pow": lambda x, y: x**y, "hypot": gmpy2.hypot, "atan2": gmpy2.atan2, "logbase": log_base}
CONSTANTS = {"pi": gmpy2.const_pi, "e": lambda: gmpy2.exp(mpfr(1))}
FUNCTIONS = {**UNARY, **BINARY, **CONSTANTS}
SOMETIMES_RATIONAL = {"exp2", "log2", "log10", "cbrt", "pow", "hypot", "logbase"}

# A number is (negative, significand, exponent), or one of these texts.
SPECIALS = ["Inf", "-Inf", "NaN"]


def text(x):
    if isinstance(x, str):
        return x
    neg, sig, exp = x
    return "-" * neg + (f"0x{sig:x}p{exp}" if RADIX == 2 else f"{sig}E{exp}")


def real(x):
    return mpfr(x) if isinstance(x, str) else mpfr(text(x), 0, 16 if RADIX == 2 else 10)


def length(sig):
    return len(mpz(sig).digits(RADIX))


def goes_up(mode, neg, kept, rest, half):
    """Whether an inexact binary magnitude is rounded away from zero."""
    return {
        decimal.ROUND_HALF_EVEN: rest > half or rest == half and kept % 2 == 1,
        decimal.ROUND_HALF_UP: rest >= half,
        decimal.ROUND_HALF_DOWN: rest > half,
        decimal.ROUND_CEILING: not neg,
        decimal.ROUND_FLOOR: neg,
        decimal.ROUND_DOWN: False,
        decimal.ROUND_UP: True,
        decimal.ROUND_05UP: kept % 2 == 0,
    }[mode]


def round_binary(mode, neg, sig, exp):
    def at(place):
        if place <= exp:
            return sig << (exp - place), 0
        kept, rest = divmod(sig, 1 << (place - exp))
        return kept + (rest > 0 and goes_up(mode, neg, kept, rest, 1 << (place - exp - 1))), rest

    place = exp + sig.bit_length() - P
    top = place + at(place)[0].bit_length() - 1  # tininess and overflow are judged after rounding
    if top > EMAX:
        largest = (1 << P) - 1
        infinite = goes_up(mode, neg, largest, 2, 1)
        return "-" * neg + "Inf" if infinite else text((neg, largest, EMAX - P + 1)), INEXACT | OVERFLOW
    place = max(place, ETINY)
    kept, rest = at(place)
    return text((neg, kept, place)), (INEXACT | UNDERFLOW * (top < EMIN)) * (rest > 0)


def round_decimal(mode, neg, sig, exp):
    context = decimal.Context(P, mode, EMIN, EMAX, traps=[])
    z = context.create_decimal(text((neg, sig, exp)))
    raised = context.flags
    return z, INEXACT * raised[decimal.Inexact] | UNDERFLOW * raised[decimal.Underflow] | OVERFLOW * raised[decimal.Overflow]


@functools.lru_cache(1 << 18 if P < 16 else 0)
def in_every_mode(neg, sig, exp):
    finish = round_binary if RADIX == 2 else round_decimal
    return " ".join("%s %d" % finish(mode, neg, sig, exp) for mode in MODES)


def set_precision(bits):
    gmpy2.get_context().precision = int(bits)


def results(name, args):
    # MPFR rounds a binary function of binary arguments correctly. For the rest,
    # work so far past the format that conversion errors cannot reach its digits.
    direct = RADIX == 2 and name != "logbase"
    span = sum(abs(x[2] + length(x[1])) for x in args if not direct and not isinstance(x, str))
    bits = P + 2 if direct else int((6 * P + 3 * span) * DIGIT_BITS) + 400
    set_precision(bits)
    values = [real(x) for x in args]
    y = FUNCTIONS[name](*values)
    neg, exact = gmpy2.is_signed(y), y.rc == 0

    if gmpy2.is_nan(y):
        return " ".join([f"NaN {UNDEFINED * ('NaN' not in args)}"] * 8)
    if gmpy2.is_infinite(y):
        return " ".join([f"{'-' * neg}Inf {ZERO_DIVISOR * all(map(gmpy2.is_finite, values))}"] * 8)
    if y == 0 and exact:
        return " ".join([f"{text((neg, 0, 0))} 0"] * 8)
    top = ETINY - 9 if y == 0 else math.floor(gmpy2.get_exp(y) / DIGIT_BITS)
    if not ETINY - 5 < top < EMAX + 5:
        return in_every_mode(neg, 11, ETINY - 9 if top < 0 else EMAX + 9)

    if direct:
        sig, exp = abs(y).as_mantissa_exp()
    else:
        exp = top - P - 4
        scaled = abs(mpq(y)) / mpq(RADIX) ** exp
        sig = scaled.numerator // scaled.denominator
        nearest = (2 * scaled.numerator + scaled.denominator) // (2 * scaled.denominator)
        noise = mpq(1, 2 ** (bits - int(2 * P * DIGIT_BITS) - 150))
        if abs(scaled - nearest) > noise:
            exact = False
        elif name in SOMETIMES_RATIONAL:
            sig, exact = nearest, True
        else:
            # These two come arbitrarily close to 1 in magnitude, always from below.
            assert exact or name in ("tanh", "expm1"), (name, args)
    return in_every_mode(neg, int(sig) * RADIX + (not exact), int(exp) - 1)


def fitted(y):
    """A number of the format near the real y."""
    if y == 0 or not gmpy2.is_finite(y):
        return (False, 0, 0)
    exp = max(int(gmpy2.floor(gmpy2.log2(abs(y)) / DIGIT_BITS)) - P + 1, ETINY)
    sig = min(int(abs(mpq(y)) / mpq(RADIX) ** exp), RADIX**P - 1)
    return (y < 0, sig, min(exp, EMAX - P + 1))


def argument(rng, name):
    def digits(top):
        return (rng.random() < 0.5, rng.randrange(RADIX ** (P - 1), RADIX**P), min(max(top, EMIN), EMAX) - P + 1)

    def beside(y):
        neg, sig, exp = fitted(y)
        step = rng.choice([-1, 1]) * rng.randrange(RADIX ** rng.choice([1, rng.randrange(P)]) + 1)
        return (neg != (rng.random() < 0.3), min(abs(sig + step), RADIX**P - 1), exp)

    kind = rng.randrange(16)
    if kind == 0:
        return rng.choice(SPECIALS + [(neg, sig, 0) for neg in (False, True) for sig in (0, 1)])
    if kind == 1:
        return digits(rng.randint(EMIN, EMAX))
    if kind == 2:
        return (rng.random() < 0.5, rng.randrange(RADIX ** rng.randint(1, P)), rng.choice([ETINY, EMAX - P + 1]))
    if kind == 3:
        return digits(-rng.choice([P // 3, P // 2, P, 2 * P]) + rng.randint(-3, 3))
    if kind == 4:
        return beside(mpfr(1))
    if kind == 5:
        return (False, RADIX**P - rng.randrange(1, RADIX ** rng.randint(1, P - 1)), -P)
    if kind == 6:
        return (rng.random() < 0.3, rng.randrange(1, min(130, RADIX**P)), rng.randint(-3, 2))
    if kind == 7 and name in ("sin", "cos", "tan"):
        return beside(gmpy2.const_pi() / 2 * rng.randrange(1, 1 << rng.randint(1, 14)))
    if kind == 7:
        edge = mpfr(RADIX) ** rng.choice([EMAX + 1, EMIN, ETINY]) * rng.choice([1, 2, 0.5])
        return beside(gmpy2.log2(edge) if name == "exp2" else gmpy2.log(edge))
    if kind == 8:
        return fitted(mpfr(rng.choice([2, 10, 3, 1.5, 0.75])) ** rng.randint(-3, 9))
    neg, sig, exp = digits(round(rng.uniform(-7, 0 if name in ("asin", "acos", "atanh") else 7) / DIGIT_BITS - 0.5))
    return (neg and name not in ("log", "log2", "log10", "acosh", "logbase", "pow"), sig, exp)


def arguments(rng, name):
    set_precision(P * DIGIT_BITS + 64)
    if name in UNARY:
        return [argument(rng, name)]
    x, y = argument(rng, name), argument(rng, name)
    kind = rng.randrange(6)
    if kind == 0 and name == "pow" and not isinstance(x, str):  # a result anywhere in the range, or at its edges
        target = rng.choice([EMAX + 1, EMIN, ETINY, rng.randint(ETINY, EMAX)])
        y = fitted(target * gmpy2.log(mpfr(RADIX)) / gmpy2.log(abs(real(x))))
    if kind == 1:  # mostly exact results, and ties
        g, d, m = rng.randrange(2, 40), rng.choice([1, 2, 4, 5]), rng.randint(-4, 3 * P // 2)
        x, y = {
            "pow": (mpfr(g) ** d, mpfr(m) / d + mpfr(2) ** -int(P * DIGIT_BITS + 20)),
            "logbase": (mpfr(g) ** d, mpfr(g) ** (m % 9)),
        }.get(name, (mpfr(g * g - d * d), mpfr(2 * g * d)))
        x, y = fitted(x), fitted(y)
    return [x, y]


def every_number():
    yield from SPECIALS
    for neg in (False, True):
        for exp in range(ETINY, EMAX - P + 2):
            for sig in range(0 if exp == ETINY else RADIX ** (P - 1), RADIX**P):
                yield (neg, sig, exp)


def cases(wanted):
    if wanted in UNARY:
        yield from ((wanted, [x]) for x in every_number())
        return
    yield from ((name, []) for name in CONSTANTS)
    for name in [*UNARY, *BINARY]:
        rng = random.Random(f"{name} {RADIX} {P}")
        yield from ((name, arguments(rng, name)) for _ in range(int(wanted)))


def main():
    gmpy2.get_context().round = gmpy2.RoundToZero
    for name, args in cases(sys.argv[5]):
        sys.stdout.write(" ".join([name, *map(text, args), results(name, args)]) + "\n")


main()
