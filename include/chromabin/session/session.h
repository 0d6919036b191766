#ifndef CHROMABIN_SESSION_SESSION_H
#define CHROMABIN_SESSION_SESSION_H

#include "chromabin/lesson/answers.h"
#include "chromabin/session/arrivals.h"
#include "chromabin/session/runs.h"

/* What is on show, with no terminal: an instance, its runs, and the edits that can be undone.
 * edit.h, game.h and lesson.h say what can be done to it. */

/* All that undo brings back. */
typedef struct {
    Instance *instance;
    Lineup lineup;
    size_t active, step;
    bool keeps_lineup;
    unsigned revision;
    size_t arrived;
} Version;

typedef struct {
    Version *versions;
    size_t count, allocated;
} VersionStack;

typedef struct {
    bool is_on;
    size_t asked, right;
    size_t tried; /* the latest item that counts in those */
} Quiz;

/* How far a lesson has been taken. */
typedef struct {
    bool is_lesson;
    size_t step, page; /* at any other step, it is the first page */
    Presentation cued; /* what the cues last asked for */
    Text cued_players;
    Answers solved; /* a right answer to each question that has got one */
    Answers shown;  /* those of them that the lesson gave away */
    size_t right_at_once;
    Text verdict; /* on the answer whose item has landed */
} Course;

/* The file of a lesson, which is read again when it is saved. */
typedef struct {
    ReadOptions options;
    FileStamp stamp; /* not regular if there is no such file */
    Error error;     /* of the latest reading; empty if that went well */
} Source;

/* Set `runs.progress` and `runs.opt_seconds`, and zero the rest. */
typedef struct {
    Instance *instance;
    Runs runs;
    Lineup opened_with; /* menus keep offering the code of these players */
    bool keeps_lineup;  /* the instance's cues may not change it */
    Presentation presentation;
    Course course;
    Source source;
    Answers answers; /* the first answers, in the lesson and the quiz */
    size_t saved_answers;
    Quiz quiz;
    Arrivals *arrivals; /* borrowed; NULL unless items keep arriving */
    size_t arrived;     /* how many of those the instance has */
    bool is_sending;    /* the user is the adversary */

    Version parked; /* while something else is on show; else zeroed */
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
/* Adds the items that have arrived since, after all the others. It is no edit: undo keeps them. */
bool session_catch_up(Session *session, Error *error);
/* Shows another instance for a while. It is no edit. A NULL lineup is the one on show. */
bool session_park(Session *session, Instance *other, const Lineup *lineup, size_t step,
                  Error *error);
/* Goes back to what was parked, if anything is. */
bool session_unpark(Session *session, Error *error);
void session_close(Session *session);

/* Whether there are colors to send, and algorithms to send them to. */
bool session_can_send(const Session *session);

static inline const Run *session_run(const Session *session)
{
    return runs_active(&session->runs);
}

/* Answers count as work only in a file, since that may be homework. */
bool session_is_saved(const Session *session);

/* What if? Each edit can be undone, and changes nothing if it fails. */

/* Fails for a packing that was planned offline, which cannot carry on from a change. */
bool edit_is_possible(const Session *session, Error *error);
/* A copy of the instance in which the active lane puts `item` in `bin`. The player's later moves
 * were made in another state, so they go. */
Instance *edit_with_move(const Session *session, ItemId item, BinId bin);
/* Shows that, right after the item. */
bool edit_move(Session *session, ItemId item, BinId bin, Error *error);
/* Items that are written as in a file, or as letters such as "bbwr", come next and are packed. If
 * they bring sizes, BAF gives way to Pseudo-BAF, which has packed alike so far. */
bool edit_insert(Session *session, const char *typed, Error *error);
/* Whether the active lane is lost but within the bound, and its player can answer new items. */
bool edit_can_punish(const Session *session);
/* The items to come give way to those that punish the active lane. For a person there is one, and
 * game_pack() answers each move with the next. */
bool edit_punish(Session *session, Error *error);

#endif
