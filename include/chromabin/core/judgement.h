/* What the invariants say of a moment, and which colors decide that. */
#ifndef CHROMABIN_CORE_JUDGEMENT_H
#define CHROMABIN_CORE_JUDGEMENT_H

#include "chromabin/core/moment.h"

/* The invariants with their numbers, and the color with the least slack, in O(colors + bins). None
 * applies once sizes matter. */
Judgement moment_judge(const Moment *moment);

/* The secondary invariant alone, as arithmetic: whether sizes matter or not. O(colors). */
Inequality moment_secondary(const Moment *moment);
/* Up to `limit` of the colors seen so far: all of them in order if they fit, else those that
 * matter most, first. Returns how many. */
size_t moment_notable_colors(const Moment *moment, ColorId *colors, size_t limit);

#endif
