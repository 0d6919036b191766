/* What is on show, with no terminal: an instance, its runs, and the edits that can be undone.
 * edit.h, game.h, quiz.h and lesson.h say what can be done to it. */
#ifndef CHROMABIN_SESSION_SESSION_H
#define CHROMABIN_SESSION_SESSION_H

#include "chromabin/session/runs.h"

/* All that undo brings back. */
typedef struct {
    Instance *instance;
    Lineup lineup;
    size_t active, step;
    bool keeps_lineup;
    unsigned revision;
} Version;

typedef struct {
    Version *versions;
    size_t count, allocated;
} VersionStack;

typedef struct {
    bool is_on;
    bool is_single; /* a lesson's one question, not the quiz */
    size_t asked, right;
    size_t answered_up_to; /* a lesson's questions before this step are not asked again */
} Quiz;

/* Set `runs.progress` and `runs.opt_seconds`, and zero the rest. */
typedef struct {
    Instance *instance;
    Runs runs;
    Lineup guests;     /* the players that it was opened with; menus keep offering a program */
    bool keeps_lineup; /* the instance's cues may not change it */
    Staging staging;
    size_t cue_applied[CUE_KINDS]; /* the step + 1 of the cue last obeyed, or 0 */
    Quiz quiz;
    bool is_sending; /* the user is the adversary */

    VersionStack undo, redo;
    unsigned revision, saved_revision, revisions;
} Session;

/* Each of these changes nothing if it fails. Those given an instance take it over either way. */

/* Starts afresh, at step 0. */
bool session_open(Session *session, Instance *instance, const Lineup *lineup, Error *error);
/* Other players, at the same step. */
bool session_set_lineup(Session *session, const Lineup *lineup, Error *error);
/* Shows an edited copy of the instance at `step`, so that it can be undone. A NULL lineup is the
 * one on show. */
bool session_edit(Session *session, Instance *edited, const Lineup *lineup, size_t step,
                  Error *error);
bool session_undo(Session *session, Error *error);
bool session_redo(Session *session, Error *error);
void session_close(Session *session);

/* As lane_study(), for every lane. */
void session_study(Session *session);
/* Whether there are colors to send, and algorithms to send them to. */
bool session_can_send(const Session *session);

static inline const Lane *session_lane(const Session *session)
{
    return runs_lane(&session->runs);
}

static inline bool session_is_saved(const Session *session)
{
    return session->revision == session->saved_revision;
}

#endif
