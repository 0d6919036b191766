/* The command `pack` prints a schedule, which is the input's own rows as CSV with each item's bin,
 * position and start added. With --follow it prints each row as soon as the item arrives from a
 * pipe or a growing file. The code for --follow comes first in this file. */
#include "chromabin/io/read/feed.h"
#include "chromabin/io/read/follow.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/players/match.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/options.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A signal that comes just before a wait, or a reader that has left, is noticed after this long. */
#define LONGEST_WAIT_SECONDS 0.25

typedef struct {
    const Arguments *arguments;
    InputFollower follow;
    const Instance *instance;
    ReadOptions options;
    SourceRows rows;
    Schedule *schedule; /* The schedule is opened once the columns are known. */
    /* A match is a player's packing in progress. It starts at the first item, which decides the
     * default player. */
    Match match;
    Text last_note; /* This is the latest note on how the input is read. */
    size_t bad_lines;
    bool is_over;
} Follower;

/* A signal handler can reach only a global variable. */
static volatile sig_atomic_t stopped;

static void on_stop(int signal_number)
{
    (void)signal_number;
    stopped = 1;
}

/* A named file never ends, so a signal is the usual way to stop. A second signal kills the program,
 * and a signal that was ignored stays ignored. */
static void catch_stop(int signal_number)
{
    struct sigaction action = {.sa_handler = on_stop, .sa_flags = (int)SA_RESETHAND};
    if (signal(signal_number, SIG_IGN) != SIG_IGN)
        sigaction(signal_number, &action, NULL);
}

static bool choose_player(const Follower *follower, Player *player, Error *error)
{
    if (!input_player(follower->arguments, follower->instance, player, error))
        return false;
    if (player->kind == PLAYER_OPTIMUM)
        return FAIL(error, "opt must see all the items before it places the first, so it cannot "
                           "follow; drop --follow, or name an online algorithm with -a");
    return true;
}

/* Says how the input is read, unless the note is the same as last time. */
static void tell_reading(Follower *follower)
{
    Text note = {0};
    text_add(&note, "%s", text_string(&follower->instance->reading));
    if (follower->schedule)
        schedule_add_remarks(&note, follower->schedule);
    if (note.length > 0 && strcmp(note.chars, text_string(&follower->last_note)) != 0)
        console_print(stderr, "%s: %s\n", follower->instance->path, note.chars);
    text_free(&follower->last_note);
    follower->last_note = note;
}

static void open_schedule(Follower *follower)
{
    if (follower->schedule)
        return;
    follower->schedule = schedule_open(stdout, follower->instance, &follower->rows,
                                       follower->arguments->values[OPTION_LIKE_INPUT] != NULL);
    if (!follower->arguments->values[OPTION_NO_HEADER])
        schedule_write_header(follower->schedule);
}

static bool start_match(Follower *follower, Error *error)
{
    Player player;
    tell_reading(follower);
    if (!choose_player(follower, &player, error))
        return false;
    if (!match_start(&follower->match, &player, follower->instance, 0, error))
        return false;
    return option_number(follower->arguments, OPTION_SEED, 0, INT64_MAX,
                         &follower->match.packing.seed, error);
}

/* Packs the items of the line that was just read, and prints their rows. */
static bool pack_new_items(Follower *follower, Error *error)
{
    Match *match = &follower->match;
    size_t count = follower->instance->count;
    /* The columns are known once there is an item, or the rows have a width. */
    if (count > 0 || follower->rows.width > 0)
        open_schedule(follower);
    if (match->packing.items == count) {
        /* The line may be a row that was skipped, and the user should hear of that at once. */
        if (count > 0)
            tell_reading(follower);
        return true;
    }
    if (!match->instance && !start_match(follower, error))
        return false;
    if (!match_catch_up(match, error))
        return false;
    while (match->packing.items < count) {
        Choice choice;
        if (!match_step(match, &choice, error))
            return false;
        schedule_write_row(follower->schedule, choice.bin);
    }
    return true;
}

/* Returns whether standard output is a pipe whose reader has closed it. We ask for POLLOUT because
 * some systems report nothing about a descriptor for which no event is asked. */
static bool reader_has_left(void)
{
    struct stat status;
    struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};
    if (fstat(STDOUT_FILENO, &status) != 0 || !S_ISFIFO(status.st_mode))
        return false;
    return poll(&output, 1, 0) > 0 && output.revents & (POLLERR | POLLHUP);
}

/* Takes the next line of the input, or waits for it. Returns false on an error that ends the
 * packing. */
static bool advance(Follower *follower, Error *error)
{
    if (stopped)
        follow_stop(&follower->follow);
    switch (follow_next(&follower->follow, error)) {
    case FEED_WAITING:
        follower->is_over = fflush(stdout) != 0 || reader_has_left();
        if (!follower->is_over && !stopped)
            tail_wait(follower->follow.tail, LONGEST_WAIT_SECONDS);
        break;
    case FEED_TAKEN: return pack_new_items(follower, error);
    case FEED_BAD_LINE:
        fflush(stdout);
        console_print(stderr, "%s (the line is left out)\n", error->message);
        *error = (Error){0};
        follower->bad_lines++;
        break;
    case FEED_FATAL: error->is_located = true; return false;
    case FEED_ENDED:
        if (!stopped)
            open_schedule(follower);
        follower->is_over = true;
        break;
    }
    return true;
}

