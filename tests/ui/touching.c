/* Two items of one color never seem to touch. This reads the cells as an eye would. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <ctype.h>
#include <stdlib.h>

enum { UNSEEN = '?', NOTHING = 0 };

/* A run of items is a count such as "+3" or "3 items", or else dots or a hatching. */
static bool is_run(const Cell *cell)
{
    bool is_count = cell->rune >= '1' && cell->rune <= '9' && cell->style.paper == SHADE_DEFAULT;
    return is_count || cell->rune == '+' || cell->rune == U'⋮' || cell->rune == U'░';
}

static char letter_of_shade(const App *app, Shade shade)
{
    const Looks *looks = &app->session.runs.looks;
    for (ColorId color = 1; color < instance_color_slots(app->session.instance); color++)
        if (look_of(looks, color).shade == shade)
            return look_of(looks, color).letter;
    return shade == SHADE_DEFAULT ? NOTHING : UNSEEN;
}

static void see(Text *seen, char letter)
{
    if (letter != NOTHING && (seen->length == 0 || seen->chars[seen->length - 1] != letter))
        text_add(seen, "%c", letter);
}

/* The bands of a column from the floor up: an item's letter, or UNSEEN for a mark. Without colors
 * to tell them by, the bands are read by their letters. */
static char *read_column(const App *app, const BinLayout *bin_layout, int x)
{
    Text seen = {0};
    for (int y = bin_layout->floor - 1; y >= bin_layout->floor - bin_layout->rows; y--) {
        const Cell *cell = cell_at(app, x, y);
        bool is_bar = cell->rune >= U'▁' && cell->rune <= U'▇';
        if (bin_layout->has_eighths) {
            if (is_bar)
                see(&seen, letter_of_shade(app, cell->style.ink));
            see(&seen, cell->rune == U'░' ? UNSEEN : letter_of_shade(app, cell->style.paper));
        }
        for (int at = x; at < x + bin_layout->width && cell->style.paper == SHADE_DEFAULT; at++)
            if (is_run(cell_at(app, at, y)) || (app->canvas.glyphs != GLYPHS_FULL &&
                                                strchr("x.:", (int)cell_at(app, at, y)->rune)))
                see(&seen, UNSEEN);
        if (!bin_layout->has_eighths && cell->style.paper != SHADE_DEFAULT)
            see(&seen, letter_of_shade(app, cell->style.paper));
    }
    return seen.chars;
}

/* Whether the bands are the items, where a mark stands for one or more. Two equal neighbors would
 * have been read as one band, and so fail. Thin items, in capitals, need no band at either end. */
static bool tells_the_truth(const char *bands, const char *items, bool is_first)
{
    if (!*bands)
        return !items[strspn(items, "RGWB")];
    if (is_first && isupper((unsigned char)*items) && tells_the_truth(bands, items + 1, true))
        return true;
    if (*bands == UNSEEN)
        return *items && (tells_the_truth(bands + 1, items + 1, false) ||
                          tells_the_truth(bands, items + 1, false));
    return *bands == tolower((unsigned char)*items) && tells_the_truth(bands + 1, items + 1, false);
}

static char *letters_in(const BinLayout *bin_layout, BinId bin)
{
    const History *history = bin_layout->run->history;
    char *letters = NEW(char, bin_layout->cursor->step + 1), *end = letters;
    for (size_t item = 0; item < bin_layout->cursor->step; item++) {
        char letter = look_of(bin_layout->picture->looks, history->instance->colors[item]).letter;
        uint64_t eighths =
            size_scale_down(history->instance->sizes[item], history->instance->capacity,
                            8 * (uint64_t)bin_layout->rows);
        bool is_thin = bin_layout->view->to_scale && eighths < (bin_layout->has_eighths ? 4 : 16);
        if (history->records[item].bin == bin)
            *end++ = (char)(is_thin ? toupper(letter) : letter);
    }
    return letters;
}

/* In eighths of a row. */
static int painted_height(const App *app, const BinLayout *bin_layout, int x)
{
    for (int row = bin_layout->rows - 1; row >= 0; row--) {
        const Cell *cell = cell_at(app, x, bin_layout->floor - 1 - row);
        if (cell->style.paper != SHADE_DEFAULT || is_run(cell))
            return 8 * row + 8;
        if (cell->rune >= U'▁' && cell->rune <= U'▇')
            return 8 * row + (int)(cell->rune - U'▁') + 1;
    }
    return 0;
}

/* A bin is painted as high as it is full. A lid keeps two eighths of a row free under itself. */
static void check_level(const App *app, const BinLayout *bin_layout, BinId bin, int x)
{
    Size room = cursor_bin(bin_layout->cursor, bin)->room;
    int full = 8 * bin_layout->rows - 2 * bin_layout->lid;
    int empty = (int)size_scale_down(room, bin_layout->picture->instance->capacity, (uint64_t)full);
    ck_assert_int_le(abs(painted_height(app, bin_layout, x) - (full - empty)), 1);
}

