/* This file checks a lesson page by page. It finds cues that would never show, questions that
 * cannot be answered, and live values or derivations that fail on the lesson's own items. A cue is
 * a line of the file other than an item, such as 'page:'. A live value, such as {cd black}, is a
 * name in braces that is filled in from the run. A reply is a line 'right:' or 'wrong:', and a stop
 * is a cue at which playback waits. */
#include "chromabin/lesson/check.h"

#include "chromabin/core/cues.h"
#include "chromabin/lesson/board.h"
#include "chromabin/lesson/caption.h"
#include "chromabin/lesson/question.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SIDE_BY_SIDE = 4, MOST_CHOICES = 9 };

/* From this format until BLACKBOARD_FORMAT, the picture itself shows the secondary invariant, so it
 * can be pointed at without its panel. */
enum { SECONDARY_ON_SHELVES_FORMAT = 3 };

static size_t count_cues(const Page *page, CueKind kind)
{
    size_t count = 0;
    for (size_t i = page->first; i < page->end; i++)
        count += page->instance->cues[i].kind == kind;
    return count;
}

static bool check_question(const Page *page, Error *error)
{
    size_t right = count_cues(page, CUE_RIGHT), wrong = count_cues(page, CUE_WRONG);
    switch (page->question->kind) {
    case CUE_ASK:
        if (page->step < page->instance->count)
            return true;
        return FAIL(error,
                    "'ask:' is about the next item, and none follows; put it above its item");
    case CUE_NUMBER:
        if (right > 0)
            return true;
        return FAIL(error, "the question has no answer; add a line like 'right: {cd black}'");
    case CUE_CHOOSE:
        if (right > 0 && wrong > 0 && right + wrong <= MOST_CHOICES)
            return true;
        return FAIL(error, "a choice needs lines 'right:' and 'wrong:' after it, at most %d in all",
                    MOST_CHOICES);
    default: /* The question is a task. */
        if (instance_is_uncolored(page->instance))
            return FAIL(error, "a task sends colored items, and these have no color");
        if (count_cues(page, CUE_GOAL) == 1)
            return true;
        return FAIL(error, "a task needs one goal after it, like 'goal: bins 6, d 4'");
    }
}

static bool check_reply(const Page *page, const Cue *cue, Error *error)
{
    if (!page->question || cue < page->question ||
        (cue->kind == CUE_GOAL && page->question->kind != CUE_TASK))
        return FAIL(error, "this line belongs to no %s; put it right after one",
                    cue->kind == CUE_GOAL ? "task" : "question");
    CueKind kind = page->question->kind;
    size_t length = strcspn(cue->text, " |");
    if (length == 0 && (kind == CUE_CHOOSE || (kind == CUE_NUMBER && cue->kind == CUE_RIGHT)))
        return FAIL(error, "the answer is missing; write it before the '|'");
    if (kind != CUE_ASK || cue->kind != CUE_RIGHT || length == 0)
        return true;
    if (strncmp(cue->text, "safe", strlen("safe")) == 0 ||
        strncmp(cue->text, "legal", strlen("legal")) == 0 || reply_names_bin(cue->text))
        return true;
    return FAIL(error, "the right bins are those of the rule; write 'safe', 'legal' or a bin's "
                       "number for others, and an explanation after '|'");
}

/* Checks that the target of a 'point:' exists and is not hidden. */
static bool check_pointer(const Page *page, const Cue *cue, Presentation presentation,
                          const LessonRun *lesson_run, Error *error)
{
    PointTarget pointer;
    if (!point_target_parse(cue->text, page->instance, &pointer, error))
        return false;
    int format = page->instance->format;
    /* A part from PART_MAIN on lies in the panel of the invariants, and an earlier part in that of
     * the colors. PARTS means that no part is pointed at. */
    Parts panel = parts_of(pointer.part >= PART_MAIN ? PART_INVARIANTS : PART_COLORS);
    if (pointer.part == PART_SECONDARY && format >= SECONDARY_ON_SHELVES_FORMAT &&
        format < BLACKBOARD_FORMAT)
        panel = 0;
    if (pointer.part != PARTS && presentation.hidden & (panel | parts_of(pointer.part)))
        return FAIL(error, "'%s' is hidden here, or its panel is; add a line 'show:' above",
                    part_name(pointer.part));
    if (pointer.bin == NO_BIN || !lesson_run ||
        pointer.bin < history_bins(lesson_run->history, page->step))
        return true;
    return FAIL(error, "there is no bin %u after item %zu", pointer.bin + 1, page->step);
}

static bool is_set_once_a_page(CueKind kind)
{
    return kind == CUE_VIEW || kind == CUE_OVERLAY || kind == CUE_ALGORITHM || kind == CUE_POINT ||
           kind == CUE_WATCH;
}

static bool check_place(const Page *page, const Cue *cue, Error *error)
{
    if (page->question && cue > page->question && (cue_is_page(cue) || cue_is_question(cue)))
        return FAIL(error, "the answer to the 'ask:' above packs the next item, so this never "
                           "shows; move it above");
    if (is_set_once_a_page(cue->kind) && page_own_cue(page, cue->kind) != cue)
        return FAIL(error, "a later line replaces this one before any page shows it; remove one");
    if (cue->kind != CUE_ALGORITHM)
        return true;
    Lineup lineup;
    if (!lineup_of_cue(&lineup, cue, page->instance, error))
        return false;
    if (lineup.count > MOST_SIDE_BY_SIDE && instance_is_lesson(page->instance))
        return FAIL(error, "at most %d algorithms show side by side", MOST_SIDE_BY_SIDE);
    return true;
}

