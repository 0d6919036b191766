#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/runs.h"
#include "chromabin/theory/hunt.h"
#include "ui/modes/dialog.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"
#include "ui/terminal/typeset.h"

#include <string.h>

#define NAMES "⟦n cd alpha slack d half bins used lb1⟧"

static bool take_query(App *app, const Dialog *prompt, Error *error)
{
    size_t step;
    Text what = {0};
    text_clear(&app->query);
    text_add(&app->query, "%s", prompt_text(prompt));
    bool ok = find_step(&app->session.runs, text_string(&app->query), app->key != K_PAGE_UP, &step,
                        &what, error);
    if (ok) {
        playback_jump(app, step);
        app_notice(app, ROLE_ACCENT, "%s", text_string(&what));
    }
    text_free(&what);
    return ok;
}

static void cycle_offer(App *app)
{
    DialogBox *box = &app->dialog.box;
    size_t count = 0, at = SIZE_MAX;
    for (; find_offer(count); count++)
        at = strcmp(find_offer(count), prompt_text(&app->dialog)) == 0 ? count : at;
    text_clear(&box->input);
    text_clear(&box->complaint);
    text_clear(&box->placeholder);
    text_add(&box->placeholder, "%s", find_offer(at == SIZE_MAX ? 0 : list_move(app, at, count)));
    box->cursor = 0;
}

static const Action find_keys[] = {
    {{K_ENTER, K_PAGE_DOWN}, dialog_accept, .hint = {1, "next", NULL}},
    {{K_PAGE_UP}, dialog_accept, .hint = {1, "previous", NULL}},
    {{K_DOWN, K_UP}, cycle_offer, .hint = {1, "pick", "↑↓"}},

    {.run = NULL},
};

static const Mode find_mode = {.keymaps = {find_keys, prompt_keys},
                               .type = prompt_type,
                               .paste = prompt_insert,
                               .is_typing = true};

static void find(App *app)
{
    DialogBox *box = &dialog_open(app, &find_mode, DIALOG_PROMPT, "Find", take_query)->box;
    for (size_t i = 0; find_offer(i); i++)
        markup_add(&box->body, "%s⟦%s⟧", i > 0 ? ", " : "Pick ", find_offer(i));
    markup_add(&box->body,
               ".\nOr type a condition on some colors c, b, w,\nsuch as slack[c] == 0. Use " NAMES
               ".");
    text_add(&box->placeholder, "%s",
             app->query.length > 0 ? text_string(&app->query) : find_offer(0));
}

static bool take_invariant(App *app, const Dialog *prompt, Error *error)
{
    Runs *runs = &app->session.runs;
    const char *text = prompt_text(prompt);
    bool is_blank = text[strspn(text, " ")] == '\0';
    Condition *invariant = is_blank ? NULL : condition_new("the invariant", text, error);
    if (!(is_blank || invariant) || !runs_set_invariant(runs, invariant, error))
        return false;
    size_t first = failures_next(&runs_active(runs)->failures, 0);
    if (first > 0)
        app_notice(app, ROLE_PLAIN,
                   "Your invariant first fails at item %zu. ⟦v⟧ and ⟦V⟧ go to its failures.",
                   first);
    else if (runs->invariant)
        app_notice(app, ROLE_GOOD, "Your invariant holds throughout this run of %s.",
                   runs_active(runs)->player.name);
    Text caveat = {0};
    condition_write_caveat(&caveat, invariant, runs_active(runs)->history);
    if (caveat.length > 0)
        text_add(&app->notice, " But %s.", caveat.chars);
    text_free(&caveat);
    return true;
}

static void state_invariant(App *app)
{
    const Condition *invariant = app->session.runs.invariant;
    markup_add(
        &prompt_open(app, "Your invariant", take_invariant)->box.body,
        "What should hold for all colors c, or all pairs b, w?\nAn example is n[c] <= d. Use " NAMES
        ".%s",
        invariant ? "\nAn empty line removes the invariant." : "");
    if (invariant)
        prompt_insert(app, condition_text(invariant));
}

/* Sizes are hunted if the items have any, or the code reads them. The limits keep the wait short.
 */
