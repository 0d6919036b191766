/* The numbers in the panels are read from the screen, and held against the naive definitions. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/theory/families.h"
#include "naive.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

/* Returns the panels' cells with no blanks, and with a newline after each row. */
static Text squeezed_panels(App *app)
{
    drive_frame(app);
    Rect area = drive_layout(app).panels;
    Text text = {0};
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            Rune rune = cell_at(app, x, y)->rune;
            bool parts_numbers =
                x > 0 && cell_at(app, x - 1, y)->rune >= '0' && cell_at(app, x - 1, y)->rune <= '9';
            if (rune != ' ')
                utf8_add(&text, rune == U'−' ? '-' : rune);
            else if (parts_numbers)
                text_add(&text, ",");
        }
        text_add(&text, "\n");
    }
    return text;
}

/* One color's numbers after a step, taken from the definitions. */
typedef struct {
    int n, cd, alpha;
} Numbers;

enum { MOST_COLORS = 4, MOST_RUNS = 2 };

/* A run of the naive algorithm, with each color's numbers before its last step. */
typedef struct {
    const char *algorithm;
    Naive naive;
    Numbers before[MOST_COLORS + 1];
} Model;

static Numbers numbers_of(const Naive *naive, ColorId color)
{
    return (Numbers){naive_n(naive, color), naive_cd(naive, color), naive_alpha(naive, color)};
}

static void step_model(Model *model)
{
    for (ColorId color = 1; color <= model->naive.instance->palette.count; color++)
        model->before[color] = numbers_of(&model->naive, color);
    naive_step(&model->naive, model->algorithm, 0);
}

static void add_number(Text *text, int before, int now)
{
    if (before == now)
        text_add(text, "%d,", now);
    else
        text_add(text, "%d%s", now, now > before ? "↑" : "↓");
}

static void add_inequality(Text *text, int left, int right)
{
    text_add(text, left <= right ? "%d,≤%d,✓" : "%d,>%d,✗", left, right);
}

/* A single run has N, CD and α in that order. Two runs share CD, which then comes first. */
static void check_row(const char *panels, const Model *models, size_t runs, ColorId color)
{
    for (const Model *model = models; model < models + runs; model++) {
        Numbers now = numbers_of(&model->naive, color), before = model->before[color];
        const char *name = instance_color_name(model->naive.instance, color);
        const char *row = strstr(panels, name);
        ck_assert_msg(row, "no %s in\n%s", name, panels);
        Text expected = {0};
        if (model == models)
            text_add(&expected, "%s", name);
        if (model == models && runs > 1)
            add_number(&expected, before.cd, now.cd);
        add_number(&expected, before.n, now.n);
        if (runs == 1)
            add_number(&expected, before.cd, now.cd);
        add_number(&expected, before.alpha, now.alpha);
        add_inequality(&expected, now.alpha, now.cd);
        const char *found = strstr(row, expected.chars);
        ck_assert_msg(found && found < strchr(row, '\n'), "no %s in\n%s", expected.chars, panels);
        text_free(&expected);
    }
}

/* Finds the two colors that are strictly the most common on top, in the order of their numbers. */
static bool find_pair(const Naive *naive, ColorId *b, ColorId *w)
{
    size_t colors = naive->instance->palette.count;
    for (*b = 1; *b <= colors; ++*b)
        for (*w = *b + 1; *w <= colors; ++*w) {
            int third = 0;
            for (ColorId other = 1; other <= colors; other++)
                if (other != *b && other != *w)
                    third = MAX(third, naive_n(naive, other));
            if (naive_n(naive, *b) > third && naive_n(naive, *w) > third)
                return true;
        }
    return false;
}

/* Returns whether the secondary invariant applies. */
static bool check_secondary(const char *panels, const Naive *naive, size_t runs)
{
    ColorId b_color, w_color;
    assert_contains(panels, "≤CD_");
    if (!find_pair(naive, &b_color, &w_color)) {
        ck_assert_msg(runs > 1 || strstr(panels, "doesnotapply"), "%s", panels);
        return false;
    }
    Numbers b = numbers_of(naive, b_color), w = numbers_of(naive, w_color);
    int left = 2 * b.alpha + 2 * w.alpha, right = b.cd + w.cd + 1;
    Text terms = {0}, sums = {0};
    text_add(&terms, b.alpha < 0 ? "2(%d)+" : "2·%d,+", b.alpha);
    text_add(&terms, w.alpha < 0 ? "2(%d)" : "2·%d,", w.alpha);
    text_add(&terms, "%s%d,+%d,+1", left <= right ? "≤" : ">", b.cd, w.cd);
    add_inequality(&sums, left, right);
    assert_contains(panels, terms.chars);
    assert_contains(strstr(panels, terms.chars), sums.chars);
    text_free(&terms);
    text_free(&sums);
    return true;
}

