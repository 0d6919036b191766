/* Sizes as people write them: 0.25, .25, 0,25, 1/4, 2 1/2, 2½, 25%, 2.5e-1, 1,234,567 and 3:45. */
#ifndef CHROMABIN_IO_READ_NUMBERS_NUMBER_H
#define CHROMABIN_IO_READ_NUMBERS_NUMBER_H

#include "chromabin/base/error.h"
#include "chromabin/core/size.h"
#include "io/read/text/slice.h"

enum { DIGIT_LIMIT = 5000, EXPONENT_LIMIT = 1000 };

typedef enum {
    NUMBER_OK,
    NOT_A_NUMBER,
    NUMBER_NEGATIVE,
    NUMBER_TOO_LONG,
    NUMBER_DIVIDED_BY_ZERO
} NumberStatus;

typedef struct {
    Ratio value;
    bool is_percent, is_fraction, is_mixed;
    unsigned char colons; /* of a duration, whose value is in seconds */
    char proves;          /* '.' or ',' if the spelling shows that to be the decimal mark, else 0 */
    char doubtful; /* the mark of "1,234" or "1.234" if it was taken as a decimal one, else 0 */
} Number;

/* `mark` is the decimal mark if it is known, else 0. */
NumberStatus number_parse(Slice text, char mark, SizePool *pool, Number *number);
/* Whether the text is meant as a number, be it a negative or an overlong one. */
bool number_is_meant(Slice text);
/* Sets the error for a status other than NUMBER_OK. */
void number_complain(NumberStatus status, Slice text, Error *error);

/* Reads a whole number, which saturates at UINT64_MAX. False if the text is anything else. */
static inline bool parse_count(Slice text, uint64_t *count)
{
    *count = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.start[i]))
            return false;
        *count =
            *count >= UINT64_MAX / 10 ? UINT64_MAX : 10 * *count + (uint64_t)(text.start[i] - '0');
    }
    return text.length > 0;
}

#endif
