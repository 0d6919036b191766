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
    if (player->rule)
        history_write_moves(history, history->count, result->instance, player_recording(0)->name);
    moment_free(&end);
    history_free(history);
    return ok;
}

HuntResult hunt_run(const Hunt *hunt, const Progress *progress, Error *error)
{
    const Rule *rule = hunt->player.rule;
    if (rule && !rule->script) {
        *error = rule->error;
        return (HuntResult){.verdict = HUNT_FAILED};
    }
    Timer timer = {progress, clock_now() + hunt->seconds};
    const Progress *timed =
        hunt->seconds > 0 ? &(Progress){report_until_deadline, &timer} : progress;
    HuntResult result = rule                     ? hunt_positions(hunt, timed)
                        : hunt->player.algorithm ? hunt_states(hunt, timed)
                                                 : hunt_attempts(hunt, progress, error);
    if (result.verdict == HUNT_FOUND && !replay(hunt, &result, error))
        result.verdict = HUNT_FAILED;
    return result;
}
