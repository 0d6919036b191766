/* Exports never show what is not so. */
#include "chromabin/base/memory.h"
#include "chromabin/export/export.h"
#include "chromabin/io/write/write_json.h"
#include "chromabin/players/explain_bin.h"
#include "chromabin/players/explain_move.h"
#include "export/bands.h"
#include "export/export_gauge.h"
#include "export/figure.h"
#include "support.h"

#include <locale.h>
#include <stdlib.h>

enum { SVG, TIKZ, TEXT, HTML, FORMATS };

static char *exported(const Run *run, size_t format)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    Show show = {.lineup = {{run->player}, 1}, .histories = {run->history}, .named = {run->player}};
    show.first = show.last = run->moment.step;
    export_format_at(format)->write(out, &show);
    fclose(out);
    return text;
}

static Figure figure_of_run(const Run *run, BinView view)
{
    Exhibit exhibit = {.moment = &run->moment, .player = &run->player, .view = view};
    return figure_of(&(Slide){.exhibits = {exhibit}, .count = 1, .title = ""}, WITHOUT_CAPTIONS);
}

static bool has_label(const Figure *figure, const char *start)
{
    for (size_t i = 0; i < figure->count; i++)
        if (figure->shapes[i].text && strncmp(figure->shapes[i].text, start, strlen(start)) == 0)
            return true;
    return false;
}

/* What a reader sees of one box. */
typedef struct {
    const Shape *box;
    const char *tag;
} Sight;

static bool look_the_same(Sight a, Sight b)
{
    return a.box->rgb == b.box->rgb && (!*a.tag || !*b.tag || strcmp(a.tag, b.tag) == 0);
}

/* Reads the shapes of one bin, from its floor up to its number, and returns the shape after them.
 */
static const Shape *check_bin(const Run *run, const Figure *figure, const Shape *shape, BinId bin)
{
    size_t items = 0;
    bool is_rounded = false;
    double top = 0;
    for (Sight below = {0}; shape->kind == SHAPE_BOX;) {
        Sight sight = {shape++, ""};
        if (shape->kind == SHAPE_LABEL)
            sight.tag = shape++->text;
        ck_assert(sight.box->height >= THINNEST_BAND);
        ck_assert(!below.box || !look_the_same(below, sight));
        if (below.box)
            ck_assert_double_eq_tol(sight.box->y + sight.box->height, below.box->y, 1e-6);
        ck_assert(*sight.tag != '+' || has_label(figure, "+n: n items"));
        is_rounded |= *sight.tag == '+' && strpbrk(sight.tag, "kM");
        items += *sight.tag == '+' ? strtoul(sight.tag, NULL, 10) : 1;
        top = sight.box->y;
        below = sight;
    }
    ck_assert(is_rounded || items == moment_bin(&run->moment, bin)->height);
    double brim = shape->y + shape->height;
    ck_assert(top > brim - 1e-6);
    ck_assert(top > brim + 1 || size_is_zero(moment_bin(&run->moment, bin)->room));
    shape += 3;
    ck_assert_uint_eq(strtoul(shape->text, NULL, 10), bin + 1);
    ck_assert(!strchr(shape->text, '*') || has_label(figure, "*: not to scale"));
    return shape + 1;
}

static void check_figures(const Run *run)
{
    BinId *order = history_bins_in_groups(run->history, run->moment.step);
    for (BinView view = VIEW_STACK; view < VIEWS; view++) {
        Figure figure = figure_of_run(run, view);
        const Shape *shape = figure.shapes;
        for (size_t i = 0; i < run->moment.bin_count; i++) {
            while (shape->kind != SHAPE_BOX)
                shape++;
            shape = check_bin(run, &figure, shape, order[i]);
        }
        ck_assert(has_label(&figure, "P1, P2") ==
                  (run->moment.pseudo_count < run->moment.bin_count));
        figure_free(&figure);
    }
    free(order);
}

