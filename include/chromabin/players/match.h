/* A match is one player packing one instance. */
#ifndef CHROMABIN_PLAYERS_MATCH_H
#define CHROMABIN_PLAYERS_MATCH_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/players/player.h"

typedef struct {
    Player player;
    const Instance *instance; /* may gain items; for anything else, see match_catch_up() */
    Packing packing;
    struct Program *program;
    History *history; /* if set, each move is recorded there */
    size_t next_cue;
} Match;

/* `keeps` adds to what the player needs. match_end() is due even if this fails. */
bool match_start(Match *match, const Player *player, const Instance *instance, unsigned keeps,
                 Error *error);
void match_end(Match *match);
/* Due before the next step once the instance has gained colors, its first size or a finer unit;
 * cheap when it has not. The match then chooses as it would on the whole instance. Fails if the
 * algorithm no longer suits. A `history` is not brought along. */
bool match_catch_up(Match *match, Error *error);
/* After the last item: whether the player is a program that has printed more than its answers. */
bool match_has_stray_lines(Match *match);
/* Appends what looks wrong with the user's code once it has run, to follow its name; or nothing. */
void player_write_warning(Text *text, const Player *player, bool has_stray_lines);

/* True when a person has yet to say where the next item goes. */
bool match_awaits_person(Match *match);
/* Packs the next item: by a manual move if the instance has one, else as the player chooses. */
bool match_step(Match *match, Choice *choice, Error *error);

typedef struct {
    size_t bins;
    BinId *assignment;        /* the caller frees it */
    size_t first_violation;   /* a step before sizes matter, or 0 */
    Broken broken;            /* at that step */
    size_t sizes_matter_from; /* if that comes before any violation; else 0 */
    bool has_stray_lines;
    History *history; /* if it was asked for; the caller frees it */
} Outcome;

typedef enum { PACK_ONLY, PACK_AND_JUDGE, PACK_AND_RECORD } Scrutiny;

/* Packs the whole instance. */
bool player_pack(const Player *player, const Instance *instance, Scrutiny scrutiny,
                 const Progress *progress, Outcome *outcome, Error *error);
/* The same with a full record, which ends where a person's moves do. NULL on failure. */
History *player_record(const Player *player, const Instance *instance, const Progress *progress,
                       Error *error);

#endif
