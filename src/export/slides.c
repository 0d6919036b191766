#include "export/slides.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/lesson/page.h"
#include "chromabin/players/explain_move.h"

const char *show_title(const Show *show)
{
    const Instance *instance = show_instance(show);
    return *instance->title ? instance->title : instance->name;
}

Slides slides_of(const Show *show)
{
    Slides slides = {.show = show, .slide = {.step = show->first, .title = show_title(show)}};
    for (size_t i = 0; i < show->lineup.count; i++) {
        slides.moments[i] = moment_new(show->histories[i]);
        moment_seek(&slides.moments[i], show->last);
        if (show->is_sequence || show->lineup.count > 1)
            extent_include(&slides.extent, &slides.moments[i]);
    }
    return slides;
}

void slides_free(Slides *slides)
{
    for (size_t i = 0; i < slides->show->lineup.count; i++)
        moment_free(&slides->moments[i]);
    for (size_t i = 0; i < SIDE_BY_SIDE_LIMIT; i++)
        text_free(&slides->reasons[i]);
    text_free(&slides->caption);
}

static void add_exhibit(Slides *slides, size_t run, Staging staging)
{
    const Show *show = slides->show;
    Slide *slide = &slides->slide;
    Moment *moment = &slides->moments[run];
    Text *reason = &slides->reasons[slide->count];
    text_clear(reason);
    if (slide->step > 0 && slide->step <= moment->history->count) {
        moment_seek(moment, slide->step - 1);
        explain_step(reason, moment, &show->named[run]);
    }
    moment_seek(moment, slide->step);
    bool has_reason = show->is_sequence || show->lineup.count > 1;
    slide->exhibits[slide->count++] =
        (Exhibit){.moment = moment,
                  .player = &show->named[run],
                  .view = show->view != VIEW_AUTO ? show->view : staging.view,
                  .hidden = staging.hidden,
                  .reason = has_reason ? text_string(reason) : NULL,
                  .extent = slides->extent};
}

static void add_exhibits(Slides *slides, const Page *page)
{
    const Show *show = slides->show;
    Slide *slide = &slides->slide;
    Lineup cued;
    Error error;
    bool is_cued = show->follows_cues && page_lineup(page, &cued, &error);
    size_t count = MIN(is_cued ? cued.count : show->lineup.count, SIDE_BY_SIDE_LIMIT);
    Staging staging = show->is_sequence ? page_staging(page) : (Staging){.view = VIEW_AUTO};
    slide->count = 0;
    for (size_t i = 0; i < count; i++)
        add_exhibit(slides, is_cued ? lineup_find(&show->lineup, &cued.players[i]) : i, staging);
}

/* The run that the page speaks of. NULL if that is not on show: its words would be false of others.
 */
static const History *subject_of(const Slides *slides, const Page *page)
{
    const Show *show = slides->show;
    Lineup cued;
    Error error;
    if (!page_cue_in_force(page, CUE_ALGORITHM) || !page_lineup(page, &cued, &error))
        return slides->slide.exhibits[0].moment->history;
    size_t run = lineup_find(&show->lineup, &cued.players[0]);
    return run < show->lineup.count ? show->histories[run] : NULL;
}

bool slides_next(Slides *slides)
{
    Slide *slide = &slides->slide;
    if (slides->number > 0 && ++slide->page >= slide->page_count) {
        slide->step++;
        slide->page = 0;
    }
    if (slide->step > slides->show->last)
        return false;
    slides->number++;
    const Show *show = slides->show;
    slide->page_count = show->is_sequence ? page_count(show_instance(show), slide->step) : 1;
    Page page =
        page_at(show_instance(show), slide->step, show->is_sequence ? slide->page : SIZE_MAX);
    add_exhibits(slides, &page);
    text_clear(&slides->caption);
    const History *subject = show->is_sequence ? subject_of(slides, &page) : NULL;
    if (subject)
        page_write(&slides->caption, &page, subject);
    slides->pointer = page_pointer(&page);
    for (size_t i = 0; i < slide->count; i++)
        if (slide->exhibits[i].moment->history == subject)
            slide->exhibits[i].pointer = &slides->pointer;
    slide->caption = text_string(&slides->caption);
    return true;
}
