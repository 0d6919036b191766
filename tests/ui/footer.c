/* A click on a key in the footer does what pressing that key does. */
#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/session/lesson.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>

enum { WIDE = 240, HEIGHT = 24, STEP = 5 };

/* A screen with a footer of its own. */
typedef struct {
    const char *input; /* NULL stands for the start screen. */
    const char *keys;  /* These lead from the input to the screen. */
    const char *hint;  /* The footer must show this text. */
} Setup;

static const Setup setups[] = {
    {NULL, "", "↑↓ choose"},
    {NULL, "jj\n", "↑↓ choose"},
    {"why-case-2", "", "←→ step"},
    {"why-case-2", "jj", "↑↓ bin"},
    {"why-case-2", " ", "+- speed"},
    {"70 x black 1", "G", "z Z zoom"},
    {"why-case-2", "a", "↑↓ choose"},
    {"why-case-2", "?", "↑↓ scroll"},
    {"why-case-2", "/", "↑↓ pick"},
    {"why-case-2", "nbw", "Enter done"},
    {"why-case-2", "m", "←→ aim"},
    {"why-case-2", "y", "1-9 bin"},
    {"why-case-2", "Y", "w white"},
    {"why-case-2", "Q", "0-9 type"},
    {"lesson-1", "", "Space go on"},
    {"lesson-3", "", "b w r send"},
    {"watch: ff-trap\npage: Look.\npage: So.\nblack", "", "< > step"},
};

static Desk *open_setup(const Setup *setup)
{
    enum { PAGE_LIMIT = 60 };
    const Bundled *bundled = setup->input ? bundled_named(setup->input) : NULL;
    bool is_lesson = bundled ? bundled->is_lesson : setup->input && strstr(setup->input, "page:");
    Desk *desk = NULL;
    if (is_lesson)
        desk = drive_input(setup->input, NULL, 0);
    else if (setup->input)
        desk = drive_input(setup->input, "ff", STEP);
    else
        desk = drive(NULL);
    drive_resize(desk, WIDE, HEIGHT);
    drive_keys(desk, setup->keys);
    Rect place;
    for (int page = 0; is_lesson && page < PAGE_LIMIT; page++) {
        if (drive_find(desk, setup->hint, &place))
            break;
        drive_key(desk, 'x');
    }
    drive_expect(desk, setup->hint);
    return desk;
}

/* Returns the key that a reader takes the name for. This does not rely on the program's table. */
static Key key_named(const char *name)
{
    static const struct {
        const char *name;
        Key key;
    } names[] = {{"Space", ' '},      {"Enter", K_ENTER},   {"Esc", K_ESCAPE}, {"Tab", K_TAB},
                 {"←", K_LEFT},       {"→", K_RIGHT},       {"↑", K_UP},       {"↓", K_DOWN},
                 {"PgUp", K_PAGE_UP}, {"PgDn", K_PAGE_DOWN}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i].name) == 0)
            return names[i].key;
    ck_assert_msg(strlen(name) == 1, "no key is named %s", name);
    return (Key)*name;
}

static bool is_in_key_style(const Desk *desk, int x)
{
    Style key = role_style(&desk->canvas, ROLE_KEY);
    const Cell *cell = cell_at(desk, x, HEIGHT - 1);
    return cell->rune != ' ' && cell->style.ink == key.ink &&
           cell->style.attributes == key.attributes;
}

static bool shows_letter(const Desk *desk, int x)
{
    Rune rune = cell_at(desk, x, HEIGHT - 1)->rune;
    return (rune >= 'a' && rune <= 'z') || (rune >= 'A' && rune <= 'Z');
}

