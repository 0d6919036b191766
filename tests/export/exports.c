/* Exports never show what is not so. */
#include "chromabin/base/memory.h"
#include "chromabin/export/export.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/picture/column.h"
#include "chromabin/players/explain.h"
#include "export/figure.h"
#include "support.h"

#include <ctype.h>
#include <stdlib.h>

enum { SVG, TIKZ, TEXT, HTML, FORMATS };

static ExportRequest request_of(const TestRun *run, BinView view)
{
    return (ExportRequest){.lineup = {{run->player}, 1},
                           .histories = {run->history},
                           .named = {run->player},
                           .first = run->cursor.step,
                           .last = run->cursor.step,
                           .presentation = {.view = view}};
}

static char *exported_as(const ExportRequest *request, size_t format)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    export_format_at(format)->write(out, request);
    fclose(out);
    return text;
}

static char *exported(const TestRun *run, size_t format)
{
    ExportRequest request = request_of(run, VIEW_AUTO);
    return exported_as(&request, format);
}

/* With no tape and no panels, so that every filled box is a band or a shelf's line. */
static Figure bins_alone(const TestRun *run, BinView view)
{
    ExportRequest request = request_of(run, view);
    Error error;
    assert_ok(request_name_parts(&request, "none", &error), error);
    Slides slides = slides_of(&request);
    slides_next(&slides);
    Figure figure = figure_of(&slides.slide, 1);
    slides_free(&slides);
    return figure;
}

/* NULL if there is none from that shape on. */
static const Shape *find_label(const Figure *figure, const Shape *shape, const char *start)
{
    for (; shape < figure->shapes + figure->count; shape++)
        if (shape->kind == SHAPE_LABEL && strncmp(shape->text, start, strlen(start)) == 0)
            return shape;
    return NULL;
}

static bool has_label(const Figure *figure, const char *start)
{
    return find_label(figure, figure->shapes, start) != NULL;
}

/* What a reader sees of one box. */
typedef struct {
    const Shape *box;
    const char *tag;
} Sight;

static bool look_the_same(Sight a, Sight b)
{
    size_t length = strcspn(a.tag, " ");
    return a.box->rgb == b.box->rgb &&
           (!*a.tag || !*b.tag ||
            (length == strcspn(b.tag, " ") && strncmp(a.tag, b.tag, length) == 0));
}

static bool is_band(const Shape *shape)
{
    return shape->kind == SHAPE_BOX && shape->rgb != NO_RGB;
}

/* Returns how many items the box stands for, or 0 if it does not say exactly. The legend must
 * explain any sign that it uses. */
static size_t items_counted(const Figure *figure, Sight sight)
{
    if (!sight.box->is_dashed)
        return 1;
    if (strstr(sight.tag, " items"))
        return strtoul(sight.tag, NULL, 10);
    if (*sight.tag == '+') {
        ck_assert(has_label(figure, "+n"));
        return strpbrk(sight.tag, "kM") ? 0 : strtoul(sight.tag + 1, NULL, 10);
    }
    ck_assert(has_label(figure, *sight.tag ? "several items" : "several thin items"));
    return 0;
}

/* Reads the shapes of one bin, from its floor up to its number, and returns the shape after them.
 * In a stack every item is there or counted; to scale, the bands end at the level. */
