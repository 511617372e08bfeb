#include <mpfr.h>
#include <stdint.h>

enum { OPERANDS = 1024, TEXT = 512 };

typedef enum {
	ADD, SUB, MUL, DIV, FMA, SQRT, REM, RINT, PARSE, STRING,
	EXP, LOG, LOG10, SIN, TAN, ASIN, ATAN, TANH, CBRT, POW, ATAN2, HYPOT
} operation;

// The operands as numerals, and the last result as one.
typedef struct { char x[OPERANDS][TEXT], y[OPERANDS][TEXT], result[TEXT]; } texts;

// EACH is a timed loop over the operands i and, where a third is needed, j.
#define EACH(step) \
	for (long n = from; n < to; n++) { \
		long i = n & (OPERANDS - 1), j = (n + 1) & (OPERANDS - 1); \
		(void)j; \
		step; \
	} \
	break

// Each library reads the operands when it opens. Its result leaves the outcome of
// the last step in the texts.
void *open_mpfr(texts *t, int bits);
void run_mpfr(void *state, operation op, long from, long to);
void result_mpfr(void *state, operation op);

void *open_bid64(texts *t);
void run_bid64(void *state, operation op, long from, long to);
void result_bid64(void *state, operation op);

void *open_bid128(texts *t);
void run_bid128(void *state, operation op, long from, long to);
void result_bid128(void *state, operation op);
