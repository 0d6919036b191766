/* What is on show: an instance, its runs side by side, and the edits that can be undone. */
#ifndef CHROMABIN_UI_SESSION_H
#define CHROMABIN_UI_SESSION_H

#include "chromabin/io/write/looks.h"
#include "ui/lane.h"
#include "ui/oracle.h"
#include "ui/ui.h"

typedef struct {
    Instance *instance;
    size_t step;
    unsigned revision;
} Version;

typedef struct {
    Version *versions;
    size_t count, allocated;
} VersionStack;

/* Set `progress` and `opt_seconds`, and zero the rest. */
typedef struct {
    const Progress *progress;
    double opt_seconds;

    Instance *instance;
    Looks looks;
    Lane lanes[LANE_LIMIT];
    size_t lane_count, active;
    size_t step;

    Oracle *oracle; /* NULL when it has nothing more to say */
    Knowledge knowledge;

    VersionStack undo, redo;
    unsigned revision, saved_revision, revisions;
} Session;

/* Each of these changes nothing if it fails. Those given an instance take it over either way. */

/* Starts afresh, at step 0. */
bool session_open(Session *session, Instance *instance, const Lineup *lineup, Error *error);
/* Other players, at the same step. */
bool session_set_lineup(Session *session, const Lineup *lineup, Error *error);
/* Shows an edited copy of the instance at `step`, so that it can be undone. */
bool session_edit(Session *session, Instance *edited, const Lineup *lineup, size_t step,
                  Error *error);
bool session_undo(Session *session, Error *error);
bool session_redo(Session *session, Error *error);
void session_close(Session *session);

Lineup session_lineup(const Session *session);
/* The last step that every lane has reached. */
size_t session_last_step(const Session *session);
void session_seek(Session *session, size_t step);

static inline Lane *session_lane(Session *session)
{
    return &session->lanes[session->active];
}

/* Takes in what the search for OPT has found. Returns whether anything changed. */
bool session_poll(Session *session);
/* What is proved about the OPT of the items so far. */
void session_opt_range(const Session *session, size_t *lower, size_t *upper);

#endif