static const Shape *check_bin(const TestRun *run, const Figure *figure, const Shape *shape,
                              BinId bin, bool to_scale)
{
    const Record *record = cursor_bin(&run->cursor, bin);
    size_t items = 0;
    bool is_rounded = false;
    double height = 0;
    for (Sight below = {0}; is_band(shape);) {
        Sight sight = {shape++, ""};
        Area area = sight.box->area;
        for (; shape->kind == SHAPE_LABEL && shape->area.y > area.y &&
               shape->area.y < area.y + area.height;
             shape++)
            sight.tag = *sight.tag ? sight.tag : shape->text;
        ck_assert(area.height >= 1);
        ck_assert(!below.box || !look_the_same(below, sight));
        if (below.box)
            ck_assert_double_eq_tol(area.y + area.height, below.box->area.y, 1e-6);
        size_t count = items_counted(figure, sight);
        is_rounded |= count == 0;
        items += count;
        height += area.height;
        below = sight;
    }
    ck_assert(to_scale || is_rounded || items == record->height);
    if (to_scale)
        ck_assert_double_eq_tol(
            height,
            shape->area.height *
                (1 - (double)size_scale_down(record->room, run->instance->capacity, 10000) / 10000),
            1.01);
    while (shape->kind == SHAPE_BOX ||
           (shape->rgb != role_rgb(ROLE_FAINT) && shape->rgb != role_rgb(ROLE_ACCENT)))
        shape++;
    ck_assert_uint_eq(strtoul(shape->text + (*shape->text == '['), NULL, 10), bin + 1);
    return shape + 1;
}

static void check_figures(const TestRun *run)
{
    BinId *order = history_bins_in_groups(run->history, run->cursor.step);
    for (int to_scale = 0; to_scale <= instance_is_sized(run->instance); to_scale++) {
        Figure figure = bins_alone(run, to_scale ? VIEW_SCALE : VIEW_STACK);
        const Shape *shape = figure.shapes;
        for (size_t i = 0; i < run->cursor.bin_count; i++) {
            while (shape->kind != SHAPE_BOX || shape->area.height == 0)
                shape++;
            shape = check_bin(run, &figure, shape, order[i], to_scale);
        }
        ck_assert(has_label(&figure, "pseudo ") ==
                  (run->history->has_pseudo_bins && instance_is_sized(run->instance)));
        figure_free(&figure);
    }
    free(order);
}

static void check_text(const TestRun *run)
{
    char *text = exported(run, TEXT);
    const char *at = text;
    for (size_t seen = 0; seen < run->cursor.bin_count; seen++) {
        at = strstr(at, "\nbin ");
        BinId bin = (BinId)strtoul(at + 5, NULL, 10) - 1;
        at = strchr(at, '[') + 2;
        size_t items = 0;
        for (const char *below = ""; *at != ']'; at += strcspn(at, " ") + 1, items++) {
            ck_assert(strncmp(below, at, strcspn(at, " (") + 1) != 0);
            below = at;
        }
        ck_assert_uint_eq(items, cursor_bin(&run->cursor, bin)->height);
    }
    free(text);
}

START_TEST(items_of_one_color_never_seem_to_touch)
{
    static const char *const algorithms[] = {"ff", "wf", "nf", "pseudo-baf"};
    for (uint64_t seed = 0; seed < 100; seed++) {
        TestRun run =
            test_run_of(awkward_instance(seed, seed % 2 ? 400 : 40), algorithms[_i], SIZE_MAX);
        if (!instance_is_uncolored(run.instance)) {
            check_figures(&run);
            check_text(&run);
        }
        test_run_free(&run);
    }
}
END_TEST

static const struct {
    const char *items, *mark;
} thin_ones[] = {
    {"capacity: 100\nred 42, green 1, red 42", "[1]"},
    {"capacity: 100\nred 42, green 2, red 42", "r 42"},
    {"white 0.5, black 0, white 0.5", "[1]"},
    {"white 0.4, black 1e-9, white 0.4", "[1]"},
    {"gray 0.4, grey 0, gray 0.4", "[1]"},
    {"20 x (red 0.05, blue 0)", "[1]"},
    {"7 x (red 0.14, blue 0, green 0, blue 0, green 0, blue 0, green 0, blue 0)",
     "several thin items"},
    {"red 0.4\n30 x (blue 1e-9, green 0)\nred 0.4\n2 x (blue 0, green 0)", "several thin items"},
    {"red 0.4\n1000000 x (blue 1e-9, green 0)\nred 0.4", "+2"},
};

