/* This file lets the user aim the held item at a bin and drop it, with the keys or the mouse. The
 * held item is the next item, which hangs over the bins until the user places it. */
#include "ui/modes/aim.h"

#include "chromabin/picture/views.h"
#include "chromabin/players/explain.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

/* Returns the index that a newly opened bin would get. */
static BinId new_bin(const App *app)
{
    return (BinId)session_run(&app->session)->cursor.bin_count;
}

void aim_enter(App *app)
{
    view_state_select(&app->view_state, &app->session.runs, NO_BIN);
    app->view_state.aim = 0;
    app->view_state.inspecting = false;
}

static void move_aim(App *app)
{
    if (app->key == K_END) {
        app->view_state.aim = new_bin(app);
        return;
    }
    Picture picture = app_picture(app);
    picture.is_asking = true;
    /* The aim wraps around, so the first bin is to the right of the new bin. */
    BinId from = app->key == K_HOME ? new_bin(app) : app->view_state.aim;
    bool to_the_right = app->key != K_LEFT && app->key != 'h';
    const bool with_new_bin = true;
    app->view_state.aim = picture_neighbor(&picture, from, to_the_right, with_new_bin);
}

static void drop_in(App *app, BinId bin)
{
    app->view_state.aim = bin;
    app->mode->drop(app, bin);
}

static void drop(App *app)
{
    drop_in(app, app->view_state.aim);
}

static void drop_in_new(App *app)
{
    drop_in(app, new_bin(app));
}

static void drop_by_number(App *app)
{
    BinId bin = app->key - '1';
    if (bin <= new_bin(app))
        drop_in(app, bin);
    else
        app_notice(app, ROLE_WARNING, "There is no bin %u. Press ⟦n⟧ to open a new bin.", bin + 1);
}

/* A click on a bin drops the item. A cell of a zoomed-out view may stand for many bins, so a click
 * on it only aims and zooms in. */
void aim_click(App *app, Target target)
{
    if (target.run != app->session.runs.active || target.value == NO_BIN)
        return;
    if (target.kind == TARGET_BIN) {
        drop_in(app, (BinId)target.value);
    } else if (target.kind == TARGET_CELL) {
        app->view_state.aim = (BinId)target.value;
        zoom_in(app);
    }
}

void aim_describe(const App *app, Scene *scene)
{
    scene->picture.is_asking = scene->picture.may_ask = true;
    scene->marked = app->view_state.aim;
}

void aim_add_prompt(Scene *scene, const char *before, const char *after)
{
    Text *text = messages_add(&scene->messages, ROLE_KEY, MUST_SHOW);
    text_add(text, "%s", before);
    write_held_item(text, scene);
    text_add(text, "%s", after);
    write_aim(text, scene);
}

bool aim_check_bin(App *app, BinId bin)
{
    Text misfit = {0};
    explain_misfit(&misfit, &session_run(&app->session)->cursor, bin);
    bool is_legal = misfit.length == 0;
    if (!is_legal)
        app_notice(app, ROLE_WARNING, "Not allowed. %s", text_string(&misfit));
    text_free(&misfit);
    return is_legal;
}

static void hint(App *app)
{
    const HistoryCursor *cursor = &session_run(&app->session)->cursor;
    app_notice(app, ROLE_ACCENT, "Hint: ");
    BinId bin = explain_baf_hint(&app->notice, cursor);
    app->view_state.aim = bin == NO_BIN ? new_bin(app) : bin;
    app->view_state.hinting = true;
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action hint_keys[] = {
    {{'i'}, hint, "hint: the safe bins", .hint = {3, "hint", NULL}, .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Action aim_keys[] = {
    {{K_LEFT, 'h', K_RIGHT, 'l'},
     move_aim,
     "aim at a bin",
     .hint = {1, "aim", "←→"},
     .topic = TOPIC_PLAY},
    {{K_HOME, K_END},
     move_aim,
     "the first bin, a new one",
     .hint.keys = "Home End",
     .topic = TOPIC_PLAY},
    {{K_ENTER, ' ', 'j', K_DOWN},
     drop,
     "drop the item",
     .hint = {1, "drop", NULL},
     .topic = TOPIC_PLAY},
    {{ANY_DIGIT},
     drop_by_number,
     "drop it in that bin",
     .hint = {4, "bin", NULL},
     .topic = TOPIC_PLAY},
    {{'n'}, drop_in_new, "drop it in a new bin", .hint = {2, "new bin", NULL}, .topic = TOPIC_PLAY},
    {.run = NULL},
};
