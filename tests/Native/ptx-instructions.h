// The PTX instructions that the kernels use, as C. Only those whose result the instruction set fixes to the bit are
// here, so a kernel with any other does not compile.
#include <math.h>
#include <stdint.h>

typedef int type_pred;
typedef uint32_t type_b32;
typedef uint64_t type_b64;
typedef float type_f32;
typedef double type_f64;

#define REINTERPRET(from, to, value) ((union { from given; to taken; }){value}.taken)
#define LITERAL_d(bits) REINTERPRET(uint64_t, double, bits)
#define LITERAL_f(bits) REINTERPRET(uint32_t, float, bits)
#define BITS(value) \
    _Generic(value, double: REINTERPRET(double, uint64_t, value), \
             float: REINTERPRET(float, uint32_t, value), default: value)
#define AT(type, address) (*(type *)(uintptr_t)(address))
#define S32(value) ((int32_t)(value))

#define ret() return
#define bra(label) goto label
#define bra_uni bra

#define ld_b32(to, address) to = AT(uint32_t, address)
#define ld_f32(to, address) to = AT(float, address)
#define ld_f64(to, address) to = AT(double, address)
#define ld_param_b32 ld_b32
#define ld_param_b64(to, address) to = AT(uint64_t, address)
#define st_f32(address, value) AT(float, address) = value
#define st_f64(address, value) AT(double, address) = value

#define mov_b32(to, a) to = a
#define mov_f32 mov_b32
#define mov_f64 mov_b32
#define mov_pred mov_b32
#define selp_b32(to, a, b, holds) to = holds ? a : b
#define selp_b64 selp_b32
#define selp_f32 selp_b32
#define selp_f64 selp_b32
#define cvt_f64_f32(to, a) to = (double)a
#define cvt_rn_f32_f64(to, a) to = (float)a
#define cvt_rn_f32_s32(to, a) to = (float)S32(a)
#define cvt_rn_f64_s32(to, a) to = (double)S32(a)

#define add_s32(to, a, b) to = (a) + (b)
#define add_u64 add_s32
#define sub_s32(to, a, b) to = (a) - (b)
#define mul_lo_s32(to, a, b) to = (a) * (b)
#define mad_lo_s32(to, a, b, c) to = (a) * (b) + (c)
#define mul_wide_u32(to, a, b) to = (uint64_t)(uint32_t)(a) * (uint32_t)(b)
#define shl_b32(to, a, b) to = (a) << (b)
#define shr_s32(to, a, b) to = S32(a) >> (b)
#define and_b32(to, a, b) to = (a) & (b)
#define and_pred and_b32
#define or_b32(to, a, b) to = (a) | (b)
#define or_pred or_b32
#define not_pred(to, a) to = !(a)

#define setp_eq_s32(to, a, b) to = S32(a) == S32(b)
#define setp_ne_s32(to, a, b) to = S32(a) != S32(b)
#define setp_ne_u32 setp_ne_s32
#define setp_lt_s32(to, a, b) to = S32(a) < S32(b)
#define setp_le_s32(to, a, b) to = S32(a) <= S32(b)
#define setp_gt_s32(to, a, b) to = S32(a) > S32(b)
#define setp_ge_s32(to, a, b) to = S32(a) >= S32(b)
#define setp_hi_u32(to, a, b) to = (uint32_t)(a) > (uint32_t)(b)
#define setp_ls_u32(to, a, b) to = (uint32_t)(a) <= (uint32_t)(b)
#define setp_ne_b32(to, a, b) to = BITS(a) != BITS(b)
#define setp_ne_b64 setp_ne_b32

#define add_rn_f64 add_s32
#define sub_rn_f64 sub_s32
#define mul_rn_f64 mul_lo_s32
#define div_rn_f64(to, a, b) to = (a) / (b)
#define fma_rn_f64(to, a, b, c) to = fma(a, b, c)
#define sqrt_rn_f64(to, a) to = sqrt(a)
#define abs_f64(to, a) to = fabs(a)
#define neg_f64(to, a) to = -(a)
#define setp_lt_f64(to, a, b) to = (a) < (b)
#define setp_le_f64(to, a, b) to = (a) <= (b)

#define add_rn_f32 add_rn_f64
#define sub_rn_f32 sub_rn_f64
#define mul_rn_f32 mul_rn_f64
#define div_rn_f32 div_rn_f64
#define fma_rn_f32(to, a, b, c) to = fmaf(a, b, c)
#define sqrt_rn_f32(to, a) to = sqrtf(a)
#define abs_f32(to, a) to = fabsf(a)
#define neg_f32 neg_f64
#define setp_lt_f32 setp_lt_f64
#define setp_le_f32 setp_le_f64
