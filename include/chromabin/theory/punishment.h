/* A position is lost if it violates an invariant. A punishment is a series of zero-size items that
 * takes a lost position past the bound of ⌈1.5 d⌉ bins without raising d. For the main invariant
 * this is Claim 3.3. solved_game.h checks the whole strategy on small cases. */
#ifndef CHROMABIN_THEORY_PUNISHMENT_H
#define CHROMABIN_THEORY_PUNISHMENT_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/players/match.h"

/* Returns the color that breaks the bound soonest against the best defense. The position must be
 * lost but still within the bound. `third` is the color with the least CD other than the two
 * commonest, which are the two most common top colors. */
ColorId punishing_color(const TwoCommonest *two_commonest, ColorId third);
ColorId punishing_color_in(const Match *match);

/* Returns a new instance with the items up to the cursor, then the punishment, then a caption. The
 * cursor must be at a lost position of this player's run, and the player packs again from the
 * start. A person gets only the first item of the punishment, and the instance gets an adversary
 * that sends the rest. Returns NULL on failure. */
Instance *punishment_after(const HistoryCursor *cursor, const Player *player,
                           const Progress *progress, Error *error);

/* Continues a punishment of a person. The instance must hold the person's move for the item after
 * `before`. Appends the next item, or the caption if the bound is broken. Appends nothing while the
 * instance still has items to pack. */
bool punishment_answer(Instance *instance, const HistoryCursor *before, const Player *person,
                       Error *error);

#endif