static void check_bound(const char *panels, const Naive *naive, size_t runs)
{
    int bins = (int)naive->pseudo_bins, bound = (3 * naive->d + 1) / 2;
    Text expected = {0};
    text_add(&expected, "d=%d", naive->d);
    assert_contains(panels, expected.chars);
    text_clear(&expected);
    if (runs > 1)
        add_inequality(&expected, bins, bound);
    else
        text_add(&expected, "%d,%sbin%s%s⌈1.5·d⌉=%d,%s", bins,
                 instance_is_sized(naive->instance) ? "pseudo" : "", plural((size_t)bins),
                 bins <= bound ? "≤" : ">", bound, bins <= bound ? "✓" : "✗");
    assert_contains(panels, expected.chars);
    text_free(&expected);
}

/* Returns at how many steps the secondary invariant applied. */
static size_t check_run(App *app, Model *models, size_t runs)
{
    const Instance *instance = app->session.instance;
    size_t applied = 0;
    for (size_t i = 0; i < runs; i++)
        models[i].naive = naive_new(instance);
    for (size_t step = 1; step <= instance->count; step++) {
        drive_key(app, K_RIGHT);
        Text panels = squeezed_panels(app);
        for (size_t i = 0; i < runs; i++) {
            step_model(&models[i]);
            applied += check_secondary(text_string(&panels), &models[i].naive, runs);
            check_bound(text_string(&panels), &models[i].naive, runs);
        }
        for (ColorId color = 1; color <= instance->palette.count; color++)
            check_row(text_string(&panels), models, runs, color);
        text_free(&panels);
    }
    for (size_t i = 0; i < runs; i++)
        naive_free(&models[i].naive);
    return applied;
}

static Instance *bursty_items(Random *random, bool has_sizes)
{
    static const char *const names[MOST_COLORS] = {"black", "white", "red", "green"};
    size_t colors = 2 + random_below(random, MOST_COLORS - 1), color = 0;
    Text text = {0};
    text_add(&text, "capacity: 10\n");
    for (size_t count = 5 + random_below(random, 25); count > 0; count--) {
        color = random_below(random, 5) < 2 ? color : random_below(random, colors);
        text_add(&text, "%s %d\n", names[color], has_sizes ? 1 + (int)random_below(random, 6) : 0);
    }
    Instance *instance = instance_of_text(text.chars);
    text_free(&text);
    return instance;
}

START_TEST(the_panels_have_the_numbers_of_the_definitions_in_every_view)
{
    static const struct {
        const char *lineup, *algorithms[MOST_RUNS];
        bool has_sizes;
    } cases[] = {{"baf", {"baf"}, false},
                 {"ff", {"ff"}, false},
                 {"pseudo-baf", {"pseudo-baf"}, true},
                 {"baf,ff", {"baf", "ff"}, false}};
    Random random = {(uint64_t)_i};
    size_t runs = cases[_i].algorithms[1] ? 2 : 1, applied = 0;
    for (int round = 0; round < 20; round++) {
        Instance *instance = round == 0 && !cases[_i].has_sizes
                                 ? instance_of_letters("bbbbwrwbbbwwwbrbwrbbbb")
                                 : bursty_items(&random, cases[_i].has_sizes);
        LaunchOptions launch = launch_with(instance, cases[_i].lineup, 0);
        launch.presentation.view = (BinView)(round % VIEWS);
        App *app = drive(&launch);
        if (round % 2)
            drive_resize(app, 80 + (int)random_below(&random, 25),
                         24 + (int)random_below(&random, 25));
        Model models[MOST_RUNS] = {{.algorithm = cases[_i].algorithms[0]},
                                   {.algorithm = cases[_i].algorithms[1]}};
        applied += check_run(app, models, runs);
        app_close(app);
    }
    ck_assert_uint_gt(applied, 50);
}
END_TEST

Suite *numbers_suite(void)
{
    Suite *suite = suite_create("numbers");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_panels_have_the_numbers_of_the_definitions_in_every_view, 0, 4);
    return suite;
}
