/* What is to be exported: some runs of one instance, at one step or at several. */
#ifndef CHROMABIN_EXPORT_SHOW_H
#define CHROMABIN_EXPORT_SHOW_H

#include "chromabin/core/history.h"
#include "chromabin/core/presentation.h"
#include "chromabin/players/lineup.h"

enum { SIDE_BY_SIDE_LIMIT = 4 };

typedef struct {
    Lineup lineup;
    const History *histories[PLAYER_LIMIT]; /* of those players; borrowed */
    Player named[PLAYER_LIMIT]; /* how headings name them: "opt" without a proof has another name */
    bool follows_cues; /* each step shows those that the instance names there, not all of them */
    bool is_sequence;  /* steps come with their captions, even if there is only one */
    size_t first, last;
    BinView view;
} Show;

static inline const Instance *show_instance(const Show *show)
{
    return show->histories[0]->instance;
}

#endif
