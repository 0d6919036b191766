/* This file keeps an instance's cues in an array that is sorted by step. A cue is a directive that
 * a file sets between two items, such as a caption, a question or a recorded move. A cue of step k
 * stands after k items. The text of a move names the player who made it. */
#include "chromabin/core/cues.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Returns the index of the first cue at or after `step`. */
size_t instance_cues_from(const Instance *instance, size_t step)
{
    size_t low = 0, high = instance->cue_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (instance->cues[middle].step < step)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Cue *insert_cue(Instance *instance, size_t at, size_t step, CueKind kind, const char *text)
{
    RESERVE(instance->cues, instance->cues_allocated, instance->cue_count + 1);
    Cue *cue = &instance->cues[at];
    memmove(cue + 1, cue, (instance->cue_count++ - at) * sizeof *cue);
    *cue = (Cue){.step = step, .kind = kind, .text = string_copy(text), .bin = NO_BIN};
    return cue;
}

/* Returns the index after the step's last cue. This takes O(1) if no later step has a cue. */
static size_t end_of_step(const Instance *instance, size_t step)
{
    size_t count = instance->cue_count;
    if (count == 0 || instance->cues[count - 1].step <= step)
        return count;
    return instance_cues_from(instance, step + 1);
}

Cue *instance_add_cue(Instance *instance, size_t step, CueKind kind, const char *text)
{
    return insert_cue(instance, end_of_step(instance, step), step, kind, text);
}

/* Adds a cue at the end of a step, but above any whole-line comments there, because those comments
 * describe the next item. */
static Cue *add_above_comments(Instance *instance, size_t step, CueKind kind, const char *text)
{
    size_t at = end_of_step(instance, step);
    while (at > 0 && instance->cues[at - 1].step == step &&
           instance->cues[at - 1].kind == CUE_COMMENT && !instance->cues[at - 1].trails)
        at--;
    return insert_cue(instance, at, step, kind, text);
}

void instance_set_cue(Instance *instance, size_t step, CueKind kind, const char *text)
{
    /* The first matching cue takes the copy. Later matches get a NULL text, and are dropped. */
    char *copy = string_copy(text);
    size_t kept = 0;
    for (size_t i = 0; i < instance->cue_count; i++) {
        Cue cue = instance->cues[i];
        if (cue.step == step && cue.kind == kind) {
            free(cue.text);
            cue = (Cue){.step = step, .kind = kind, .text = copy, .bin = NO_BIN};
            copy = NULL;
        }
        if (cue.text)
            instance->cues[kept++] = cue;
    }
    instance->cue_count = kept;
    if (copy)
        add_above_comments(instance, step, kind, copy);
    free(copy);
}

const Cue *instance_cue_in_force(const Instance *instance, size_t step, CueKind kind)
{
    for (size_t i = instance_cues_from(instance, step + 1); i-- > 0;)
        if (instance->cues[i].kind == kind)
            return &instance->cues[i];
    return NULL;
}

bool instance_has_cue(const Instance *instance, size_t step, CueKind kind)
{
    size_t end = instance_cues_from(instance, step + 1);
    for (size_t i = instance_cues_from(instance, step); i < end; i++)
        if (instance->cues[i].kind == kind)
            return true;
    return false;
}

/* A NULL `player` stands for every player. */
static bool is_move_of(const Cue *cue, const char *player)
{
    return cue->kind == CUE_MOVE && (!player || strcmp(cue->text, player) == 0);
}

static Cue *append_cue(Instance *instance, Cue cue)
{
    RESERVE(instance->cues, instance->cues_allocated, instance->cue_count + 1);
    instance->cues[instance->cue_count] = cue;
    return &instance->cues[instance->cue_count++];
}

/* Replaces the player's moves by `bins`, which has a bin for each of the first `count` items. A
 * move that is already there keeps its place among the cues. */
void instance_set_moves(Instance *instance, const char *player, const BinId *bins, size_t count)
{
    Cue *old = instance->cues;
    size_t old_count = instance->cue_count;
    instance->cues = NULL;
    instance->cue_count = instance->cues_allocated = 0;
    for (size_t step = 0, i = 0; step <= count || i < old_count; step++) {
        bool needs_move = step > 0 && step <= count;
        for (; i < old_count && old[i].step == step; i++) {
            if (!is_move_of(&old[i], player)) {
                append_cue(instance, old[i]);
            } else if (needs_move) {
                append_cue(instance, old[i])->bin = bins[step - 1];
                needs_move = false;
            } else {
                free(old[i].text);
            }
        }
        if (needs_move)
            add_above_comments(instance, step, CUE_MOVE, player)->bin = bins[step - 1];
    }
    free(old);
}

void instance_drop_moves(Instance *instance, size_t step, const char *player)
{
    size_t kept = instance_cues_from(instance, step + 1);
    for (size_t i = kept; i < instance->cue_count; i++) {
        Cue cue = instance->cues[i];
        if (is_move_of(&cue, player))
            free(cue.text);
        else
            instance->cues[kept++] = cue;
    }
    instance->cue_count = kept;
}

/* Returns whether the instance is a lesson whose file format is older than `format`. */
bool lesson_predates(const Instance *instance, int format)
{
    if (instance->format >= format)
        return false;
    for (size_t i = 0; i < instance->cue_count; i++)
        if (cue_makes_lesson(&instance->cues[i]))
            return true;
    return false;
}
