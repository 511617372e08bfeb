"""Checks numtower fpcore against MPFR: python3 fpcore_oracle.py NUMTOWER LEAST FILE...

At least LEAST benchmarks must be measured in both binary32 and binary64. The first points
of each and its worst are computed again here, by an interpreter that shares nothing with
the command, and each summary is added up again from all the points. Needs gmpy2.
"""
import csv, itertools, json, operator, re, subprocess, sys, tempfile
import gmpy2
from gmpy2 import mpfr, mpq

WIDE, SAMPLE = 3000, 4  # the bits that stand for a true value, and the points of each row
WIDTHS = {"binary16": (5, 16), "binary32": (8, 32), "binary64": (11, 64), "binary128": (15, 128)}
MODES = {"nearestEven": gmpy2.RoundToNearest, "toZero": gmpy2.RoundToZero,
         "toPositive": gmpy2.RoundUp, "toNegative": gmpy2.RoundDown}
REAL = gmpy2.context(precision=WIDE, emax=gmpy2.get_emax_max(), emin=gmpy2.get_emin_min())
gmpy2.set_context(REAL)
FIELD = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
TESTS = {"<": operator.lt, "<=": operator.le, "==": operator.eq, ">=": operator.ge, ">": operator.gt}
FUNCTIONS = {
    "cast": lambda x: x * 1, "fabs": abs, "pow": pow, "fmax": gmpy2.maxnum, "fmin": gmpy2.minnum,
    "tgamma": gmpy2.gamma, "lgamma": lambda x: gmpy2.lgamma(x)[0], "nearbyint": gmpy2.rint,
    "round": gmpy2.rint_round, "fdim": lambda x, y: x - y if x > y else mpfr(0), "copysign": gmpy2.copy_sign}
CONSTANTS = {"PI": gmpy2.const_pi(), "E": gmpy2.exp(1), "LN2": gmpy2.const_log2()}


def read(text):
    stack = [[]]
    for token in re.findall(r'"[^"]*"|;.*|[][()]|[^][()\s;]+', text):
        if token in "([":
            stack.append([])
        elif token in ")]":
            stack[-2].append(stack.pop())
        elif token[0] != ";":
            stack[-1].append(token)
    return stack[0]


def context(properties):
    """Returns MPFR's context for :precision and :round."""
    name = properties[":precision"]
    e, n = WIDTHS[name] if isinstance(name, str) else map(int, name[1:])
    p, emax = n - e, 2 ** (e - 1) - 1
    return gmpy2.context(precision=p, emax=emax + 1, emin=3 - emax - p, subnormalize=True,
                         round=MODES[properties.get(":round", "nearestEven")])


def rounded(x, ctx):
    gmpy2.set_context(ctx)
    x = mpfr(x) if isinstance(x, type(mpq())) else x * 1
    gmpy2.set_context(REAL)
    return x


def apply(name, args, ctx):
    if ctx is REAL and name in FIELD and all(isinstance(x, type(mpq())) for x in args) and args[-1]:
        z = FIELD[name](*args) if len(args) > 1 else -args[0]
        return z if z.denominator.bit_length() < WIDE else mpfr(z)
    if name == "fabs" and ctx is REAL:
        return abs(args[0])
    args = [mpfr(x) for x in args]
    gmpy2.set_context(ctx)
    z = -args[0] if name == "-" and len(args) == 1 else (FIELD.get(name) or FUNCTIONS.get(name) or getattr(gmpy2, name))(*args)
    gmpy2.set_context(REAL)
    return z


