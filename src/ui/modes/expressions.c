/* This file has three commands. Find goes to a step at which a condition holds. The user can also
 * state an invariant, which is then checked at every step. A hunt searches for items on which the
 * player breaks an invariant or uses the most bins. */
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

#define VARIABLE_NAMES "⟦n cd alpha slack d half bins used lb1⟧"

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

/* Replaces the text of the Find dialog by the next or the previous suggested query. */
static void cycle_suggestion(App *app)
{
    DialogBox *box = &app->dialog.box;
    size_t count = 0, at = SIZE_MAX; /* SIZE_MAX means that the text is no suggestion. */
    for (; find_preset_name(count); count++)
        if (strcmp(find_preset_name(count), prompt_text(&app->dialog)) == 0)
            at = count;
    text_clear(&box->input);
    text_clear(&box->complaint);
    text_clear(&box->placeholder);
    text_add(&box->placeholder, "%s",
             find_preset_name(at == SIZE_MAX ? 0 : list_move(app, at, count)));
    box->cursor = 0;
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action find_keys[] = {
    {{K_ENTER, K_PAGE_DOWN}, dialog_accept, .hint = {1, "next", NULL}},
    {{K_PAGE_UP}, dialog_accept, .hint = {1, "previous", NULL}},
    {{K_DOWN, K_UP}, cycle_suggestion, .hint = {1, "pick", "↑↓"}},

    {.run = NULL},
};

static const Mode find_mode = {.keymaps = {find_keys, prompt_keys},
                               .type = prompt_type,
                               .paste = prompt_insert,
                               .is_typing = true};

static void find(App *app)
{
    DialogBox *box = &dialog_open(app, &find_mode, DIALOG_PROMPT, "Find", take_query)->box;
    for (size_t i = 0; find_preset_name(i); i++)
        markup_add(&box->body, "%s⟦%s⟧", i > 0 ? ", " : "Pick ", find_preset_name(i));
    markup_add(
        &box->body,
        ".\nOr type a condition on some colors c, b, w,\nsuch as slack[c] == 0. Use " VARIABLE_NAMES
        ".");
    text_add(&box->placeholder, "%s",
             app->query.length > 0 ? text_string(&app->query) : find_preset_name(0));
}

static bool take_invariant(App *app, const Dialog *prompt, Error *error)
{
    Runs *runs = &app->session.runs;
    const char *text = prompt_text(prompt);
    bool is_blank = text[strspn(text, " ")] == '\0';
    Condition *invariant = NULL;
    if (!is_blank) {
        invariant = condition_new("the invariant", text, error);
        if (!invariant)
            return false;
    }
    if (!runs_set_invariant(runs, invariant, error))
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
    markup_add(&prompt_open(app, "Your invariant", take_invariant)->box.body,
               "What should hold for all colors c, or all pairs b, w?\nAn example is n[c] <= d. "
               "Use " VARIABLE_NAMES ".%s",
               invariant ? "\nAn empty line removes the invariant." : "");
    if (invariant)
        prompt_insert(app, condition_text(invariant));
}

/* A hunt tries items with sizes if the player accepts them, and either the current items have sizes
 * or the rule or the invariant reads them. */
static bool hunts_with_sizes(const Player *player, const Instance *instance, NameSet reads)
{
    if (player->kind == PLAYER_PROGRAM)
        return false;
    if (player->algorithm && player->algorithm->zero_sizes_only)
        return false;
    return instance_is_sized(instance) || reads & READS_SIZES;
}

/* Returns the hunt for the active run's player. Its limits keep the wait short. */
static Hunt hunt_of(const Session *session)
{
    enum { SECONDS = 10, MEMORY_BYTES = 300 * 1000 * 1000, GRID = 4 };
    const Player *player = &session_run(session)->player;
    Condition *own = session->runs.invariant;
    NameSet reads = condition_reads(own);
    if (player->rule)
        reads |= script_reads(player->rule->script);
    Hunt hunt = {.player = *player,
                 .own = own,
                 .memory = MEMORY_BYTES,
                 .seed = session->instance->seed,
                 .seconds = player->kind == PLAYER_PROGRAM ? SECONDS / 2 : SECONDS};
    if (!hunts_with_sizes(player, session->instance, reads)) {
        /* Unless the user has stated an invariant, the hunt tries to exceed ⌈1.5·d⌉ bins. */
        hunt.invariants = own ? 0 : 1 << INVARIANT_BOUND;
        hunt.colors = 3;
        hunt.max_opt = 8;
        return hunt;
    }
    bool has_two_colors = session->instance->palette.count == 2 || reads & READS(FITS) ||
                          (player->algorithm && !player->algorithm->by_counts);
    hunt.seeks_worst = !own;
    /* The sizes are the multiples of 1/GRID from 0 to 1. */
    hunt.grid = GRID;
    hunt.colors = has_two_colors ? 2 : 3;
    hunt.max_opt = has_two_colors ? 3 : 2;
    return hunt;
}

/* Shows the items that a hunt has found. This counts as an edit, so undo brings the former items
 * back. */
static bool open_hunt_result(App *app, const Hunt *hunt, const HuntResult *result, Error *error)
{
    Session *session = &app->session;
    /* The optimum is shown beside the player only after a hunt for the most bins. */
    Lineup lineup = {.players = {hunt->player, the_optimum}, .count = hunt->seeks_worst ? 2 : 1};
    hunt_annotate(hunt, result);
    if (!session_edit(session, result->instance, &lineup, 0, error))
        return false;
    session->source = (LessonFile){0};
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
} HuntProgress;

static bool report_hunting(void *context, const char *task, size_t done, size_t total)
{
    HuntProgress *hunting = context;
    (void)task;
    if (!hunting->is_called_off)
        hunting->is_called_off = !progress_report(hunting->progress, "hunting", done, total);
    return !hunting->is_called_off;
}

static void hunt_player(App *app)
{
    Hunt hunt = hunt_of(&app->session);
    HuntProgress hunting = {.progress = app->session.runs.progress};
    Error error;
    app->playback.playing = false;
    if (!hunt.player.algorithm && !player_runs_code(&hunt.player)) {
        error_set(&error, "the hunt needs an online algorithm; press 'a' to choose one");
        app_check(app, false, &error);
        return;
    }
    HuntResult result = hunt_run(&hunt, &(Progress){report_hunting, &hunting}, &error);
    Text verdict = {0};
    if (hunting.is_called_off) {
        app_notice(app, ROLE_PLAIN, "The hunt was called off.");
    } else if (result.verdict == HUNT_FOUND) {
        bool is_open = app_check(app, open_hunt_result(app, &hunt, &result, &error), &error);
        if (is_open && !hunt.seeks_worst)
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
    /* The first row for ! gives the footer its hint, and the second has the help text. */
    {{'!'}, hunt_player, NULL, .hint = {2, "hunt", NULL}, .is_relevant = shows_rule},
    {{'!'}, hunt_player, "hunt for its worst input", .topic = TOPIC_FIND},
    {{'/'}, find, "find case 2, or any step", .hint = {7, "find", NULL}, .topic = TOPIC_FIND},
    {{'I'}, state_invariant, "state your own invariant", .topic = TOPIC_FIND},
    {.run = NULL},
};
