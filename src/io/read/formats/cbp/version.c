#include "io/read/formats/cbp/version.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/presentation.h"
#include "chromabin/core/witness.h"

#include <string.h>
#include <strings.h>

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

static bool names_shelves(const Cue *cue)
{
    Parts parts = 0;
    Error error;
    if (cue->kind == CUE_SHOW || cue->kind == CUE_HIDE)
        parts_named(cue->text, &parts, &error);
    return (parts >= parts_of(PART_LOSSES) && parts != all_parts()) ||
           (cue->kind == CUE_VIEW && strcasecmp(cue->text, "shelves") == 0) ||
           (cue->kind == CUE_OVERLAY && strcasecmp(cue->text, "walk") == 0);
}

/* A lesson that states format 3 is on the shelves without saying so. */
static bool has_shelves(const Instance *instance)
{
    for (size_t i = 0; i < instance->cue_count; i++)
        if (names_shelves(&instance->cues[i]) ||
            (instance->format >= 3 && cue_makes_lesson(&instance->cues[i])))
            return true;
    return false;
}

/* A lesson that states format 4 has its sizes to scale without saying so. */
static bool has_two_shelves(const Instance *instance)
{
    for (const Cue *cue = instance->cues; cue < instance->cues + instance->cue_count; cue++)
        if (cue->kind == CUE_COMPARE || cue->kind == CUE_WORDS ||
            (cue->kind == CUE_VIEW && strcasecmp(cue->text, "paid") == 0) ||
            (instance->format >= 4 && cue_makes_lesson(cue)))
            return true;
    return false;
}

/* A lesson that states format 5 has its bins in their own order, and no dots, without saying so. */
static bool has_blackboard(const Instance *instance)
{
    for (const Cue *cue = instance->cues; cue < instance->cues + instance->cue_count; cue++)
        if (instance->format >= BLACKBOARD_FORMAT &&
            (cue_makes_lesson(cue) || cue->kind == CUE_CLAIM || cue->kind == CUE_LET))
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
    {5, has_blackboard}, {4, has_two_shelves},        {3, has_shelves},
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
