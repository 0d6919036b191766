#include "export/slides.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/read/input.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/picture/views.h"

#define WATCHED_OPT_SECONDS 1.0

const char *request_title(const ExportRequest *request)
{
    const Instance *instance = request_instance(request);
    return *instance->title ? instance->title : instance->name;
}

Slides slides_of(const ExportRequest *request)
{
    return (Slides){.request = request,
                    .slide = {.step = request->first, .title = request_title(request)}};
}

static void close_lanes(Slides *slides, size_t from)
{
    for (; slides->lane_count > from; slides->lane_count--)
        lane_free(&slides->lanes[slides->lane_count - 1]);
}

static void close_watched(Slides *slides)
{
    if (slides->watched)
        close_lanes(slides, 0);
    instance_free(slides->watched);
    slides->watched = NULL;
}

void slides_free(Slides *slides)
{
    close_watched(slides);
    close_lanes(slides, 0);
    text_free(&slides->caption);
}

/* A lane that the last slide had goes on from its step. */
static void open_lanes(Slides *slides, const Page *page)
{
    const ExportRequest *request = slides->request;
    Lineup cued;
    Error error;
    bool is_cued = request->follows_cues && page_lineup(page, &cued, &error);
    size_t count = MIN(is_cued ? cued.count : request->lineup.count, LANE_LIMIT);
    for (size_t i = 0; i < count; i++) {
        size_t run = is_cued ? lineup_find(&request->lineup, &cued.players[i]) : i;
        if (i < slides->lane_count && slides->lanes[i].history != request->histories[run])
            close_lanes(slides, i);
        if (i == slides->lane_count) {
            Lane *lane = &slides->lanes[slides->lane_count++];
            *lane = lane_of(&request->named[run], request->histories[run]);
            if ((lane->invariant = request->invariant))
                failures_find(&lane->failures, lane->invariant, lane->history, NULL, &error);
        }
        lane_seek(&slides->lanes[i], page->step);
    }
    close_lanes(slides, count);
}

/* The run that the page plays under its words, as it ends. False if there is none. */
static bool open_watched(Slides *slides, const Page *page)
{
    Lineup lineup;
    Error error;
    Instance *watched = bundled_watched(page, &lineup, &error);
    if (!watched)
        return false;
    close_lanes(slides, 0);
    slides->watched = watched;
    for (size_t i = 0; i < MIN(lineup.count, LANE_LIMIT); i++) {
        Lane *lane = &slides->lanes[slides->lane_count];
        Player player = lineup.players[i];
        History *history = optimum_record(&player, watched, WATCHED_OPT_SECONDS, &error);
        if (!history)
            continue;
        *lane = lane_of(&player, history);
        lane->own_history = history;
        lane_seek(lane, SIZE_MAX);
        slides->lane_count++;
    }
    if (slides->lane_count == 0)
        close_watched(slides);
    return slides->watched != NULL;
}

static Staging staging_of(const ExportRequest *request, const Page *page)
{
    Staging cued = page_staging(page), staging = request->staging;
    staging.view = staging.view != VIEW_AUTO ? staging.view : cued.view;
    staging.overlay = staging.overlay != OVERLAY_NONE ? staging.overlay : cued.overlay;
    if (request->is_sequence && !request->names_parts) {
        staging.hidden = cued.hidden;
        staging.asked = cued.asked;
    }
    return staging;
}

/* The run that the page speaks of. NULL if that is not on show: its words would be false of others.
 */
static const History *subject_of(const ExportRequest *request, const Page *page)
{
    Lineup cued;
    Error error;
    if (!page_cue_in_force(page, CUE_ALGORITHM) || !page_lineup(page, &cued, &error))
        return request->histories[0];
    size_t run = lineup_find(&request->lineup, &cued.players[0]);
    return run < request->lineup.count ? request->histories[run] : NULL;
}

static Picture picture_at(Slides *slides, const Page *page, const History *subject)
{
    Staging staging = staging_of(slides->request, page);
    size_t active = 0;
    for (size_t i = 0; i < slides->lane_count; i++) {
        lane_study(&slides->lanes[i], staging);
        active = subject && slides->lanes[i].history == subject ? i : active;
    }
    if (slides->number == 1 || slides->watched ||
        slides->looks.instance != request_instance(slides->request))
        slides->looks = looks_of(slides->lanes[0].history->instance);
    Picture picture = picture_of(slides->lanes, slides->lane_count, active, &slides->looks, staging,
                                 views_choose(slides->looks.instance, staging), NO_COLOR);
    picture.is_asking = subject && page->question && page->question->kind == CUE_ASK;
    if (subject && !slides->watched)
        picture_point(&picture, page_pointer(page));
    return picture;
}

bool slides_next(Slides *slides)
{
    const ExportRequest *request = slides->request;
    Slide *slide = &slides->slide;
    if (slides->number > 0 && ++slide->page >= slide->page_count) {
        slide->step++;
        slide->page = 0;
    }
    if (slide->step > request->last)
        return false;
    slides->number++;
    slide->page_count =
        request->is_sequence ? page_count(request_instance(request), slide->step) : 1;
    Page page = page_at(request_instance(request), slide->step,
                        request->is_sequence ? slide->page : SIZE_MAX);
    const History *subject = request->is_sequence ? subject_of(request, &page) : NULL;
    close_watched(slides);
    if (!subject || !open_watched(slides, &page))
        open_lanes(slides, &page);
    slide->picture = picture_at(slides, &page, subject);
    text_clear(&slides->caption);
    if (subject) {
        Examiner examiner = examiner_of(NULL, subject);
        page_write(&slides->caption, &page, &examiner);
        examiner_free(&examiner);
    }
    slide->caption = text_string(&slides->caption);
    return true;
}
