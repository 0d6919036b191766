/* The user is the adversary: one key sends one zero-size item. */
#include "ui/app.h"

void send_begin(App *app)
{
    bool is_possible = !instance_is_uncolored(app->session.instance);
    for (size_t i = 0; i < app->session.lane_count; i++)
        is_possible = is_possible && app->session.lanes[i].player.kind != PLAYER_PERSON;
    if (!is_possible) {
        app_notice(app, ROLE_PLAIN,
                   "Sending items needs colored items, and an algorithm to pack them.");
        return;
    }
    app->mode = MODE_SEND;
    app->keeps_lineup = true;
    app->playback.playing = false;
    app->selected = NO_BIN;
}

void send_item(App *app)
{
    Session *session = &app->session;
    Instance *edited = instance_copy(session->instance);
    instance_truncate(edited, session->step);
    instance_append(
        edited, (Item){size_of(0), instance_color(edited, color_name_of_letter((char)app->key))});
    Lineup lineup = session_lineup(session);
    Error error;
    if (!app_check(app, session_edit(session, edited, &lineup, edited->count, &error), &error))
        return;

    flight_start(app, false);
    const Lane *lane = session_lane(session);
    if (broken_has(lane_broken(lane) & (Broken)~lane->history->broken[session->step - 1],
                   INVARIANT_BOUND))
        app_notice(app, ROLE_GOOD, "You win: %s is past the bound, after %zu items.",
                   lane->player.name, session->step);
}
