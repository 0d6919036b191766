#include "chromabin/theory/punishment.h"

#include "chromabin/core/cues.h"

Instance *punishment_after(const Moment *moment, const Judgement *judgement)
{
    Standing standing = judgement->tightest;
    size_t d = moment_d(moment), items = punishment_length(standing, d);
    if (judgement->invariants[INVARIANT_MAIN].verdict != VIOLATED || items == 0)
        return NULL;
    Instance *punished = instance_copy(moment->history->instance);
    instance_truncate(punished, moment->step);
    for (size_t i = 0; i < items; i++)
        instance_append(punished, (Item){size_of(0), standing.color});
    Text caption = {0};
    text_add(&caption, "Punished: %zu more %s item%s left d at %zu, and forced more than %zu bins.",
             items, instance_color_name(punished, standing.color), plural(items), d, bound_of(d));
    instance_add_cue(punished, punished->count, CUE_SAY, text_string(&caption));
    text_free(&caption);
    return punished;
}