def run(e, env, properties, ctx):
    """Computes e in a context, or with nothing rounded if that is REAL."""
    if isinstance(e, str):
        if e in env:
            return env[e]
        if e in CONSTANTS:
            x = CONSTANTS[e]
        else:
            x = mpq(float.fromhex(e)) if "0x" in e else mpq(re.sub(r"^([-+]?)\.", r"\g<1>0.", e))
        return x if ctx is REAL else rounded(x, ctx)
    name, *rest = e
    value = lambda e, env=env: run(e, env, properties, ctx)
    if name == "!":
        properties = properties | dict(zip(rest[:-1:2], rest[1::2]))
        return run(rest[-1], env, properties, ctx if ctx is REAL else context(properties))
    if name == "if":
        return value(rest[1] if value(rest[0]) else rest[2])
    if name.rstrip("*") in ("let", "while"):
        def bind(env, column):
            new = dict(env)
            for binding in rest[-2]:
                new[binding[0]] = value(binding[column], new if name[-1] == "*" else env)
            return new
        env = bind(env, 1)
        while name[0] == "w" and value(rest[0], env):
            env = bind(env, 2)
        return value(rest[-1], env)
    args = [value(arg) for arg in rest]
    if name in TESTS:
        return all(map(TESTS[name], args, args[1:]))
    if name == "!=":
        return all(x != y for x, y in itertools.combinations(args, 2))
    if name in ("and", "or", "not"):
        return {"and": all(args), "or": any(args), "not": not args[0]}[name]
    while name in FIELD and len(args) > 2:
        args[:2] = [apply(name, args[:2], ctx)]
    return apply(name, args, ctx)


def number(text, ctx):
    return mpq(rounded(mpq(text), ctx))


def check_point(core, profile, point):
    arguments, *pairs, body = core[1:]
    properties = dict(zip(pairs[::2], pairs[1::2])) | {":precision": profile}
    nearest, given = context({":precision": profile}), {}
    for argument, text in zip(arguments, point["arguments"].split()):
        name, _, digits = text.rpartition("=")
        given[name] = number(digits, nearest if isinstance(argument, str) else context({":precision": argument[2]}))
    assert ":pre" not in properties or run(properties[":pre"], given, properties, REAL), "outside :pre"
    value = run(body, {name: mpfr(x) for name, x in given.items()}, properties, context(properties))
    truth = run(body, given, properties, REAL)
    if point["status"] == "lost":
        assert not gmpy2.is_finite(value) or truth == 0 or abs(value / truth) > 1e290, "not lost"
        return
    assert number(point["value"], nearest) == value, f"the value is {value}"
    p, ulps = nearest.precision, 0
    if value != truth:
        exponent = max(gmpy2.get_exp(mpfr(truth)) - 1, nearest.emin + p - 2)
        ulps = float((value - mpfr(truth)) / mpfr(2) ** (exponent - p + 1))
    assert close(float(point["ulps"]), ulps), f"the error is {ulps} ulps"


def close(x, y):
    return abs(x - y) <= 1e-9 + 2e-5 * abs(y)


def main(numtower, least, *files):
    cores = [core for file in files for core in read(open(file).read())]
    with tempfile.NamedTemporaryFile("r") as table:
        command = [numtower, "fpcore", "-p", "binary32,binary64", "--json", "--csv", table.name, *files]
        rows = [json.loads(line) for line in subprocess.check_output(command).splitlines()]
        points = list(csv.DictReader(table))
    assert len(rows) == 2 * len(cores)
    checked, failures = 0, 0
    groups = itertools.groupby(points, lambda point: (point["name"], point["profile"]))
    key, group = next(groups)
    for i, row in enumerate(rows):
        own = []
        if key == (row["name"], row["profile"]):
            own = list(group)
            key, group = next(groups, (None, None))
        if "skipped" in row:
            continue
        measured = [point for point in own if point["status"] == "measured"]
        errors = [abs(float(point["ulps"])) for point in measured]
        assert close(row["mean_ulps"], sum(errors) / len(errors)) and close(row["worst_ulps"], max(errors)), row
        first = [point for point in own if point["status"] in ("measured", "lost")][:SAMPLE]
        for point in first + [measured[errors.index(max(errors))]]:
            checked += 1
            try:
                check_point(cores[i // 2], row["profile"], point)
            except AssertionError as error:
                failures += 1
                print(*point.values(), error, sep=" | ")
    both = sum("skipped" not in a and "skipped" not in b for a, b in zip(rows[::2], rows[1::2]))
    print(f"{both} of {len(cores)} benchmarks measured; {checked} points checked, {failures} wrong")
    return failures > 0 or both < int(least)


sys.exit(main(*sys.argv[1:]))
