/* "Where does this item go?" Any answer that the rule allows is right. */
#include "ui/app.h"

void quiz_begin(App *app)
{
    Session *session = &app->session;
    if (session->instance->count == 0) {
        app_notice(app, ROLE_PLAIN, "There are no items to ask about. ⟦n⟧ adds some.");
        return;
    }
    if (session->step == session_last_step(session))
        go_to(app, 0);
    app->quiz = (Quiz){.answered_up_to = app->quiz.answered_up_to};
    holding_begin(app, MODE_QUIZ);
}

static void write_feedback(Text *text, const Lane *lane, BinId answer, bool is_right)
{
    BinId taken = lane->history->records[lane->moment.step].bin;
    text_add(text, is_right ? "✓ Right. " : "✗ No. ");
    size_t length = text->length;
    if (is_right && answer != taken)
        text_add(text, "The rule allows that too; this run breaks the tie otherwise.");
    else if (!is_right)
        explain_misfit(text, &lane->moment, answer);
    /* A fit rule's reason would only say again why the bin is ruled out. */
    if (!is_right && text->length > length &&
        lane->history->records[lane->moment.step].reason.kind == REASON_FIT) {
        text_add(text, " %s takes bin %u.", player_title(&lane->player), taken + 1);
        return;
    }
    if (!is_right && text->length == length)
        text_add(text, "That is legal, but not what %s does.", lane->player.name);
    text_add(text, "%s", text->length > length ? " " : "");
    explain_move(text, &lane->moment, &lane->player);
}

void quiz_answer(App *app)
{
    Session *session = &app->session;
    const Lane *lane = session_lane(session);
    BinId answer = app->selected, taken = lane->history->records[session->step].bin;
    bool is_right =
        answer == taken || player_allows(&lane->player, lane->history, session->step, answer);
    Text feedback = {0};
    write_feedback(&feedback, lane, answer, is_right);
    app->quiz.asked++;
    app->quiz.right += is_right;
    app->quiz.answered_up_to = session->step + 1;

    go_to(app, session->step + 1);
    flight_start(app, answer == taken);
    if (app->quiz.is_single || session->step == session_last_step(session)) {
        if (!app->quiz.is_single)
            text_add(&feedback, " That was the last item. Your score: %zu of %zu.", app->quiz.right,
                     app->quiz.asked);
        holding_end(app);
        lesson_ask(app);
    } else {
        holding_begin(app, MODE_QUIZ);
    }
    app_notice(app, is_right ? ROLE_GOOD : ROLE_WARNING, "%s", text_string(&feedback));
    text_free(&feedback);
}
