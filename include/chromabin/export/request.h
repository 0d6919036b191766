/* What is to be exported: some runs of one instance, at one step or at several. */
#ifndef CHROMABIN_EXPORT_REQUEST_H
#define CHROMABIN_EXPORT_REQUEST_H

#include "chromabin/core/history.h"
#include "chromabin/core/presentation.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"

typedef struct ExportRequest {
    Lineup lineup;
    const History *histories[PLAYER_LIMIT]; /* of those players; borrowed */
    Player named[PLAYER_LIMIT]; /* how headings name them: "opt" without a proof has another name */
    bool follows_cues; /* each step shows those that the instance names there, not all of them */
    bool is_sequence;  /* steps come with their captions, even if there is only one */
    size_t first, last;
    Condition *invariant;      /* borrowed; may be NULL. It runs on each history without an error */
    Presentation presentation; /* its view and overlay overrule the file's, unless they are zero */
    bool names_parts;          /* so its `hidden` and `asked` overrule the file's too */
    bool has_answers;
    const struct ExportRequest *next; /* in the same document; may be NULL */
} ExportRequest;

/* Draws the parts of a list like a lesson's, or of "none". A figure such as "cd" brings its panel
 * along, and a panel by itself all its figures. */
bool request_name_parts(ExportRequest *request, const char *list, Error *error);

static inline const Instance *request_instance(const ExportRequest *request)
{
    return request->histories[0]->instance;
}

#endif
