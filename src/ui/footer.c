/* The keys that matter now, from the table of actions. */
#include "ui/draw.h"

static void write_hint(Text *text, const App *app, const Action *action)
{
    text_clear(text);
    text_add(text, "⟦");
    if (action->hint.keys)
        text_add(text, "%s", action->hint.keys);
    else
        key_write_name(text, action->keys[0]);
    text_add(text, "⟧ %s",
             action->run == playback_toggle && app->playback.playing ? "pause" : action->hint.text);
}

void draw_footer(App *app, Rect area)
{
    enum { GAP = 2, LAST_RANK = 15 };
    const Action *offered[ACTION_LIMIT], *action;
    bool fits[ACTION_LIMIT] = {false};
    size_t count = 0;
    for (size_t i = 0; (action = action_at(app->mode, app->dialog.kind, i)); i++)
        if (action->hint.rank > 0 && (!action->is_apt || action->is_apt(app)))
            offered[count++] = action;
    Text hint = {0};
    int room = area.width + GAP;
    for (int rank = 1; rank <= LAST_RANK; rank++)
        for (size_t i = count; i-- > 0;) {
            if (offered[i]->hint.rank != rank)
                continue;
            write_hint(&hint, app, offered[i]);
            int width = canvas_width_of(&app->canvas, text_string(&hint)) + GAP;
            fits[i] = width <= room;
            room -= fits[i] ? width : 0;
        }
    for (size_t i = 0; i < count; i++) {
        if (!fits[i])
            continue;
        write_hint(&hint, app, offered[i]);
        int width = canvas_print(&app->canvas, area, LEFT, role_style(&app->canvas, ROLE_PLAIN),
                                 "%s", text_string(&hint));
        hotspot_add(app, (Hotspot){.rect = take_left(&area, width + GAP),
                                   .kind = SPOT_KEY,
                                   .value = offered[i]->keys[0]});
    }
    text_free(&hint);
}