START_TEST(thin_items_show_or_are_counted_where_they_lie)
{
    TestRun run = test_run_of(instance_of_text(thin_ones[_i].items), "ff", SIZE_MAX);
    ck_assert_uint_eq(run.cursor.bin_count, 1);
    check_figures(&run);
    Figure figure = bins_alone(&run, VIEW_SCALE);
    ck_assert(has_label(&figure, thin_ones[_i].mark));
    figure_free(&figure);
    test_run_free(&run);
}
END_TEST

START_TEST(items_that_show_keep_their_scale)
{
    TestRun run = test_run_of(instance_of_text("capacity: 100\nred 42, green 2, red 42"), "ff", 3);
    Looks looks = looks_of(run.instance);
    Column column =
        column_of(run.history, &looks, 2, (HeightScale){1000, 90, 10, false, true, true});
    ck_assert(column.count == 3);
    ck_assert(column.bands[0].high == 420 && column.bands[1].high == 440 &&
              column.bands[2].high == 860);
    free(column.bands);
    test_run_free(&run);
}
END_TEST

/* Black leads the whole input. The forced moves give each item a bin of its own. */
START_TEST(a_figure_writes_the_lead_within_each_bin_with_its_sign)
{
    TestRun run = test_run_of(
        instance_of_text("black, black, white\nmove: ff 3\nblack\nmove: ff 4\nblack\nmove: ff 5"),
        "ff", 5);
    ExportRequest request = request_of(&run, VIEW_STACK);
    request.presentation.overlay = OVERLAY_WALK;
    Error error;
    assert_ok(request_name_parts(&request, "shares", &error), error);
    Slides slides = slides_of(&request);
    slides_next(&slides);
    Figure figure = figure_of(&slides.slide, 1);
    Text leads = {0};
    for (const Shape *shape = figure.shapes; shape < figure.shapes + figure.count; shape++) {
        bool is_label = shape->kind == SHAPE_LABEL;
        if (is_label && (strcmp(shape->text, "+1") == 0 || strcmp(shape->text, "−1") == 0))
            text_add(&leads, "%s ", shape->text);
    }
    assert_contains(text_string(&leads), "+1 +1 −1 +1 +1 ");
    text_free(&leads);
    figure_free(&figure);
    slides_free(&slides);
    test_run_free(&run);
}
END_TEST

START_TEST(colors_past_the_letters_are_told_apart)
{
    Text items = {0};
    for (int i = 0; i < 600; i++)
        text_add(&items, "c%d 0\n", i);
    text_add(&items, "c4 0, c562 0, c4 0");
    TestRun run = test_run_of(instance_of_text(text_string(&items)), "ff", SIZE_MAX);
    check_figures(&run);
    check_text(&run);
    test_run_free(&run);
    text_free(&items);
}
END_TEST

START_TEST(every_format_has_the_violation_and_the_next_item)
{
    TestRun run = test_run_of(instance_of_bundled("why-case-2"), "greedy", 18);
    char *text = exported(&run, (size_t)_i);
    assert_contains(text, "VIOLATED");
    assert_contains(text, "The red item lowered CD");
    assert_contains(text, "Now 4 more black items would force 7 bins.");
    assert_contains(text, _i == TEXT ? "next: b" : _i == TIKZ ? "{next}" : ">next<");
    free(text);
    test_run_free(&run);
}
END_TEST

/* Appends the text without blanks and underscores, and without what stands between brackets. */
static void add_unmarked(Text *words, const char *text, char opening, char closing)
{
    bool is_markup = false;
    for (; *text; text++) {
        is_markup |= *text == opening;
        if (!is_markup && !strchr(" _\n", *text))
            text_add_bytes(words, text, 1);
        is_markup &= *text != closing;
    }
}

static void replace_all(Text *text, const char *old, const char *new)
{
    Text result = {0};
    const char *rest = text_string(text);
    for (const char *at; (at = strstr(rest, old)); rest = at + strlen(old))
        text_add(&result, "%.*s%s", (int)(at - rest), rest, new);
    text_add(&result, "%s", rest);
    text_free(text);
    *text = result;
}

