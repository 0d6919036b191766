#include "io/read/cbp_version.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/presentation.h"
#include "chromabin/core/witness.h"

#include <string.h>

static bool has_adversary(const Instance *instance)
{
    return instance->adversary.kind != ADVERSARY_NONE;
}

static bool names_numbered_program(const Instance *instance)
{
    for (size_t i = 0; i < instance->cue_count; i++) {
        const Cue *cue = &instance->cues[i];
        if ((cue->kind == CUE_MOVE || cue->kind == CUE_ALGORITHM) &&
            (strstr(cue->text, "program-") || strstr(cue->text, "exec-")))
            return true;
    }
    return false;
}

static bool has_later_cues(const Instance *instance)
{
    for (size_t i = 0; i < instance->cue_count; i++)
        if ((instance->cues[i].kind >= CUE_PAGE && instance->cues[i].kind < CUE_COMMENT) ||
            (instance->cues[i].kind == CUE_VIEW &&
             strcmp(instance->cues[i].text, VIEW_INSPECT) == 0))
            return true;
    return false;
}

static bool has_names(const Instance *instance)
{
    for (size_t i = 0; i < instance->names.count; i++)
        if (instance_item_name(instance, i))
            return true;
    return false;
}

bool cbp_states_unit(const Instance *instance)
{
    bool has_clock_capacity = instance->second.word == 1 && instance->unit.word == 1 &&
                              instance->capacity.word > 1 && instance->capacity.word <= UINT32_MAX;
    return !size_is_zero(instance->second) && !has_clock_capacity;
}

bool cbp_states_witness(const Instance *instance)
{
    return witness_bins(instance, instance->count) > 0;
}

/* What version 1 lacks, newest first. */
static const struct {
    int version;
    bool (*is_used_by)(const Instance *instance);
} additions[] = {
    {2, has_names},      {2, cbp_states_unit},        {2, has_adversary},
    {2, has_later_cues}, {2, names_numbered_program}, {2, cbp_states_witness},
};

int cbp_version_of(const Instance *instance)
{
    for (size_t i = 0; i < COUNT_OF(additions); i++)
        if (additions[i].is_used_by(instance))
            return additions[i].version;
    return 1;
}
