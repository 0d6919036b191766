#include "chromabin/session/quiz.h"

#include "chromabin/players/explain_move.h"
#include "chromabin/players/match.h"
#include "chromabin/session/lesson.h"

bool quiz_start(Session *session, Error *error)
{
    if (session->instance->count == 0)
        return FAIL(error, "there are no items to ask about");
    if (session->runs.step == runs_last_step(&session->runs) && !lesson_go_to(session, 0, error))
        return false;
    session->quiz = (Quiz){.is_on = !runs_await_person(&session->runs)};
    return true;
}

void quiz_stop(Session *session)
{
    session->quiz.is_on = false;
}

static void write_feedback(Text *text, const Lane *lane, BinId answer, bool is_right)
{
    const Record *record = &lane->history->records[lane->moment.step];
    text_add(text, is_right ? "✓ Right. " : "✗ No. ");
    size_t length = text->length;
    if (is_right && answer != record->bin)
        text_add(text, "The rule allows that too; this run breaks the tie otherwise.");
    else if (!is_right)
        explain_misfit(text, &lane->moment, answer);
    /* A fit rule's reason would only say again why the bin is ruled out. */
    if (!is_right && text->length > length && record->reason.kind == REASON_FIT) {
        text_add(text, " %s takes bin %u.", player_title(&lane->player), record->bin + 1);
        return;
    }
    if (!is_right && text->length == length)
        text_add(text, "That is legal, but not what %s does.", lane->player.name);
    text_add(text, "%s", text->length > length ? " " : "");
    explain_move(text, &lane->moment, &lane->player);
}

bool quiz_answer(Session *session, BinId answer, Text *feedback)
{
    const Lane *lane = session_lane(session);
    Quiz *quiz = &session->quiz;
    size_t step = session->runs.step;
    bool is_right = bin_is_right((Examiner){&lane->player, lane->history}, step, answer);
    char guess[12];
    snprintf(guess, sizeof guess, "%u", answer + 1);
    sheet_add(&session->sheet, step + 1, player_move_name(&lane->player), guess);
    write_feedback(feedback, lane, answer, is_right);
    quiz->asked++;
    quiz->right += is_right;

    Error error;
    if (!lesson_go_to(session, step + 1, &error))
        text_add(feedback, " Not done: %s.", error.message);
    bool is_last = session->runs.step == runs_last_step(&session->runs);
    if (is_last)
        text_add(feedback, " That was the last item. Your score: %zu of %zu.", quiz->right,
                 quiz->asked);
    quiz->is_on = !is_last;
    return is_right;
}
