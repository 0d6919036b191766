#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "ui/modes/dialog.h"
#include "ui/modes/keymap.h"
#include "ui/terminal/typeset.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { KEYS_WIDTH = 10, ENTRY_WIDTH = 37, LINE_LIMIT = ACTION_LIMIT + TOPICS };

static const char *const headings[TOPICS] = {
    "Move", "Play and answer", "Look", "Find and compare", "What if?", "Files"};

/* A column of the page. A line is an action, or without one the heading of a topic. */
typedef struct {
    struct {
        Topic topic;
        const Action *action;
    } lines[LINE_LIMIT];
    size_t count;
} HelpColumn;

static void pad_to(const Canvas *canvas, Text *text, int width)
{
    text_add(text, "%*s", MAX(width - canvas_width_of(canvas, text_string(text)), 1), "");
}

/* Of the topics in a set. A key that an earlier action has taken is not listed. */
static HelpColumn column_of(const Actions *all, unsigned topics)
{
    HelpColumn column = {0};
    for (Topic topic = 0; topic < TOPICS; topic++)
        for (size_t i = 0, start = column.count; topics >> topic & 1 && i < all->count; i++) {
            const Action *action = all->actions[i];
            if (!action->help || action->topic != topic ||
                actions_find(all, action->keys[0]) != action)
                continue;
            if (column.count == start)
                column.lines[column.count++].topic = topic;
            column.lines[column.count++].action = action;
        }
    return column;
}

/* The topics of the left column, so that the page is as short as it can be. */
static unsigned best_split(const Actions *all)
{
    unsigned best = 1;
    size_t shortest = SIZE_MAX;
    for (unsigned left = 1; left < 1U << TOPICS; left += 2) {
        size_t first = column_of(all, left).count, second = column_of(all, ~left).count;
        best = MAX(first, second) < shortest ? left : best;
        shortest = MIN(shortest, MAX(first, second));
    }
    return best;
}

static void add_line(const Canvas *canvas, Text *page, const HelpColumn *column, size_t row,
                     bool is_padded)
{
    Text line = {0};
    const Action *action = row < column->count ? column->lines[row].action : NULL;
    if (action) {
        text_add(&line, " ");
        action_write_key(&line, action);
        pad_to(canvas, &line, KEYS_WIDTH);
        text_add(&line, "%s", action->help);
    } else if (row < column->count) {
        text_add(&line, "%s ", headings[column->lines[row].topic]);
        while (canvas_width_of(canvas, text_string(&line)) < ENTRY_WIDTH - 2)
            text_add(&line, "─");
    }
    if (is_padded)
        pad_to(canvas, &line, ENTRY_WIDTH);
    text_add(page, "%s", text_string(&line));
    text_free(&line);
}

static void compose(const Desk *desk, Text *page)
{
    Actions all = actions_of(desk->mode);
    actions_add(&all, quit_keys(desk));
    unsigned topics = dialog_page_width(&desk->canvas) >= 2 * ENTRY_WIDTH ? best_split(&all) : ~0U;
    HelpColumn left = column_of(&all, topics), right = column_of(&all, ~topics);
    for (size_t row = 0; row < MAX(left.count, right.count); row++) {
        add_line(&desk->canvas, page, &left, row, row < right.count);
        add_line(&desk->canvas, page, &right, row, false);
        text_add(page, "\n");
    }
    markup_add(page,
               "Clicker: ⟦PgDn PgUp⟧ turn, ⟦F5⟧ plays, ⟦.⟧ blanks.  Mouse: clicks and scrolls.");
}

