#include "chromabin/session/lesson.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <ctype.h>
#include <string.h>

static const Instance *lesson_of(const Session *session)
{
    return session->parked.instance ? session->parked.instance : session->instance;
}

Page lesson_page(const Session *session)
{
    const Course *course = &session->course;
    size_t step = session->parked.instance ? session->parked.step : session->runs.step;
    return page_at(lesson_of(session), step, step == course->step ? course->page : 0);
}

Examiner lesson_examiner(const Session *session)
{
    return (Examiner){&session->runs.lanes[0].player, session->runs.lanes[0].history};
}

/* What the cues set anew overrules the user; the rest stays. */
static void restage(Staging *staging, Staging *cued, Staging now)
{
    Parts changed = now.hidden ^ cued->hidden;
    staging->view = now.view != cued->view ? now.view : staging->view;
    staging->overlay = now.overlay != cued->overlay ? now.overlay : staging->overlay;
    staging->hidden = (staging->hidden & ~changed) | (now.hidden & changed);
    staging->asked = (staging->asked & ~cued->asked) | now.asked;
    *cued = now;
}

static bool recast(Session *session, const Page *page, Error *error)
{
    Course *course = &session->course;
    const Cue *cue = page_cue_in_force(page, CUE_ALGORITHM);
    if (strcmp(cue ? cue->text : "", text_string(&course->cued_players)) == 0)
        return true;
    text_clear(&course->cued_players);
    text_add(&course->cued_players, "%s", cue ? cue->text : "");
    Lineup lineup;
    return session->keeps_lineup ||
           (page_lineup(page, &lineup, error) && session_set_lineup(session, &lineup, error));
}

static bool show_watched(Session *session, const Page *page, Error *error)
{
    Lineup lineup;
    Instance *watched = page_watched(page, &lineup, error);
    return watched && session_park(session, watched, &lineup, error);
}

bool lesson_turn_to(Session *session, size_t step, size_t index, Error *error)
{
    Course *course = &session->course;
    if (!session_unpark(session, error))
        return false;
    runs_seek(&session->runs, step);
    Page page = page_at(session->instance, session->runs.step, index);
    course->step = page.step;
    course->page = page.index;
    restage(&session->staging, &course->cued, page_staging(&page));

    return recast(session, &page, error) &&
           (!page_own_cue(&page, CUE_WATCH) || show_watched(session, &page, error));
}

bool lesson_go_to(Session *session, size_t step, Error *error)
{
    if (!session->parked.instance)
        return lesson_turn_to(session, step, 0, error);
    runs_seek(&session->runs, step);
    return true;
}

size_t lesson_next_stop(const Session *session, size_t limit)
{
    const Instance *instance = session->instance;
    for (size_t i = instance_cues_from(instance, session->runs.step + 1);
         i < instance->cue_count && instance->cues[i].step <= limit; i++)
        if (cue_is_stop(&instance->cues[i]))
            return instance->cues[i].step;
    return 0;
}

const char *lesson_solution(const Session *session)
{
    Page page = lesson_page(session);
    const Answer *solution = sheet_find(&session->course.solved, question_number(&page), "");
    return solution ? solution->text : NULL;
}

bool lesson_answer(Session *session, const char *answer, Error *error)
{
    Page page = lesson_page(session);
    Examiner examiner = lesson_examiner(session);
    size_t number = question_number(&page);
    if (!question_accepts(&page, examiner, answer, error))
        return false;
    sheet_add(&session->sheet, number, "", answer);
    if (question_is_right(&page, examiner, answer) &&
        sheet_add(&session->course.solved, number, "", answer))
        session->course.right_at_once +=
            question_is_right(&page, examiner, sheet_find(&session->sheet, number, "")->text);
    return true;
}

TaskState lesson_task_state(const Session *session)
{
    Page page = lesson_page(session);
    return session->parked.instance ? task_state(&page, session->runs.lanes[0].history) : TASK_OPEN;
}

bool lesson_send(Session *session, const char *letters, Error *error)
{
    if (!*letters)
        return session_unpark(session, error);
    if (!session_can_send(session))
        return FAIL(error, "the task needs an algorithm to pack the items");
    Page page = lesson_page(session);
    return session_park(session, task_instance(&page, letters), NULL, error) &&
           (lesson_task_state(session) == TASK_OPEN || lesson_answer(session, letters, error));
}

Letters lesson_sent(const Session *session)
{
    const Instance *instance = session->instance;
    Letters sent = {0};
    for (size_t first = session->parked.step, i = first;
         session->parked.instance && i < MIN(instance->count, first + TASK_ITEM_LIMIT); i++)
        sent.letters[i - first] =
            (char)tolower((unsigned char)*instance_color_name(instance, instance->colors[i]));
    return sent;
}

bool lesson_show_answer(Session *session, Error *error)
{
    if (!session_unpark(session, error))
        return false;
    Page page = lesson_page(session);
    Text answer = {0};
    bool ok = question_solve(&answer, &page, lesson_examiner(session)) ||
              FAIL(error, "no answer to that question was found");
    if (ok && page.question->kind == CUE_TASK)
        ok = session_park(session, task_instance(&page, text_string(&answer)), NULL, error);
    if (ok && sheet_add(&session->course.solved, question_number(&page), "", text_string(&answer)))
        sheet_add(&session->course.shown, question_number(&page), "", text_string(&answer));
    text_free(&answer);
    return ok;
}

bool lesson_answer_was_shown(const Session *session)
{
    Page page = lesson_page(session);
    return sheet_find(&session->course.shown, question_number(&page), "");
}

bool lesson_is_at_end(const Session *session)
{
    Page page = lesson_page(session);
    return page.step == page.instance->count && !page_next_stop(&page);
}

bool lesson_open_question(const Session *session, Page *page)
{
    size_t number = 0;
    for (bool more = page_first_stop(lesson_of(session), page); more; more = page_next_stop(page))
        if (page->question && !sheet_find(&session->course.solved, ++number, "") &&
            (page->question->kind != CUE_ASK || page->step < page->instance->count))
            return true;
    return false;
}
