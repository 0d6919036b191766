/* The legend says how each mark of a picture looks, and what the mark means. */
#ifndef CHROMABIN_PICTURE_LEGEND_H
#define CHROMABIN_PICTURE_LEGEND_H

#include "chromabin/picture/picture.h"

typedef struct {
    const char *sign;
    /* Where there is room, this word replaces the sign and needs no legend. It may be NULL. */
    const char *word;
    Role role;
} MarkLook;

/* Returns the marks that the panels use. */
Marks marks_of_panels(const Picture *picture);
MarkLook mark_look(Mark mark);
/* Appends what the mark means. `is_terse` asks for fewer words, for a legend that would not fit its
 * line. */
void mark_write_meaning(Text *text, const Picture *picture, Mark mark, bool is_terse);

#endif
