/* The help page and the footer, both made from the table of actions. */
#include "chromabin/memory.h"
#include "ui/draw.h"

enum { KEYS_WIDTH = 10, ENTRY_WIDTH = 37, ACTION_LIMIT = 64 };

static const char legend[] =
    "\n" KEY("N_c") "    bins (pseudo bins, if any) with color c on "
                    "top\n" KEY("CD_c") "   +1 for a c-item, −1 for any "
                                        "other, never below 0\n" KEY(
                                            "d") "      the largest CD_c so "
                                                 "far: LB₂. LB₁ is the sum "
                                                 "of the sizes\n" KEY(
                                                     "α_c") "    N_c − ⌈d/2⌉. A color is heavy (▲) "
                                                            "when that is positive\n" KEY(
                                                                "slack") "  CD_c − α_c. "
                                                                         "Below "
                                                                         "0, the main "
                                                                         "invariant is "
                                                                         "broken "
                                                                         "(✗)\n" KEY("OPT") " "
                                                                                            " "
                                                                                            " "
                                                                                            " "
                                                                                            "t"
                                                                                            "h"
                                                                                            "e"
                                                                                            " "
                                                                                            "f"
                                                                                            "e"
                                                                                            "w"
                                                                                            "e"
                                                                                            "s"
                                                                                            "t"
                                                                                            " "
                                                                                            "b"
                                                                                            "i"
                                                                                            "n"
                                                                                            "s"
                                                                                            " "
                                                                                            "f"
                                                                                            "o"
                                                                                            "r"
                                                                                            " "
                                                                                            "t"
                                                                                            "h"
                                                                                            "e"
                                                                                            " "
                                                                                            "i"
                                                                                            "t"
                                                                                            "e"
                                                                                            "m"
                                                                                            "s"
                                                                                            " "
                                                                                            "s"
                                                                                            "o"
                                                                                            " "
                                                                                            "f"
                                                                                            "a"
                                                                                            "r"
                                                                                            ","
                                                                                            " "
                                                                                            "k"
                                                                                            "e"
                                                                                            "p"
                                                                                            "t"
                                                                                            " "
                                                                                            "i"
                                                                                            "n"
                                                                                            " "
                                                                                            "o"
                                                                                            "r"
                                                                                            "d"
                                                                                            "e"
                                                                                            "r"
                                                                                            "\n"
                                                                                            "U"
                                                                                            "n"
                                                                                            "d"
                                                                                            "e"
                                                                                            "r"
                                                                                            "l"
                                                                                            "i"
                                                                                            "n"
                                                                                            "e"
                                                                                            "d"
                                                                                            " "
                                                                                            "f"
                                                                                            "i"
                                                                                            "g"
                                                                                            "u"
                                                                                            "r"
                                                                                            "e"
                                                                                            "s"
                                                                                            " "
                                                                                            "h"
                                                                                            "a"
                                                                                            "v"
                                                                                            "e"
                                                                                            " "
                                                                                            "j"
                                                                                            "u"
                                                                                            "s"
                                                                                            "t"
                                                                                            " "
                                                                                            "c"
                                                                                            "h"
                                                                                            "a"
                                                                                            "n"
                                                                                            "g"
                                                                                            "e"
                                                                                            "d"
                                                                                            "."
                                                                                            " "
                                                                                            "O"
                                                                                            "v"
                                                                                            "e"
                                                                                            "r"
                                                                                            " "
                                                                                            "a"
                                                                                            " "
                                                                                            "b"
                                                                                            "i"
                                                                                            "n"
                                                                                            ","
                                                                                            " "
                                                                                            "✗"
                                                                                            "c"
                                                                                            " "
                                                                                            "a"
                                                                                            "n"
                                                                                            "d"
                                                                                            " "
                                                                                            "✗"
                                                                                            "s"
                                                                                            " "
                                                                                            "m"
                                                                                            "e"
                                                                                            "a"
                                                                                            "n"
                                                                                            " "
                                                                                            "r"
                                                                                            "u"
                                                                                            "l"
                                                                                            "e"
                                                                                            "d"
                                                                                            " "
                                                                                            "o"
                                                                                            "u"
                                                                                            "t"
                                                                                            " "
                                                                                            "b"
                                                                                            "y"
                                                                                            " "
                                                                                            "c"
                                                                                            "o"
                                                                                            "l"
                                                                                            "o"
                                                                                            "r"
                                                                                            " "
                                                                                            "o"
                                                                                            "r"
                                                                                            " "
                                                                                            "b"
                                                                                            "y"
                                                                                            " "
                                                                                            "s"
                                                                                            "i"
                                                                                            "z"
                                                                                            "e"
                                                                                            ";"
                                                                                            " "
                                                                                            "+"
                                                                                            "3"
                                                                                            "7"
                                                                                            " "
                                                                                            "c"
                                                                                            "o"
                                                                                            "u"
                                                                                            "n"
                                                                                            "t"
                                                                                            "s"
                                                                                            " "
                                                                                            "i"
                                                                                            "t"
                                                                                            "e"
                                                                                            "m"
                                                                                            "s"
                                                                                            " "
                                                                                            "t"
                                                                                            "h"
                                                                                            "a"
                                                                                            "t"
                                                                                            " "
                                                                                            "a"
                                                                                            "r"
                                                                                            "e"
                                                                                            " "
                                                                                            "n"
                                                                                            "o"
                                                                                            "t"
                                                                                            " "
                                                                                            "d"
                                                                                            "r"
                                                                                            "a"
                                                                                            "w"
                                                                                            "n"
                                                                                            "."
                                                                                            "\n"
                                                                                            "M"
                                                                                            "o"
                                                                                            "u"
                                                                                            "s"
                                                                                            "e"
                                                                                            ":"
                                                                                            " "
                                                                                            "c"
                                                                                            "l"
                                                                                            "i"
                                                                                            "c"
                                                                                            "k"
                                                                                            " "
                                                                                            "a"
                                                                                            " "
                                                                                            "b"
                                                                                            "i"
                                                                                            "n"
                                                                                            ","
                                                                                            " "
                                                                                            "t"
                                                                                            "h"
                                                                                            "e"
                                                                                            " "
                                                                                            "t"
                                                                                            "i"
                                                                                            "m"
                                                                                            "e"
                                                                                            "l"
                                                                                            "i"
                                                                                            "n"
                                                                                            "e"
                                                                                            " "
                                                                                            "o"
                                                                                            "r"
                                                                                            " "
                                                                                            "a"
                                                                                            " "
                                                                                            "h"
                                                                                            "i"
                                                                                            "n"
                                                                                            "t"
                                                                                            ";"
                                                                                            " "
                                                                                            "t"
                                                                                            "h"
                                                                                            "e"
                                                                                            " "
                                                                                            "w"
                                                                                            "h"
                                                                                            "e"
                                                                                            "e"
                                                                                            "l"
                                                                                            " "
                                                                                            "s"
                                                                                            "c"
                                                                                            "r"
                                                                                            "o"
                                                                                            "l"
                                                                                            "l"
                                                                                            "s"
                                                                                            ".";

