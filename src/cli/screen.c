/* The commands `view` and `play` open the interactive screen. Each turns its arguments into
 * LaunchOptions, which say what the screen shows first, and then runs the screen's main loop.
 *
 * A lineup is a list of players. With `keeps_lineup`, the input may not change the players that -a
 * names. `rest` holds the instances that follow the first on the screen. */
#include "chromabin/players/match.h"
#include "chromabin/theory/adversary.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "ui/loop.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* While the screen is open, the search for OPT gets this many seconds by default. */
enum { BACKGROUND_TIME_LIMIT = 2 };

static bool read_screen_options(const Arguments *arguments, LaunchOptions *request, Error *error)
{
    const char *const *values = arguments->values;
    if (request->lineup.count > RUN_LIMIT)
        return FAIL(error,
                    "the screen compares at most %d algorithms, and this names %zu; name fewer, or "
                    "use 'chromabin run'",
                    RUN_LIMIT, request->lineup.count);
    if (values[OPTION_VIEW] && !view_named(values[OPTION_VIEW], &request->presentation.view, error))
        return false;
    if (values[OPTION_OVERLAY] &&
        !overlay_named(values[OPTION_OVERLAY], &request->presentation.overlay, error))
        return false;
    if (!request->instance)
        return true;
    return input_step(arguments, request->instance, &request->step, error);
}

/* Opens the screen and runs it until the user quits. Takes over the request's instance, which is
 * NULL for the start screen. */
static Status launch(const Arguments *arguments, LaunchOptions request, Error *error)
{
    const char *no_color = getenv("NO_COLOR");
    double seconds = BACKGROUND_TIME_LIMIT;
    if (!option_seconds(arguments, OPTION_TIME_LIMIT, &seconds, error) ||
        !read_screen_options(arguments, &request, error) ||
        !input_invariant(arguments, &request.invariant, error)) {
        instance_free(request.instance);
        instance_list_free(&request.rest);
        return STATUS_BAD;
    }
    request.options = input_options(arguments);
    ProgressBar bar;
    App *app = app_open(request.instance ? &request : NULL, seconds, bar_start(&bar), error);
    bar_finish(&bar);
    if (!app)
        return STATUS_BAD;
    bool is_monochrome = arguments->values[OPTION_NO_COLOR] || (no_color && *no_color);
    return status_of(loop_run(app, is_monochrome, error));
}

/* Handles --follow. The screen opens at once, before any item has arrived. */
static Status view_following(const Arguments *arguments, LaunchOptions request, Error *error)
{
    if (input_count(arguments) != 1 || arguments->operand_count != 1 ||
        arguments->values[OPTION_STEP] || arguments->values[OPTION_QUIZ])
        return status_of(FAIL(
            error,
            "--follow needs a file, or '-' for standard input, and takes no --step or --quiz"));
    const char *path = arguments->operands[0];
    if (strcmp(path, "-") == 0 && isatty(STDIN_FILENO))
        return status_of(FAIL(error, "standard input is the terminal, which the keys need; pipe "
                                     "the items in, or name a file"));
    uint64_t seed = DEFAULT_SEED;
    ReadOptions options = input_options(arguments);
    if (!option_number(arguments, OPTION_SEED, 0, INT64_MAX, &seed, error))
        return STATUS_BAD;
    request.arrivals = arrivals_open(path, &options, error);
    if (!request.arrivals)
        return STATUS_BAD;
    request.instance = instance_copy(arrivals_instance(request.arrivals));
    request.instance->seed = seed;
    Status status = STATUS_BAD;
    if (input_lineup(arguments, request.instance, &request.lineup, error))
        status = launch(arguments, request, error);
    else
        instance_free(request.instance);
    arrivals_stop(request.arrivals);
    if (status == STATUS_DONE && arrivals_problems(request.arrivals) > 0) {
        console_print(stderr, "%s", arrivals_report(request.arrivals));
        status = status_of(FAIL(error, "%zu line%s left out", arrivals_problems(request.arrivals),
                                arrivals_problems(request.arrivals) == 1 ? " was" : "s were"));
    }
    arrivals_close(request.arrivals);
    return status;
}

/* Chooses the players for an instance. If the instance will be shown later, its players pack it now
 * as a test, so that no lecture breaks off in the middle. */
static bool choose_lineup(const Arguments *arguments, const Instance *instance, bool is_later,
                          LaunchOptions *request, Error *error)
{
    Lineup *lineup = &request->lineup;
    bool ok = request->keeps_lineup || request->activity == ACTIVITY_QUIZ
                  ? input_lineup(arguments, instance, lineup, error)
                  : lineup_to_watch(lineup, instance, error);
    for (size_t i = 0; ok && is_later && i < lineup->count; i++) {
        const Player *player = &lineup->players[i];
        if (player->kind == PLAYER_OPTIMUM || player->kind == PLAYER_PROGRAM)
            continue;
        History *history = player_record(player, instance, NULL, error);
        ok = history != NULL;
        history_free(history);
    }
    if (!ok && is_later)
        error_append(error, " (in %s)", instance->path);
    return ok;
}

