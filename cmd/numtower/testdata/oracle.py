"""Prints oracle.jsonl: what across and sweep must report, by MPFR and libmpdec.

    python3 oracle.py > oracle.jsonl     (needs gmpy2)
"""
import decimal, json, re
import gmpy2
from gmpy2 import mpfr, mpq

WIDE = 6000  # bits, which stand for the true value of a function
gmpy2.set_context(gmpy2.context(precision=WIDE))
BINARY = {"binary16": (11, 15), "bfloat16": (8, 127), "binary32": (24, 127), "binary64": (53, 1023),
          "binary128": (113, 16383), "binary256": (237, 262143)}
DECIMAL = {"decimal32": (7, 96), "decimal64": (16, 384), "decimal128": (34, 6144)}
FUNCTIONS = ("sqrt cbrt exp exp2 expm1 log log2 log10 log1p sin cos tan asin acos atan "
             "sinh cosh tanh asinh acosh atanh atan2 hypot").split()


def rounded(x, profile):
    if profile in BINARY:
        p, emax = BINARY[profile]
        with gmpy2.local_context(precision=p, emax=emax + 1, emin=3 - emax - p, subnormalize=True):
            x = mpfr(x)
    elif profile in DECIMAL:
        p, emax = DECIMAL[profile]
        x = decimal.Context(p, Emax=emax, Emin=1 - emax).divide(int(x.numerator), int(x.denominator))
    return mpq(*x.as_integer_ratio()) if profile else x


def run(lines, profile, given={}):
    """Computes Prolog lines, rounding each result to the profile unless that is None."""
    class N:
        def __init__(self, x): self.x = rounded(mpq(x), profile)
        def __add__(self, y): return N(self.x + y.x)
        def __sub__(self, y): return N(self.x - y.x)
        def __mul__(self, y): return N(self.x * y.x)
        def __truediv__(self, y): return N(self.x / y.x)
        def __neg__(self): return N(-self.x)
        def __pow__(self, y): return N(self.x ** y if isinstance(y, int) else mpfr(self.x) ** mpfr(y.x))

    names = {f: lambda *args, f=f: N(getattr(gmpy2, f)(*(mpfr(a.x) for a in args))) for f in FUNCTIONS}
    names.update({v: N(x) for v, x in given.items()}, N=N, pi=N(gmpy2.const_pi()), e=N(gmpy2.exp(1)))
    for line in lines:
        name, _, text = line.rpartition(" is ")
        text = re.sub(r"(?<![\w^])\d[\d.]*(e-?\d+)?", r'N("\g<0>")', text).replace("^", "**")
        names[name] = result = eval(text, names)
    return result.x


def digits(x, n):
    return str(decimal.Context(n).divide(int(x.numerator), int(x.denominator)))


def score(value, truth, profile):
    radix, (p, emax) = (2, BINARY[profile]) if profile in BINARY else (10, DECIMAL[profile])
    e = int(gmpy2.floor(gmpy2.log(abs(mpfr(truth))) / gmpy2.log(radix) + mpfr(2) ** -(WIDE - 100)))
    ulps = (value - truth) / mpq(radix) ** (max(e, 1 - emax) - p + 1)
    correct = p * gmpy2.log10(radix)
    if value != truth:
        correct = max(0, min(correct, -gmpy2.log10(abs(mpfr((value - truth) / truth)))))
    return {"profile": profile, "value": str(value), "ulps": float(ulps), "digits": float(correct)}


def across(*lines, profiles=(*BINARY, *DECIMAL)):
    truth = run(lines, None)
    print(json.dumps({"across": lines, "reference": digits(truth, 90),
                      "rows": [score(run(lines, p), truth, p) for p in profiles]}))


def sweep(args, text, points):
    rows = []
    for x in points:
        for p in "binary32", "binary64", "decimal64":
            given = {"X": rounded(mpq(x), p)}
            rows.append(score(run([text], p, given), run([text], None, given), p) | {"argument": str(given["X"])})
    print(json.dumps({"sweep": [text, "-n", str(len(points)), *args], "rows": rows}))


few = "binary16", "binary64", "decimal32"
across("0.1 + 0.2")
across("2.0 / 3")
across("exp(pi) - pi")
across("1.0e-3 * 1.0e-3 / 3", profiles=few)
across("sqrt(1000001.0) - 1000", profiles=("binary32", "decimal32"))
across("(1.0e300 + e) - 1.0e300", profiles=("binary64", "decimal64"))
across("(cos(1.0e-100) - 1) / 1.0e-200", profiles=("binary64", "binary256"))
across("A is 77617.0", "B is 33096.0",
       "333.75*B^6 + A^2*(11*A^2*B^2 - B^6 - 121*B^4 - 2) + 5.5*B^8 + A/(2*B)",
       profiles=("binary32", "binary64", "binary128", "binary256", "decimal128"))
across("U is 2.0", "V is -4.0", *["W is 111 - 1130/V + 3000/(V*U)", "U is V", "V is W"] * 30)
across("0.7 ** 1.3", profiles=few)
for f in FUNCTIONS:
    across({"acosh": "acosh(1.7)", "atan2": "atan2(0.7, -0.3)", "hypot": "hypot(0.7, -0.3)"}.get(f, f + "(0.7)"), profiles=few)
sweep(["--log", "X=1e-18..1"], "(exp(X) - 1) / X", [mpfr(10) ** (mpfr(i) / 2 - 18) for i in range(37)])
sweep(["X=-1..2"], "sin(X + 0.15)", [mpq(i, 10) - 1 for i in range(31)])
