/* This file takes a session through a lesson or a quiz: it turns the pages and records the
 * student's answers. When a page shows other items, as in a task or a watched run, the lesson's own
 * instance is parked, or set aside in `session->parked`, until the page is turned. A cue is a line
 * of the file other than an item, such as 'page:'. A lineup lists the players whose runs are shown.
 * Answers are filed under a number and a player: the item and the quizzed player in a quiz, or the
 * question and NO_PLAYER in a lesson. */
#include "chromabin/session/lesson.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/input.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define NO_PLAYER ""
#define LAST_STEP SIZE_MAX

static const Instance *lesson_of(const Session *session)
{
    return session->parked.instance ? session->parked.instance : session->instance;
}

Page lesson_page(const Session *session)
{
    const LessonProgress *progress = &session->course;
    size_t step = session->parked.instance ? session->parked.step : session->runs.step;
    if (session->quiz.is_on)
        return quiz_page(lesson_of(session), step);
    return page_at(lesson_of(session), step, step == progress->step ? progress->page : 0);
}

/* Returns the run that the page speaks of: the first run in a lesson, and the active run in a quiz.
 * The caller frees it. */
static LessonRun subject_run(const Session *session)
{
    const Run *run = session->quiz.is_on ? session_run(session) : session->runs.list;
    return lesson_run_of(&run->player, run->history);
}

/* Switches to the players that the cues name, if those have changed since the last page. */
static bool follow_cued_players(Session *session, const Page *page, Error *error)
{
    LessonProgress *progress = &session->course;
    const Cue *cue = page_cue_in_force(page, CUE_ALGORITHM);
    const char *names = cue ? cue->text : "";
    if (strcmp(names, text_string(&progress->cued_players)) == 0)
        return true;
    text_clear(&progress->cued_players);
    text_add(&progress->cued_players, "%s", names);
    if (session->keeps_lineup)
        return true;
    Lineup lineup;
    return page_lineup(page, &lineup, error) && session_set_lineup(session, &lineup, error);
}

static bool show_watched(Session *session, const Page *page, Error *error)
{
    Lineup lineup;
    Instance *watched = bundled_watched(page, &lineup, error);
    return watched && session_park(session, watched, &lineup, LAST_STEP, error);
}

bool lesson_turn_to(Session *session, size_t step, size_t index, Error *error)
{
    LessonProgress *progress = &session->course;
    if (!session_unpark(session, error))
        return false;
    runs_seek(&session->runs, step);
    Page page = page_at(session->instance, session->runs.step, index);
    progress->step = page.step;
    progress->page = page.index;
    page_update_presentation(&page, &session->presentation, &progress->cued);

    if (!follow_cued_players(session, &page, error))
        return false;
    if (session->quiz.is_on || !page_own_cue(&page, CUE_WATCH))
        return true;
    return show_watched(session, &page, error);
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
    const Answer *solution =
        answers_find(&session->course.solved, question_number(&page), NO_PLAYER);
    return solution ? solution->text : NULL;
}

static void note_guess(Session *session, size_t item, const char *answer, bool is_right)
{
    Quiz *quiz = &session->quiz;
    answers_add(&session->answers, item, player_move_name(&session_run(session)->player), answer);
    if (item <= quiz->tried)
        return;
    quiz->tried = item;
    quiz->asked++;
    if (is_right)
        quiz->right++;
}

static void note_answer(Session *session, const Page *page, LessonRun *lesson_run,
                        const char *answer, bool is_right)
{
    size_t number = question_number(page);
    answers_add(&session->answers, number, NO_PLAYER, answer);
    if (!is_right)
        return;
    bool is_newly_solved = answers_add(&session->course.solved, number, NO_PLAYER, answer);
    const Answer *first = answers_find(&session->answers, number, NO_PLAYER);
    if (is_newly_solved && question_is_right(page, lesson_run, first->text))
        session->course.right_at_once++;
}

bool lesson_answer(Session *session, const char *answer, Error *error)
{
    Page page = lesson_page(session);
    LessonRun lesson_run = subject_run(session);
    bool ok = question_accepts(&page, &lesson_run, answer, error);
    bool is_right = question_is_right(&page, &lesson_run, answer);
    if (ok && session->quiz.is_on)
        note_guess(session, page.step + 1, answer, is_right);
    else if (ok)
        note_answer(session, &page, &lesson_run, answer, is_right);
    lesson_run_free(&lesson_run);
    return ok;
}

bool lesson_write_verdict(Text *text, const Session *session, const char *answer)
{
    Page page = lesson_page(session);
    LessonRun lesson_run = subject_run(session);
    bool is_right = question_is_right(&page, &lesson_run, answer);

    if (answers_find(&session->course.shown, question_number(&page), NO_PLAYER)) {
        bool quotes_choice = false;
        page_write_answer(text, &page, &lesson_run, answer, quotes_choice);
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
bool lesson_place_item(Session *session, const char *answer, Error *error)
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

bool lesson_item_is_placed(const Session *session)
{
    const Cue *question = lesson_page(session).question;
    return session->parked.instance && question && question->kind == CUE_ASK;
}

bool quiz_start(Session *session, Error *error)
{
    if (session->instance->count == 0)
        return FAIL(error, "there are no items to ask about");
    session->quiz = (Quiz){.is_on = !runs_await_person(&session->runs)};
    bool is_over = session->runs.step >= runs_last_step(&session->runs);
    return quiz_go_to(session, is_over ? 0 : session->runs.step, error);
}

bool quiz_go_to(Session *session, size_t step, Error *error)
{
    bool ok = lesson_turn_to(session, step, 0, error);
    if (session->runs.step >= runs_last_step(&session->runs))
        session->quiz.is_on = false;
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
    if (!show_sent_items(session, &page, letters, error))
        return false;
    if (lesson_task_state(session) == TASK_OPEN)
        return true;
    return lesson_answer(session, letters, error);
}

Letters lesson_sent(const Session *session)
{
    const Instance *instance = session->instance;
    Letters sent = {0};
    if (!session->parked.instance)
        return sent;
    size_t first = session->parked.step, end = MIN(instance->count, first + TASK_ITEM_LIMIT);
    for (size_t i = first; i < end; i++) {
        const char *color = instance_color_name(instance, instance->colors[i]);
        sent.letters[i - first] = (char)tolower((unsigned char)color[0]);
    }
    return sent;
}

bool lesson_show_answer(Session *session, Error *error)
{
    if (!session_unpark(session, error))
        return false;
    Page page = lesson_page(session);
    Text answer = {0};
    LessonRun lesson_run = subject_run(session);
    bool ok = question_solve(&answer, &page, &lesson_run);
    lesson_run_free(&lesson_run);
    if (!ok)
        error_set(error, "no answer to that question was found");
    else if (page.question->kind == CUE_TASK)
        ok = show_sent_items(session, &page, text_string(&answer), error);

    size_t number = question_number(&page);
    if (!ok)
        answers_add(&session->course.shown, number, NO_PLAYER, "none");
    else if (answers_add(&session->course.solved, number, NO_PLAYER, text_string(&answer)))
        answers_add(&session->course.shown, number, NO_PLAYER, text_string(&answer));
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
    for (bool more = page_first_stop(lesson_of(session), page); more; more = page_next_stop(page)) {
        if (!page->question)
            continue;
        number++;
        bool is_closed = answers_find(&session->course.solved, number, NO_PLAYER) ||
                         answers_find(&session->course.shown, number, NO_PLAYER);
        bool lacks_item = page->question->kind == CUE_ASK && page->step >= page->instance->count;
        if (!is_closed && !lacks_item)
            return true;
    }
    return false;
}
