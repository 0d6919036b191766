/* Turning a lost position into a broken bound, with zero-size items that do not raise d. For the
 * main invariant this is Claim 3.3; solved_game.h tries the whole strategy. */
#ifndef CHROMABIN_THEORY_PUNISHMENT_H
#define CHROMABIN_THEORY_PUNISHMENT_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/players/match.h"

/* The color to send in a lost position within the bound, for the quickest win against the best
 * defense. `third` is the color with the least CD besides the leaders. */
ColorId punishing_color(const Leaders *leaders, ColorId third);
ColorId punishing_color_in(const Match *match);

/* The items up to the moment, which is the player's and is lost, then those that punish each of
 * its moves, with a caption. A person gets one item, and the instance an adversary. The player
 * packs again from the start. NULL on failure. */
Instance *punishment_after(const HistoryCursor *cursor, const Player *player,
                           const Progress *progress, Error *error);

/* Goes on against a person, whose move for the item after `before` the instance has: appends the
 * next item, or the caption if the bound is broken. Items that are there already come first. */
bool punishment_answer(Instance *instance, const HistoryCursor *before, const Player *person,
                       Error *error);

#endif
