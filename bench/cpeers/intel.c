//go:build cpeers

// These match libbidgcc000: arguments by value, and no global mode or flags.
#define DECIMAL_CALL_BY_REFERENCE 0
#define DECIMAL_GLOBAL_ROUNDING 0
#define DECIMAL_GLOBAL_EXCEPTION_FLAGS 0

#include <stdlib.h>

#include <bid_conf.h>
#include <bid_functions.h>

#include "peers.h"

#define PEER(bid, T) \
	typedef struct { texts *t; T x[OPERANDS], y[OPERANDS], z; } bid##_state; \
\
	void *open_##bid(texts *t) { \
		bid##_state *s = calloc(1, sizeof *s); \
		_IDEC_flags raised = 0; \
		s->t = t; \
		for (int i = 0; i < OPERANDS; i++) { \
			s->x[i] = bid##_from_string(t->x[i], BID_ROUNDING_TO_NEAREST, &raised); \
			s->y[i] = bid##_from_string(t->y[i], BID_ROUNDING_TO_NEAREST, &raised); \
		} \
		return s; \
	} \
\
	void run_##bid(void *opened, operation op, long from, long to) { \
		bid##_state *s = opened; \
		T *x = s->x, *y = s->y; \
		const _IDEC_round mode = BID_ROUNDING_TO_NEAREST; \
		_IDEC_flags raised = 0; \
		switch (op) { \
		case ADD: EACH(s->z = bid##_add(x[i], y[i], mode, &raised)); \
		case SUB: EACH(s->z = bid##_sub(x[i], y[i], mode, &raised)); \
		case MUL: EACH(s->z = bid##_mul(x[i], y[i], mode, &raised)); \
		case DIV: EACH(s->z = bid##_div(x[i], y[i], mode, &raised)); \
		case FMA: EACH(s->z = bid##_fma(x[i], y[i], x[j], mode, &raised)); \
		case SQRT: EACH(s->z = bid##_sqrt(x[i], mode, &raised)); \
		case REM: EACH(s->z = bid##_fmod(y[i], x[i], &raised)); \
		case RINT: EACH(s->z = bid##_round_integral_exact(y[i], mode, &raised)); \
		case PARSE: EACH(s->z = bid##_from_string(s->t->x[i], mode, &raised)); \
		case STRING: EACH(bid##_to_string(s->t->result, x[i], &raised)); \
		case EXP: EACH(s->z = bid##_exp(x[i], mode, &raised)); \
		case LOG: EACH(s->z = bid##_log(x[i], mode, &raised)); \
		case LOG10: EACH(s->z = bid##_log10(x[i], mode, &raised)); \
		case SIN: EACH(s->z = bid##_sin(x[i], mode, &raised)); \
		case TAN: EACH(s->z = bid##_tan(x[i], mode, &raised)); \
		case ASIN: EACH(s->z = bid##_asin(x[i], mode, &raised)); \
		case ATAN: EACH(s->z = bid##_atan(x[i], mode, &raised)); \
		case TANH: EACH(s->z = bid##_tanh(x[i], mode, &raised)); \
		case CBRT: EACH(s->z = bid##_cbrt(x[i], mode, &raised)); \
		case POW: EACH(s->z = bid##_pow(y[i], x[i], mode, &raised)); \
		case ATAN2: EACH(s->z = bid##_atan2(x[i], y[i], mode, &raised)); \
		case HYPOT: EACH(s->z = bid##_hypot(x[i], y[i], mode, &raised)); \
		} \
	} \
\
	void result_##bid(void *opened, operation op) { \
		bid##_state *s = opened; \
		_IDEC_flags raised = 0; \
		if (op != STRING) \
			bid##_to_string(s->t->result, s->z, &raised); \
	}

PEER(bid64, BID_UINT64)
PEER(bid128, BID_UINT128)
