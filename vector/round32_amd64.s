//go:build !purego

#include "go_asm.h"
#include "textflag.h"

#define FRACTION 23
#define ADD VPADDD
#define SUB VPSUBD
#define SHL VPSLLD
#define SHR VPSRLD
#define SHLV VPSLLVD
#define SHRV VPSRLVD
#define GREATER VPCMPGTD
#define BLEND VBLENDVPS
#define FADD VADDPS
#define FSUB VSUBPS

// ABOVE_NOISE turns a fraction into the mask of fraction > noise. Complementing
// the low 31 bits of both makes that a signed comparison the other way.
#define ABOVE_NOISE(fraction, noise) \
	VMOVDQU  simd_magnitude(AX), noise;   \
	VPXOR    noise, fraction, fraction;   \
	VPXOR    (R9)(CX*1), noise, noise;    \
	VPCMPGTD fraction, noise, fraction

#include "round_amd64.h"

TEXT ·nearest32(SB), NOSPLIT, $0-56
	MOVQ k+0(FP), AX
	MOVQ dst+8(FP), DI
	MOVQ src+16(FP), SI
	MOVQ at+24(FP), CX
	MOVQ end+32(FP), DX
	MOVQ c+40(FP), R8
	NEAREST
	MOVQ CX, ret+48(FP)
	RET

TEXT ·general32(SB), NOSPLIT, $0-64
	MOVQ k+0(FP), AX
	MOVQ dst+8(FP), DI
	MOVQ src+16(FP), SI
	MOVQ at+24(FP), CX
	MOVQ end+32(FP), DX
	MOVQ c+40(FP), R8
	MOVQ noise+48(FP), R9
	GENERAL
	MOVQ CX, ret+56(FP)
	RET
