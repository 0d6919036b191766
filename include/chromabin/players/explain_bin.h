/* Bins and placements in words, appended to a text. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_BIN_H
#define CHROMABIN_PLAYERS_EXPLAIN_BIN_H

#include "chromabin/core/moment.h"

/* Where the item after `before` went, and on what: "item 18, red, went on white in bin 1." */
void explain_placement(Text *text, const Moment *before);
/* "3 items, level 0.7, free 0.3" */
void explain_level(Text *text, const Moment *moment, BinId bin);
/* That, and up to `limit` of the bin's items. */
void explain_bin(Text *text, const Moment *moment, BinId bin, const char *separator, size_t limit);
/* The item's name in quotes, cut to fit a sentence, after `before`. Nothing if it has no name. */
void explain_name(Text *text, const char *before, const Instance *instance, size_t item);

#endif