static bool follow(Follower *follower, Error *error)
{
    Player player;
    bool ok = choose_player(follower, &player, error);
    catch_stop(SIGINT);
    catch_stop(SIGTERM);
    while (ok && !follower->is_over && !ferror(stdout))
        ok = advance(follower, error);
    fflush(stdout);
    if (follower->follow.unfinished_line > 0)
        console_print(stderr, "%s:%zu: the line has no end yet, and is not packed\n",
                      follower->instance->path, follower->follow.unfinished_line);
    if (ok && follower->match.instance)
        console_warn_of_code(&follower->match.player, match_has_stray_lines(&follower->match));
    if (!ok || ferror(stdout))
        return ok;
    tell_reading(follower);
    if (follower->bad_lines > 0)
        return FAIL(error, "%zu bad line%s left out", follower->bad_lines,
                    follower->bad_lines == 1 ? " was" : "s were");
    return true;
}

/* Packs items until the input ends, the output's reader leaves, or SIGINT or SIGTERM comes. A bad
 * line does not stop the packing, but makes the function fail at the end. */
static bool pack_follow(const Arguments *arguments, Error *error)
{
    if (!options_exclude(arguments, OPTION_FOLLOW, OPTION_LETTERS, error))
        return false;
    if (arguments->operand_count == 0)
        return FAIL(error, "nothing to follow; give a file, or '-' for standard input");

    Follower follower = {.arguments = arguments, .options = input_options(arguments)};
    follower.options.rows = &follower.rows;
    if (!follow_open(&follower.follow, arguments->operands[0], &follower.options, error))
        return false;
    follower.instance = feed_instance(follower.follow.feed);
    bool ok = follow(&follower, error);
    match_end(&follower.match);
    schedule_close(follower.schedule);
    follow_close(&follower.follow);
    source_rows_free(&follower.rows);
    text_free(&follower.last_note);
    return ok;
}

static void print_schedule(const Arguments *arguments, const Instance *instance, SourceRows *rows,
                           const BinId *assignment)
{
    Schedule *schedule =
        schedule_open(stdout, instance, rows, arguments->values[OPTION_LIKE_INPUT] != NULL);
    Text remarks = {0};
    schedule_add_remarks(&remarks, schedule);
    if (remarks.length > 0)
        console_print(stderr, "%s: %s\n", instance->path, remarks.chars);
    if (!arguments->values[OPTION_NO_HEADER])
        schedule_write_header(schedule);
    for (size_t i = 0; i < instance->count && !ferror(stdout); i++)
        schedule_write_row(schedule, assignment[i]);
    text_free(&remarks);
    schedule_close(schedule);
}

/* Packs a whole instance. Prints no schedule unless every item has found its bin. */
static bool pack(const Arguments *arguments, const Instance *instance, SourceRows *rows,
                 Error *error)
{
    Player player;
    BinId *plan;
    console_note_reading(instance);
    if (!input_player(arguments, instance, &player, error) ||
        !input_plan(arguments, instance, &player, &plan, error))
        return false;
    ProgressBar bar;
    Outcome outcome;
    bool ok = player_pack(&player, instance, PACK_ONLY, bar_start(&bar), &outcome, error);
    bar_finish(&bar);
    if (ok) {
        console_warn_of_code(&player, outcome.has_stray_lines);
        print_schedule(arguments, instance, rows, outcome.assignment);
    }
    free(outcome.assignment);
    free(plan);
    return ok;
}

static Status run(const Arguments *arguments, Error *error)
{
    if (arguments->values[OPTION_FOLLOW])
        return status_of(pack_follow(arguments, error));
    SourceRows rows = {0};
    Instance *instance = input_read_with_rows(arguments, &rows, error);
    bool ok = instance && pack(arguments, instance, &rows, error);
    instance_free(instance);
    source_rows_free(&rows);
    return status_of(ok);
}

const Command pack_command = {
    .name = "pack",
    .synopsis = "INPUT [-a ALG] [--follow] [--like-input]",
    .summary = "print the input's rows as CSV, with each item's bin and position",
    .examples = "  chromabin pack radio -a opt\n"
                "  chromabin pack tracks.csv --capacity 2:00:00 > schedule.csv\n"
                "  tail -n +1 -f requests.csv | chromabin pack - --follow --capacity 1:00:00\n",
    .options = INPUT_OPTIONS | WITH(ALGORITHM) | WITH(FOLLOW) | WITH(NO_HEADER) | WITH(LIKE_INPUT) |
               WITH(TIME_LIMIT),
    .most_operands = 1,
    .run = run,
};
