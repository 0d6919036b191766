#include "chromabin/session/lesson.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/input.h"
#include "chromabin/lesson/question.h"
#include "chromabin/session/session.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const Instance *lesson_of(const Session *session)
{
    return session->parked.instance ? session->parked.instance : session->instance;
}

Page lesson_page(const Session *session)
{
    const Course *course = &session->course;
    size_t step = session->parked.instance ? session->parked.step : session->runs.step;
    if (session->quiz.is_on)
        return quiz_page(lesson_of(session), step);
    return page_at(lesson_of(session), step, step == course->step ? course->page : 0);
}

/* The first lane, whose values the captions name; in the quiz, the active one. The caller frees it.
 */
static LessonRun lesson_lesson_run(const Session *session)
{
    const Run *run = session->quiz.is_on ? session_run(session) : session->runs.list;
    return lesson_run_of(&run->player, run->history);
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
    Instance *watched = bundled_watched(page, &lineup, error);
    return watched && session_park(session, watched, &lineup, SIZE_MAX, error);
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
    page_update_presentation(&page, &session->presentation, &course->cued);

    return recast(session, &page, error) &&
           (session->quiz.is_on || !page_own_cue(&page, CUE_WATCH) ||
            show_watched(session, &page, error));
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
    const Answer *solution = answers_find(&session->course.solved, question_number(&page), "");
    return solution ? solution->text : NULL;
}

static void note_guess(Session *session, size_t item, const char *answer, bool is_right)
{
    Quiz *quiz = &session->quiz;
    answers_add(&session->answers, item, player_move_name(&session_run(session)->player), answer);
    quiz->asked += item > quiz->tried;
    quiz->right += item > quiz->tried && is_right;
    quiz->tried = MAX(quiz->tried, item);
}

bool lesson_answer(Session *session, const char *answer, Error *error)
{
    Page page = lesson_page(session);
    LessonRun lesson_run = lesson_lesson_run(session);
    size_t number = question_number(&page);
    bool ok = question_accepts(&page, &lesson_run, answer, error),
         is_right = question_is_right(&page, &lesson_run, answer);
    if (ok && session->quiz.is_on) {
        note_guess(session, page.step + 1, answer, is_right);
    } else if (ok) {
        answers_add(&session->answers, number, "", answer);
        if (is_right && answers_add(&session->course.solved, number, "", answer))
            session->course.right_at_once += question_is_right(
                &page, &lesson_run, answers_find(&session->answers, number, "")->text);
    }
    lesson_run_free(&lesson_run);
    return ok;
}

bool lesson_write_verdict(Text *text, const Session *session, const char *answer)
{
    Page page = lesson_page(session);
    LessonRun lesson_run = lesson_lesson_run(session);
    bool is_right = question_is_right(&page, &lesson_run, answer);

    if (answers_find(&session->course.shown, question_number(&page), "")) {
        page_write_answer(text, &page, &lesson_run, answer, false);
    } else {
        if (page.question->kind == CUE_TASK)
            text_add(text, is_right ? "✓ Done. " : "");
        else
            text_add(text, is_right ? "✓ Yes, %s%s. " : "✗ Not %s%s. ", question_noun(&page),
                     answer);
        question_explain(text, &page, &lesson_run, answer);
    }
    lesson_run_free(&lesson_run);
    return is_right;
}

/* Only an algorithm or a rule can carry on from another bin than its own. A plan or a program
 * cannot, so its own move is shown; it accepts only bins that are just like its own. */
bool lesson_land(Session *session, const char *answer, Error *error)
{
    Page page = lesson_page(session);
    const Run *run = session_run(session);
    BinId bin = (BinId)strtoul(answer, NULL, 10) - 1;
    text_clear(&session->course.verdict);
    lesson_write_verdict(&session->course.verdict, session, answer);
    AnswerPicture picture = page_answer_picture(&page, answer);
    if (bin != run->history->records[page.step].bin && (run->player.algorithm || run->player.rule))
        picture.instance = edit_with_move(session, (ItemId)page.step, bin);
    else
        picture.instance = instance_copy(session->instance);
    return session_park(session, picture.instance, NULL, picture.step, error);
}

bool lesson_has_landed(const Session *session)
{
    const Cue *question = lesson_page(session).question;
    return session->parked.instance && question && question->kind == CUE_ASK;
}

bool quiz_start(Session *session, Error *error)
{
    if (session->instance->count == 0)
        return FAIL(error, "there are no items to ask about");
    session->quiz = (Quiz){.is_on = !runs_await_person(&session->runs)};
    return quiz_go_to(session,
                      session->runs.step < runs_last_step(&session->runs) ? session->runs.step : 0,
                      error);
}

bool quiz_go_to(Session *session, size_t step, Error *error)
{
    bool ok = lesson_turn_to(session, step, 0, error);
    session->quiz.is_on &= session->runs.step < runs_last_step(&session->runs);
    return ok;
}

TaskState lesson_task_state(const Session *session)
{
    Page page = lesson_page(session);
    return session->parked.instance ? task_state(&page, session->runs.list[0].history) : TASK_OPEN;
}

static bool show_sent_items(Session *session, const Page *page, const char *letters, Error *error)
{
    AnswerPicture picture = page_answer_picture(page, letters);
    return session_park(session, picture.instance, NULL, picture.step, error);
}

bool lesson_send(Session *session, const char *letters, Error *error)
{
    if (!*letters)
        return session_unpark(session, error);
    if (!session_can_send(session))
        return FAIL(error, "the task needs an algorithm to pack the items");
    Page page = lesson_page(session);
    return show_sent_items(session, &page, letters, error) &&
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
    LessonRun lesson_run = lesson_lesson_run(session);
    bool ok = question_solve(&answer, &page, &lesson_run) ||
              FAIL(error, "no answer to that question was found");
    lesson_run_free(&lesson_run);
    if (ok && page.question->kind == CUE_TASK)
        ok = show_sent_items(session, &page, text_string(&answer), error);
    if (ok &&
        answers_add(&session->course.solved, question_number(&page), "", text_string(&answer)))
        answers_add(&session->course.shown, question_number(&page), "", text_string(&answer));
    if (!ok)
        answers_add(&session->course.shown, question_number(&page), "", "none");
    text_free(&answer);
    return ok;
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
        if (page->question && !answers_find(&session->course.solved, ++number, "") &&
            !answers_find(&session->course.shown, number, "") &&
            (page->question->kind != CUE_ASK || page->step < page->instance->count))
            return true;
    return false;
}
