/* Finding and changing an instance's cues. */
#ifndef CHROMABIN_CORE_CUES_H
#define CHROMABIN_CORE_CUES_H

#include "chromabin/core/instance.h"

static inline bool cue_is_question(const Cue *cue)
{
    return cue->kind == CUE_ASK || cue->kind == CUE_NUMBER || cue->kind == CUE_CHOOSE ||
           cue->kind == CUE_TASK;
}

/* Whether it adds a line to a derivation. */
static inline bool cue_is_line(const Cue *cue)
{
    return cue->kind >= CUE_LINE && cue->kind <= CUE_THEN;
}

/* Whether it ends a page that is no question. */
static inline bool cue_is_page(const Cue *cue)
{
    return cue->kind == CUE_PAGE || cue->kind == CUE_WORDS || cue_is_line(cue);
}

/* Whether playback stops for it. */
static inline bool cue_is_stop(const Cue *cue)
{
    return cue->kind == CUE_PAUSE || cue_is_page(cue) || cue_is_question(cue);
}

/* Whether it counts on how the screen looks, which a mere caption does not. */
static inline bool cue_makes_lesson(const Cue *cue)
{
    return cue_is_stop(cue) || cue->kind == CUE_SHOW || cue->kind == CUE_HIDE;
}

/* From this format on, a lesson is written for the panels, and not for the shelves and their dots.
 */
enum { BLACKBOARD_FORMAT = 5 };

/* Whether the instance has cues that count on how the screen looked before that format. */
bool lesson_predates(const Instance *instance, int format);

/* Adds a copy of the text, after the cues that the step has. The cue is valid until the next. */
Cue *instance_add_cue(Instance *instance, size_t step, CueKind kind, const char *text);
/* The same, in place of the step's cues of that kind. Comments stay with their lines. */
void instance_set_cue(Instance *instance, size_t step, CueKind kind, const char *text);
/* The index of the first cue at or after `step`. */
size_t instance_cues_from(const Instance *instance, size_t step);
/* The last cue of a kind up to `step`, or NULL. */
const Cue *instance_cue_in_force(const Instance *instance, size_t step, CueKind kind);
bool instance_has_cue(const Instance *instance, size_t step, CueKind kind);
/* Makes `bins` all the moves of `player`, for the first `count` items. O(count + cues). */
void instance_set_moves(Instance *instance, const char *player, const BinId *bins, size_t count);
/* Forgets the moves of items after `step`: those of `player`, or everyone's if that is NULL. */
void instance_drop_moves(Instance *instance, size_t step, const char *player);

#endif
