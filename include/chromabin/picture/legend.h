/* The marks of a picture that are not words, and what each means. No sign is a letter, since that
 * could be a color's. */
#ifndef CHROMABIN_PICTURE_LEGEND_H
#define CHROMABIN_PICTURE_LEGEND_H

#include "chromabin/picture/looks.h"

typedef struct Picture Picture;

/* In the order of the legend. */
typedef enum {
    MARK_PLACE,
    MARK_GRAY,
    MARK_BLUE,
    MARK_OPEN,
    MARK_RESERVED,
    MARK_CLAIM,
    MARK_LOSS,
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

/* A set: bit i is Mark i. What draws marks returns those that it drew. */
typedef uint64_t Marks;

static inline Marks marks_of(Mark mark)
{
    return (Marks)1 << mark;
}

typedef struct {
    const char *sign;
    const char *word; /* for where there is room, since it needs no legend; may be NULL */
    Role role;
} MarkLook;

/* What the legend must say about the panels. */
Marks marks_of_panels(const Picture *picture);
MarkLook mark_look(Mark mark);
/* `is_terse` is for a legend that would not fit its line. */
void mark_write_meaning(Text *text, const Picture *picture, Mark mark, bool is_terse);

#endif
