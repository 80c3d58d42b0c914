#include "textflag.h"

// Y0 to Y11 hold rows of sums, Y12 and Y13 a row of b, and Y14 a number of a.
// SI points at rows 0 to 2 of a, and R12 at rows 3 to 5.
#define FOUR_ROWS(DO) \
	DO((SI), Y0, Y1); \
	DO((SI)(R9*1), Y2, Y3); \
	DO((SI)(R9*2), Y4, Y5); \
	DO((R12), Y6, Y7)

#define SIX_ROWS(DO) \
	FOUR_ROWS(DO); \
	DO((R12)(R9*1), Y8, Y9); \
	DO((R12)(R9*2), Y10, Y11)

#define ZERO(at, x, y) VXORPS x, x, x; VXORPS y, y, y
#define MULTIPLY(at, x, y) VBROADCASTSS at, Y14; VFMADD231PS Y12, Y14, x; VFMADD231PS Y13, Y14, y
#define ADD(sum, to) VADDPS to, sum, sum; VMOVUPS sum, to
#define STORE(at, x, y) ADD(x, (DI)); ADD(y, 32(DI)); ADDQ R8, DI

#define ARGUMENTS \
	MOVQ m+0(FP), DI; \
	MOVQ a+8(FP), SI; \
	MOVQ b+16(FP), DX; \
	MOVQ mDown+24(FP), R8; \
	MOVQ aDown+32(FP), R9; \
	MOVQ aAcross+40(FP), R10; \
	MOVQ bDown+48(FP), R11; \
	MOVQ depth+56(FP), CX

#define BLOCK(EACH_ROW) \
	ARGUMENTS; \
	LEAQ (SI)(R9*2), R12; \
	ADDQ R9, R12; \
	EACH_ROW(ZERO); \
next: \
	VMOVUPS (DX), Y12; \
	VMOVUPS 32(DX), Y13; \
	EACH_ROW(MULTIPLY); \
	ADDQ R10, SI; \
	ADDQ R10, R12; \
	ADDQ R11, DX; \
	DECQ CX; \
	JNZ next; \
	EACH_ROW(STORE); \
	VZEROUPPER

TEXT ·addFourRows(SB), NOSPLIT, $0-64
	BLOCK(FOUR_ROWS)
	RET

TEXT ·addSixRows(SB), NOSPLIT, $0-64
	BLOCK(SIX_ROWS)
	RET

// With AVX-512 a row of sums is one register, and Z12 is the row of b. Each sum is
// made in the same order as above, so that it is rounded alike.
#define THREE_ROWS(DO, first, x, y, z) DO((first), x); DO((first)(R9*1), y); DO((first)(R9*2), z)
#define TWELVE_ROWS(DO) \
	THREE_ROWS(DO, SI, Z0, Z1, Z2); \
	THREE_ROWS(DO, R12, Z3, Z4, Z5); \
	THREE_ROWS(DO, R13, Z6, Z7, Z8); \
	THREE_ROWS(DO, BX, Z9, Z10, Z11)

#define ZERO_WIDE(at, z) VPXORD z, z, z
#define MULTIPLY_WIDE(at, z) VFMADD231PS.BCST at, Z12, z
#define STORE_WIDE(at, z) ADD(z, (DI)); ADDQ R8, DI

TEXT ·addTwelveRows(SB), NOSPLIT, $0-64
	ARGUMENTS
	LEAQ (R9)(R9*2), AX
	LEAQ (SI)(AX*1), R12
	LEAQ (SI)(AX*2), R13
	LEAQ (R12)(AX*2), BX
	TWELVE_ROWS(ZERO_WIDE)

next:
	VMOVUPS (DX), Z12
	TWELVE_ROWS(MULTIPLY_WIDE)
	ADDQ R10, SI
	ADDQ R10, R12
	ADDQ R10, R13
	ADDQ R10, BX
	ADDQ R11, DX
	DECQ CX
	JNZ  next
	TWELVE_ROWS(STORE_WIDE)
	VZEROUPPER
	RET

TEXT ·addToAVX2(SB), NOSPLIT, $0-48
	MOVQ to_base+0(FP), DI
	MOVQ from_base+24(FP), SI
	MOVQ from_len+32(FP), CX

next:
	VMOVUPS (SI), Y0
	VMOVUPS 32(SI), Y1
	ADD(Y0, (DI))
	ADD(Y1, 32(DI))
	ADDQ $64, SI
	ADDQ $64, DI
	SUBQ $16, CX
	JG   next
	VZEROUPPER
	RET

TEXT ·keepWherePositiveAVX2(SB), NOSPLIT, $0-48
	MOVQ   values_base+0(FP), DI
	MOVQ   gates_base+24(FP), SI
	MOVQ   gates_len+32(FP), CX
	VXORPS Y1, Y1, Y1

next:
	VCMPPS  $1, (SI), Y1, Y0 // 0 < gate
	VANDPS  (DI), Y0, Y0
	VMOVUPS Y0, (DI)
	ADDQ    $32, SI
	ADDQ    $32, DI
	SUBQ    $8, CX
	JG      next
	VZEROUPPER
	RET
