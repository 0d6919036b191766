/* The page has GMP's small edition, which has all that sizes need. */
#include "mini-gmp.h"
#include "mini-mpq.h"

#define GMP_NUMB_BITS 32
