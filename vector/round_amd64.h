// The two rounding kernels, for the lanes that the including file describes.
// AX is the constants, DI and SI the slices, CX the offset, DX its end, R8 the
// conditions and R9 the noise. Operands read backwards: VPCMPGTD b, a, m is m = a > b.

// RAISE adds a condition if any bit of the register is set.
#define RAISE(seen, condition) \
	VPTEST seen, seen; \
	JZ     2(PC);      \
	ORW    $condition, (R8)

// BY_SIGN picks one of two constants by the sign of the element in Y0.
#define BY_SIGN(pair, to) \
	VMOVDQU pair(AX), to; \
	BLEND   Y0, (pair+32)(AX), to, to

// NEAREST is roundNearest. It stops at a register that has a magnitude beyond nearestLast.
#define NEAREST \
	VMOVDQU simd_magnitude(AX), Y8;     \
	VMOVDQU simd_exponent(AX), Y9;      \
	VMOVDQU simd_normalBits(AX), Y10;   \
	VMOVDQU simd_dropExponent(AX), Y11; \
	VMOVDQU simd_nearestLast(AX), Y12;  \
	VMOVDQU simd_tinyBits(AX), Y13;     \
	VMOVDQU simd_zeroBits(AX), Y7;      \
	VPXOR   Y5, Y5, Y5;                 \
	VPXOR   Y6, Y6, Y6;                 \
	JMP     test;                       \
	PCALIGN $32;                        \
loop:                                   \
	VMOVDQU (SI)(CX*1), Y0;             \
	VPAND   Y8, Y0, Y1;      /* the magnitude */ \
	GREATER Y12, Y1, Y2;                \
	VPMOVMSKB Y2, BX;                   \
	TESTL   BX, BX;                     \
	JNZ     done;                       \
	VPAND   Y9, Y0, Y2;                 \
	VPMAXSD Y10, Y2, Y2;     /* in 64 bits, the low halves are 0 */ \
	ADD     Y11, Y2, Y2;     /* the power of two */ \
	FADD    Y2, Y1, Y3;                 \
	FSUB    Y2, Y3, Y3;                 \
	VPXOR   Y1, Y3, Y3;      /* the bits that change */ \
	GREATER Y1, Y13, Y4;     /* tiny */ \
	VPAND   Y3, Y4, Y4;                 \
	VPOR    Y3, Y5, Y5;                 \
	VPOR    Y4, Y6, Y6;                 \
	VPXOR   Y3, Y0, Y0;                 \
	FADD    Y7, Y0, Y0;                 \
	VMOVDQU Y0, (DI)(CX*1);             \
	ADDQ    $32, CX;                    \
test:                                   \
	CMPQ    CX, DX;                     \
	JLT     loop;                       \
done:                                   \
	RAISE(Y5, const_rounded);           \
	RAISE(Y6, const_underflowed);       \
	VZEROUPPER

// GENERAL is rule.finish. It stops at a register that has an element that is not
// finite. Counts are small and positive, so 32-bit maxima serve both kinds of
// lane; a shift by a negative count, or by the width or more, gives 0.
#define GENERAL \
	VPXOR   Y11, Y11, Y11;   /* inexact */ \
	VPXOR   Y12, Y12, Y12;   /* underflow */ \
	VPXOR   Y13, Y13, Y13;              \
	VMOVDQU simd_one(AX), Y14;          \
	VMOVDQU simd_topBit(AX), Y10;       \
	JMP     test;                       \
	PCALIGN $32;                        \
