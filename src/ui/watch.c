/* Moving through a run. */
#include "chromabin/base/memory.h"
#include "ui/app.h"

#include <stdlib.h>

static void jump(App *app, size_t step)
{
    app->playback.playing = false;
    go_to(app, step);
}

void watch_next(App *app)
{
    jump(app, app->session.step + 1);
    lesson_ask(app);
}

void watch_back(App *app)
{
    jump(app, MAX(app->session.step, 1) - 1);
}

void watch_first(App *app)
{
    jump(app, 0);
}

void watch_last(App *app)
{
    jump(app, SIZE_MAX);
}

static bool go_to_typed(App *app, const Dialog *dialog, Error *error)
{
    const char *typed = prompt_text(dialog);
    char *end;
    unsigned long long step = strtoull(typed, &end, 10);
    if (end == typed || *end || step > app->session.instance->count)
        return FAIL(error, "type a number from 0 to %zu", app->session.instance->count);
    jump(app, (size_t)step);
    return true;
}

void watch_go_to(App *app)
{
    text_add(&dialog_open(app, DIALOG_PROMPT, "Go to item", go_to_typed)->body,
             "A number from 0 to %zu:", app->session.instance->count);
}

/* The nearest onset in any lane; that lane becomes the active one. */
static void find_violation(App *app, bool forward)
{
    Session *session = &app->session;
    size_t best = 0;
    bool any = false;
    for (size_t i = 0; i < session->lane_count; i++) {
        const History *history = session->lanes[i].history;
        size_t onset =
            (forward ? history_next_onset : history_previous_onset)(history, session->step);
        any = any || history->onset_count > 0;
        if (onset > 0 && (best == 0 || (forward ? onset < best : onset > best))) {
            best = onset;
            session->active = i;
        }
    }
    if (best > 0) {
        jump(app, best);
        app->inspecting = true;
        app->selected = NO_BIN;
    } else if (any) {
        app_notice(app, ROLE_PLAIN,
                   forward ? "No violation begins after this item. ⟦V⟧ looks back."
                           : "No violation begins before this item. ⟦v⟧ looks ahead.");
    } else {
        app_notice(app, ROLE_GOOD,
                   "No violation: both invariants and the bound hold through the whole run.");
    }
}

void watch_next_violation(App *app)
{
    find_violation(app, true);
}

void watch_previous_violation(App *app)
{
    find_violation(app, false);
}

void watch_difference(App *app)
{
    const Session *session = &app->session;
    size_t first = 0;
    for (size_t i = 1; i < session->lane_count; i++) {
        size_t step =
            history_first_difference(session->lanes[0].history, session->lanes[i].history);
        first = first == 0 || (step > 0 && step < first) ? step : first;
    }
    if (first > 0)
        jump(app, first);
    else if (session->lane_count > 1)
        app_notice(app, ROLE_PLAIN, "They never differ: each item goes to the same bin.");
    else
        app_notice(app, ROLE_PLAIN,
                   "There is one algorithm on show. ⟦c⟧ adds another to compare it with.");
}

/* Lists the selected bin's items, from the top. */
static void compose_bin(App *app, Text *page, int width)
{
    (void)width;
    explain_bin(page, &session_lane(&app->session)->moment, app->selected, "\n", 5000);
}

void watch_inspect(App *app)
{
    if (app->selected != NO_BIN)
        dialog_open(app, DIALOG_PAGE, "Bin", NULL)->compose = compose_bin;
    else
        app->inspecting = !app->inspecting;
}

void watch_escape(App *app)
{
    app->inspecting = app->inspecting && app->selected != NO_BIN;
    app->selected = NO_BIN;
}
