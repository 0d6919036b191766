/* This file walks through the pages of an export request and builds a slide for each. If the
 * request asks for answers, each question is followed by a slide that reveals its answer.
 * lesson/page.h decides what a page shows; this file keeps the runs that the pictures need.
 *
 * A cue is an instruction in a lesson's file, and a lineup is a list of players. The subject is the
 * run that a page speaks of. The watched instance is one that a page or an answer shows in place of
 * the lesson's own. A request is a sequence if its steps come with their captions. */
#include "export/slides.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/input.h"
#include "chromabin/lesson/question.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/picture/views.h"

/* The search for the optimum of a watched instance gets this much time. */
#define WATCHED_OPT_SECONDS 1.0

const char *request_title(const ExportRequest *request)
{
    const Instance *instance = request_instance(request);
    return *instance->title ? instance->title : instance->name;
}

/* Several requests are numbered as parts from 1, and a single request has the part 0. */
Slides slides_of(const ExportRequest *request)
{
    return (Slides){.request = request, .slide = {.part = request->next ? 1 : 0}};
}

static void close_runs(Slides *slides, size_t from)
{
    for (; slides->run_count > from; slides->run_count--)
        run_free(&slides->runs[slides->run_count - 1]);
}

static void close_watched(Slides *slides)
{
    if (slides->watched)
        close_runs(slides, 0);
    instance_free(slides->watched);
    slides->watched = NULL;
}

void slides_free(Slides *slides)
{
    close_watched(slides);
    close_runs(slides, 0);
    text_free(&slides->claim);
    text_free(&slides->caption);
    text_free(&slides->question);
    board_free(&slides->board);
}

/* Moves the page's runs to its step. A run that the last slide had continues from where it was. */
static void open_runs(Slides *slides, const Page *page)
{
    const ExportRequest *request = slides->request;
    Lineup cued;
    Error error;
    bool is_cued = request->follows_cues && page_lineup(page, &cued, &error);
    size_t count = MIN(is_cued ? cued.count : request->lineup.count, RUN_LIMIT);
    for (size_t i = 0; i < count; i++) {
        size_t position = is_cued ? lineup_find(&request->lineup, &cued.players[i]) : i;
        if (i < slides->run_count && slides->runs[i].history != request->histories[position])
            close_runs(slides, i);
        if (i == slides->run_count) {
            Run *run = &slides->runs[slides->run_count++];
            *run = run_of(&request->named[position], request->histories[position]);
            run->invariant = request->invariant;
            if (run->invariant)
                failures_find(&run->failures, run->invariant, run->history, NULL, &error);
        }
        run_seek(&slides->runs[i], page->step);
    }
    close_runs(slides, count);
}

/* Shows another instance at its last step, and takes it over. Returns false if the instance is
 * NULL, or if none of the players can pack it. */
static bool show_other_instance(Slides *slides, Instance *watched, const Lineup *lineup)
{
    Error error;
    if (!watched)
        return false;
    close_runs(slides, 0);
    slides->watched = watched;
    for (size_t i = 0; i < MIN(lineup->count, RUN_LIMIT); i++) {
        Run *run = &slides->runs[slides->run_count];
        Player player = lineup->players[i];
        History *history = optimum_record(&player, watched, WATCHED_OPT_SECONDS, &error);
        if (!history)
            continue;
        *run = run_of(&player, history);
        run->own_history = history;
        run_seek(run, SIZE_MAX);
        slides->run_count++;
    }
    if (slides->run_count == 0)
        close_watched(slides);
    return slides->watched != NULL;
}

static Presentation presentation_of(const ExportRequest *request, const Page *page)
{
    Presentation cued = page_presentation(page), presentation = request->presentation;
    presentation_overrule(&cued, request->presentation);
    presentation.view = cued.view;
    presentation.overlay = cued.overlay;
    if (request->is_sequence && !request->names_parts) {
        presentation.hidden = cued.hidden;
        presentation.asked = cued.asked;
    }
    return presentation;
}

/* Returns the run that the page speaks of, or NULL if the slide is to have no words. */
static const History *subject_of(const ExportRequest *request, const Page *page)
{
    if (!request->is_sequence)
        return NULL;
    size_t position = page_subject(page, &request->lineup);
    return position < request->lineup.count ? request->histories[position] : NULL;
}

static Picture picture_at(Slides *slides, const Page *page, const History *subject)
{
    Presentation presentation = presentation_of(slides->request, page);
    size_t active = 0;
    for (size_t i = 0; i < slides->run_count; i++) {
        run_analyze(&slides->runs[i], presentation);
        if (subject && slides->runs[i].history == subject)
            active = i;
    }
    if (slides->slide.is_first || slides->watched ||
        slides->looks.instance != request_instance(slides->request))
        slides->looks = looks_of(slides->runs[0].history->instance);
    Picture picture =
        picture_of(slides->runs, slides->run_count, active, &slides->looks, presentation,
                   views_choose(slides->looks.instance, presentation), NO_COLOR);
    picture.is_asking =
        !slides->slide.is_answer && subject && page->question && page->question->kind == CUE_ASK;
    if (subject && !slides->watched && !slides->slide.is_answer)
        picture_point(&picture, page_point_target(page));
    return picture;
}

