//go:build cpeers

#include <stdio.h>
#include <stdlib.h>

#include "peers.h"

typedef struct {
	texts *t;
	mpfr_t x[OPERANDS], y[OPERANDS], z;
	char digits[TEXT - 32];
	mpfr_exp_t exp;
} state;

void *open_mpfr(texts *t, int bits) {
	state *s = calloc(1, sizeof *s);
	s->t = t;
	mpfr_init2(s->z, bits);
	for (int i = 0; i < OPERANDS; i++) {
		mpfr_inits2(bits, s->x[i], s->y[i], (mpfr_ptr)0);
		mpfr_set_str(s->x[i], t->x[i], 10, MPFR_RNDN);
		mpfr_set_str(s->y[i], t->y[i], 10, MPFR_RNDN);
	}
	return s;
}

// MPFR reuses its result, and is spared the checks of a format's range.
void run_mpfr(void *opened, operation op, long from, long to) {
	state *s = opened;
	mpfr_t *x = s->x, *y = s->y;
	mpfr_ptr z = s->z;
	const mpfr_rnd_t mode = MPFR_RNDN;
	switch (op) {
	case ADD: EACH(mpfr_add(z, x[i], y[i], mode));
	case SUB: EACH(mpfr_sub(z, x[i], y[i], mode));
	case MUL: EACH(mpfr_mul(z, x[i], y[i], mode));
	case DIV: EACH(mpfr_div(z, x[i], y[i], mode));
	case FMA: EACH(mpfr_fma(z, x[i], y[i], x[j], mode));
	case SQRT: EACH(mpfr_sqrt(z, x[i], mode));
	case REM: EACH(mpfr_fmod(z, y[i], x[i], mode));
	case RINT: EACH(mpfr_rint(z, y[i], mode));
	case PARSE: EACH(mpfr_set_str(z, s->t->x[i], 10, mode));
	case STRING: EACH(mpfr_get_str(s->digits, &s->exp, 10, 0, x[i], mode));
	case EXP: EACH(mpfr_exp(z, x[i], mode));
	case LOG: EACH(mpfr_log(z, x[i], mode));
	case LOG10: EACH(mpfr_log10(z, x[i], mode));
	case SIN: EACH(mpfr_sin(z, x[i], mode));
	case TAN: EACH(mpfr_tan(z, x[i], mode));
	case ASIN: EACH(mpfr_asin(z, x[i], mode));
	case ATAN: EACH(mpfr_atan(z, x[i], mode));
	case TANH: EACH(mpfr_tanh(z, x[i], mode));
	case CBRT: EACH(mpfr_cbrt(z, x[i], mode));
	case POW: EACH(mpfr_pow(z, y[i], x[i], mode));
	case ATAN2: EACH(mpfr_atan2(z, x[i], y[i], mode));
	case HYPOT: EACH(mpfr_hypot(z, x[i], y[i], mode));
	}
}

void result_mpfr(void *opened, operation op) {
	state *s = opened;
	if (op == STRING)
		snprintf(s->t->result, TEXT, "0.%se%ld", s->digits, (long)s->exp);
	else
		mpfr_snprintf(s->t->result, TEXT, "%Ra", s->z);
}
