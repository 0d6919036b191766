#include "chromabin/theory/hunt.h"
#include "chromabin/base/progress.h"
#include "chromabin/players/match.h"
#include "theory/hunt/methods.h"

typedef struct {
    const Progress *progress;
    double deadline;
} Timer;

static bool report_until_deadline(void *context, const char *task, size_t done, size_t total)
{
    const Timer *timer = context;
    return clock_now() < timer->deadline && progress_report(timer->progress, task, done, total);
}

/* False if the player or the invariant fails on the input. */
static bool replay(const Hunt *hunt, HuntResult *result, Error *error)
{
    const Player *player =
        hunt->player.kind == PLAYER_PROGRAM ? player_recording(0) : &hunt->player;
    History *history = player_record(player, result->instance, NULL, error);
    if (!history)
        return false;
    Moment end = moment_new(history);
    moment_seek(&end, history->count);
    bool ok = !hunt->own || condition_seek_at(hunt->own, &end, false, &result->example, error);
    result->bins = history->bin_count;
    result->broken = history->broken[history->count] & hunt->invariants;
    if (player->rule)
        history_write_moves(history, history->count, result->instance, player_recording(0)->name);
    moment_free(&end);
    history_free(history);
    return ok;
}

static bool check(const Hunt *hunt, Error *error)
{
    const Player *player = &hunt->player;
    if (player->rule && !player->rule->script) {
        *error = player->rule->error;
        return false;
    }
    if (player->kind == PLAYER_PROGRAM && (hunt->grid > 0 || hunt->seeks_worst))
        return FAIL(error, "--worst and --grid need to see a player's state, which a program "
                           "hides; write it as a rule");
    return hunt->grid == 0 || !player->algorithm || !player->algorithm->zero_sizes_only ||
           FAIL(error, "%s packs only items of size zero; use -a pseudo-baf, or leave out --grid",
                player->name);
}

HuntResult hunt_run(const Hunt *hunt, const Progress *progress, Error *error)
{
    if (!check(hunt, error))
        return (HuntResult){.verdict = HUNT_FAILED};
    Timer timer = {progress, clock_now() + hunt->seconds};
    const Progress *timed =
        hunt->seconds > 0 ? &(Progress){report_until_deadline, &timer} : progress;
    HuntResult result = hunt->player.kind == PLAYER_PROGRAM ? hunt_attempts(hunt, progress, error)
                                                            : hunt_states(hunt, timed);
    if (result.verdict == HUNT_FOUND && !replay(hunt, &result, error))
        result.verdict = HUNT_FAILED;
    return result;
}
