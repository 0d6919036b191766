#include "cli/pack_follow.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/read/feed.h"
#include "chromabin/io/read/tail.h"
#include "chromabin/io/write/schedule.h"
#include "chromabin/players/match.h"
#include "cli/console.h"
#include "cli/input.h"

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A signal that comes just before a wait is noticed after this long. */
enum { LONGEST_WAIT_MS = 1000 };

typedef struct {
    const Arguments *arguments;
    Tail *tail;
    Feed *feed;
    const Instance *instance;
    ReadOptions options;
    SourceRows rows;
    Schedule *schedule; /* once the columns are known */
    Match match;        /* from the first item on, which decides on the default player */
    Text bytes, told;   /* the latest that were read; the latest note on the reading */
    size_t bad_lines;
    bool is_over;
} Follower;

static volatile sig_atomic_t stopped;

static void on_stop(int signal_number)
{
    (void)signal_number;
    stopped = 1;
}

/* A named file never ends, so a signal is the usual way to stop. A second one kills. */
static void catch_stop(int signal_number)
{
    struct sigaction action = {.sa_handler = on_stop, .sa_flags = (int)SA_RESETHAND};
    if (signal(signal_number, SIG_IGN) != SIG_IGN)
        sigaction(signal_number, &action, NULL);
}

static bool choose_player(const Follower *follower, Player *player, Error *error)
{
    return input_player(follower->arguments, follower->instance, player, error) &&
           (player->kind != PLAYER_OPTIMUM ||
            FAIL(error, "opt must see all the items before it places the first, so it cannot "
                        "follow; drop --follow, or name an online algorithm with -a"));
}

/* Says how the input is read, unless that is what was last said. */
static void tell_reading(Follower *follower)
{
    Text note = {0};
    text_add(&note, "%s", text_string(&follower->instance->reading));
    if (follower->schedule)
        schedule_add_remarks(&note, follower->schedule);
    if (note.length > 0 && strcmp(note.chars, text_string(&follower->told)) != 0)
        console_print(stderr, "%s: %s\n", follower->instance->path, note.chars);
    text_free(&follower->told);
    follower->told = note;
}

static void open_schedule(Follower *follower)
{
    if (follower->schedule)
        return;
    follower->schedule = schedule_open(stdout, follower->instance, &follower->options);
    if (!follower->arguments->values[OPTION_NO_HEADER])
        schedule_write_header(follower->schedule);
}

static bool start_match(Follower *follower, Error *error)
{
    Player player;
    tell_reading(follower);
    return choose_player(follower, &player, error) &&
           match_start(&follower->match, &player, follower->instance, 0, error) &&
           option_number(follower->arguments, OPTION_SEED, 0, INT64_MAX,
                         &follower->match.packing.seed, error);
}

/* Answers a line that was taken. */
static bool answer(Follower *follower, Error *error)
{
    Match *match = &follower->match;
    size_t count = follower->instance->count;
    if (count > 0 || follower->rows.width > 0)
        open_schedule(follower);
    if (match->packing.items == count) {
        /* It may be a row that was skipped, which must not go unsaid until the end. */
        if (count > 0)
            tell_reading(follower);
        return true;
    }
    if ((!match->instance && !start_match(follower, error)) || !match_catch_up(match, error))
        return false;
    while (match->packing.items < count) {
        Choice choice;
        if (!match_step(match, &choice, error))
            return false;
        schedule_write_row(follower->schedule, choice.bin);
    }
    return true;
}

/* Sleeps until there may be news. False if the reader of the output has left meanwhile. */
static bool wait_for_input(const Tail *tail)
{
    struct stat output;
    bool is_piped = fstat(STDOUT_FILENO, &output) == 0 && S_ISFIFO(output.st_mode);
    struct pollfd watched[] = {{.fd = tail_descriptor(tail), .events = POLLIN},
                               {.fd = is_piped ? STDOUT_FILENO : -1}};
    poll(watched, COUNT_OF(watched),
         watched[0].fd < 0 ? (int)(1000 * TAIL_POLL_SECONDS) : LONGEST_WAIT_MS);
    return watched[1].revents == 0;
}

/* Sends the answers so far, and then gives the feed more if there is any. */
static bool fetch(Follower *follower, Error *error)
{
    if (fflush(stdout) != 0 || stopped) {
        follower->is_over = true;
        return true;
    }
    text_clear(&follower->bytes);
    switch (tail_read(follower->tail, &follower->bytes, error)) {
    case TAIL_NOTHING: follower->is_over = !wait_for_input(follower->tail); break;
    case TAIL_READ: feed_give(follower->feed, follower->bytes.chars, follower->bytes.length); break;
    case TAIL_ENDED: feed_end(follower->feed); break;
    case TAIL_FAILED: return false;
    }
    return true;
}

static bool advance(Follower *follower, Error *error)
{
    switch (feed_next(follower->feed, error)) {
    case FEED_WAITING: return fetch(follower, error);
    case FEED_TAKEN: return answer(follower, error);
    case FEED_BAD_LINE:
        fflush(stdout);
        console_print(stderr, "%s (the line is left out)\n", error->message);
        *error = (Error){0};
        follower->bad_lines++;
        break;
    case FEED_FATAL: error->is_located = true; return false;
    case FEED_ENDED:
        open_schedule(follower);
        follower->is_over = true;
        break;
    }
    return true;
}

static bool follow(Follower *follower, const char *path, Error *error)
{
    Player player;
    if (!choose_player(follower, &player, error))
        return false;
    follower->tail = tail_open(path, error);
    bool ok = follower->tail != NULL;
    catch_stop(SIGINT);
    catch_stop(SIGTERM);
    while (ok && !follower->is_over && !ferror(stdout))
        ok = advance(follower, error);
    fflush(stdout);
    if (!ok || ferror(stdout))
        return ok;
    tell_reading(follower);
    return follower->bad_lines == 0 || FAIL(error, "%zu bad line%s left out", follower->bad_lines,
                                            follower->bad_lines == 1 ? " was" : "s were");
}

bool pack_follow(const Arguments *arguments, Error *error)
{
    if (!options_exclude(arguments, OPTION_FOLLOW, OPTION_LETTERS, error))
        return false;
    if (arguments->operand_count == 0)
        return FAIL(error, "nothing to follow; give a file, or '-' for standard input");
    const char *path = arguments->operands[0];
    Follower follower = {.arguments = arguments, .options = input_options(arguments)};
    follower.options.rows = &follower.rows;
    follower.feed = feed_open(strcmp(path, "-") == 0 ? STANDARD_INPUT : path, &follower.options);
    follower.instance = feed_instance(follower.feed);
    bool ok = follow(&follower, path, error);
    match_end(&follower.match);
    schedule_close(follower.schedule);
    feed_close(follower.feed);
    tail_close(follower.tail);
    source_rows_free(&follower.rows);
    text_free(&follower.bytes);
    text_free(&follower.told);
    return ok;
}
