#include "ui/modes/undo.h"

static void travel(Desk *desk, bool (*move)(Session *session, Error *error))
{
    Error error;
    desk->playback.playing = false;
    desk_check(desk, move(&desk->session, &error), &error);
}

static void undo(Desk *desk)
{
    travel(desk, session_undo);
}

static void redo(Desk *desk)
{
    travel(desk, session_redo);
}

static bool can_undo(const Desk *desk)
{
    return desk->session.undo.count > 0;
}

const Action undo_keys[] = {
    {{'u', K_BACKSPACE}, undo, "undo; U redo", {3, "undo", NULL}, can_undo, TOPIC_TRY},
    {{'U'}, .run = redo},
    {.run = NULL},
};