/* The lid has the top color. Without a lid, the topmost band has it. */
static void check_top(const App *app, const BinLayout *bin_layout, BinId bin, const char *bands)
{
    Look top = look_of(bin_layout->picture->looks, cursor_top(bin_layout->cursor, bin));
    if (bin_layout->lid == 0) {
        ck_assert_msg(bands && bands[strlen(bands) - 1] == top.letter, "%c tops %s at %dx%d",
                      top.letter, bands, app->canvas.width, app->canvas.height);
        return;
    }
    int middle = row_x_of(bin_layout, bin) + (bin_layout->width - 1) / 2;
    const Cell *lid = cell_at(app, middle, bin_layout->floor - bin_layout->rows - 1);
    ck_assert(bin_layout->view->to_scale);
    ck_assert_int_eq(lid->rune, top.letter);
    if (bin_layout->has_eighths)
        ck_assert_int_eq(lid->style.paper, top.shade);
}

static void check_column(const App *app, const BinLayout *bin_layout, BinId bin, int x)
{
    char *bands = read_column(app, bin_layout, x), *items = letters_in(bin_layout, bin);
    ck_assert_msg(tells_the_truth(bands ? bands : "", items, true), "%s is drawn as %s at %dx%d",
                  items, bands, app->canvas.width, app->canvas.height);
    if (bin_layout->view->to_scale && bin_layout->has_eighths)
        check_level(app, bin_layout, bin, x);
    check_top(app, bin_layout, bin, bands);
    free(bands);
    free(items);
}

/* Returns how many columns it read. */
static size_t check_frame(App *app)
{
    Frame frame;
    drive_picture(app, &frame);
    size_t read = 0;
    for (size_t i = 0; i < frame.layout.run_count; i++) {
        const BinLayout *bin_layout = &frame.layout.run_layouts[i].bin_layout;
        for (BinId bin = 0;
             bin_layout->kind == BIN_LAYOUT_ROW && bin < bin_layout->cursor->bin_count; bin++) {
            int x = row_x_of(bin_layout, bin);
            if (x >= 0)
                check_column(app, bin_layout, bin, x);
            read += x >= 0;
        }
    }
    return read;
}

/* Items that are all thick need no lids. */
static Instance *mixed_instance(Random *random, bool are_thick)
{
    static const char *const sizes[] = {"0", "0", "1e-9", "0.5", "1",  "2",
                                        "3", "5", "9",    "20",  "42", "97"};
    enum { THICK_SIZES = 4 };
    size_t first = are_thick ? COUNT_OF(sizes) - THICK_SIZES : 0;
    Text text = {0};
    text_add(&text, "capacity: 100\n");
    for (size_t count = 1 + random_below(random, 60), colors = 2 + random_below(random, 3);
         count > 0; count--)
        text_add(&text, "%s %s\n",
                 (const char *[]){"red", "green", "white", "black"}[random_below(random, colors)],
                 sizes[first + random_below(random, COUNT_OF(sizes) - first)]);
    Instance *instance = instance_of_text(text_string(&text));
    text_free(&text);
    return instance;
}

START_TEST(every_column_shows_its_items_in_order_or_marks_them)
{
    Random random = {(uint64_t)_i};
    size_t read = 0;
    for (int round = 0; round < 80; round++) {
        LaunchOptions launch = launch_with(mixed_instance(&random, round % 4 == 3),
                                           round % 3 ? "ff" : "wf,pseudo-baf", SIZE_MAX);
        App *app = drive(&launch);
        for (int frame = 0; frame < 8; frame++) {
            app->session.presentation.view =
                (BinView[]){VIEW_STACK, VIEW_SCALE, VIEW_SCALE, VIEW_PAID}[frame % 4];
            uint64_t glyphs = random_below(&random, 5);
            app->canvas.glyphs = (GlyphSet)MIN(glyphs, GLYPHS_FULL);
            drive_resize(app, 40 + (int)random_below(&random, 130),
                         16 + (int)random_below(&random, 40));
            read += check_frame(app);
        }
        app_close(app);
    }
    ck_assert_uint_gt(read, 1000);
}
END_TEST

START_TEST(a_thin_item_between_two_of_one_color_is_drawn)
{
    App *app = drive_input("capacity: 100\nview: scale\nred 42, green 2, red 42", "ff", 3);
    Frame frame;
    drive_picture(app, &frame);
    const BinLayout *bin_layout = &frame.layout.run_layouts[0].bin_layout;
    char *bands = read_column(app, bin_layout, row_x_of(bin_layout, 0));
    ck_assert_str_eq(bands, "rgr");
    free(bands);
    app_close(app);
}
END_TEST

Suite *touching_suite(void)
{
    Suite *suite = suite_create("touching");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, every_column_shows_its_items_in_order_or_marks_them, 0, 4);
    tcase_add_test(tests, a_thin_item_between_two_of_one_color_is_drawn);
    return suite;
}
