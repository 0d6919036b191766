/* The user holds the next item over a bin, to answer the quiz, to play, or to overrule a move. */
#include "chromabin/base/memory.h"
#include "ui/app.h"

void holding_begin(App *app, Mode mode)
{
    if (!app_is_holding(app) || app->selected > session_lane(&app->session)->moment.bin_count)
        app->selected = 0;
    app->mode = mode;
    app->playback.playing = app->inspecting = false;
}

void holding_end(App *app)
{
    Mode mode = app->mode;
    app->mode = MODE_WATCH;
    app->selected = NO_BIN;
    if (mode == MODE_MOVE)
        session_seek(&app->session, app->move_origin);
    if (mode == MODE_QUIZ && !app->quiz.is_single)
        app_notice(app, ROLE_STRONG, "Your score: %zu of %zu.", app->quiz.right, app->quiz.asked);
}

static void aim(App *app, bool right)
{
    const Lane *lane = session_lane(&app->session);
    size_t places = lane->moment.bin_count + 1;
    app->selected = lane_bin_at(
        lane, (lane_position_of(lane, app->selected) + (right ? 1 : places - 1)) % places);
}

void holding_left(App *app)
{
    aim(app, false);
}

void holding_right(App *app)
{
    aim(app, true);
}

bool holding_is_legal(App *app)
{
    Text misfit = {0};
    explain_misfit(&misfit, &session_lane(&app->session)->moment, app->selected);
    bool is_legal = misfit.length == 0;
    if (!is_legal)
        app_notice(app, ROLE_BAD, "Not allowed. %s", text_string(&misfit));
    text_free(&misfit);
    return is_legal;
}

void holding_drop(App *app)
{
    if (app->mode == MODE_QUIZ)
        quiz_answer(app);
    else if (app->mode == MODE_PLAY)
        play_drop(app);
    else
        move_drop(app);
}

void holding_drop_in_new(App *app)
{
    app->selected = (BinId)session_lane(&app->session)->moment.bin_count;
    holding_drop(app);
}

void holding_drop_by_number(App *app)
{
    BinId bin = app->key - '1';
    if (bin > session_lane(&app->session)->moment.bin_count) {
        app_notice(app, ROLE_BAD, "There is no bin %u. ⟦n⟧ opens a new one.", bin + 1);
        return;
    }
    app->selected = bin;
    holding_drop(app);
}
