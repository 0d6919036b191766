/* A mark is a sign in a picture that is not a word. No sign is a single letter, since a letter
 * could stand for a color. */
#ifndef CHROMABIN_PICTURE_MARK_H
#define CHROMABIN_PICTURE_MARK_H

#include <stdint.h>

/* The marks are listed in the order of the legend. MARKS also serves as "no mark". */
typedef enum {
    MARK_PLACE,
    MARK_GRAY,
    MARK_BLUE,
    MARK_OPEN,
    MARK_RESERVED,
    MARK_RESERVED_NEXT,
    MARK_GONE_NEXT,
    MARK_LEVELS,
    MARK_FOCUS,
    MARK_OPEN_BIN,
    MARK_COUNTS_PSEUDO,
    MARK_PAIR,
    MARK_FD,
    MARK_ON_BLUE,
    MARK_EMPTY,
    MARK_SAME_COLOR,
    MARK_NO_ROOM,
    MARK_SAFE,
    MARK_LOSING,
    MARK_SHARE,
    MARK_HIDDEN,
    MARK_MORE,
    MARK_THIN,
    MARK_LID,
    MARK_LEVEL,
    MARK_PSEUDO,
    MARK_VIOLATION,
    MARK_ONSET,
    MARK_NO_PLACE,
    MARK_FAILURE,
    MARK_CAPACITY,
    MARK_LAST,
    MARK_CHANGE,
    MARK_ALPHA,
    MARKS
} Mark;

/* Marks is a set, in which bit i stands for Mark i. A function that draws marks returns the set
 * that it drew, so that the legend can explain them. */
typedef uint64_t Marks;

static inline Marks marks_of(Mark mark)
{
    return (Marks)1 << mark;
}

#endif
