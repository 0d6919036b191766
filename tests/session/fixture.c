#include "session/fixture.h"

#include "chromabin/io/write/writers.h"
#include "chromabin/lesson/page.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/save.h"

#include <stdlib.h>

LaunchOptions launch_with(Instance *instance, const char *players, size_t step)
{
    LaunchOptions launch = {.instance = instance, .step = step, .keeps_lineup = true};
    Error error;
    assert_ok(lineup_add(&launch.lineup, players, instance, test_rules(), &error), error);
    return launch;
}

static Session session_of(LaunchOptions launch)
{
    Session session = {.runs = {.opt_seconds = 0.2}};
    Error error;
    assert_ok(launch_session(&session, &launch, &error), error);
    return session;
}

Session session_with(Instance *instance, const char *players, size_t step)
{
    return session_of(launch_with(instance, players, step));
}

char *cbp_of(const Instance *instance)
{
    char *bytes;
    size_t length;
    FILE *out = open_memstream(&bytes, &length);
    write_cbp(out, instance);
    fclose(out);
    return bytes;
}

Session session_reopened(const Session *session)
{
    Instance *snapshot = save_snapshot(session);
    char *file = cbp_of(snapshot);
    LaunchOptions launch;
    Error error;
    assert_ok(launch_of_instance(&launch, instance_of_text(file), &error), error);
    instance_free(snapshot);
    free(file);
    Session reopened = session_of(launch);
    Page page = lesson_page(session);
    if (save_follows_lesson(session))
        assert_ok(lesson_turn_to(&reopened, session->runs.step, page.index, &error), error);
    return reopened;
}

char *runs_as_text(const Session *session)
{
    char *items = items_as_text(session->instance);
    Text text = {0};
    text_add(&text, "%s", items);
    for (size_t i = 0; i < session->runs.count; i++) {
        const Run *run = &session->runs.list[i];
        text_add(&text, " |");
        for (size_t item = 0; run->player.kind != PLAYER_OPTIMUM && item < run->history->count;
             item++)
            text_add(&text, " %u", run->history->records[item].bin + 1);
    }
    free(items);
    return text.chars;
}