static void check_text(const Run *run)
{
    char *text = exported(run, TEXT);
    const char *at = text;
    for (BinId bin = 0; bin < run->moment.bin_count; bin++) {
        at = strchr(strstr(at, "\nbin "), '[') + 2;
        size_t items = 0;
        for (const char *below = ""; *at != ']'; at += strcspn(at, " ") + 1, items++) {
            ck_assert(strncmp(below, at, strcspn(at, " (") + 1) != 0);
            below = at;
        }
        ck_assert_uint_eq(items, moment_bin(&run->moment, bin)->height);
    }
    free(text);
}

START_TEST(items_of_one_color_never_seem_to_touch)
{
    static const char *const algorithms[] = {"ff", "wf", "nf", "pseudo-baf"};
    for (uint64_t seed = 0; seed < 100; seed++) {
        Run run = run_of(awkward_instance(seed, seed % 2 ? 400 : 40), algorithms[_i], SIZE_MAX);
        if (!instance_is_uncolored(run.instance)) {
            check_figures(&run);
            check_text(&run);
        }
        run_free(&run);
    }
}
END_TEST

static const struct {
    const char *items, *mark;
} thin_ones[] = {
    {"capacity: 100\nred 42, green 1, red 42", "1*"},
    {"capacity: 100\nred 42, green 2, red 42", "1"},
    {"white 0.5, black 0, white 0.5", "1*"},
    {"white 0.4, black 1e-9, white 0.4", "1*"},
    {"gray 0.4, grey 0, gray 0.4", "1*"},
    {"20 x (red 0.05, blue 0)", "1*"},
    {"7 x (red 0.14, blue 0, green 0, blue 0, green 0, blue 0, green 0, blue 0)", "+7"},
    {"red 0.4\n30 x (blue 1e-9, green 0)\nred 0.4\n2 x (blue 0, green 0)", "+60"},
    {"red 0.4\n1000000 x (blue 1e-9, green 0)\nred 0.4", "+1M"},
};

START_TEST(thin_items_show_or_are_counted_where_they_lie)
{
    Run run = run_of(instance_of_text(thin_ones[_i].items), "ff", SIZE_MAX);
    ck_assert_uint_eq(run.moment.bin_count, 1);
    check_figures(&run);
    Figure figure = figure_of_run(&run, VIEW_SCALE);
    ck_assert(has_label(&figure, thin_ones[_i].mark));
    figure_free(&figure);
    run_free(&run);
}
END_TEST

START_TEST(items_that_show_keep_their_scale)
{
    Run run = run_of(instance_of_text("capacity: 100\nred 42, green 2, red 42"), "ff", 3);
    Looks looks = looks_of(run.instance);
    Bands bands = bands_to_scale(&run.moment, &looks, 0);
    ck_assert(bands.count == 3 && !bands.is_bent);
    ck_assert_double_eq_tol(bands.bands[0].height, 0.42 * SCALE_HEIGHT, 0.01);
    ck_assert_double_eq_tol(bands.bands[1].height, 0.02 * SCALE_HEIGHT, 0.01);
    run_free(&run);
}
END_TEST

START_TEST(colors_past_the_letters_are_told_apart)
{
    Text items = {0};
    for (int i = 0; i < 600; i++)
        text_add(&items, "c%d 0\n", i);
    text_add(&items, "c4 0, c562 0, c4 0");
    Run run = run_of(instance_of_text(text_string(&items)), "ff", SIZE_MAX);
    check_figures(&run);
    check_text(&run);
    run_free(&run);
    text_free(&items);
}
END_TEST

static int sign(int32_t number)
{
    return (number > 0) - (number < 0);
}

START_TEST(a_gauge_keeps_every_comparison_at_any_scale)
{
    static const int32_t values[] = {0, 1, 2, 3, 8, 9, 17, 999999, 1000000, 1000001, 2000000};
    enum { COUNT = COUNT_OF(values), WIDTH = 16 };
    for (int i = COUNT * COUNT; i < COUNT * COUNT * COUNT; i++) {
        int32_t half = values[i / COUNT / COUNT], cd = values[i / COUNT % COUNT],
                n = values[i % COUNT];
        Standing standing = {.n = n, .cd = cd, .alpha = n - half};
        ExportGauge gauge = export_gauge(standing, export_gauge_span(standing) * _i, WIDTH);
        ck_assert_int_eq(sign(gauge.tops), sign(n));
        ck_assert_int_eq(sign(gauge.tops - gauge.free), sign(n - half));
        ck_assert_int_eq(sign(gauge.tops - gauge.allowed), sign(n - half - cd));
        ck_assert_int_eq(sign(gauge.allowed - gauge.free), sign(cd));
        ck_assert_int_le(MAX(gauge.tops, gauge.allowed), WIDTH + GAUGE_SPILL);
    }
}
END_TEST