static void add_words_of_tikz(Text *words, char *tikz)
{
    /* The longer commands come first, and the punctuation that remains comes last. */
    static const char *const spellings[][2] = {
        {"\\ifdefined\\checkmark\\checkmark\\else$\\surd$\\fi", "✓"},
        {"\\raisebox{-1.7pt}{\\fontsize{7}{7}\\selectfont", ""},
        {"\\bfseries", ""},
        {"\\textgreater", ">"},
        {"\\downarrow", "↓"},
        {"\\uparrow", "↑"},
        {"\\alpha", "α"},
        {"\\times", "✗"},
        {"\\lceil", "⌈"},
        {"\\rceil", "⌉"},
        {"\\cdot", "·"},
        {"\\le", "≤"},
        {"$-$", "−"},
        {"$", ""},
        {"{", ""},
        {"}", ""},
        {";", ""}};
    for (const char *line = strtok(tikz, "\n"); line; line = strtok(NULL, "\n"))
        if (strncmp(line, "\\node", strlen("\\node")) == 0)
            add_unmarked(words, strstr(line, ") {") + strlen(") {"), '\0', '\0');
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        replace_all(words, spellings[i][0], spellings[i][1]);
}

/* Returns what a reader sees of the run with all its panels, without any blanks. */
static Text words_with_all_panels(const TestRun *run, size_t format)
{
    Text words = {0};
    Error error;
    ExportRequest request = request_of(run, VIEW_AUTO);
    assert_ok(request_name_parts(&request, "colors,invariants,proof,lost", &error), error);
    char *text = exported_as(&request, format);
    if (format == TIKZ)
        add_words_of_tikz(&words, text);
    else
        add_unmarked(&words, text, format == TEXT ? '\0' : '<', '>');
    replace_all(&words, "&#8203;", "");
    replace_all(&words, "&gt;", ">");
    free(text);
    return words;
}

/* Greedy's numbers after item 18 of why-case-2, with the start of each line of the proof. */
static const char *const panel_lines[] = {
    "d=4NcCDcαcαc≤CDc",
    "black30↓11>0✗VIOLATED",
    "white2↓2↓0↓0≤2✓",
    "red1↑1↑−1↑−1≤1✓",
    "2αb+2αw≤CDb+CDw+1",
    "2·1+2·0≤0+2+1",
    "2≤3✓",
    "Bound6bins≤⌈1.5·d⌉=6✓",
    "✗Maininvariant:",
    "Secondaryinvariant:thereditemwentonwhite",
    "✓Bound:theitemopenednonewbin.",
};

START_TEST(every_format_has_the_same_panels_and_the_proof)
{
    TestRun run = test_run_of(instance_of_bundled("why-case-2"), "greedy", 18);
    Text words = words_with_all_panels(&run, (size_t)_i);
    for (size_t i = 0; i < COUNT_OF(panel_lines); i++)
        assert_contains(text_string(&words), panel_lines[i]);
    text_free(&words);
    test_run_free(&run);
}
END_TEST

START_TEST(a_proof_that_was_asked_for_shows_where_sizes_matter)
{
    TestRun run = test_run_of(instance_of_bundled("radio"), "ff", SIZE_MAX);
    Text words = words_with_all_panels(&run, (size_t)_i);
    assert_contains(text_string(&words), "Maininvariant:itnolongerapplies");
    text_free(&words);
    test_run_free(&run);
}
END_TEST