loop:                                   \
	VMOVDQU (SI)(CX*1), Y0;             \
	VPAND   simd_magnitude(AX), Y0, Y1; \
	SHR     $FRACTION, Y1, Y2;          \
	VPSUBUSW Y14, Y2, Y2;    /* the biased exponent less 1, and 0 for a subnormal */ \
	SHL     $FRACTION, Y2, Y3;          \
	SUB     Y3, Y1, Y3;      /* the significand */ \
	VMOVDQU simd_lastExponent(AX), Y4;  \
	VPSUBUSW Y2, Y4, Y4;                \
	VPMAXSD simd_dropBits(AX), Y4, Y4;  \
	VMOVDQU simd_leastBits(AX), Y5;     \
	GREATER Y1, Y5, Y6;      /* between 0 and the least positive number */ \
	VPAND   simd_gap(AX), Y6, Y2;       \
	ADD     Y2, Y4, Y4;      /* how many bits are lost */ \
	TESTQ   R9, R9;                     \
	JNZ     stochastic;                 \
	VPSUBUSW Y4, Y10, Y2;               \
	SHLV    Y2, Y3, Y3;      /* the last bit that is kept, and then the fraction */ \
	BY_SIGN(simd_evenLimit, Y7);        \
	BY_SIGN(simd_oddLimit, Y8);         \
	BLEND   Y3, Y8, Y7, Y7;             \
	VPAND   simd_magnitude(AX), Y3, Y3; \
	GREATER Y7, Y3, Y3;      /* goes up */ \
decided:                                \
	SHLV    Y4, Y14, Y4;     /* the unit */ \
	SUB     Y14, Y4, Y2;                \
	VPOR    Y6, Y2, Y2;                 \
	VPANDN  Y1, Y2, Y2;      /* cut off */ \
	BLEND   Y6, Y5, Y4, Y4;             \
	VPAND   Y3, Y4, Y4;                 \
	BY_SIGN(simd_tinyBits, Y7);         \
	GREATER Y1, Y7, Y7;      /* tiny */ \
	ADD     Y4, Y2, Y3;                 \
	VPAND   simd_flushing(AX), Y7, Y8;  \
	VPANDN  Y3, Y8, Y3;      /* the magnitude of the result */ \
	VPXOR   Y1, Y3, Y4;      /* the bits that change */ \
	VPXOR   Y4, Y0, Y8;                 \
	FADD    simd_zeroBits(AX), Y8, Y8;  \
	GREATER simd_greatestBits(AX), Y1, Y2; \
	GREATER simd_greatestBits(AX), Y3, Y3; \
	VPOR    Y3, Y2, Y2;                 \
	VPMOVMSKB Y2, BX;                   \
	TESTL   BX, BX;                     \
	JNZ     large;                      \
store:                                  \
	VPAND   Y4, Y7, Y7;                 \
	VPOR    Y4, Y11, Y11;               \
	VPOR    Y7, Y12, Y12;               \
	VMOVDQU Y8, (DI)(CX*1);             \
	ADDQ    $32, CX;                    \
test:                                   \
	CMPQ    CX, DX;                     \
	JLT     loop;                       \
done:                                   \
	RAISE(Y11, const_rounded);          \
	RAISE(Y12, const_underflowed);      \
	RAISE(Y13, const_overflowed);       \
	VZEROUPPER;                         \
	JMP     out;                        \
stochastic:                             \
	SUB     Y4, Y10, Y2;                \
	ADD     Y14, Y2, Y2;                \
	SHLV    Y2, Y3, Y7;                 \
	VPXOR   Y8, Y8, Y8;                 \
	SUB     Y2, Y8, Y2;                 \
	SHRV    Y2, Y3, Y3;                 \
	VPOR    Y7, Y3, Y3;      /* the fraction, in a whole lane */ \
	ABOVE_NOISE(Y3, Y7);                \
	JMP     decided;                    \
large:                                  \
	GREATER simd_greatestFinite(AX), Y1, Y2; \
	VPTEST  Y2, Y2;                     \
	JNZ     done;                       \
	BY_SIGN(simd_overflowBits, Y2);     \
	BLEND   Y3, Y2, Y8, Y8;             \
	VPOR    Y3, Y13, Y13;               \
	JMP     store;                      \
out:
