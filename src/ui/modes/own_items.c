/* This file opens the user's own items, typed or from a file, and the rules that the web page's
 * editor saves. If the reader needs an option, such as the capacity of a bin, a dialog asks for it
 * and the input is read again. The host is the web page around the program, and is NULL in a
 * terminal. An attempt holds an input and the options that have been given for it so far. */
#include "ui/modes/shared_keys.h"

#include "chromabin/io/read/input.h"
#include "ui/modes/dialog.h"
#include "ui/modes/prompt.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>

static const char *const questions[SETTINGS] = {
    [SETTING_CAPACITY] = "How much does a bin hold?",
    [SETTING_COLOR_COLUMN] = "Which column holds the colors?",
    [SETTING_SIZE_COLUMN] = "Which column holds the sizes?",
    [SETTING_COUNT_COLUMN] = "Which column holds the number of copies?",
    [SETTING_DECIMAL] = "Which is the decimal mark?",
    [SETTING_LAYOUT] = "What kind of file is it?",
    [SETTING_INSTANCE] = "Which instance?",
};

static DialogAnswer take_answer;

/* Asks for the option that the attempt lacks. The dialog takes ownership of the attempt. If the
 * choices are too many for a menu, the user types the answer. */
static void ask(App *app, const ReadAttempt *attempt)
{
    const MissingOption *question = &attempt->question;
    bool is_menu = question->count > 0 && question->count <= MENU_LIMIT;
    const char *title = questions[question->setting];
    Dialog *dialog =
        is_menu ? menu_open(app, title, take_answer) : prompt_open(app, title, take_answer);
    dialog->attempt = *attempt;
    dialog->stays_open_on_error = true;
    text_add(&dialog->box.body, "%s", text_string(&question->problem));
    for (size_t i = 0; is_menu && i < question->count; i++)
        menu_add(dialog, (MenuEntry){.label = text_string(&question->choices[i].label),
                                     .detail = text_string(&question->choices[i].detail)});
}

/* Reads the input and opens it, or asks for a missing option, which also counts as success. It
 * takes ownership of the attempt. */
static bool read_or_ask(App *app, ReadAttempt attempt, Error *error)
{
    Instance *instance = read_attempt_run(&attempt, app->session.runs.progress, error);
    if (!instance && attempt.question.setting != SETTING_NONE) {
        ask(app, &attempt);
        return true;
    }
    read_attempt_free(&attempt);
    LaunchOptions launch;
    return launch_of_instance(&launch, instance, error) && app_launch(app, &launch, error);
}

static bool take_answer(App *app, const Dialog *dialog, Error *error)
{
    const ReadAttempt *attempt = &dialog->attempt;
    const char *answer = dialog->box.kind == DIALOG_MENU
                             ? text_string(&attempt->question.choices[dialog->box.cursor].value)
                             : prompt_text(dialog);
    if (!*answer)
        return FAIL(error, "type an answer, or press Esc to give up");
    return read_or_ask(app, read_attempt_answered(attempt, answer), error);
}

static bool take_items(App *app, const Dialog *prompt, Error *error)
{
    return read_or_ask(app, read_attempt_of(INPUT_TYPED, prompt_text(prompt)), error);
}

void ask_for_items(App *app)
{
    Dialog *prompt = prompt_open(app, "Type your own", take_items);
    prompt->is_multiline = true;
    markup_add(&prompt->box.body, "Each letter is an item of size 0; b is black, w is white.\n"
                                  "  ⟦bbwr⟧    ⟦b^4 (wr)^2⟧    ⟦3 x (bbwr)⟧\n"
                                  "An item can also have a size.\n"
                                  "  ⟦(b, 0.3), (w, 0.5)⟧\n"
                                  "  ⟦red 1/2, 4 x blue 1/8⟧\n"
                                  "You can also paste a list, or the cells of a spreadsheet.");
    text_add(&prompt->box.placeholder, "bbbwrwbbb");
}

static bool take_path(App *app, const Dialog *prompt, Error *error)
{
    if (!*prompt_text(prompt))
        return FAIL(error, "type a file's name, or press Tab to see those here");
    char *path = path_expanded(prompt_text(prompt));
    bool ok = read_or_ask(app, read_attempt_of(INPUT_FILE, path), error);
    free(path);
    return ok;
}

void ask_for_file(App *app)
{
    if (app->host) {
        app->host->pick_file();
        return;
    }
    Dialog *prompt = prompt_open(app, "Open a file", take_path);
    prompt->completes_paths = true;
    markup_add(&prompt->box.body, "A CSV table, a list of sizes, a benchmark or a .cbp file.\n"
                                  "⟦Tab⟧ completes a name, or lists those that fit.");
}

static void remember_host_path(App *app, const char *prefix, const char *path)
{
    dialog_close(app);
    text_clear(&app->notice);
    text_clear(&app->host_path);
    text_add(&app->host_path, "%s%s", prefix, path);
}

static void open_file(App *app)
{
    const char *path = text_string(&app->host_path);
    const BundledFile *bundled = file_stamp(path).exists ? NULL : bundled_named(path);
    Error error;
    bool ok = bundled ? app_launch_bundled(app, bundled, &error)
                      : read_or_ask(app, read_attempt_of(INPUT_FILE, path), &error);
    app_check(app, ok, &error);
}

void open_host_file(App *app, const char *path)
{
    remember_host_path(app, "", path);
    confirm_leaving(app, open_file);
}

static Player host_rule(App *app)
{
    return player_of_rule(
        rule_cache_open(&app->rules, app->host_path.chars, app->host_path.length));
}

static void run_rule(App *app)
{
    const Session *session = &app->session;
    /* The rule packs the current items if the user is simply watching them, and otherwise a bundled
     * example. */
    bool keeps_items = app->has_user_session && app->mode->may_play && !session->course.is_lesson &&
                       app->mode_request == REQUEST_NONE;
    LaunchOptions launch = {.lineup = {.players = {host_rule(app)}, .count = 1},
                            .keeps_lineup = true};
    Rule *rule = launch.lineup.players[0].rule;
    Error error;
    if (!app_check(app, rule_refresh(rule, &error), &error))
        return;
    /* The run opens at the same step, or else at its end. */
    launch.step = keeps_items && session->runs.step > 0 ? session->runs.step : SIZE_MAX;
    launch.instance = keeps_items ? instance_copy(session->instance)
                                  : bundled_read(bundled_named("warm-up"), &error);
    if (app_check(app, app_launch(app, &launch, &error), &error))
        app_notice(app, ROLE_PLAIN,
                   "Your rule packs these items. ⟦←→⟧ step, and ⟦!⟧ searches for its worst input.");
}

void run_host_rule(App *app, const char *path)
{
    remember_host_path(app, RULE_PREFIX, path);
    Player rule = host_rule(app);
    Lineup shown = runs_lineup(&app->session.runs);
    /* A rule that is already shown needs no new run: dispatch_tick() will see that its file has
     * changed, and reload it. */
    if (lineup_find(&shown, &rule) < shown.count)
        app->mode_request = REQUEST_NONE;
    else
        confirm_leaving(app, run_rule);
}