START_TEST(the_numbers_of_crowded_bins_never_overlap)
{
    TestRun run = test_run_of(instance_of_text("60 x black"), "ff", 60);
    ExportRequest request = request_of(&run, VIEW_AUTO);
    Slides slides = slides_of(&request);
    slides_next(&slides);
    Figure figure = figure_on_slide(&slides.slide, 1, &(LeftOut){0});
    const Shape *latest = find_label(&figure, figure.shapes, "[60]");
    size_t numbers = 0;
    for (const Shape *shape = figure.shapes; shape < latest; shape++) {
        if (shape->kind != SHAPE_LABEL || shape->area.y != latest->area.y)
            continue;
        ck_assert(shape->area.x + shape->area.width / 2 <= latest->area.x - latest->area.width / 2);
        numbers++;
    }
    ck_assert_uint_gt(numbers, 10);
    figure_free(&figure);
    slides_free(&slides);
    test_run_free(&run);
}
END_TEST

/* The bound's arithmetic fails here, 4 > ⌈1.5·1⌉, but only because of the sizes. */
static const struct {
    const char *items, *promise;
} sized[] = {{"2 x (black 0.6, white 0.6)", "5.1"},
             {"2 x (black 0.6, white 0.6, green 0.6)", NULL}};

START_TEST(where_sizes_matter_the_promise_replaces_the_verdicts)
{
    TestRun run = test_run_of(instance_of_text(sized[_i].items), "ff", 4);
    for (size_t format = 0; format < FORMATS; format++) {
        char *text = exported(&run, format);
        assert_contains(text, "Neither invariant applies");
        ck_assert(sized[_i].promise ? strstr(text, sized[_i].promise) != NULL
                                    : !strstr(text, "Theorem"));
        assert_contains(text, "CD");
        assert_contains(text, "0.6");
        assert_contains(text, "a bin holds 1");
        ck_assert(!strstr(text, "violat") && !strstr(text, "VIOLATED") && !strstr(text, "✗") &&
                  !strstr(text, "#b000b0"));
        free(text);
    }
    test_run_free(&run);
}
END_TEST

static ExportRequest side_by_side(const TestRun *runs, size_t count, size_t first, size_t last)
{
    ExportRequest request = {
        .lineup.count = count, .is_sequence = true, .first = first, .last = last};
    for (size_t i = 0; i < count; i++) {
        request.lineup.players[i] = request.named[i] = runs[i].player;
        request.histories[i] = runs[i].history;
    }
    return request;
}

START_TEST(shelves_line_up_and_nothing_jumps_between_steps)
{
    TestRun runs[] = {test_run_of(instance_of_bundled("why-case-2"), "baf", 0),
                      test_run_of(instance_of_bundled("why-case-2"), "greedy", 0)};
    ExportRequest request = side_by_side(runs, 2, 1, 22);
    request.presentation.view = VIEW_SHELVES;
    Slides slides = slides_of(&request);
    Area first = {0};
    while (slides_next(&slides)) {
        Figure figure = figure_on_slide(&slides.slide, 0.86, &(LeftOut){0});
        const Shape *upper = find_label(&figure, figure.shapes, "white"),
                    *lower = find_label(&figure, upper + 1, "white");
        first = slides.number == 1 ? lower->area : first;
        ck_assert_double_eq_tol(upper->area.x, lower->area.x, 0.01);
        ck_assert_double_eq_tol(lower->area.x, first.x, 0.01);
        ck_assert_double_eq_tol(lower->area.y, first.y, 0.01);
        figure_free(&figure);
    }
    ck_assert_uint_eq(slides.number, 22);
    slides_free(&slides);
    test_run_free(&runs[0]);
    test_run_free(&runs[1]);
}
END_TEST

