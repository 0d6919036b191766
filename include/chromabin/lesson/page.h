/* A lesson is an instance with cues, which are the lines of its file other than items, such as
 * 'page:' or 'ask:'. This header groups the cues into the pages that a student turns. A step has
 * one page, or several so that an argument can unfold, and a page may ask a question. A stop is a
 * cue at which playback waits for the student. */
#ifndef CHROMABIN_LESSON_PAGE_H
#define CHROMABIN_LESSON_PAGE_H

#include "chromabin/base/bundle.h"
#include "chromabin/core/presentation.h"
#include "chromabin/lesson/lesson_run.h"
#include "chromabin/players/player.h"

typedef struct {
    const Instance *instance;
    size_t step, index;
    size_t first, end;   /* The page has the cues from `first` up to, but without, `end`. */
    const Cue *question; /* This is NULL if the page asks nothing. */
} Page;

/* This is what a line 'point:' marks in the picture. */
typedef struct {
    BinId bin;     /* This may be NO_BIN. */
    ColorId color; /* This may be NO_COLOR. */
    Part part;     /* This is PARTS for none. With a color, it is that color's part. */
} PointTarget;

#define NO_POINT_TARGET ((PointTarget){NO_BIN, NO_COLOR, PARTS})

bool instance_is_lesson(const Instance *instance);

/* Returns at least 1, since a step without cues has an empty page. */
size_t page_count(const Instance *instance, size_t step);
/* An index past the last page means the last page. */
Page page_at(const Instance *instance, size_t step, size_t index);
/* Moves to the next page of the same step. Returns false if there is none. */
bool page_turn(Page *page);

/* These move to the nearest page with a stop after or before this page. They return false if there
 * is none. */
bool page_next_stop(Page *page);
bool page_previous_stop(Page *page);
bool page_is_stop(const Page *page);
/* Finds the first page with a stop. Returns false if there is none. */
bool page_first_stop(const Instance *instance, Page *page);

/* Each line of a derivation is a page of its own, so that the lines appear one at a time. Such a
 * page still shows the text and the earlier lines, and so does a question that follows it. */

/* Returns the cue of the line that the page adds, or NULL. */
const Cue *page_line(const Page *page);
/* Returns whether the page adds a line and has no text of its own. Such a page gets no number and
 * no slide. */
bool page_only_adds_line(const Page *page);
/* Returns the page whose text this page shows. That is the page itself, unless it continues a
 * derivation. */
Page page_head(const Page *page);
/* Returns the last of the following pages that only add a line, or else the page itself. */
Page page_completed(const Page *page);
/* Returns false for a page that has only words. */
bool page_has_picture(const Page *page);
/* Appends the claim that is in force, with its live values. */
void page_write_claim(Text *text, const Page *page, LessonRun *lesson_run);

/* Returns the page at which a lesson opens. That is before the first item; but from format 4 on, a
 * lesson that has no words there opens at its first stop. */
Page page_opening(const Instance *instance);

/* Returns the last cue of a kind up to the end of the page, or NULL. */
const Cue *page_cue_in_force(const Page *page, CueKind kind);
/* Returns the page's own last cue of a kind, or NULL. */
const Cue *page_own_cue(const Page *page, CueKind kind);

PointTarget page_point_target(const Page *page);
/* Reads "bin 3", "black", "cd black" or "main". */
bool point_target_parse(const char *text, const Instance *instance, PointTarget *pointer,
                        Error *error);

/* Appends the page's captions with their live values, but not its question. */
void page_write_captions(Text *text, const Page *page, LessonRun *lesson_run);

/* Returns whether the page names the next item's color or size, so that the item must be shown. */
bool page_names_next_item(const Page *page);

/* A reply is a line 'right:' or 'wrong:' of the form "answer | why". The caller frees `answer`. */
typedef struct {
    char *answer; /* This is NULL if the index is past the last reply. */
    const char *why;
    bool is_right;
} Reply;

Reply page_reply(const Page *page, size_t index);

size_t page_reply_count(const Page *page);

/* Reads the text of a line 'watch: NAME [PLAYERS]'. Returns the bundled instance, or NULL if none
 * has that name. `players` is set to the rest of the text, which may be empty. */
const BundledFile *watch_parse(const char *text, const char **players);

/* The rest of this header says what a page shows, on the screen and in exported slides alike. It is
 * implemented in content.c. */

/* This is what the cues have set so far. A zeroed state is the state before the first cue. */
typedef struct {
    size_t cues; /* This many cues have been applied. */
    Presentation presentation;
    const Cue *algorithm; /* This cue names the players. It may be NULL. */
} CueState;

/* Applies the cues up to the end of the page. The pages must be given in order. */
void cue_state_advance(CueState *state, const Page *page);
/* Returns the run of the first player that the cues name, or NULL on failure. */
LessonRun *cue_state_run(const CueState *state, LessonRun *runs, Error *error);

/* These give the presentation and the players that the cues ask for at one page, in O(cues). */
Presentation page_presentation(const Page *page);
bool page_lineup(const Page *page, Lineup *lineup, Error *error);
/* Updates `shown` for a turn to the page. `cued` holds what the cues asked for before, and is
 * updated too. Whatever the cues have changed overrules the user's choice, and the rest stays. */
void page_update_presentation(const Page *page, Presentation *shown, Presentation *cued);
/* Replaces the view and the overlay by those of `chosen`, wherever those are not zero. */
void presentation_overrule(Presentation *shown, Presentation chosen);
/* Returns the position in `shown` of the player that the page's words speak of. Returns
 * shown->count if that player is missing, since the words would be false of any other. */
size_t page_subject(const Page *page, const Lineup *shown);

/* Appends the question, if the page has one. The revealed answer follows on a new line; if `answer`
 * is NULL, the choices follow instead, a line each. */
void page_write_question(Text *text, const Page *page, LessonRun *lesson_run, const char *answer);
/* Appends a revealed answer, such as "The answer: bin 2. ", and its explanation. `quotes_choice`
 * adds the text of a choice, for a reader who no longer sees the list of choices. */
void page_write_answer(Text *text, const Page *page, LessonRun *lesson_run, const char *answer,
                       bool quotes_choice);

/* This is what is shown once a page's question is answered. */
typedef struct {
    Instance *instance; /* The caller frees it. It is NULL if the lesson's own items stay. */
    size_t step;        /* SIZE_MAX means the last step. */
} AnswerPicture;

/* A task shows the items that the answer sends, an 'ask:' shows the next item packed, and any other
 * question leaves the picture as it is. */
AnswerPicture page_answer_picture(const Page *page, const char *answer);

#endif
