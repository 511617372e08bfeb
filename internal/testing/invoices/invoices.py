"""Prints invoices.json: seeded invoices, priced by Python's decimal and fractions."""

import json
import random
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal, getcontext
from fractions import Fraction

getcontext().prec = 34
CENT = Decimal("0.01")
RATES = ["0.19", "0.07", "0.055"]


def instalments(total, ratios):
    """Splits by largest remainder."""
    cents = int(total * 100)
    exact = [Fraction(cents * r, sum(ratios)) for r in ratios]
    parts = [int(e) for e in exact]
    for i in sorted(range(len(ratios)), key=lambda i: parts[i] - exact[i])[: cents - sum(parts)]:
        parts[i] += 1
    return [str(p * CENT) for p in parts]


def invoice(rng):
    digits = rng.choice([3, 4, 4, 5, 17])
    step = rng.choice([1, 50])  # round prices make ties
    lines = [
        {"Price": str(rng.randrange(step, 10**digits, step) * CENT), "Qty": rng.randint(1, 12), "Rate": rng.choice(RATES)}
        for _ in range(rng.randint(1, 5))
    ]
    amount = lambda some: sum(Decimal(line["Price"]) * line["Qty"] for line in some)
    gross = amount(lines)
    off = Decimal("0.10" if gross >= 1000 else "0.05" if gross >= 250 else "0")
    net = vat = 0
    for rate in RATES:
        base = (amount(line for line in lines if line["Rate"] == rate) * (1 - off)).quantize(CENT, ROUND_HALF_EVEN)
        net += base
        vat += (base * Decimal(rate)).quantize(CENT, ROUND_HALF_UP)
    return {"Lines": lines, "Net": str(net), "VAT": str(vat), "Instalments": instalments(net + vat, [3, 2, 2])}


rng = random.Random(16)
print("[\n" + ",\n".join(json.dumps(invoice(rng), separators=(",", ":")) for _ in range(100)) + "\n]")