START_TEST(all_that_a_slide_has_lies_on_the_slide)
{
    static const char *const algorithms[] = {"pseudo-baf", "ff", "nf", "greedy"};
    for (uint64_t seed = 0; seed < 60; seed++) {
        TestRun runs[RUN_LIMIT];
        size_t count = 1 + (size_t)_i;
        for (size_t i = 0; i < count; i++) {
            Instance *instance = awkward_instance(seed, seed % 3 ? 30 : 300);
            if (seed % 2)
                instance_zero_sizes(instance);
            runs[i] = test_run_of(instance, algorithms[i], 0);
        }
        ExportRequest request =
            side_by_side(runs, count, runs[0].instance->count, runs[0].instance->count);
        Slides slides = slides_of(&request);
        slides_next(&slides);
        Figure figure = figure_on_slide(&slides.slide, 0.86, &(LeftOut){0});
        ck_assert_msg(figure.height <= SLIDE_HEIGHT, "seed %d: %f", (int)seed, figure.height);
        for (const Shape *shape = figure.shapes; shape < figure.shapes + figure.count; shape++)
            ck_assert_msg(shape->area.x +
                                  shape->area.width / (1 + (shape->anchor == ANCHOR_MIDDLE)) <=
                              SLIDE_WIDTH + FONT_SIZE,
                          "seed %d: %s", (int)seed, shape->text);
        figure_free(&figure);
        slides_free(&slides);
        for (size_t i = 0; i < count; i++)
            test_run_free(&runs[i]);
    }
}
END_TEST

START_TEST(names_show_in_every_format_as_text)
{
    static const char *const name = "<b>&\\x 5%";
    TestRun run = test_run_of(instance_of_letters("bw"), "ff", 1);
    instance_name_item(run.instance, 1, name, strlen(name));
    char *text = exported(&run, (size_t)_i);
    assert_contains(text, _i == TEXT   ? name
                          : _i == TIKZ ? "w: \\textless{}b\\textgreater{}\\&\\textbackslash{}x 5\\%"
                                       : ">w: &lt;b&gt;&amp;\\x 5%<");
    free(text);
    test_run_free(&run);
}
END_TEST

START_TEST(names_show_in_reasons_but_not_in_those_of_the_trace)
{
    TestRun run = test_run_of(instance_of_letters("bw"), "ff", 0);
    instance_name_item(run.instance, 0, "Help!", 5);
    Text text = {0};
    explain_step(&text, &run.cursor, &run.player);
    explain_placement(&text, &run.cursor);
    cursor_seek(&run.cursor, 2);
    explain_bin(&text, &run.cursor, 0, ", ", 2);
    assert_contains(text.chars,
                    "“Help!”: The first item opened bin 1.Item 1 “Help!” is black and opened");
    assert_contains(text.chars, "#2 white, #1 black “Help!”");
    text_free(&text);

    FILE *out = open_memstream(&text.chars, &text.length);
    write_trace_json(out, run.history, &run.player, NULL);
    fclose(out);
    assert_contains(text.chars, "\"color\":\"black\",\"name\":\"Help!\",\"size\"");
    assert_contains(text.chars, "\"reason\":\"The first item");
    assert_contains(text.chars, "\"color\":\"white\",\"size\"");
    text_free(&text);
    test_run_free(&run);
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
    tcase_add_test(tests, a_figure_writes_the_lead_within_each_bin_with_its_sign);
    tcase_add_test(tests, colors_past_the_letters_are_told_apart);
    tcase_add_loop_test(tests, every_format_has_the_violation_and_the_next_item, 0, FORMATS);
    tcase_add_loop_test(tests, every_format_has_the_same_panels_and_the_proof, 0, FORMATS);
    tcase_add_loop_test(tests, a_proof_that_was_asked_for_shows_where_sizes_matter, 0, FORMATS);
    tcase_add_test(tests, the_numbers_of_crowded_bins_never_overlap);
    tcase_add_loop_test(tests, where_sizes_matter_the_promise_replaces_the_verdicts, 0,
                        COUNT_OF(sized));
    tcase_add_test(tests, shelves_line_up_and_nothing_jumps_between_steps);
    tcase_add_loop_test(tests, all_that_a_slide_has_lies_on_the_slide, 0, RUN_LIMIT);
    tcase_add_loop_test(tests, names_show_in_every_format_as_text, 0, FORMATS);
    tcase_add_test(tests, names_show_in_reasons_but_not_in_those_of_the_trace);
    return suite;
}
