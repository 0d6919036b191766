/* A match is one player packing one instance, an item at a time. A manual move is a cue in the
 * instance that overrides the player's choice for one item. */
#ifndef CHROMABIN_PLAYERS_MATCH_H
#define CHROMABIN_PLAYERS_MATCH_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/players/player.h"

typedef struct {
    Player player;
    /* The instance may gain items. Any other change needs match_catch_up(). */
    const Instance *instance;
    Packing packing;
    struct Program *program;
    History *history; /* If this is set, each move is recorded in it. */
    size_t next_cue;
} Match;

/* Starts a match. The packing keeps the structures in `keeps` as well as those that the player
 * needs. The caller must call match_end() even if this function fails. */
bool match_start(Match *match, const Player *player, const Instance *instance, unsigned keeps,
                 Error *error);
void match_end(Match *match);
/* Must be called before the next step once the instance has gained colors, its first size or a
 * finer unit, and is cheap otherwise. The match then chooses as it would on the whole instance.
 * Fails if the algorithm no longer suits the instance. The match's `history` is not updated. */
bool match_catch_up(Match *match, Error *error);
/* Tells, after the last item, whether the player is a program that printed more than its
 * answers. */
bool match_has_stray_lines(Match *match);
/* Appends what looks wrong with the user's code once it has run, if anything does. The words are
 * meant to follow the player's name. */
void player_write_warning(Text *text, const Player *player, bool has_stray_lines);

/* Tells whether a person has yet to say where the next item goes. */
bool match_awaits_person(Match *match);
/* Packs the next item: by a manual move if the instance has one, else as the player chooses. */
bool match_step(Match *match, Choice *choice, Error *error);

typedef struct {
    size_t bins;
    BinId *assignment; /* The caller frees this array, which has each item's bin. */
    /* This is the first step that breaks an invariant before sizes matter, or 0. */
    size_t first_violation;
    InvariantSet broken; /* These invariants fail at `first_violation`. */
    /* Sizes matter from this step on. It is 0 if they never do, or if a violation comes first. */
    size_t sizes_matter_from;
    bool has_stray_lines;
    History *history; /* Only PACK_AND_RECORD makes a history. The caller frees it. */
} Outcome;

/* PACK_AND_JUDGE also checks the invariants, and PACK_AND_RECORD keeps a history on top of that. */
typedef enum { PACK_ONLY, PACK_AND_JUDGE, PACK_AND_RECORD } PackMode;

/* Packs the whole instance. */
bool player_pack(const Player *player, const Instance *instance, PackMode mode,
                 const Progress *progress, Outcome *outcome, Error *error);
/* Packs the instance and returns the history, or NULL on failure. The history of a person ends
 * where the person's moves end. */
History *player_record(const Player *player, const Instance *instance, const Progress *progress,
                       Error *error);

#endif
