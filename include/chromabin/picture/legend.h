/* The marks of a picture that are not words, and what each means. No sign is a letter, since that
 * could be a color's. */
#ifndef CHROMABIN_PICTURE_LEGEND_H
#define CHROMABIN_PICTURE_LEGEND_H

#include "chromabin/picture/lane.h"
#include "chromabin/picture/looks.h"
#include "chromabin/picture/picture.h"

/* In the order of the legend. */
typedef enum {
    MARK_GRAY,
    MARK_BLUE,
    MARK_LOSS,
    MARK_STROKE,
    MARK_ON_BLUE,
    MARK_EMPTY,
    MARK_SAME_COLOR,
    MARK_NO_ROOM,
    MARK_SAFE,
    MARK_LOSING,
    MARK_SEPARATED,
    MARK_LONE_BIG,
    MARK_SMALL,
    MARK_BIG,
    MARK_UNPAIRED,
    MARK_PARTNER,
    MARK_PARTNERED,
    MARK_SHARE,
    MARK_HIDDEN,
    MARK_THIN,
    MARK_BENT,
    MARK_PSEUDO,
    MARK_VIOLATION,
    MARK_FAILURE,
    MARK_SIZES_MATTER,
    MARK_LATEST,
    MARK_CAPACITY,
    MARKS
} Mark;

/* A set: bit i is Mark i. What draws marks returns those that it drew. */
typedef uint32_t Marks;

static inline Marks marks_of(Mark mark)
{
    return (Marks)1 << mark;
}

typedef struct {
    const char *sign;
    const char *word; /* for where there is room, since it needs no legend; may be NULL */
    Role role;
} MarkLook;

MarkLook mark_look(Mark mark);
void mark_write_meaning(Text *text, const Picture *picture, Mark mark);

/* Under a bin, its part in the proof that the overlay shows: a word or "with 3" if `width` cells
 * hold that, and else a sign, whose mark is added to the set. */
Role account_write(Text *text, const Lane *lane, BinId bin, size_t width, Marks *marks);

#endif
