//go:build !purego

#include "go_asm.h"
#include "textflag.h"

#define FRACTION 52
#define ADD VPADDQ
#define SUB VPSUBQ
#define SHL VPSLLQ
#define SHR VPSRLQ
#define SHLV VPSLLVQ
#define SHRV VPSRLVQ
#define GREATER VPCMPGTQ
#define BLEND VBLENDVPD
#define FADD VADDPD
#define FSUB VSUBPD

// ABOVE_NOISE turns a fraction into the mask of its first 32 bits > noise.
#define ABOVE_NOISE(fraction, noise) \
	MOVQ      CX, BX;                   \
	SHRQ      $1, BX;                   \
	VPMOVZXDQ (R9)(BX*1), noise;        \
	VPSRLQ    $32, fraction, fraction;  \
	VPCMPGTQ  noise, fraction, fraction

#include "round_amd64.h"

TEXT ·nearest64(SB), NOSPLIT, $0-56
	MOVQ k+0(FP), AX
	MOVQ dst+8(FP), DI
	MOVQ src+16(FP), SI
	MOVQ at+24(FP), CX
	MOVQ end+32(FP), DX
	MOVQ c+40(FP), R8
	NEAREST
	MOVQ CX, ret+48(FP)
	RET

TEXT ·general64(SB), NOSPLIT, $0-64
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