static Status view(const Arguments *arguments, Error *error)
{
    LaunchOptions request = {.activity =
                                 arguments->values[OPTION_QUIZ] ? ACTIVITY_QUIZ : ACTIVITY_WATCH,
                             .keeps_lineup = arguments->algorithms.count > 0};
    if (arguments->values[OPTION_FOLLOW])
        return view_following(arguments, request, error);
    bool wants_start_screen = input_count(arguments) == 0 && !request.keeps_lineup &&
                              !arguments->values[OPTION_INVARIANT] &&
                              !arguments->values[OPTION_STEP] && !arguments->values[OPTION_QUIZ];
    if (wants_start_screen)
        return launch(arguments, (LaunchOptions){0}, error);
    InstanceList *list = &request.rest;
    bool ok = input_read_each(arguments, list, error);
    /* The loop runs backward, so that the request ends up with the players of the first
     * instance. */
    for (size_t i = list->count; ok && i-- > 0;)
        ok = choose_lineup(arguments, list->instances[i], i > 0, &request, error);
    if (!ok) {
        instance_list_free(list);
        return STATUS_BAD;
    }
    request.instance = list->instances[0];
    list->count--;
    memmove(list->instances, list->instances + 1, list->count * sizeof(Instance *));
    return launch(arguments, request, error);
}

static Status send_items(const Arguments *arguments, Error *error)
{
    LaunchOptions request = {.activity = ACTIVITY_SEND, .instance = instance_new("your-items")};
    bool ok = lineup_add(&request.lineup, arguments->values[OPTION_AGAINST], request.instance,
                         arguments->rules, error);
    if (ok && request.lineup.players[0].kind == PLAYER_PERSON)
        ok = FAIL(error, "--against needs an algorithm; see 'chromabin list'");
    if (ok)
        return launch(arguments, request, error);
    instance_free(request.instance);
    return STATUS_BAD;
}

static Status play(const Arguments *arguments, Error *error)
{
    uint64_t n = 0;
    bool is_game = arguments->values[OPTION_ADVERSARY] || arguments->values[OPTION_AGAINST];
    if (!options_exclude(arguments, OPTION_ADVERSARY, OPTION_AGAINST, error) ||
        !option_number(arguments, OPTION_ADVERSARY, 2, ADVERSARY_LIMIT, &n, error))
        return STATUS_BAD;
    Adversary adversary = {n > 0 ? ADVERSARY_ZERO_SIZES : ADVERSARY_NONE, (size_t)n};
    const char *ratio = arguments->values[OPTION_RATIO];
    if (ratio && (!option_required(arguments, OPTION_ADVERSARY, error) ||
                  !adversary_of_ratio(ratio, &adversary.kind, error)))
        return STATUS_BAD;
    if (is_game && input_count(arguments) > 0)
        return status_of(FAIL(error, "this game makes its own items; leave out the input"));
    if (arguments->values[OPTION_AGAINST])
        return send_items(arguments, error);
    LaunchOptions request = {.activity = ACTIVITY_PLAY,
                             .lineup = {.players = {the_person}, .count = 1}};
    if (input_count(arguments) > 0)
        request.instance = input_read_one(arguments, error);
    else
        launch_of_game(&request, ACTIVITY_PLAY, adversary, error);
    return request.instance ? launch(arguments, request, error) : STATUS_BAD;
}

const Command view_command = {
    .name = "view",
    .synopsis = "[INPUT...] [-a ALG[,ALG...]] [--step K]",
    .summary = "step through a packing, item by item (the default command)",
    .examples = "  chromabin why-case-2 -a greedy --step 18\n"
                "  chromabin why-case-2 -a baf,greedy\n"
                "  chromabin lecture\n"
                "  tail -f requests.csv | chromabin - --follow --capacity 2:00:00\n"
                "  chromabin tracks.csv --size-column Milliseconds --capacity 7200000\n",
    .options = INPUT_OPTIONS | SCREEN_OPTIONS | WITH(ALGORITHM) | WITH(STEP) | WITH(OVERLAY) |
               WITH(QUIZ) | WITH(FOLLOW),
    .most_operands = SIZE_MAX,
    .run = view,
};

const Command play_command = {
    .name = "play",
    .synopsis = "[INPUT | --adversary N [--ratio R] | --against ALG]",
    .summary = "pack the items yourself, or send items to an algorithm",
    .examples = "  chromabin play radio\n"
                "  chromabin play --adversary 3\n"
                "  chromabin play --adversary 3 --ratio 2\n"
                "  chromabin play --against ff\n",
    .options = INPUT_OPTIONS | SCREEN_OPTIONS | WITH(ADVERSARY) | WITH(RATIO) | WITH(AGAINST),
    .most_operands = 1,
    .run = play,
};
