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

static App *open_setup(const Setup *setup)
{
    enum { PAGE_LIMIT = 60 };
    const BundledFile *bundled = setup->input ? bundled_named(setup->input) : NULL;
    bool is_lesson = bundled ? bundled->is_lesson : setup->input && strstr(setup->input, "page:");
    App *app = NULL;
    if (is_lesson)
        app = drive_input(setup->input, NULL, 0);
    else if (setup->input)
        app = drive_input(setup->input, "ff", STEP);
    else
        app = drive(NULL);
    drive_resize(app, WIDE, HEIGHT);
    drive_keys(app, setup->keys);
    Rect place;
    for (int page = 0; is_lesson && page < PAGE_LIMIT; page++) {
        if (drive_find(app, setup->hint, &place))
            break;
        drive_key(app, 'x');
    }
    drive_expect(app, setup->hint);
    return app;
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

static bool is_in_key_style(const App *app, int x)
{
    Style key = role_style(&app->canvas, ROLE_KEY);
    const Cell *cell = cell_at(app, x, HEIGHT - 1);
    return cell->rune != ' ' && cell->style.ink == key.ink &&
           cell->style.attributes == key.attributes;
}

static bool shows_letter(const App *app, int x)
{
    Rune rune = cell_at(app, x, HEIGHT - 1)->rune;
    return (rune >= 'a' && rune <= 'z') || (rune >= 'A' && rune <= 'Z');
}

/* Reads the key that the footer shows in a column. Returns 0 if it shows none there. */
static Key key_shown_at(const App *app, int x)
{
    if (!is_in_key_style(app, x))
        return 0;
    int first = x;
    int last = x;
    while (shows_letter(app, first) && shows_letter(app, first - 1))
        first--;
    while (shows_letter(app, last) && shows_letter(app, last + 1))
        last++;
    Text name = {0};
    for (int column = first; column <= last; column++)
        utf8_add(&name, cell_at(app, column, HEIGHT - 1)->rune);
    Key key = key_named(text_string(&name));
    text_free(&name);
    bool is_dash_of_range = key == '-' && cell_at(app, x + 1, HEIGHT - 1)->rune == '9';
    return is_dash_of_range ? 0 : key;
}

static void click_footer(App *app, int x)
{
    dispatch_event(app, (Event){.kind = EVENT_CLICK, .x = x, .y = HEIGHT - 1});
}

/* The search for OPT runs on a thread, so two frames agree only once it has ended. */
static char *settled_text(App *app)
{
    drive_frame(app);
    while (app->session.runs.thread)
        runs_poll(&app->session.runs);
    return drive_text(app);
}

static void compare_click_with_press(const Setup *setup, int x, Key key)
{
    App *clicked = open_setup(setup);
    App *pressed = open_setup(setup);
    click_footer(clicked, x);
    drive_key(pressed, key);
    ck_assert_uint_eq(clicked->key, pressed->key);
    ck_assert(clicked->quitting == pressed->quitting);
    char *after_click = settled_text(clicked);
    char *after_press = settled_text(pressed);
    ck_assert_msg(strcmp(after_click, after_press) == 0, "column %d differs from its key", x);
    free(after_click);
    free(after_press);
    app_close(clicked);
    app_close(pressed);
}

START_TEST(a_click_on_each_key_does_what_the_key_does)
{
    enter_empty_home();
    App *app = open_setup(&setups[_i]);
    size_t compared = 0;
    for (int x = 1; x < WIDE - 1; x++) {
        Key key = key_shown_at(app, x);
        if (key != 0) {
            compare_click_with_press(&setups[_i], x, key);
            compared++;
        }
    }
    ck_assert_uint_gt(compared, 2);
    app_close(app);
}
END_TEST

START_TEST(arrows_that_are_spelled_out_are_targets_too)
{
    App *app = drive_input("why-case-2", "baf", STEP);
    app->canvas.glyphs = GLYPHS_ASCII;
    int left_width = canvas_width_of(&app->canvas, "←");
    int words = drive_expect(app, " step  ").x;
    int first = words - canvas_width_of(&app->canvas, "←→");
    for (int x = first; x < words; x++) {
        click_footer(app, x);
        ck_assert_uint_eq(app->key, x < first + left_width ? K_LEFT : K_RIGHT);
    }
    app_close(app);
}
END_TEST

START_TEST(the_words_press_the_main_key_and_the_gap_between_keys_presses_none)
{
    App *app = drive_input("why-case-2", "baf", STEP);
    click_footer(app, drive_expect(app, "step  Space").x);
    ck_assert_uint_eq(app->session.runs.step, STEP + 1);
    app_close(app);

    app = open_setup(&(Setup){"lesson-3", "", "b w r send"});
    click_footer(app, drive_expect(app, " r send").x);
    Letters sent = lesson_sent(&app->session);
    ck_assert_str_eq(sent.letters, "");
    app_close(app);
}
END_TEST

START_TEST(the_viewer_offers_seven_hints_at_80_columns)
{
    App *app = drive_input("why-case-2", "baf", STEP);
    drive_expect(app, "\n ←→ step  Space play  a algorithm  n new item  s view  ? help  q quit  ");
    app_close(app);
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
