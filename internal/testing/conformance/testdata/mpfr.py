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

import ctypes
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


LIBRARY = ctypes.CDLL("libmpfr.so.6")
TOWARD_ZERO = 1


def native(name, counts=False):
    """A function of MPFR 4.2 that gmpy2 does not wrap, on the mpfr_t inside gmpy2's numbers."""
    def inside(x):
        return ctypes.c_void_p(id(x) + object.__basicsize__)

    def call(*args):
        y = mpfr("1")
        operands = [inside(args[0]), ctypes.c_long(int(args[1]))] if counts else map(inside, args)
        return y, getattr(LIBRARY, "mpfr_" + name)(inside(y), *operands, TOWARD_ZERO) == 0

    return call


def rsqrt(x):
    return 1 / x if x == 0 else gmpy2.rec_sqrt(x)  # MPFR departs from IEEE 754 at -0


def rootn(x, n):
    # MPFR 4.2.0 takes a far negative root of a power of two for exact.
    if n < 0 and gmpy2.is_regular(x) and (1 / x).rc == 0:
        x, n = 1 / x, -n
    return native("rootn_si", counts=True)(x, n)


def compound(x, n):
    # MPFR 4.2.0's own has faults, so this raises an exact sum.
    if x < -1:
        return gmpy2.nan()
    span = abs(gmpy2.get_exp(x)) if gmpy2.is_regular(x) else 0
    with gmpy2.local_context(gmpy2.get_context(), precision=x.precision + span + 2):
        base = 1 + x
    return base**n


# A function gives a number that knows whether it is exact, or a number and that.
UNARY = {name: getattr(gmpy2, name) for name in """exp exp2 exp10 expm1 log log2 log10 log1p cbrt
    sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc gamma""".split()}
UNARY |= {name: native(name) for name in "exp2m1 exp10m1 log2p1 log10p1 sinpi cospi tanpi asinpi acospi atanpi".split()}
UNARY |= {"rsqrt": rsqrt, "lgamma": lambda x: gmpy2.lgamma(x)[0]}
COUNTED = {"pown": lambda x, n: x**n, "rootn": rootn, "compound": compound}
BINARY = {
    "pow": lambda x, y: x**y, "hypot": gmpy2.hypot, "atan2": gmpy2.atan2, "logbase": log_base,
    "powr": native("powr"), "atan2pi": native("atan2pi"), **COUNTED,
}
CONSTANTS = {"pi": gmpy2.const_pi, "e": lambda: gmpy2.exp(mpfr(1))}
FUNCTIONS = {**UNARY, **BINARY, **CONSTANTS}
SOMETIMES_RATIONAL = {*"""exp2 exp10 exp2m1 exp10m1 log2 log10 log2p1 log10p1 cbrt rsqrt gamma pow powr
    hypot logbase""".split(), *COUNTED}
# These come arbitrarily close to a short number, always from the side of zero.
CREEPING = {"tanh", "expm1", "exp2m1", "exp10m1", "erf", "erfc"}
# These are so slow at the precision that a far exponent asks for that they get none in decimal.
SLOW = {"erf", "erfc", "gamma", "lgamma"}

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
    bits = P + 2 if direct else int((2 * P + span if name in SLOW else 6 * P + 3 * span) * DIGIT_BITS) + 400
    set_precision(bits)
    values = [real(x) for x in args]
    y = FUNCTIONS[name](*values)
    y, exact = y if isinstance(y, tuple) else (y, y.rc == 0)
    neg = gmpy2.is_signed(y)

    if gmpy2.is_nan(y):
        undefined = "NaN" not in args or name == "powr" and values[0] < 0
        return " ".join([f"NaN {UNDEFINED * undefined}"] * 8)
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
        elif name in SOMETIMES_RATIONAL and not (name in CREEPING and abs(values[0]) > 4 * P + 8):
            sig, exact = nearest, True
        else:
            assert exact or name in CREEPING, (name, args)
    return in_every_mode(neg, int(sig) * RADIX + (not exact), int(exp) - 1)


