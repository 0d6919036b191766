/* Choosing who packs: one algorithm, or up to four side by side. */
#include "chromabin/base/memory.h"
#include "ui/app.h"

#include <string.h>

/* The index of the player, or the count if it is not there. */
static size_t find(const Lineup *lineup, const Player *player)
{
    size_t at = 0;
    while (at < lineup->count && !player_equals(&lineup->players[at], player))
        at++;
    return at;
}

/* The algorithms that suit the instance, the optimum, and whoever else is or was on show. */
static Lineup candidates(const App *app)
{
    Lineup all = {0}, shown = session_lineup(&app->session);
    Error error;
    lineup_add(&all, "all,opt", app->session.instance, FROM_FILE, &error);
    for (size_t i = 0; i < shown.count + app->guests.count; i++) {
        const Player *player =
            i < shown.count ? &shown.players[i] : &app->guests.players[i - shown.count];
        bool is_offered =
            player->kind == PLAYER_PROGRAM || (player->kind == PLAYER_PERSON && i < shown.count);
        if (is_offered && find(&all, player) == all.count && all.count < MENU_LIMIT)
            all.players[all.count++] = *player;
    }
    return all;
}

static Dialog *open_menu(App *app, const char *title, DialogAnswer *answer)
{
    Lineup all = candidates(app), shown = session_lineup(&app->session);
    Dialog *menu = dialog_open(app, DIALOG_MENU, title, answer);
    for (const Player *player = all.players; player < all.players + all.count; player++) {
        const char *detail = player->algorithm                ? player->algorithm->summary
                             : player->kind == PLAYER_OPTIMUM ? OPTIMUM_SUMMARY
                             : player->kind == PLAYER_PERSON  ? "your own moves"
                                                              : player->name;
        menu_add(menu, (MenuEntry){0, player_move_name(player), detail,
                                   find(&shown, player) < shown.count});
    }
    menu->cursor = MIN(find(&all, &session_lane(&app->session)->player), all.count - 1);
    return menu;
}

static bool show_lineup(App *app, const Lineup *lineup, Error *error)
{
    if (!session_set_lineup(&app->session, lineup, error))
        return false;
    app->selected = NO_BIN;
    app->flight = (Flight){0};
    return true;
}

static bool take_algorithm(App *app, const Dialog *dialog, Error *error)
{
    Lineup lineup = session_lineup(&app->session);
    lineup.players[app->session.active] = candidates(app).players[dialog->cursor];
    return show_lineup(app, &lineup, error);
}

void choose_algorithm(App *app)
{
    open_menu(app, "Algorithm", take_algorithm);
}

static bool take_rival(App *app, const Dialog *dialog, Error *error)
{
    Lineup lineup = session_lineup(&app->session);
    Player rival = candidates(app).players[dialog->cursor];
    size_t at = find(&lineup, &rival);
    if (at == lineup.count && lineup.count == LANE_LIMIT)
        return FAIL(error, "%d fit side by side; choose a checked one to take it off first",
                    LANE_LIMIT);
    if (at == 0 && lineup.count == 1)
        return FAIL(error, "that one is on show already; choose another to compare it with");
    if (at == lineup.count)
        lineup.players[lineup.count++] = rival;
    else
        memmove(lineup.players + at, lineup.players + at + 1, (--lineup.count - at) * sizeof rival);
    app->inspecting = false;
    return show_lineup(app, &lineup, error);
}

void choose_rival(App *app)
{
    Dialog *menu = open_menu(app, "Compare", take_rival);
    text_add(&menu->body, "Choose one to add beside the others, or a checked one to take off.");
    for (menu->cursor = 0;
         menu->cursor + 1 < menu->entry_count && menu->entries[menu->cursor].checked;)
        menu->cursor++;
}

void cycle_lane(App *app)
{
    app->session.active = (app->session.active + 1) % app->session.lane_count;
    app->selected = NO_BIN;
}
