#include "chromabin/io/write/exhibit.h"

void exhibit_heading(Text *text, const Exhibit *exhibit)
{
    const Moment *moment = exhibit->moment;
    text_add(text, "%s, after item %zu of %zu: %zu bin%s", exhibit->player, moment->step,
             moment->history->instance->count, moment->bin_count, plural(moment->bin_count));
}

void exhibit_bounds(Text *text, const Moment *moment)
{
    SizePool pool = {0};
    text_add(text, "d = %zu, ⌈d/2⌉ = %d, LB₁ = ", moment_d(moment), half_of(moment_d(moment)));
    ratio_write_short(text, history_lb1(moment->history, moment->step, &pool));
    size_pool_free(&pool);
}
