/* The inspector explains a selected bin, or the violation at the current step. A violation is a
 * failure of an invariant or of the bound, and its onset is the step at which it begins. This file
 * also has the keys that select bins and go to violations. */
#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/views.h"
#include "chromabin/players/explain.h"
#include "chromabin/session/session.h"
#include "ui/modes/dialog.h"
#include "ui/modes/playback.h"
#include "ui/views/narration.h"

/* The description of a bin lists at most this many of its items. */
enum { ITEMS_IN_MESSAGE = 40, ITEMS_IN_DIALOG = 5000 };

bool inspector_describe(const App *app, Scene *scene)
{
    if (app->view_state.selected != NO_BIN)
        explain_bin(messages_add(&scene->messages, ROLE_PLAIN, MAY_BE_CUT),
                    &session_run(&app->session)->cursor, app->view_state.selected, "; ",
                    ITEMS_IN_MESSAGE);
    else if (app->view_state.inspecting)
        narrate_inspection(scene);
    return inspector_is_open(app);
}

void inspector_click(App *app, Target target)
{
    Runs *runs = &app->session.runs;
    if ((target.kind != TARGET_BIN && target.kind != TARGET_CELL) || target.value == NO_BIN)
        return;
    bool is_again = target.kind == TARGET_BIN && target.value == app->view_state.selected &&
                    target.run == runs->active;
    runs_activate(runs, target.run);
    view_state_select(&app->view_state, runs, is_again ? NO_BIN : (BinId)target.value);
    if (target.kind == TARGET_CELL)
        zoom_in(app);
}

static void inspect(App *app)
{
    if (app->view_state.selected != NO_BIN)
        explain_bin(&text_dialog_open(app, "Bin")->box.body, &session_run(&app->session)->cursor,
                    app->view_state.selected, "\n", ITEMS_IN_DIALOG);
    else
        app->view_state.inspecting = !app->view_state.inspecting;
}

static bool has_uninspected_violation(const App *app)
{
    return run_violations(session_run(&app->session)) != 0 && !app->view_state.inspecting;
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action inspect_keys[] = {
    {{'i'},
     inspect,
     "inspect violation or bin",
     .hint = {3, "inspect", NULL},
     .is_relevant = has_uninspected_violation,
     .topic = TOPIC_FIND},
    {.run = NULL},
};

/* The first press selects the bin of the latest item. When the view is zoomed out, each later press
 * moves by all the bins of one cell. */
static void select_bin(App *app)
{
    const Runs *runs = &app->session.runs;
    const Run *run = runs_active(runs);
    Picture picture = app_picture(app);
    BinId bin = app->view_state.selected;
    if (run->cursor.bin_count == 0)
        return;
    size_t stride = MAX(app->view_state.windows[runs->active].bins_per_cell, 1);
    bool to_the_right = app->key == K_DOWN || app->key == 'j';
    bool with_new_bin = false;
    for (size_t i = 0; bin != NO_BIN && i < stride; i++)
        bin = picture_neighbor(&picture, bin, to_the_right, with_new_bin);
    view_state_select(&app->view_state, runs, bin == NO_BIN ? run_latest(run)->bin : bin);
}

static bool has_violations(const App *app)
{
    return runs_have_violations(&app->session.runs);
}

/* The view `paid` has one shelf for the bins whose number the sizes limit, and another for the bins
 * whose number the colors limit. Each shelf has an inequality. */
static void report_no_failed_inequality(App *app, bool forward)
{
    if (!has_violations(app))
        app_notice(app, ROLE_GOOD, "The inequalities of both shelves hold through the whole run.");
    else if (forward)
        app_notice(app, ROLE_PLAIN, "No later item makes an inequality fail. ⟦V⟧ looks back.");
    else
        app_notice(app, ROLE_PLAIN, "No earlier item makes an inequality fail. ⟦v⟧ looks ahead.");
}

static void report_no_violation(App *app, bool forward)
{
    const Runs *runs = &app->session.runs;
    if (has_violations(app))
        app_notice(app, ROLE_PLAIN,
                   forward ? "No violation begins after this item. ⟦V⟧ looks back."
                           : "No violation begins before this item. ⟦v⟧ looks ahead.");
    else if (runs_active(runs)->history->sizes_matter_from > 0)
        app_notice(app, ROLE_PLAIN,
                   "Nothing is violated before item %zu. From there on, sizes matter and the "
                   "invariants do not apply.",
                   runs_active(runs)->history->sizes_matter_from);
    else
        app_notice(app, ROLE_GOOD, "%s invariants and the bound hold through the whole run.",
                   runs->invariant ? "All the" : "Both");
}

/* Goes to the next or the previous violation, and activates the run that has it. If a violation is
 * already under way, the first press goes back to the move that caused it. */
static void find_violation(App *app)
{
    Runs *runs = &app->session.runs;
    bool forward = app->key == 'v';
    size_t run = runs->active;
    /* An onset of 0 means that there is none. */
    size_t onset = history_onset_of(runs_active(runs)->history, runs->step);
    /* The paid view sorts the bins onto two shelves, as the proofs for items with sizes do. It
     * shows an inequality for each shelf. */
    bool is_paid_view = app_picture(app).view == &paid_view;
    if (onset == 0 || app->view_state.inspecting || is_paid_view)
        onset = runs_nearest_onset(runs, forward, &run);
    if (onset > 0) {
        runs_activate(runs, run);
        playback_jump(app, onset);
        app->view_state.inspecting = run_violations(runs_active(runs)) != 0 && !is_paid_view;
        view_state_select(&app->view_state, runs, NO_BIN);
    } else if (is_paid_view) {
        report_no_failed_inequality(app, forward);
    } else {
        report_no_violation(app, forward);
    }
}

static bool is_punishable(const App *app)
{
    return edit_can_punish(&app->session);
}

/* Continues with items that exploit the violation to force too many bins, and plays them. */
static void punish(App *app)
{
    Error error;
    if (!app_check(app, edit_punish(&app->session, &error), &error))
        return;
    app->view_state.inspecting = false;
    playback_fast_forward(app, app->session.instance->count);
}

bool inspector_is_open(const App *app)
{
    return app->view_state.inspecting || app->view_state.selected != NO_BIN;
}

void inspector_close(App *app)
{
    if (app->view_state.selected == NO_BIN)
        app->view_state.inspecting = false;
    view_state_select(&app->view_state, &app->session.runs, NO_BIN);
}

const Action violation_keys[] = {
    {{'v', 'V'},
     find_violation,
     "next violation; V previous",
     .hint = {4, "violation", NULL},
     .is_relevant = has_violations,
     .topic = TOPIC_FIND},
    {{'p'},
     punish,
     "force too many bins",
     .hint = {2, "show what it costs", NULL},
     .is_relevant = is_punishable,
     .topic = TOPIC_TRY},
    {{K_DOWN, 'j'}, select_bin, "select a bin", .hint = {10, "bin", "↑↓"}, .topic = TOPIC_LOOK},
    {{K_UP, 'k'}, .run = select_bin},
    {{K_ESCAPE, 'X'},
     inspector_close,
     .hint = {4, "close", NULL},
     .is_relevant = inspector_is_open},
    {.run = NULL},
};
