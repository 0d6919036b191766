/* A Session is the state behind the screen, with no terminal: an instance, its runs, and the edits
 * that can be undone. A lesson's page may show another instance for a while; the session's own
 * instance is then said to be parked. game.h and lesson.h have more operations on a session. */
#ifndef CHROMABIN_SESSION_SESSION_H
#define CHROMABIN_SESSION_SESSION_H

#include "chromabin/lesson/answers.h"
#include "chromabin/session/arrivals.h"
#include "chromabin/session/runs.h"

/* A Version holds everything that undo brings back. */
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
    size_t tried; /* This is the latest item that `asked` and `right` count. */
} Quiz;

/* This records how far the user has come in a lesson. */
typedef struct {
    bool is_lesson;
    size_t step, page; /* This page was last turned to. Any other step shows its first page. */
    Presentation cued; /* The cues last asked for this presentation and these players. */
    Text cued_players;
    Answers solved;       /* This has a right answer to each solved question. */
    Answers shown;        /* This has the answers that the lesson revealed. */
    size_t right_at_once; /* This many questions were solved at the first attempt. */
    Text verdict;         /* This judges the answer whose item is shown in its bin. */
} LessonProgress;

/* This is a lesson's file, which is read again whenever the user saves it. */
typedef struct {
    ReadOptions options;
    FileStamp stamp; /* `stamp.is_regular` is false if there is no such file. */
    Error error;     /* This is empty if the latest reading went well. */
} LessonFile;

/* To initialize a session, set `runs.progress` and `runs.opt_seconds`, and zero the rest. */
typedef struct {
    Instance *instance;
    Runs runs;
    Lineup opened_with; /* Menus keep offering the rules and programs among these players. */
    bool keeps_lineup;  /* The instance's cues may not change the lineup. */
    Presentation presentation;
    LessonProgress course;
    LessonFile source;
    Answers answers; /* These are the first answers, in the lesson and in the quiz. */
    size_t saved_answers;
    Quiz quiz;
    Arrivals *arrivals; /* This is borrowed. It is NULL unless items keep arriving. */
    size_t arrived;     /* The instance has this many of the arrived items. */
    bool is_sending;    /* The user plays the adversary. */

    Version parked; /* This is zeroed unless another instance is shown for a while. */
    VersionStack undo, redo;
    /* Each edit gets a new revision number, and `revisions` is the highest number so far. */
    unsigned revision, saved_revision, revisions;
} Session;

/* Each function below changes nothing if it fails. A function that is given an instance takes it
 * over, even if it fails. */

/* Starts afresh, at step 0. */
bool session_open(Session *session, Instance *instance, const Lineup *lineup, Error *error);
/* Shows other players at the same step. */
bool session_set_lineup(Session *session, const Lineup *lineup, Error *error);
/* Shows an edited copy of the instance at `step`, in a way that can be undone. A NULL lineup keeps
 * the players. */
bool session_edit(Session *session, Instance *edited, const Lineup *lineup, size_t step,
                  Error *error);
bool session_undo(Session *session, Error *error);
bool session_redo(Session *session, Error *error);
/* Appends the items that have arrived since the last call. This is no edit, so undo keeps the
 * items. */
bool session_catch_up(Session *session, Error *error);
/* Parks the session's instance and shows `other` instead. This is no edit. A NULL lineup keeps the
 * players. */
bool session_park(Session *session, Instance *other, const Lineup *lineup, size_t step,
                  Error *error);
/* Goes back to what was parked, if anything is. */
bool session_unpark(Session *session, Error *error);
void session_close(Session *session);

/* Returns whether the user can send items, which needs colored items and no person among the
 * players. */
bool session_can_send(const Session *session);

static inline const Run *session_run(const Session *session)
{
    return runs_active(&session->runs);
}

/* Unsaved answers count only if the lesson is the user's own file, since that may be homework. */
bool session_is_saved(const Session *session);

/* The edits below let the user ask "what if?". Each can be undone, and changes nothing if it fails.
 */

/* Fails for a packing that was planned offline, which cannot carry on from a change. */
bool edit_is_possible(const Session *session, Error *error);
/* Returns a copy of the instance in which the active run puts `item` in `bin`. The player's later
 * moves are dropped, because they were made in another state. */
Instance *edit_with_move(const Session *session, ItemId item, BinId bin);
/* Makes the edit of edit_with_move(), and shows the step right after the item. */
bool edit_move(Session *session, ItemId item, BinId bin, Error *error);
/* Inserts items at this step and packs them. They are written as in a file, or as letters such as
 * "bbwr". If they bring sizes, BAF is replaced by Pseudo-BAF, which has packed the same way so far.
 */
bool edit_insert(Session *session, const char *typed, Error *error);
/* Returns whether the active run violates an invariant but is still within the bound, and its
 * player can pack new items. */
bool edit_can_punish(const Session *session);
/* Replaces the remaining items by items that push the active run past the bound. A person gets one
 * such item, and game_pack() answers each move with the next. */
bool edit_punish(Session *session, Error *error);

#endif
