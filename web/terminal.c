/* This file implements terminal.h for the web page. Cells go to page.js, and events come from
 * there. The program runs on the page's own thread, and Emscripten's Asyncify suspends it while it
 * waits. */
#include "ui/terminal/terminal.h"

#include "chromabin/base/bundle.h"
#include "chromabin/base/memory.h"
#include "chromabin/picture/looks.h"

#include <emscripten.h>
#include <stdlib.h>
#include <string.h>

/* clang-format off */
EM_JS(void, page_offer_rule, (const char *name, const unsigned char *text, size_t length),
      { Module.page.offerRule(UTF8ToString(name), UTF8ToString(text, length)); })
EM_JS(int, page_columns, (void), { return Module.page.columns(); })
EM_JS(int, page_rows, (void), { return Module.page.rows(); })
EM_JS(void, page_put, (int x, int y, const Rune *runes, int count, int ink, int paper, int attributes),
      { Module.page.put(x, y, HEAPU32.subarray(runes / 4, runes / 4 + count), ink, paper, attributes); })
EM_JS(void, page_show, (int cursor_x, int cursor_y), { Module.page.show(cursor_x, cursor_y); })
EM_JS(void, page_pick_file, (void), { Module.page.pickFile(); })
EM_JS(void, page_download, (const char *path), { Module.page.download(UTF8ToString(path)); })
EM_JS(void, page_guard, (bool is_unsaved), { Module.page.guard(Boolean(is_unsaved)); })
/* Returns the next event's name, or "" if there is none. The event's position goes to `x` and `y`,
 * and its text goes to `text`. The caller frees the name and the text. */
EM_ASYNC_JS(char *, page_wait, (double seconds, int *x, int *y, char **text), {
    const event = await Module.page.wait(seconds);
    const copy = allocateUTF8(event.text || "");
    HEAP32.set([event.x || 0], x / 4);
    HEAP32.set([event.y || 0], y / 4);
    HEAP32.set([copy], text / 4);
    return allocateUTF8(event.name);
})
/* clang-format on */

struct Terminal {
    Canvas shown; /* The page has been given these cells. */
    char *text;   /* This is the text of the latest event. */
};

/* Keys have the names that the browser gives them. */
static const struct {
    const char *name;
    EventKind kind;
    Key key;
} named_events[] = {
    {"Tab", EVENT_KEY, K_TAB},
    {"Enter", EVENT_KEY, K_ENTER},
    {"Escape", EVENT_KEY, K_ESCAPE},
    {"Backspace", EVENT_KEY, K_BACKSPACE},
    {"Delete", EVENT_KEY, K_DELETE},
    {"ArrowLeft", EVENT_KEY, K_LEFT},
    {"ArrowRight", EVENT_KEY, K_RIGHT},
    {"ArrowUp", EVENT_KEY, K_UP},
    {"ArrowDown", EVENT_KEY, K_DOWN},
    {"Home", EVENT_KEY, K_HOME},
    {"End", EVENT_KEY, K_END},
    {"PageUp", EVENT_KEY, K_PAGE_UP},
    {"PageDown", EVENT_KEY, K_PAGE_DOWN},
    {"F5", EVENT_KEY, K_F5},
    {"erase word", EVENT_KEY, K_ERASE_WORD},
    {"character", EVENT_KEY, 0},
    {"wheel up", EVENT_WHEEL, K_UP},
    {"wheel down", EVENT_WHEEL, K_DOWN},
    {"click", EVENT_CLICK, 0},
    {"paste", EVENT_PASTE, 0},
    {"resize", EVENT_REDRAW, 0},
    {"file", EVENT_FILE, 0},
    {"rule", EVENT_RULE, 0},
};

Terminal *terminal_open(Canvas *canvas, bool no_color, Error *error)
{
    (void)error;
    canvas->colors = no_color ? 0 : 256;
    canvas->glyphs = GLYPHS_FULL;
    for (const BundledFile *rule = bundled_rules; rule->name; rule++)
        page_offer_rule(rule->name, rule->bytes, rule->length);
    return NEW(Terminal, 1);
}

void terminal_close(Terminal *terminal)
{
    canvas_free(&terminal->shown);
    free(terminal->text);
    free(terminal);
}

const HostPage *terminal_host(void)
{
    static const HostPage host = {page_pick_file, page_download, page_guard};
    return &host;
}

void terminal_prepare(Terminal *terminal, Canvas *canvas)
{
    (void)terminal;
    canvas_reset(canvas, page_columns(), page_rows());
}

static int rgb_of(Shade shade)
{
    return shade == SHADE_DEFAULT ? -1 : (int)shade_rgb((uint8_t)shade);
}

static void put(int x, int y, const Cell *cell)
{
    Rune runes[1 + MARK_LIMIT] = {cell->rune};
    int count = cell->rune != 0;
    for (size_t i = 0; count > 0 && i < MARK_LIMIT && cell->marks[i]; i++)
        runes[count++] = cell->marks[i];
    page_put(x, y, runes, count, rgb_of(cell->style.ink), rgb_of(cell->style.paper),
             cell->style.attributes);
}

static bool look_alike(const Cell *a, const Cell *b)
{
    return a->rune == b->rune && memcmp(a->marks, b->marks, sizeof a->marks) == 0 &&
           a->style.ink == b->style.ink && a->style.paper == b->style.paper &&
           a->style.attributes == b->style.attributes;
}

size_t terminal_show(Terminal *terminal, const Canvas *canvas)
{
    Canvas *shown = &terminal->shown;
    bool is_new = shown->width != canvas->width || shown->height != canvas->height;
    if (is_new)
        canvas_reset(shown, canvas->width, canvas->height);
    size_t changed = 0;
    for (int at = 0; at < canvas->width * canvas->height; at++) {
        if (!is_new && look_alike(&shown->cells[at], &canvas->cells[at]))
            continue;
        shown->cells[at] = canvas->cells[at];
        put(at % canvas->width, at / canvas->width, &canvas->cells[at]);
        changed++;
    }
    page_show(canvas->cursor.is_visible ? canvas->cursor.x : -1, canvas->cursor.y);
    return changed;
}

/* Nothing is piped into a page, so `other` is ignored. */
Event terminal_wait(Terminal *terminal, double seconds, int other)
{
    (void)other;
    Event event = {.kind = EVENT_NONE};
    free(terminal->text);
    char *name = page_wait(seconds, &event.x, &event.y, &terminal->text);
    event.text = terminal->text;
    for (size_t i = 0; i < COUNT_OF(named_events); i++)
        if (strcmp(name, named_events[i].name) == 0) {
            event.kind = named_events[i].kind;
            event.key = named_events[i].key;
        }
    free(name);
    /* A character comes as its code point. */
    if (event.kind == EVENT_KEY && event.key == 0)
        event.key = (Key)event.x;
    return event;
}