static bool has_values(const Cue *cue)
{
    bool is_prose = cue_is_stop(cue) || cue->kind == CUE_SAY || cue->kind == CUE_CLAIM ||
                    cue->kind == CUE_RIGHT || cue->kind == CUE_WRONG;
    return is_prose && strchr(cue->text, '{');
}

static bool check_watch(const Page *page, const Cue *cue, Error *error)
{
    const char *players;
    const BundledFile *bundled = watch_parse(cue->text, &players);
    Lineup lineup = {0};
    Page next = *page;
    if (!bundled || bundled->is_lesson)
        return FAIL(error, "'%.40s' is no bundled instance; 'chromabin list' names them",
                    cue->text);
    if (count_cues(page, CUE_PAGE) != 1)
        return FAIL(error, "a run is watched under a 'page:', and %s; put one right below",
                    page->question ? "this is a question" : "none follows");
    if (count_cues(page, CUE_POINT) > 0)
        return FAIL(error, "a page that watches a run cannot point; remove its 'point:'");
    for (size_t i = page->first; i < page->end; i++)
        if (has_values(&page->instance->cues[i]))
            return FAIL(
                error,
                "a page that watches a run can have no live value; write out what is in braces");
    if (page_completed(page).end != page->end)
        return FAIL(error, "a page that watches a run can have no derivation; start a new 'page:'");
    if (!page_next_stop(&next))
        return FAIL(error, "the last page cannot watch a run; add a page after it");
    return !*players || lineup_add(&lineup, players, page->instance, NULL, error);
}

/* `lesson_run` may be NULL, and then the live values are not checked. */
static bool check_cue(const Page *page, const Cue *cue, Presentation presentation,
                      LessonRun *lesson_run, Error *error)
{
    if (!check_place(page, cue, error))
        return false;
    if (lesson_run && has_values(cue) &&
        !caption_write(NULL, cue->text, lesson_run, page->step, error))
        return false;
    if (cue->kind == CUE_RIGHT || cue->kind == CUE_WRONG || cue->kind == CUE_GOAL)
        return check_reply(page, cue, error);
    if (lesson_run && cue->kind == CUE_TASK && count_cues(page, CUE_GOAL) == 1 &&
        task_is_trivial(page, lesson_run_cursor(lesson_run, page->step)))
        return FAIL(error, "the task is decided before an item is sent; change its goal");
    if (cue_is_line(cue))
        return board_check(page, lesson_run, error);
    if (cue->kind == CUE_WATCH)
        return check_watch(page, cue, error);
    if (cue->kind == CUE_POINT)
        return check_pointer(page, cue, presentation, lesson_run, error);
    return cue != page->question || check_question(page, error);
}

static bool needs_run(const Page *page)
{
    for (size_t i = page->first; i < page->end; i++)
        if (has_values(&page->instance->cues[i]))
            return true;
    return page_is_stop(page);
}

/* Returns the page's first faulty cue, or NULL. `runs` is NULL if no player is to be run. */
static const Cue *check_page(const Page *page, CueState *state, LessonRun *runs, Error *error)
{
    const Cue *cues = page->instance->cues;
    LessonRun *lesson_run = NULL;
    cue_state_advance(state, page);
    if (runs && needs_run(page)) {
        lesson_run = cue_state_run(state, runs, error);
        if (!lesson_run)
            return state->algorithm ? state->algorithm : &cues[page->first];
        if (lesson_run->history->count < page->step)
            lesson_run = NULL;
    }
    for (size_t i = page->first; i < page->end; i++)
        if (!check_cue(page, &cues[i], state->presentation, lesson_run, error))
            return &cues[i];
    return NULL;
}

/* Checks a cue that stands after a step's last page. Such a cue takes effect with the next item. */
static bool check_leftover(const Instance *instance, const Cue *cue, Error *error)
{
    if (cue->kind == CUE_POINT || cue->kind == CUE_WATCH || cue->kind == CUE_RIGHT ||
        cue->kind == CUE_WRONG || cue->kind == CUE_GOAL)
        return FAIL(
            error,
            "this line belongs to no page; 'point:' and 'watch:' stand above their page, and "
            "answers right below their question");
    bool is_presentation =
        is_set_once_a_page(cue->kind) || cue->kind == CUE_SHOW || cue->kind == CUE_HIDE;
    if (!is_presentation || cue->step < instance->count)
        return true;
    return FAIL(error, "no page or item follows, so this never shows; put it above its page");
}

/* Returns the first faulty cue of a step, or NULL. */
static const Cue *check_step(const Instance *instance, size_t step, CueState *state,
                             LessonRun *runs, Error *error)
{
    Page page = page_at(instance, step, 0);
    do {
        const Cue *wrong = check_page(&page, state, runs, error);
        if (wrong)
            return wrong;
    } while (page_turn(&page));
    for (size_t i = page.end; i < instance->cue_count && instance->cues[i].step == step; i++)
        if (!check_leftover(instance, &instance->cues[i], error))
            return &instance->cues[i];
    return NULL;
}

const Cue *lesson_check(const Instance *instance, bool by_running, Error *error)
{
    LessonRun runs = {.instance = instance};
    CueState state = {0};
    const Cue *wrong = NULL;
    size_t next = 0;
    while (!wrong && next < instance->cue_count) {
        size_t step = instance->cues[next].step;
        wrong = check_step(instance, step, &state, by_running ? &runs : NULL, error);
        next = instance_cues_from(instance, step + 1);
    }
    lesson_run_free(&runs);
    return wrong;
}
