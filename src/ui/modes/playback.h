/* Time: the step on show, the item in flight, and playing. The state always changes at once; only
 * the picture catches up, so no key waits for an animation. */
#ifndef CHROMABIN_UI_MODES_PLAYBACK_H
#define CHROMABIN_UI_MODES_PLAYBACK_H

#include "ui/modes/app.h"

#define LONGEST_FRAME_SECONDS 0.4

extern const Action playback_keys[];

/* Pauses, and goes to a step. Going one item either way sets it in motion. */
void playback_jump(App *app, size_t step);
/* Plays or pauses, and at the end stays there. */
void playback_toggle(App *app);
/* Sends the latest item flying. */
void playback_fly(App *app, Route route);
/* Plays fast enough to reach a step within seconds, and does not pause at violations. */
void playback_rush(App *app, size_t to);
/* Items a second. */
double playback_rate(const Playback *playback);
/* Whether items pass too fast to fly. */
bool playback_is_fast(const Playback *playback);
/* Moves on if an item is due. Returns the seconds until the next frame; negative for none. */
double playback_tick(App *app);

/* Takes in the items that have arrived, and plays them if the user is at the end. */
void playback_take_arrivals(App *app);

#endif
