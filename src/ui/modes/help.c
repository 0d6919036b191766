/* This file writes the help page from the current mode's keymaps, in two columns if the screen is
 * wide enough. A set of topics is a mask with one bit for each Topic. */
#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "ui/modes/dialog.h"
#include "ui/modes/keymap.h"
#include "ui/terminal/typeset.h"

enum { KEYS_WIDTH = 10, ENTRY_WIDTH = 37, LINE_LIMIT = ACTION_LIMIT + TOPICS };

static const char *const headings[TOPICS] = {
    "Move", "Play and answer", "Look", "Find and compare", "What if?", "Files"};

/* Each line of a column shows an action, or the heading of its topic if `action` is NULL. */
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

/* Returns the column that lists the given set of topics. It leaves out an action whose first key an
 * earlier action has taken. */
static HelpColumn help_column(const Actions *all, unsigned topics)
{
    HelpColumn column = {0};
    for (Topic topic = 0; topic < TOPICS; topic++) {
        if (!(topics & 1U << topic))
            continue;
        size_t start = column.count;
        for (size_t i = 0; i < all->count; i++) {
            const Action *action = all->actions[i];
            if (!action->help || action->topic != topic ||
                actions_find(all, action->keys[0]) != action)
                continue;
            if (column.count == start)
                column.lines[column.count++].topic = topic;
            column.lines[column.count++].action = action;
        }
    }
    return column;
}

/* Returns the set of topics for the left column that makes the page shortest. The set always
 * includes the first topic. */
static unsigned best_split(const Actions *all)
{
    unsigned best = 1;
    size_t shortest = SIZE_MAX;
    for (unsigned left = 1; left < 1U << TOPICS; left += 2) {
        size_t first = help_column(all, left).count, second = help_column(all, ~left).count;
        size_t height = MAX(first, second);
        if (height < shortest) {
            best = left;
            shortest = height;
        }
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

static void compose(const App *app, Text *page)
{
    Actions all = actions_of(app->mode);
    actions_add(&all, quit_keys(app));
    const unsigned all_topics = ~0U;
    bool has_two_columns = dialog_page_width(&app->canvas) >= 2 * ENTRY_WIDTH;
    unsigned topics = has_two_columns ? best_split(&all) : all_topics;
    HelpColumn left = help_column(&all, topics), right = help_column(&all, ~topics);
    for (size_t row = 0; row < MAX(left.count, right.count); row++) {
        add_line(&app->canvas, page, &left, row, row < right.count);
        add_line(&app->canvas, page, &right, row, false);
        text_add(page, "\n");
    }
    markup_add(page,
               "Clicker: ⟦PgDn PgUp⟧ turn, ⟦F5⟧ plays, ⟦.⟧ blanks.  Mouse: clicks and scrolls.");
}

static void blank(App *app)
{
    app->is_blank = true;
    app->playback.playing = false;
}

static void open_help(App *app)
{
    text_dialog_open(app, "Keys")->compose = compose;
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action help_keys[] = {
    {{'D'},
     glossary_open,
     "define the terms on screen",
     .hint = {6, "define", NULL},
     .topic = TOPIC_FIND},
    {{'?', 'H'}, open_help, .hint = {1, "help", NULL}},
    {{'.'}, .run = blank},
    {.run = NULL},
};
