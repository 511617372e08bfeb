//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// CODE turns the values in a register into their codes. The part of a magnitude
// above the least normal number counts units of 2^drop; the part below is counted
// by adding the power of two whose last bit is the least subnormal.
#define CODE(x, magnitude) \
	VPMINSD  Y9, magnitude, Y4;        \
	VPSUBD   Y4, magnitude, magnitude; \
	VPSRLVD  Y10, magnitude, magnitude; \
	VADDPS   Y11, Y4, Y4;              \
	VPSUBD   Y11, Y4, Y4;              \
	VPADDD   Y4, magnitude, magnitude; \
	VPSRAD   $31, x, x;                \
	VPAND    Y13, x, x;                \
	VPOR     magnitude, x, x

TEXT ·encode32(SB), NOSPLIT, $0-48
	MOVQ         k+0(FP), AX
	MOVQ         dst+8(FP), DI
	MOVQ         src+16(FP), SI
	MOVQ         n+24(FP), DX
	MOVQ         width+32(FP), R8
	VMOVDQU      simd_magnitude(AX), Y8
	VMOVDQU      simd_normalBits(AX), Y9
	VMOVDQU      simd_dropBits(AX), Y10
	VPADDD       simd_dropExponent(AX), Y9, Y11
	VMOVDQU      simd_greatestFinite(AX), Y12
	LEAQ         -1(R8), CX
	MOVL         $1, BX
	SHLL         CX, BX
	VMOVD        BX, X13
	VPBROADCASTD X13, Y13               // the sign of a code
	XORL         CX, CX
	JMP          test

loop:
	VMOVDQU   (SI)(CX*4), Y0
	VMOVDQU   32(SI)(CX*4), Y1
	VPAND     Y8, Y0, Y2
	VPAND     Y8, Y1, Y3
	VPMAXSD   Y2, Y3, Y4
	VPCMPGTD  Y12, Y4, Y4
	VPMOVMSKB Y4, BX
	TESTL     BX, BX
	JNZ       done
	CODE(Y0, Y2)
	CODE(Y1, Y3)
	VPACKUSDW Y1, Y0, Y0
	VPERMQ    $0xd8, Y0, Y0 // packing works within each half
	CMPQ      R8, $16
	JEQ       words
	VEXTRACTI128 $1, Y0, X1
	VPACKUSWB X1, X0, X0
	VMOVDQU   X0, (DI)(CX*1)
	JMP       next

words:
	VMOVDQU Y0, (DI)(CX*2)

next:
	ADDQ $16, CX

test:
	CMPQ CX, DX
	JLT  loop

done:
	VZEROUPPER
	MOVQ CX, ret+40(FP)
	RET

// A subnormal is read as if it had a leading bit, which is then subtracted.
TEXT ·decode32(SB), NOSPLIT, $0-40
	MOVQ    k+0(FP), AX
	MOVQ    dst+8(FP), DI
	MOVQ    src+16(FP), SI
	MOVQ    n+24(FP), DX
	VMOVDQU simd_magnitude(AX), Y8
	VPSRLD  $16, Y8, Y7              // the magnitude of a code
	VMOVDQU simd_normalBits(AX), Y9
	VMOVDQU simd_dropBits(AX), Y10
	VMOVDQU simd_implicit(AX), Y11
	VPSUBD  Y11, Y9, Y13             // the difference of the biases
	VMOVDQU simd_greatestBits(AX), Y12
	VPSUBD  Y13, Y12, Y12
	VPSRLVD Y10, Y12, Y12            // the code of the greatest number
	XORL    CX, CX
	JMP     test

loop:
	VPMOVSXWD (SI)(CX*2), Y0
	VPAND     Y7, Y0, Y1
	VPCMPGTD  Y12, Y1, Y2
	VPMOVMSKB Y2, BX
	TESTL     BX, BX
	JNZ       done
	VPSLLVD   Y10, Y1, Y1
	VPCMPGTD  Y1, Y11, Y2 // subnormal
	VPADDD    Y13, Y1, Y1
	VPAND     Y11, Y2, Y3
	VPADDD    Y3, Y1, Y1
	VPAND     Y9, Y2, Y2
	VSUBPS    Y2, Y1, Y1
	VPANDN    Y0, Y8, Y0
	VPOR      Y1, Y0, Y0
	VMOVDQU   Y0, (DI)(CX*4)
	ADDQ      $8, CX

test:
	CMPQ CX, DX
	JLT  loop

done:
	VZEROUPPER
	MOVQ CX, ret+32(FP)
	RET

TEXT ·multiply32(SB), NOSPLIT, $0-32
	MOVQ dst+0(FP), DI
	MOVQ x+8(FP), SI
	MOVQ y+16(FP), BX
	MOVQ n+24(FP), DX
	XORL CX, CX
	JMP  test

loop:
	VCVTPS2PD (SI)(CX*4), Y0
	VCVTPS2PD (BX)(CX*4), Y1
	VMULPD    Y1, Y0, Y0
	VMOVDQU   Y0, (DI)(CX*8)
	ADDQ      $4, CX

test:
	CMPQ CX, DX
	JLT  loop
	VZEROUPPER
	RET

#define BROADCAST(from, x, y) \
	VMOVD        from, x; \
	VPBROADCASTD x, y

TEXT ·spread(SB), NOSPLIT, $0-24
	MOVQ words+0(FP), DI
	MOVQ key+8(FP), AX
	MOVQ steps+16(FP), SI
	BROADCAST(AX, X4, Y4)
	SHRQ $32, AX
	BROADCAST(AX, X5, Y5)
	MOVL $const_noiseFirst, AX
	BROADCAST(AX, X6, Y6)
	MOVL $const_noiseSecond, AX
	BROADCAST(AX, X7, Y7)
	XORL CX, CX

loop:
	VPADDD  (SI)(CX*4), Y4, Y0
	VPSRLD  $16, Y0, Y1
	VPXOR   Y1, Y0, Y0
	VPMULLD Y6, Y0, Y0
	VPSRLD  $15, Y0, Y1
	VPXOR   Y5, Y0, Y0
	VPXOR   Y1, Y0, Y0
	VPMULLD Y7, Y0, Y0
	VPSRLD  $15, Y0, Y1
	VPXOR   Y1, Y0, Y0
	VMOVDQU Y0, (DI)(CX*4)
	ADDQ    $8, CX
	CMPQ    CX, $const_wordsPerDraw
	JLT     loop
	VZEROUPPER
	RET

TEXT ·cpuid(SB), NOSPLIT, $0-20
	MOVL leaf+0(FP), AX
	XORL CX, CX
	CPUID
	MOVL AX, eax+8(FP)
	MOVL BX, ebx+12(FP)
	MOVL CX, ecx+16(FP)
	RET

TEXT ·xgetbv(SB), NOSPLIT, $0-4
	XORL CX, CX
	XGETBV
	MOVL AX, ret+0(FP)
	RET
