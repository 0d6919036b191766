/* These functions find and change an instance's cues. A cue is a directive that a file sets between
 * two items, such as a caption, a question or a recorded move. Each cue belongs to a step, and step
 * k is the state after k items. */
#ifndef CHROMABIN_CORE_CUES_H
#define CHROMABIN_CORE_CUES_H

#include "chromabin/core/instance.h"

static inline bool cue_is_question(const Cue *cue)
{
    return cue->kind == CUE_ASK || cue->kind == CUE_NUMBER || cue->kind == CUE_CHOOSE ||
           cue->kind == CUE_TASK;
}

/* Returns whether the cue adds a line to a derivation. */
static inline bool cue_is_line(const Cue *cue)
{
    return cue->kind >= CUE_LINE && cue->kind <= CUE_THEN;
}

/* Returns whether the cue ends a page that is not a question. */
static inline bool cue_is_page(const Cue *cue)
{
    return cue->kind == CUE_PAGE || cue->kind == CUE_WORDS || cue_is_line(cue);
}

/* Returns whether playback stops at the cue. */
static inline bool cue_is_stop(const Cue *cue)
{
    return cue->kind == CUE_PAUSE || cue_is_page(cue) || cue_is_question(cue);
}

/* Returns whether the cue depends on how the screen looks, which a mere caption does not. */
static inline bool cue_makes_lesson(const Cue *cue)
{
    return cue_is_stop(cue) || cue->kind == CUE_SHOW || cue->kind == CUE_HIDE;
}

/* From this format on, lessons are written for the panels, not for the shelves and their dots. */
enum { BLACKBOARD_FORMAT = 5 };

/* Returns whether the instance is a lesson that was written for the screen of an earlier format. */
bool lesson_predates(const Instance *instance, int format);

/* Adds a cue with a copy of the text, after the step's other cues. The pointer that it returns is
 * valid until another cue is added. */
Cue *instance_add_cue(Instance *instance, size_t step, CueKind kind, const char *text);
/* Replaces the step's cues of that kind by one cue with a copy of the text. Comments stay with
 * their lines. */
void instance_set_cue(Instance *instance, size_t step, CueKind kind, const char *text);
/* Returns the index of the first cue at or after `step`. */
size_t instance_cues_from(const Instance *instance, size_t step);
/* Returns the last cue of that kind at or before `step`, or NULL. */
const Cue *instance_cue_in_force(const Instance *instance, size_t step, CueKind kind);
bool instance_has_cue(const Instance *instance, size_t step, CueKind kind);
/* Replaces all the moves of `player` by `bins`, which has a bin for each of the first `count`
 * items. It takes O(count + cues). */
void instance_set_moves(Instance *instance, const char *player, const BinId *bins, size_t count);
/* Removes the moves of `player` after `step`. If `player` is NULL, it removes every player's. */
void instance_drop_moves(Instance *instance, size_t step, const char *player);

#endif
