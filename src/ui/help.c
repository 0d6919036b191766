/* The help page, made from the table of actions. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

enum { KEYS_WIDTH = 10, ENTRY_WIDTH = 37 };

static const char legend[] =
    "\n⟦N_c⟧    bins (pseudo bins, if any) with color c on top\n"
    "⟦CD_c⟧   +1 for a c-item, −1 for any other, never below 0\n"
    "⟦d⟧      the largest CD_c so far: LB₂. LB₁ is the sum of the sizes\n"
    "⟦α_c⟧    N_c − ⌈d/2⌉. A color is heavy (▲) when that is positive\n"
    "⟦slack⟧  CD_c − α_c. Below 0, the main invariant is broken (✗)\n"
    "⟦OPT⟧    the fewest bins for the items so far, kept in order\n"
    "Underlined figures have just changed. Over a bin, ✗c and ✗s mean ruled out by color or by "
    "size; +37 counts items that are not drawn.\n"
    "Mouse: click a bin, the timeline or a hint; the wheel scrolls.";

static void pad_to(const Canvas *canvas, Text *text, int width)
{
    text_add(text, "%*s", MAX(width - canvas_width_of(canvas, text_string(text)), 1), "");
}

static void add_entry(const Canvas *canvas, Text *page, const Action *action, bool is_padded)
{
    Text entry = {0};
    for (size_t i = 0; i < COUNT_OF(action->keys) && action->keys[i]; i++) {
        text_add(&entry, "%s⟦", i > 0 ? " " : "");
        key_write_name(&entry, action->keys[i]);
        text_add(&entry, "⟧");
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
