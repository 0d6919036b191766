/* A lesson's cues, as the pages that a student turns. A step has one page, or several so that an
 * argument unfolds; a page may ask a question. */
#ifndef CHROMABIN_LESSON_PAGE_H
#define CHROMABIN_LESSON_PAGE_H

#include "chromabin/base/bundle.h"
#include "chromabin/core/presentation.h"
#include "chromabin/lesson/lesson_run.h"
#include "chromabin/players/player.h"

typedef struct {
    const Instance *instance;
    size_t step, index;
    size_t first, end;   /* its cues */
    const Cue *question; /* may be NULL */
} Page;

/* What a page points at. */
typedef struct {
    BinId bin;     /* or NO_BIN */
    ColorId color; /* or NO_COLOR */
    Part part;     /* or PARTS; of that color, if there is one */
} Pointer;

#define NO_POINTER ((Pointer){NO_BIN, NO_COLOR, PARTS})

bool instance_is_lesson(const Instance *instance);

/* At least 1, since a step without cues has an empty page. */
size_t page_count(const Instance *instance, size_t step);
/* An index past the last means the last. */
Page page_at(const Instance *instance, size_t step, size_t index);
/* The next page of the same step. False if there is none. */
bool page_turn(Page *page);

/* The first page with a stop after this one, or the last before it. False if there is none. */
bool page_next_stop(Page *page);
bool page_previous_stop(Page *page);
bool page_is_stop(const Page *page);
/* The first page with a stop. False if there is none. */
bool page_first_stop(const Instance *instance, Page *page);

/* A line of a derivation is a page of its own, so that the lines appear one at a time. It keeps the
 * text and the earlier lines in sight, and so does a question that follows it. */

/* The cue of the line that the page adds, or NULL. */
const Cue *page_line(const Page *page);
/* Whether it adds a line and has no text of its own. Such a page gets no number and no slide. */
bool page_only_adds_line(const Page *page);
/* The page whose text this one shows, which is itself unless it goes on with a derivation. */
Page page_head(const Page *page);
/* The page at which the last of the lines that follow this one has appeared. */
Page page_completed(const Page *page);
/* Whether it has a picture, and not only words. */
bool page_has_picture(const Page *page);
/* Appends the claim that is in force, with its live values. */
void page_write_claim(Text *text, const Page *page, LessonRun *lesson_run);

/* Where a lesson opens: before its first item; but from format 4 on, at its first words. */
Page page_opening(const Instance *instance);

/* The last cue of a kind up to the end of the page, or NULL. */
const Cue *page_cue_in_force(const Page *page, CueKind kind);
/* The page's own last cue of a kind, or NULL. */
const Cue *page_own_cue(const Page *page, CueKind kind);
/* What the cues have set so far. A zeroed one is before the first cue. */
typedef struct {
    size_t cues;
    Presentation presentation;
    const Cue *algorithm; /* may be NULL */
} Setting;

/* Takes in the cues up to the end of the page, which is not before the last one given. */
void setting_advance(Setting *setting, const Page *page);

/* The run of the first player that is set. NULL on failure. */
LessonRun *setting_lesson_run(const Setting *setting, LessonRun *runs, Error *error);

/* The same for a single page, in O(cues). */
Presentation page_presentation(const Page *page);
bool page_lineup(const Page *page, Lineup *lineup, Error *error);
Pointer page_pointer(const Page *page);
/* Reads "bin 3", "black", "cd black" or "main". */
bool pointer_parse(const char *text, const Instance *instance, Pointer *pointer, Error *error);

/* The captions, with their live values, but not the question. */
void page_write_captions(Text *text, const Page *page, LessonRun *lesson_run);

/* Whether its words name the next item's color or size, which must then be in sight. */
bool page_names_next_item(const Page *page);
/* The question and its choices, a line each. */
void page_write_question(Text *text, const Page *page, LessonRun *lesson_run);

/* A line 'right:' or 'wrong:', split at its bar. The caller frees the answer. */
typedef struct {
    char *answer; /* NULL past the last */
    const char *why;
    bool is_right;
} Reply;

Reply page_reply(const Page *page, size_t index);

size_t page_reply_count(const Page *page);

/* Of a line 'watch: NAME [PLAYERS]': the instance, or NULL if none has that name. `players` may
 * become empty. */
const Bundled *watch_parse(const char *text, const char **players);

#endif
