/* Playback moves through the steps of a run as time passes. A flight is the animation of an item on
 * its way into a bin or out of it. The state always changes at once and only the picture catches
 * up, so no key waits for an animation. */
#ifndef CHROMABIN_UI_MODES_PLAYBACK_H
#define CHROMABIN_UI_MODES_PLAYBACK_H

#include "ui/modes/app.h"

#define LONGEST_FRAME_SECONDS 0.4

extern const Action playback_keys[];

/* Pauses and goes to a step. A move by one item in either direction is animated. */
void playback_jump(App *app, size_t step);
/* Plays or pauses. At the end of the run it does not start over. */
void playback_toggle(App *app);
/* Starts the flight of the latest item. */
void playback_start_flight(App *app, FlightKind flight_kind);
/* Plays fast enough to reach a step within seconds, and does not pause at violations. */
void playback_fast_forward(App *app, size_t to);
/* Returns the speed in items a second. */
double playback_rate(const Playback *playback);
/* Returns whether playback is too fast for flights. */
bool playback_is_fast(const Playback *playback);
/* Packs the items that are due. Returns the seconds until the next frame, or a negative number if
 * no frame is due. */
double playback_tick(App *app);

/* Takes in the new items of a followed input, and plays them unless the user has paused before the
 * end. */
void playback_take_arrivals(App *app);

#endif
