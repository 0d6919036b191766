/* An ExportRequest says what to export: some runs of one instance, at one step or at several. */
#ifndef CHROMABIN_EXPORT_REQUEST_H
#define CHROMABIN_EXPORT_REQUEST_H

#include "chromabin/core/history.h"
#include "chromabin/core/presentation.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"

typedef struct ExportRequest {
    Lineup lineup;
    const History *histories[PLAYER_LIMIT]; /* The request borrows each player's history. */
    /* Headings name the players so. For example, "opt" has another name if it lacks a proof. */
    Player named[PLAYER_LIMIT];
    bool follows_cues; /* Each step shows only the players that the instance names there. */
    bool is_sequence;  /* Steps come with their captions, even if there is only one step. */
    size_t first, last;
    /* The user's invariant is borrowed and may be NULL. It must run on each history without an
     * error. */
    Condition *invariant;
    Presentation presentation; /* Its view and overlay overrule the file's, unless they are zero. */
    bool names_parts; /* The presentation's `hidden` and `asked` overrule the file's too. */
    bool has_answers;
    const struct ExportRequest *next; /* This follows in the same document, and may be NULL. */
} ExportRequest;

/* Chooses the parts to show from a list like a lesson's, or from "none". A value such as "cd"
 * brings its panel along, and a panel by itself brings all its values. */
bool request_name_parts(ExportRequest *request, const char *list, Error *error);

static inline const Instance *request_instance(const ExportRequest *request)
{
    return request->histories[0]->instance;
}

#endif
