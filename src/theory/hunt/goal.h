/* What the ways to hunt share: whether they have found what the hunt is after, and where they
 * start. An error of the user's invariant counts as a find. */
#ifndef CHROMABIN_THEORY_HUNT_GOAL_H
#define CHROMABIN_THEORY_HUNT_GOAL_H

#include "chromabin/theory/hunt.h"
#include "theory/position.h"

/* With so many real bins, and a load in units of the grid. */
bool hunt_finds(const Hunt *hunt, const Position *position, size_t used, size_t load);

static inline bool hunt_finds_position(const Hunt *hunt, const Position *position)
{
    return hunt_finds(hunt, position, hunt->own ? position_bins(position) : 0, 0);
}

/* The colors up to `colors_seen` have come. */
bool hunt_finds_packing(const Hunt *hunt, const Packing *packing, size_t colors_seen);

/* The colors that a position has once some have come. The paper's invariants cannot tell a color
 * that has not come from one with N = CD = 0, so there are fewer positions if all are there. */
static inline size_t hunt_colors_in_play(const Hunt *hunt, size_t colors_seen)
{
    return hunt->own ? colors_seen : hunt->colors;
}

/* Has the hunt's colors, unit and seed, and no items. */
Instance *hunt_new_instance(const Hunt *hunt, size_t colors);

/* A search of the hunt. Lua may be slow, so it is asked after each state whether to go on. */
static inline Visit hunt_visit(const Hunt *hunt, const Progress *progress)
{
    return (Visit){.progress = progress,
                   .stride = hunt->player.rule || hunt->own ? 1 : PROGRESS_STRIDE};
}

#endif