START_TEST(the_numbers_are_shown_before_and_after_with_gauges)
{
    Run run = run_of(instance_of_bundled("why-case-2"), "greedy", 18);
    char *svg = exported(&run, SVG), *tikz = exported(&run, TIKZ), *text = exported(&run, TEXT);
    assert_contains(svg, ">−2→−1<");
    assert_contains(svg, ">heavy, 1 over<");
    assert_contains(tikz, "{$-$2$\\to$$-$1}");
    assert_contains(text, "    3   1→0      1  [##|]#   b black (heavy, 1 over)\n"
                          "  3→2   3→2    1→0  [##|..]  w white (slack 2)\n"
                          "  0→1   0→1  −2→−1  [#.|.]   r red (slack 2)\n");
    free(text);
    setlocale(LC_CTYPE, "C");
    text = exported(&run, TEXT);
    setlocale(LC_CTYPE, "C.UTF-8");
    assert_contains(text, "  0 -> 1  0 -> 1  -2 -> -1  [#.|.]");
    free(svg);
    free(tikz);
    free(text);
    run_free(&run);
}
END_TEST

/* The bound's arithmetic fails here, 4 > ⌈1.5·1⌉, but only because of the sizes. */
static const struct {
    const char *items, *promise;
} sized[] = {{"2 x (black 0.6, white 0.6)", "5.1"},
             {"2 x (black 0.6, white 0.6, green 0.6)", "Nothing is promised"}};

START_TEST(where_sizes_matter_the_promise_replaces_the_verdicts)
{
    Run run = run_of(instance_of_text(sized[_i].items), "ff", 4);
    for (size_t format = 0; format < FORMATS; format++) {
        char *text = exported(&run, format);
        assert_contains(text, "do not apply");
        ck_assert_ptr_null(strstr(strstr(text, "not apply") + 1, "not apply"));
        assert_contains(text, "since item 2.");
        assert_contains(text, sized[_i].promise);
        assert_contains(text, "CD");
        ck_assert(!strstr(text, "VIOLATED") && !strstr(text, " over<") && !strstr(text, " over)") &&
                  !strstr(text, " over}"));
        free(text);
    }
    Figure figure = figure_of_run(&run, VIEW_AUTO);
    for (size_t i = 0; i < figure.count; i++)
        ck_assert_uint_ne(figure.shapes[i].rgb, VIOLATED_RGB);
    ck_assert(has_label(&figure, "N_c") && has_label(&figure, "α_c"));
    figure_free(&figure);
    run_free(&run);
}
END_TEST

static const Shape *label_from(const Shape *shape, const char *text)
{
    while (!shape->text || strcmp(shape->text, text) != 0)
        shape++;
    return shape;
}

START_TEST(runs_stand_level_and_nothing_jumps_between_steps)
{
    Run a = run_of(instance_of_bundled("why-case-2"), "ff", 0),
        b = run_of(instance_of_bundled("why-case-2"), "greedy", 0);
    Show show = {.lineup = {{a.player, b.player}, 2},
                 .histories = {a.history, b.history},
                 .named = {a.player, b.player},
                 .is_sequence = true,
                 .first = 1,
                 .last = 22};
    Slides slides = slides_of(&show);
    Shape first = {0};
    while (slides_next(&slides)) {
        Figure figure = figure_of(&slides.slide, WITHOUT_CAPTIONS);
        const Shape *left = label_from(figure.shapes, "bound"),
                    *right = label_from(left + 1, "bound");
        first = slides.number == 1 ? *right : first;
        ck_assert_double_eq_tol(left->y, right->y, 0.01);
        ck_assert_double_eq_tol(right->x, first.x, 0.01);
        ck_assert_double_eq_tol(right->y, first.y, 0.01);
        figure_free(&figure);
    }
    ck_assert_uint_eq(slides.number, 22);
    slides_free(&slides);
    run_free(&a);
    run_free(&b);
}
END_TEST

