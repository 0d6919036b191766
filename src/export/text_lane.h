/* One run at one step, as lines of plain text. */
#ifndef CHROMABIN_EXPORT_TEXT_LANE_H
#define CHROMABIN_EXPORT_TEXT_LANE_H

#include "chromabin/export/exhibit.h"

/* Appends them, printable in this locale. Each ends in a newline. */
void text_lane_write(Text *out, const Exhibit *exhibit);

#endif
