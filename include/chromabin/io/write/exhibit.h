/* What an export shows: one step of one run. */
#ifndef CHROMABIN_IO_WRITE_EXHIBIT_H
#define CHROMABIN_IO_WRITE_EXHIBIT_H

#include "chromabin/core/moment.h"
#include "chromabin/core/presentation.h"

typedef struct {
    const Moment *moment;
    const char *player;
    BinView view;
} Exhibit;

/* The lines of text that every format has. */
void exhibit_heading(Text *text, const Exhibit *exhibit);
void exhibit_bounds(Text *text, const Moment *moment);

#endif
