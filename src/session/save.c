#include "chromabin/session/save.h"

#include "chromabin/core/cues.h"
#include "chromabin/io/write/atomic_file.h"
#include "chromabin/io/write/write_cbp.h"

#include <string.h>

static bool has_moves(const Instance *instance, const Player *player)
{
    for (size_t i = 0; i < instance->cue_count; i++)
        if (instance->cues[i].kind == CUE_MOVE && strcmp(instance->cues[i].text, player->name) == 0)
            return true;
    return false;
}

/* One without moves; if all have some, one that is not on show. */
static Player spare_recording(const Instance *instance, const Lineup *lineup)
{
    size_t spare = 0;
    for (size_t i = 0; player_recording(i); i++) {
        if (lineup_find(lineup, player_recording(i)) < lineup->count)
            continue;
        spare = i;
        if (!has_moves(instance, player_recording(i)))
            break;
    }
    return *player_recording(spare);
}

Instance *save_snapshot(const Session *session)
{
    Instance *instance = instance_copy(session->instance);
    Lineup lineup = runs_lineup(&session->runs);
    Text names = {0};
    for (size_t i = 0; i < lineup.count; i++) {
        const History *history = session->runs.lanes[i].history;
        if (lineup.players[i].kind == PLAYER_PROGRAM) {
            lineup.players[i] = spare_recording(instance, &lineup);
            history_write_moves(history, history->count, instance, lineup.players[i].name);
        }
        text_add(&names, "%s%s", i > 0 ? "," : "", player_move_name(&lineup.players[i]));
    }
    instance_set_cue(instance, 0, CUE_ALGORITHM, text_string(&names));
    text_free(&names);
    return instance;
}

bool save_session(Session *session, const char *path, Error *error)
{
    AtomicFile file;
    if (!atomic_open(&file, path, error))
        return false;
    Instance *instance = save_snapshot(session);
    write_cbp(file.stream, instance);
    instance_free(instance);
    if (!atomic_commit(&file, error))
        return false;
    session->saved_revision = session->revision;
    return true;
}