/* Each is defined by those above it. */
static const struct {
    const char *term, *other_spelling, *meaning;
} terms[] = {
    {"online", NULL, "Each item must be packed for good before the next one is seen."},
    {"top", "tops",
     "The last item of a bin. The next one there must have another color. To cover a color is to "
     "put an item on such a top."},
    {"lid", NULL, "It stands over a bin, in the color of the top, however thin that item is."},
    {"OPT", "optimum",
     "The fewest bins for the items so far, if one knows them all in advance but keeps their "
     "order."},
    {"ratio", NULL, "The bins used, divided by OPT."},
    {"competitive", NULL,
     "An algorithm is 3-competitive if it never uses more than 3·OPT bins, give or take a "
     "constant."},
    {"adversary", NULL,
     "Someone who watches each move, and then picks the next item to hurt most."},
    {"First Fit", "ff", "Takes the oldest bin that the item fits."},
    {"Next Fit", "nf", "Tries only the newest bin."},
    {"Any Fit", NULL, "Any algorithm that opens a bin only when the item fits nowhere."},
    {"CD", "discrepancy",
     "A color's current discrepancy: +1 for each of its items, −1 for any other, never below 0."},
    {"lead", "share",
     "A color leads a stretch of items by its own less all others. A bin's share is that count for "
     "those that went into it."},
    {"d", "LB₂",
     "The largest CD of any color so far. Every packing needs d bins; with zero sizes OPT is "
     "exactly d."},
    {"LB₁", NULL, "The sum of the sizes, in bins. Every packing needs that many."},
    {"⌈", "ceil", "⌈x⌉ is x rounded up."},
    {"N", NULL, "N_c is the number of bins whose top has color c."},
    {"α", "alpha",
     "α_c = N_c − ⌈d/2⌉: a color's bins on blue, or if negative, its empty gray places."},
    {"heavy", NULL,
     "A color with more than ⌈d/2⌉ tops, so α is above 0: some of its bins stand on blue."},
    {"shelf", "places",
     "A place is room for one bin. A color's shelf has ⌈d/2⌉ gray places and CD blue ones, for the "
     "bins that the color tops. The two shelves of 'paid' are others."},
    {"allowance", "gauge",
     "The places of a color's shelf, ⌈d/2⌉ + CD. A gauge is that shelf in small."},
    {"reserved", "FD",
     "With zero sizes, a shelf of opt has as many places as the final d. FD of them are reserved: "
     "the largest lead that the color takes from the next item on. No bin stands on one."},
    {"slack", NULL, "The places of a shelf that are empty: CD − α."},
    {"tight", NULL,
     "No slack: both sides of an inequality are equal. Inputs are tight if they come as close to "
     "an upper bound as one likes."},
    {"invariant", "invariants",
     "Something that is true after every item, proved by showing that no single step breaks it."},
    {"main", NULL, "The invariant α_c ≤ CD_c: every bin has a place on its shelf."},
    {"leaders", "leader", "Two colors that each top more bins than any third one."},
    {"secondary", NULL,
     "While two colors b and w top more bins than any other, their bins on blue (●) are at most "
     "their empty places (○) + 1; an empty gray place counts twice. That is 2α_b + 2α_w ≤ CD_b + "
     "CD_w + 1."},
    {"bound", NULL, "In the proof of BAF, the bound is ⌈1.5·d⌉ bins."},
    {"upper bound", "lower bound",
     "On the ratio: an upper bound is an algorithm's promise, and a lower bound is what an "
     "adversary forces from every algorithm."},
    {"lost", "safe",
     "A position is lost if an adversary can force more bins than the bound, and else safe. It is "
     "lost exactly when an invariant is violated."},
    {"BAF", NULL,
     "Balancing Any Fit. Case 1, at most one heavy color: cover the commonest other top color. "
     "Case 2, two heavy colors: they cover each other, and a third color covers one that has no "
     "slack."},
    {"greedy", NULL, "BAF without case 2."},
    {"pseudo", NULL,
     "A pseudo bin has no capacity. Next Fit cuts it into real bins, which stand under one "
     "bracket."},
    {"chain", "chains",
     "A bin that is at least half full, perhaps with a smaller bin whose first item was too large "
     "for it."},
    {"separated", NULL, "A bin that is less than half full, and in no chain."},
    {"paid", "pays",
     "Size pays for bins that are half full on average: twice the total size has a place for each. "
     "Color pays for the others: their places go by d. Both the total size and d are at most OPT."},
    {"promise", NULL, "The most bins that a theorem allows this algorithm on these items."},
};

static bool has_word(const char *text, const char *word)
{
    size_t length = word ? strlen(word) : 0;
    for (const char *at = text; length > 0 && *at; at++) {
        bool is_there = (length > 2 ? strncasecmp : strncmp)(at, word, length) == 0;
        if (is_there &&
            (!isalpha((unsigned char)*word) || ((at == text || !isalpha((unsigned char)at[-1])) &&
                                                !isalpha((unsigned char)at[length]))))
            return true;
    }
    return false;
}

/* Defines the terms that the last frame shows. */
static void glossary_open(Desk *desk)
{
    const Canvas *canvas = &desk->canvas;
    Text screen = {0}, *body = &text_dialog_open(desk, "Terms on this screen")->box.body;
    for (int i = 0; i < canvas->width * (canvas->height - 1); i++)
        utf8_add(&screen, canvas->cells[i].rune ? canvas->cells[i].rune : ' ');
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        if (has_word(text_string(&screen), terms[i].term) ||
            has_word(text_string(&screen), terms[i].other_spelling))
            markup_add(body, "⟦%s⟧  %s\n", terms[i].term, terms[i].meaning);
    if (body->length == 0)
        text_add(body, "There are none here.");
    text_free(&screen);
}

static void blank(Desk *desk)
{
    desk->is_blank = true;
    desk->playback.playing = false;
}

static void open_help(Desk *desk)
{
    text_dialog_open(desk, "Keys")->compose = compose;
}

const Action help_keys[] = {
    {{'D'},
     glossary_open,
     "define the terms on screen",
     .hint = {5, "define", NULL},
     .topic = TOPIC_FIND},
    {{'?', 'H'}, open_help, .hint = {1, "help", NULL}},
    {{'.'}, .run = blank},
    {.run = NULL},
};