/* At item 18 Greedy has 6 bins of 6, and the secondary invariant reads 2 ≤ 3. */
START_TEST(the_bound_and_the_secondary_invariant_have_gauges)
{
    Run run = run_of(instance_of_bundled("why-case-2"), "greedy", 18);
    Figure figure = figure_of_run(&run, VIEW_AUTO);
    size_t holding = 0, tight = 0;
    for (const Shape *shape = figure.shapes; shape < figure.shapes + figure.count; shape++) {
        holding += shape->kind == SHAPE_BOX && shape->rgb == HOLDS_RGB;
        tight += shape->kind == SHAPE_BOX && shape->rgb == TIGHT_RGB;
    }
    ck_assert_uint_eq(holding, 2);
    ck_assert_uint_eq(tight, 6);
    figure_free(&figure);
    run_free(&run);
}
END_TEST

START_TEST(names_show_in_every_format_as_text)
{
    static const char *const name = "<b>&\\x 5%";
    Run run = run_of(instance_of_letters("bw"), "ff", 2);
    instance_name_item(run.instance, 1, name, strlen(name));
    char *text = exported(&run, (size_t)_i);
    const char *format = export_format_at((size_t)_i)->name;
    assert_contains(text, strcmp(format, "text") == 0 ? name
                          : strcmp(format, "tikz") == 0
                              ? "w: \\textless{}b\\textgreater{}\\&\\textbackslash{}x 5\\%"
                              : ">w: &lt;b&gt;&amp;\\x 5%<");
    free(text);
    run_free(&run);
}
END_TEST

START_TEST(names_show_in_reasons_but_not_in_those_of_the_trace)
{
    Run run = run_of(instance_of_letters("bw"), "ff", 0);
    instance_name_item(run.instance, 0, "Help!", 5);
    Text text = {0};
    explain_step(&text, &run.moment, &run.player);
    explain_placement(&text, &run.moment);
    moment_seek(&run.moment, 2);
    explain_bin(&text, &run.moment, 0, ", ", 2);
    assert_contains(text.chars,
                    "“Help!”: The first item opens bin 1.item 1, “Help!”, black, opened");
    assert_contains(text.chars, "#2 white, #1 black “Help!”");
    text_free(&text);
    FILE *out = open_memstream(&text.chars, &text.length);
    write_trace_json(out, run.history, &run.player);
    fclose(out);
    assert_contains(text.chars, "\"color\":\"black\",\"name\":\"Help!\",\"size\"");
    assert_contains(text.chars, "\"reason\":\"The first item");
    assert_contains(text.chars, "\"color\":\"white\",\"size\"");
    text_free(&text);
    run_free(&run);
}
END_TEST

Suite *exports_suite(void)
{
    Suite *suite = suite_create("exports");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, items_of_one_color_never_seem_to_touch, 0, 4);
    tcase_add_loop_test(tests, thin_items_show_or_are_counted_where_they_lie, 0,
                        COUNT_OF(thin_ones));
    tcase_add_test(tests, items_that_show_keep_their_scale);
    tcase_add_test(tests, colors_past_the_letters_are_told_apart);
    tcase_add_loop_test(tests, a_gauge_keeps_every_comparison_at_any_scale, 1, 4);
    tcase_add_test(tests, the_numbers_are_shown_before_and_after_with_gauges);
    tcase_add_loop_test(tests, where_sizes_matter_the_promise_replaces_the_verdicts, 0,
                        COUNT_OF(sized));
    tcase_add_test(tests, runs_stand_level_and_nothing_jumps_between_steps);
    tcase_add_test(tests, the_bound_and_the_secondary_invariant_have_gauges);
    tcase_add_loop_test(tests, names_show_in_every_format_as_text, 0, 4);
    tcase_add_test(tests, names_show_in_reasons_but_not_in_those_of_the_trace);
    return suite;
}
