/* All the search methods of a hunt share these functions, which set up a search and tell whether it
 * has reached its goal. An error in the user's invariant counts as reaching the goal. */
#ifndef CHROMABIN_THEORY_HUNT_GOAL_H
#define CHROMABIN_THEORY_HUNT_GOAL_H

#include "chromabin/theory/hunt.h"
#include "theory/position.h"

/* Returns whether the position breaks the hunted invariant. `used` is the number of real bins, and
 * `load` is the total size in units of the grid. */
bool hunt_goal_reached(const Hunt *hunt, const Position *position, size_t used, size_t load);

static inline bool hunt_goal_in_position(const Hunt *hunt, const Position *position)
{
    return hunt_goal_reached(hunt, position, hunt->own ? position_bins(position) : 0, 0);
}

/* Returns whether the packing breaks the hunted invariant. The colors from 1 to `colors_seen` have
 * come so far. */
bool hunt_goal_in_packing(const Hunt *hunt, const Packing *packing, size_t colors_seen);

/* Returns how many colors a position has when `colors_seen` colors have come. The paper's
 * invariants cannot tell a color that has not come from a color with N = CD = 0. For those
 * invariants a position has all the colors from the start, which makes for fewer positions. */
static inline size_t hunt_colors_in_play(const Hunt *hunt, size_t colors_seen)
{
    return hunt->own ? colors_seen : hunt->colors;
}

/* Returns an instance with no items, with that many colors, and with the hunt's unit and seed. */
Instance *hunt_new_instance(const Hunt *hunt, size_t colors);

/* Returns the start of a breadth-first search. Lua may be slow, so a hunt that runs Lua reports its
 * progress, and can be stopped, after every state. */
static inline BreadthFirstSearch hunt_visit(const Hunt *hunt, const Progress *progress)
{
    return (BreadthFirstSearch){.progress = progress,
                                .stride = hunt->player.rule || hunt->own ? 1 : PROGRESS_STRIDE};
}

#endif