def fitted(y):
    """A number of the format near the real y."""
    if y == 0 or not gmpy2.is_finite(y):
        return (False, 0, 0)
    exp = max(int(gmpy2.floor(gmpy2.log2(abs(y)) / DIGIT_BITS)) - P + 1, ETINY)
    sig = min(int(abs(mpq(y)) / mpq(RADIX) ** exp), RADIX**P - 1)
    return (y < 0, sig, min(exp, EMAX - P + 1))


@functools.cache
def lgamma_zero(i):
    """One of the zeros of lgamma: 2, or the ith below -2."""
    x = mpfr([2, -2.457024, -2.747682, -3.143580, -3.955294, -4.039361, -4.991544, -5.008218][i])
    for _ in range(12):
        x -= gmpy2.lgamma(x)[0] / gmpy2.digamma(x)
    return x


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
    if kind in (1, 2) and name in SLOW and RADIX == 10:
        return digits(rng.randint(-P - 40, P + 40))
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
    if kind in (7, 9) and name in ("sinpi", "cospi", "tanpi", "gamma", "lgamma"):
        point = mpfr(rng.randrange(1, 1 << rng.randint(1, 10))) / rng.choice([1, 2, 4, 6])
        return rng.choice([beside, fitted])(rng.choice([point, -point]))
    if kind == 10 and name == "lgamma":
        return beside(lgamma_zero(rng.randrange(8)))
    if kind in (7, 9) and name in ("erf", "erfc"):  # where erfc leaves the precision, and the range
        return beside(gmpy2.sqrt(rng.choice([rng.uniform(0.5, 3) * P, -EMIN, -ETINY]) * gmpy2.log(RADIX)))
    if kind == 9 and name in ("exp2m1", "exp10m1", "exp10"):
        return fitted(mpfr(rng.randint(-5 * P, 5 * P)))
    if kind == 9 and name in ("log2p1", "log10p1"):
        return fitted(mpfr(2 if name == "log2p1" else 10) ** rng.randint(-P, 2 * P) - rng.randrange(2))
    if kind == 7:
        edge = mpfr(RADIX) ** rng.choice([EMAX + 1, EMIN, ETINY]) * rng.choice([1, 2, 0.5])
        return beside(gmpy2.log(edge) / {"exp2": gmpy2.log(2), "exp10": gmpy2.log(10)}.get(name.removesuffix("m1"), 1))
    if kind == 8:
        return fitted(mpfr(rng.choice([2, 10, 3, 1.5, 0.75])) ** rng.randint(-3, 9))
    neg, sig, exp = digits(round(rng.uniform(-7, 0 if name.removesuffix("pi") in ("asin", "acos", "atanh") else 7) / DIGIT_BITS - 0.5))
    return (neg and name not in ("log", "log2", "log10", "acosh", "logbase", "pow", "powr", "rsqrt"), sig, exp)


def arguments(rng, name):
    set_precision(P * DIGIT_BITS + 64)
    if name in UNARY:
        return [argument(rng, name)]
    x, y = argument(rng, name), argument(rng, name)
    kind = rng.randrange(6)
    if name in COUNTED:
        n = rng.choice([-1, 1, 1]) * rng.randrange(1 << rng.choice([2, 3, 4, 9, 20, 62]))
        if kind == 0 and name == "rootn" and abs(n) < 16:
            x = fitted(mpfr(rng.randint(-12, 12)) ** abs(n))
        return [x, fitted(mpfr(n))]
    if kind == 0 and name in ("pow", "powr") and not isinstance(x, str):  # a result anywhere in the range, or at its edges
        target = rng.choice([EMAX + 1, EMIN, ETINY, rng.randint(ETINY, EMAX)])
        y = fitted(target * gmpy2.log(mpfr(RADIX)) / gmpy2.log(abs(real(x))))
    if kind == 1:  # mostly exact results, and ties
        g, d, m = rng.randrange(2, 40), rng.choice([1, 2, 4, 5]), rng.randint(-4, 3 * P // 2)
        x, y = {
            "pow": (mpfr(g) ** d, mpfr(m) / d + mpfr(2) ** -int(P * DIGIT_BITS + 20)),
            "logbase": (mpfr(g) ** d, mpfr(g) ** (m % 9)),
            "atan2pi": (mpfr(g), mpfr(rng.choice([g, -g]))),
        }.get("pow" if name == "powr" else name, (mpfr(g * g - d * d), mpfr(2 * g * d)))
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