/* Reads the key that the footer shows in a column. Returns 0 if it shows none there. */
static Key key_shown_at(const Desk *desk, int x)
{
    if (!is_in_key_style(desk, x))
        return 0;
    int first = x;
    int last = x;
    while (shows_letter(desk, first) && shows_letter(desk, first - 1))
        first--;
    while (shows_letter(desk, last) && shows_letter(desk, last + 1))
        last++;
    Text name = {0};
    for (int column = first; column <= last; column++)
        utf8_add(&name, cell_at(desk, column, HEIGHT - 1)->rune);
    Key key = key_named(text_string(&name));
    text_free(&name);
    bool is_dash_of_range = key == '-' && cell_at(desk, x + 1, HEIGHT - 1)->rune == '9';
    return is_dash_of_range ? 0 : key;
}

static void click_footer(Desk *desk, int x)
{
    front_handle(desk, (Event){.kind = EVENT_CLICK, .x = x, .y = HEIGHT - 1});
}

/* The search for OPT runs on a thread, so two frames agree only once it has ended. */
static char *settled_text(Desk *desk)
{
    drive_frame(desk);
    while (desk->session.runs.thread)
        runs_poll(&desk->session.runs);
    return drive_text(desk);
}

static void compare_click_with_press(const Setup *setup, int x, Key key)
{
    Desk *clicked = open_setup(setup);
    Desk *pressed = open_setup(setup);
    click_footer(clicked, x);
    drive_key(pressed, key);
    ck_assert_uint_eq(clicked->key, pressed->key);
    ck_assert(clicked->quitting == pressed->quitting);
    char *after_click = settled_text(clicked);
    char *after_press = settled_text(pressed);
    ck_assert_msg(strcmp(after_click, after_press) == 0, "column %d differs from its key", x);
    free(after_click);
    free(after_press);
    front_close(clicked);
    front_close(pressed);
}

START_TEST(a_click_on_each_key_does_what_the_key_does)
{
    enter_empty_home();
    Desk *desk = open_setup(&setups[_i]);
    size_t compared = 0;
    for (int x = 1; x < WIDE - 1; x++) {
        Key key = key_shown_at(desk, x);
        if (key != 0) {
            compare_click_with_press(&setups[_i], x, key);
            compared++;
        }
    }
    ck_assert_uint_gt(compared, 2);
    front_close(desk);
}
END_TEST

START_TEST(arrows_that_are_spelled_out_are_targets_too)
{
    Desk *desk = drive_input("why-case-2", "baf", STEP);
    desk->canvas.glyphs = GLYPHS_ASCII;
    int left_width = canvas_width_of(&desk->canvas, "←");
    int words = drive_expect(desk, " step  ").x;
    int first = words - canvas_width_of(&desk->canvas, "←→");
    for (int x = first; x < words; x++) {
        click_footer(desk, x);
        ck_assert_uint_eq(desk->key, x < first + left_width ? K_LEFT : K_RIGHT);
    }
    front_close(desk);
}
END_TEST

START_TEST(the_words_press_the_main_key_and_the_gap_between_keys_presses_none)
{
    Desk *desk = drive_input("why-case-2", "baf", STEP);
    click_footer(desk, drive_expect(desk, "step  Space").x);
    ck_assert_uint_eq(desk->session.runs.step, STEP + 1);
    front_close(desk);

    desk = open_setup(&(Setup){"lesson-3", "", "b w r send"});
    click_footer(desk, drive_expect(desk, " r send").x);
    Letters sent = lesson_sent(&desk->session);
    ck_assert_str_eq(sent.letters, "");
    front_close(desk);
}
END_TEST

START_TEST(the_viewer_offers_seven_hints_at_80_columns)
{
    Desk *desk = drive_input("why-case-2", "baf", STEP);
    drive_expect(desk, "\n ←→ step  Space play  a algorithm  n new item  s view  ? help  q quit  ");
    front_close(desk);
}
END_TEST

Suite *footer_suite(void)
{
    Suite *suite = suite_create("footer");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, a_click_on_each_key_does_what_the_key_does, 0, COUNT_OF(setups));
    tcase_add_test(tests, arrows_that_are_spelled_out_are_targets_too);
    tcase_add_test(tests, the_words_press_the_main_key_and_the_gap_between_keys_presses_none);
    tcase_add_test(tests, the_viewer_offers_seven_hints_at_80_columns);
    return suite;
}