/* Returns whether the request is for a whole lesson, whose steps without a page get no slide. */
static bool goes_by_pages(const ExportRequest *request)
{
    const Instance *instance = request_instance(request);
    if (!request->is_sequence || request->first != 0 || request->last != instance->count)
        return false;
    for (size_t i = 0; i < instance->cue_count; i++)
        if (cue_is_page(&instance->cues[i]) || cue_is_question(&instance->cues[i]))
            return true;
    return false;
}

/* Finds the next page of the request. Returns false at the end of a lesson. */
static bool find_next_page(const Slides *slides, Page *page)
{
    const ExportRequest *request = slides->request;
    const Instance *instance = request_instance(request);
    const Slide *slide = &slides->slide;
    if (slide->is_first)
        *page = page_at(instance, request->first, 0);
    else
        *page = page_at(instance, slide->step, slide->page);

    if (!slides->goes_by_pages) {
        if (!slide->is_first && !(request->is_sequence && page_turn(page)))
            *page = page_at(instance, page->step + 1, 0);
        return true;
    }
    bool has_stop = slide->is_first ? page_first_stop(instance, page) : page_next_stop(page);
    if (has_stop)
        return true;
    if (page->step == instance->count)
        return false;
    /* The items after the last page end in a slide of their own, as on the screen. */
    *page = page_at(instance, instance->count, 0);
    return true;
}

/* Moves to the request's next page. Returns false after its last page. */
static bool turn_page(Slides *slides)
{
    const ExportRequest *request = slides->request;
    const Instance *instance = request_instance(request);
    Slide *slide = &slides->slide;
    slide->is_first = !slides->has_begun;
    slides->has_begun = true;
    if (slide->is_first)
        slides->goes_by_pages = goes_by_pages(request);
    Page page;
    if (!find_next_page(slides, &page))
        return false;
    /* A derivation is one slide, with all its lines. */
    if (request->is_sequence)
        page = page_completed(&page);
    slide->step = page.step;
    slide->page = page.index;
    slide->page_count = request->is_sequence ? page_count(instance, page.step) : 1;
    slide->title = request_title(request);
    return page.step <= request->last;
}

static LessonRun lesson_run_in(const ExportRequest *request, const History *subject)
{
    size_t position = 0;
    while (request->histories[position] != subject)
        position++;
    return lesson_run_of(&request->named[position], subject);
}

/* Replaces the slide's words and runs by those after the answer. Returns false if no answer is
 * found. */
static bool show_answer(Slides *slides, Page page, const History *subject)
{
    LessonRun lesson_run = lesson_run_in(slides->request, subject);
    Text answer = {0};
    bool is_solved = question_solve(&answer, &page, &lesson_run);
    if (is_solved) {
        text_clear(&slides->caption);
        text_clear(&slides->question);
        page_write_question(&slides->question, &page, &lesson_run, text_string(&answer));
        AnswerPicture picture = page_answer_picture(&page, text_string(&answer));
        if (picture.instance)
            show_other_instance(slides, picture.instance,
                                &(Lineup){.players = {lesson_run.player}, .count = 1});
        else if (picture.step != page.step)
            for (size_t i = 0; i < slides->run_count; i++)
                run_seek(&slides->runs[i], picture.step);
    }
    text_free(&answer);
    lesson_run_free(&lesson_run);
    return is_solved;
}

/* Returns the slide's page. The index SIZE_MAX stands for the last page of the step. */
static Page page_of(const Slides *slides)
{
    const ExportRequest *request = slides->request;
    return page_at(request_instance(request), slides->slide.step,
                   request->is_sequence ? slides->slide.page : SIZE_MAX);
}

static void write_words(Slides *slides, const Page *page)
{
    text_clear(&slides->claim);
    text_clear(&slides->caption);
    text_clear(&slides->question);
    board_free(&slides->board);
    if (!slides->subject)
        return;
    LessonRun lesson_run = lesson_run_of(NULL, slides->subject);
    if (page_has_picture(page))
        page_write_claim(&slides->claim, page, &lesson_run);
    page_write_captions(&slides->caption, page, &lesson_run);
    slides->board = board_of(page, &lesson_run);
    page_write_question(&slides->question, page, &lesson_run, NULL);
    lesson_run_free(&lesson_run);
}

static bool show_next_page(Slides *slides)
{
    close_watched(slides);
    while (!turn_page(slides)) {
        close_runs(slides, 0);
        if (!slides->request->next)
            return false;
        slides->request = slides->request->next;
        slides->has_begun = false;
        slides->slide.part++;
    }
    Page page = page_of(slides);
    const History *subject = subject_of(slides->request, &page);
    slides->subject = subject;
    Lineup lineup;
    Error error;
    if (!subject || !show_other_instance(slides, bundled_watched(&page, &lineup, &error), &lineup))
        open_runs(slides, &page);
    write_words(slides, &page);
    return true;
}

bool slides_next(Slides *slides)
{
    Slide *slide = &slides->slide;
    bool is_answer_due = slides->request->has_answers && slides->subject && !slide->is_answer &&
                         page_of(slides).question;
    slide->is_answer = is_answer_due && show_answer(slides, page_of(slides), slides->subject);
    if (slide->is_answer)
        slide->is_first = false;
    else if (!show_next_page(slides))
        return false;
    Page page = page_of(slides);
    slides->number++;
    slide->picture = picture_at(slides, &page, slides->subject);
    slide->is_words_alone = slides->subject && !page_has_picture(&page);
    slide->claim = text_string(&slides->claim);
    slide->caption = text_string(&slides->caption);
    slide->board = &slides->board;
    slide->question = text_string(&slides->question);
    return true;
}
