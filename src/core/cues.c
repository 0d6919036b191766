#include "chromabin/base/memory.h"
#include "chromabin/core/instance.h"

#include <stdlib.h>
#include <string.h>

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

Cue *instance_add_cue(Instance *instance, size_t step, CueKind kind, const char *text)
{
    size_t at = instance_cues_from(instance, step + 1);
    RESERVE(instance->cues, instance->cues_allocated, instance->cue_count + 1);
    Cue *cue = &instance->cues[at];
    memmove(cue + 1, cue, (instance->cue_count++ - at) * sizeof *cue);
    *cue = (Cue){.step = step, .kind = kind, .text = string_copy(text), .bin = NO_BIN};
    return cue;
}

void instance_set_cue(Instance *instance, size_t step, CueKind kind, const char *text)
{
    size_t kept = 0;
    for (size_t i = 0; i < instance->cue_count; i++)
        if (instance->cues[i].step == step && instance->cues[i].kind == kind)
            free(instance->cues[i].text);
        else
            instance->cues[kept++] = instance->cues[i];
    instance->cue_count = kept;
    instance_add_cue(instance, step, kind, text);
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

void instance_drop_moves(Instance *instance, size_t step, const char *player)
{
    size_t kept = instance_cues_from(instance, step + 1);
    for (size_t i = kept; i < instance->cue_count; i++) {
        Cue cue = instance->cues[i];
        if (cue.kind == CUE_MOVE && (!player || strcmp(cue.text, player) == 0))
            free(cue.text);
        else
            instance->cues[kept++] = cue;
    }
    instance->cue_count = kept;
}