static void pad_to(const Canvas *canvas, Text *text, int width)
{
    text_add(text, "%*s", MAX(width - canvas_width_of(canvas, text_string(text)), 1), "");
}

static void add_entry(const Canvas *canvas, Text *page, const Action *action, bool is_padded)
{
    Text entry = {0};
    for (size_t i = 0; i < COUNT_OF(action->keys) && action->keys[i]; i++) {
        text_add(&entry, "%s" KEY_MARK, i > 0 ? " " : "");
        key_write_name(&entry, action->keys[i]);
        text_add(&entry, KEY_MARK);
    }
    pad_to(canvas, &entry, KEYS_WIDTH);
    text_add(&entry, "%s", action->help);
    if (is_padded)
        pad_to(canvas, &entry, ENTRY_WIDTH);
    text_add(page, "%s", text_string(&entry));
    text_free(&entry);
}

static void compose_help(App *app, Text *page, int width)
{
    const Action *listed[ACTION_LIMIT], *action;
    size_t count = 0, columns = width >= 2 * ENTRY_WIDTH ? 2 : 1;
    for (size_t i = 0; (action = action_at(app->mode, DIALOG_NONE, i)); i++)
        if (action->help)
            listed[count++] = action;
    size_t rows = (count + columns - 1) / columns;
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < count; i += rows)
            add_entry(&app->canvas, page, listed[i], i + rows < count);
        text_add(page, "\n");
    }
    text_add(page, "%s", legend);
}

void help_open(App *app)
{
    dialog_open(app, DIALOG_PAGE, "Keys", NULL)->compose = compose_help;
}

static void write_hint(Text *text, const App *app, const Action *action)
{
    text_clear(text);
    text_add(text, KEY_MARK);
    if (action->hint.keys)
        text_add(text, "%s", action->hint.keys);
    else
        key_write_name(text, action->keys[0]);
    text_add(text, KEY_MARK " %s",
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