static Hunt hunt_of(const Session *session)
{
    enum { SECONDS = 10, MEGABYTES = 300, GRID = 4 };
    const Player *player = &session_run(session)->player;
    Condition *own = session->runs.invariant;
    Reads reads = condition_reads(own) | (player->rule ? script_reads(player->rule->script) : 0);
    bool has_sizes = player->kind != PLAYER_PROGRAM &&
                     !(player->algorithm && player->algorithm->zero_sizes_only) &&
                     (instance_is_sized(session->instance) || reads & READS_SIZES),
         has_two_colors =
             has_sizes && (session->instance->palette.count == 2 || reads & READS(FITS) ||
                           (player->algorithm && !player->algorithm->by_counts));
    return (Hunt){*player,
                  own || has_sizes ? 0 : 1 << INVARIANT_BOUND,
                  own,
                  has_sizes && !own,
                  .colors = has_two_colors ? 2 : 3,
                  .max_opt = !has_sizes       ? 8
                             : has_two_colors ? 3
                                              : 2,
                  .grid = has_sizes ? GRID : 0,
                  .memory = MEGABYTES * (size_t)1000000,
                  .seed = session->instance->seed,
                  .seconds = player->kind == PLAYER_PROGRAM ? SECONDS / 2 : SECONDS};
}

/* It is an edit, so that undo brings the former items back. */
static bool open_find(App *app, const Hunt *hunt, const HuntResult *result, Error *error)
{
    Session *session = &app->session;
    Lineup lineup = {{hunt->player, the_optimum}, 1U + hunt->seeks_worst};
    hunt_annotate(hunt, result);
    if (!session_edit(session, result->instance, &lineup, 0, error))
        return false;
    session->source = (Source){0};
    session->keeps_lineup = true;
    session->presentation = (Presentation){.view = hunt->seeks_worst ? VIEW_PAID : VIEW_AUTO};
    app->view_state = view_state_new();
    runs_activate(&session->runs, 0);
    if (!hunt->invariants || !hunt->player.algorithm)
        app_inspect_if_asked(app);
    else
        runs_seek(&session->runs, SIZE_MAX);
    return true;
}

typedef struct {
    const Progress *progress;
    bool is_called_off;
} Wait;

static bool report_hunting(void *context, const char *task, size_t done, size_t total)
{
    Wait *wait = context;
    (void)task;
    wait->is_called_off =
        wait->is_called_off || !progress_report(wait->progress, "hunting", done, total);
    return !wait->is_called_off;
}

static void hunt_player(App *app)
{
    Hunt hunt = hunt_of(&app->session);
    Wait wait = {app->session.runs.progress, false};
    Error error;
    app->playback.playing = false;
    if (!app_check(app,
                   hunt.player.algorithm || player_runs_code(&hunt.player) ||
                       FAIL(&error, "the hunt needs an online algorithm; press 'a' to choose one"),
                   &error))
        return;
    HuntResult result = hunt_run(&hunt, &(Progress){report_hunting, &wait}, &error);
    Text verdict = {0};
    if (wait.is_called_off) {
        app_notice(app, ROLE_PLAIN, "The hunt was called off.");
    } else if (result.verdict == HUNT_FOUND) {
        if (app_check(app, open_find(app, &hunt, &result, &error), &error) && !hunt.seeks_worst)
            app_notice(app, ROLE_PLAIN, "These %zu items break %s. ⟦u⟧ brings your items back.",
                       result.instance->count, hunt.own ? "your invariant" : "the bound");
        result.instance = NULL;
    } else if (app_check(app, result.verdict != HUNT_FAILED, &error)) {
        hunt_write_verdict(&verdict, &hunt, &result);
        app_notice(app, result.verdict == HUNT_CLEARED ? ROLE_GOOD : ROLE_PLAIN, "%s",
                   verdict.chars);
    }
    text_free(&verdict);
    instance_free(result.instance);
}

static bool shows_rule(const App *app)
{
    return session_run(&app->session)->player.rule != NULL;
}

const Action expression_keys[] = {
    {{'!'}, hunt_player, NULL, {2, "hunt", NULL}, .is_apt = shows_rule},
    {{'!'}, hunt_player, "hunt for its worst input", .topic = TOPIC_FIND},
    {{'/'}, find, "find case 2, or any step", .hint = {7, "find", NULL}, .topic = TOPIC_FIND},
    {{'I'}, state_invariant, "state your own invariant", .topic = TOPIC_FIND},
    {.run = NULL},
};
