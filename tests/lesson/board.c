/* Derivations: their numbers, their check, and how they appear on the screen and in exports. */
#include "chromabin/lesson/board.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/export/export.h"
#include "chromabin/io/read/input.h"
#include "naive.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

/* After these 17 items BAF has N = (3, 3, 0), CD = (1, 3, 0) and d = 4. The next item is red. */
#define POSITION                                                                                   \
    "format: 5\nalgorithm: baf\n4 x black, 2 x white, red, black, white, red, 4 x black\n"         \
    "3 x white\n"

static void write_sides(Text *text, const FormulaSides *sides)
{
    text_add(text, "%s|%s|%s", text_string(&sides->left), text_string(&sides->relation),
             text_string(&sides->right));
}

/* Returns the terms and the totals of the last line of the lesson's first derivation. */
static Text numbers_of_last_line(const char *lesson)
{
    Instance *instance = instance_of_text(lesson);
    Page page;
    ck_assert(page_first_stop(instance, &page));
    page = page_completed(&page);
    CueState setting = {0};
    cue_state_advance(&setting, &page);
    LessonRun runs = {.instance = instance};
    Error error;
    Board board = board_of(&page, cue_state_run(&setting, &runs, &error));
    const BoardLine *line = &board.lines[board.count - 1];
    Text text = {0};
    if (line->has_numbers) {
        write_sides(&text, &line->numbers.terms);
        text_add(&text, " so ");
        write_sides(&text, &line->numbers.totals);
    }
    board_free(&board);
    lesson_run_free(&runs);
    instance_free(instance);
    return text;
}

static const struct {
    const char *lines, *numbers;
} worked[] = {
    {"line: 2α_b + 2α_w ≤ CD_b + CD_w + 1", "2·1 + 2·1|≤|1 + 3 + 1 so 4|≤|5"},
    {"line: α_b + α_w + α_r ≤ 0 | a reason", "1 + 1 + (−2)|≤|0 so 0|≤|0"},
    {"line: alpha_red <= -2", "−2|≤|−2 so −2|≤|−2"},
    {"line: bins ≤ ⌈d/2⌉ + d = ⌈1.5·d⌉", "6|≤|2 + 4 = 6 so 6|≤|6 = 6"},
    {"line: ⌊7/2⌋ < ceil(7/2)", "3|<|4 so 3|<|4"},
    {"line: 2(d − 1)/4 = 1.5", "2·(4 − 1)/4|=|1.5 so 1.5|=|1.5"},
    {"line: 1/3 + 1/3 + 1/3 = 1", "1/3 + 1/3 + 1/3|=|1 so 1|=|1"},
    {"line: CD_b′ = CD_b − 1", "0|=|1 − 1 so 0|=|0"},
    {"line: N_b = 3\nline: ≥ α_b", "|≥|1 so |≥|1"},
    {"let: c = white, n = d + 1\nline: CD_c < n", "3|<|5 so 3|<|5"},
    {"let: c = {top 1}\nlet: c = red\nline: N_c = 0", "0|=|0 so 0|=|0"},
    {"line: pseudo bins ≥ OPT", "6|≥|4 so 6|≥|4"},
    {"line: many > few | in words | {bins} > {d}", "6|>|4 so 6|>|4"},
    {"line: many > few | with no numbers | -", ""},
    {"violation: α_b ≤ CD_b − 1", "1|>|1 − 1 so 1|>|0"},
};

START_TEST(a_line_gets_the_numbers_of_the_picture)
{
    Text lesson = {0};
    text_add(&lesson, POSITION "page: Look.\n%s\nred\n", worked[_i].lines);
    Text numbers = numbers_of_last_line(lesson.chars);
    ck_assert_str_eq(text_string(&numbers), worked[_i].numbers);
    text_free(&numbers);
    text_free(&lesson);
}
END_TEST

START_TEST(sizes_are_exact_even_where_they_are_shown_rounded)
{
    Text numbers = numbers_of_last_line("algorithm: ff\nblack 1/7, white 1e-9\npage: Look.\n"
                                        "line: {level 1} − 1/7 = LB₁ − 1/7\nline: > 0");
    ck_assert_str_eq(text_string(&numbers), "|>|0 so |>|0");
    text_free(&numbers);
}
END_TEST

static bool is_accepted(const char *lesson, Error *error)
{
    InstanceList list = {0};
    write_text_file("lesson.cbp", lesson);
    bool ok = read_input("lesson.cbp", &(ReadOptions){0}, &list, error);
    instance_list_free(&list);
    return ok;
}

static const struct {
    const char *lines, *complaint;
} refused[] = {
    {"page: Look.\nline: α_b < CD_b", "lesson.cbp:6: the line is false here, since 1 = 1"},
    {"page: Look.\nline: d = 4 ≤ 3", "false here, since 4 = 4 > 3"},
    {"page: Look.\nline: d = 4\nsum: ≥ 5", "lesson.cbp:7: the line is false here, since the line"},
    {"page: Look.\nviolation: α_b ≤ CD_b", "marked as a violation, but it holds"},
    {"page: Look.\nline: x ≤ d", "'x' has no value"},
    {"page: Look.\nline: N_g ≤ d", "no item has the color 'green'"},
    {"page: Look.\nline: Just words", "the line has no relation"},
    {"page: Look.\nline: ≤ d", "no line with numbers stands above"},
    {"page: Look.\nline: (d ≤ 4", "a ) is missing"},
    {"page: Look.\nline: d ≤", "a number or a symbol is missing"},
    {"page: Look.\nline: d d ≤ 4", "an operator or a relation"},
    {"page: Look.\nline: 1/(d − 4) ≤ 4", "divides by 0"},
    {"page: Look.\nline: {top 1} ≤ 4", "which is no number"},
    {"let: n = n + 1\npage: Look.\nline: n ≤ 4", "defined by itself"},
    {"let: a = b·b·b·b·b·b·b·b·b, b = c·c·c·c·c·c·c·c·c, c = d·d·d·d·d·d·d·d·d\npage: Look.\n"
     "line: a > 0",
     "too long"},
    {"let: n\npage: Look.", "write each definition"},
    {"line: d ≤ 4", "put a 'page:' above"},
    {"watch: radio\npage: Look.\nline: d ≤ 4\npage: On.", "can have no derivation"},
};

START_TEST(a_false_or_broken_line_is_reported_when_the_lesson_is_read)
{
    Text lesson = {0};
    Error error;
    enter_empty_home();
    text_add(&lesson, POSITION "%s\nred\n", refused[_i].lines);
    ck_assert(!is_accepted(lesson.chars, &error));
    assert_contains(error.message, refused[_i].complaint);
    text_free(&lesson);
}
END_TEST

START_TEST(the_check_agrees_with_the_naive_secondary_invariant)
{
    Random random = {29};
    size_t violated = 0;
    enter_empty_home();
    for (int round = 0; round < 150; round++) {
        Text lesson = {0};
        text_add(&lesson, "algorithm: nf\nblack, white, red\n");
        for (size_t count = random_below(&random, 20); count > 0; count--)
            text_add(&lesson, "%s\n",
                     (const char *[]){"black", "white", "red"}[random_below(&random, 3)]);
        Instance *instance = instance_of_text(lesson.chars);
        Naive naive = naive_new(instance);
        while (naive.step < instance->count)
            naive_step(&naive, "nf", 0);
        bool holds = 2 * naive_alpha(&naive, 1) + 2 * naive_alpha(&naive, 2) <=
                     naive_cd(&naive, 1) + naive_cd(&naive, 2) + 1;
        text_add(&lesson, "page: Look.\nline: 2α_b + 2α_w ≤ CD_b + CD_w + 1\n");
        Error error;
        ck_assert_int_eq(is_accepted(lesson.chars, &error), holds);
        violated += !holds;
        naive_free(&naive);
        instance_free(instance);
        text_free(&lesson);
    }
    ck_assert(violated > 10 && violated < 140);
}
END_TEST

static const char derivation[] =
    POSITION "claim: Claim: α_c ≤ CD_c\npage: Three things hold.\n"
             "line: α_b + α_w + α_r ≤ 0 | the bound\n"
             "line: α_b ≤ CD_b | the main invariant\n"
             "sum: 2α_b + α_w + α_r ≤ CD_b | their sum\n"
             "number: What is α_r?\nright: {alpha red}\npage: That is all.\nred\n";

START_TEST(lines_appear_one_at_a_time_on_one_page_and_nothing_moves)
{
    static const char *const reasons[] = {"the bound", "the main invariant", "their sum"};
    App *app = drive_input(derivation, NULL, 0);
    drive_resize(app, _i == 0 ? 80 : 44, 30);
    Rect text = drive_expect(app, "Three things hold.");
    for (size_t shown = 0; shown <= COUNT_OF(reasons); shown++) {
        for (size_t i = 0; i < COUNT_OF(reasons); i++)
            ck_assert_int_eq(drive_find(app, reasons[i], &(Rect){0}), i < shown);
        ck_assert_int_eq(drive_expect(app, "Three things hold.").y, text.y);
        ck_assert_int_eq(drive_expect(app, "Claim: α_c ≤ CD_c").y, text.y - 1);
        drive_expect(app, "page 1/3");
        drive_key(app, K_PAGE_DOWN);
    }
    drive_expect(app, "What is α_r?");
    drive_expect(app, _i == 0 ? "2·1 + 1 + (−2) ≤ 1" : "1 ≤ 1");
    drive_key(app, K_PAGE_UP);
    drive_key(app, K_PAGE_UP);
    drive_expect_no(app, "their sum");
    drive_expect(app, "the main invariant");
    app_close(app);
}
END_TEST

START_TEST(the_relations_of_a_derivation_are_aligned)
{
    App *app = drive_input(derivation, NULL, 0);
    drive_keys(app, "   ");
    ck_assert_int_eq(drive_expect(app, "α_r ≤ 0").x, drive_expect(app, "α_b ≤ CD_b").x);
    app_close(app);
}
END_TEST

START_TEST(a_derivation_does_not_stay_under_the_picture_of_another_algorithm)
{
    App *app = drive_input(POSITION "page: Look.\nline: bins = 6 | for BAF\n"
                                    "algorithm: nf\nnumber: What is d?\nright: 4\n",
                           NULL, 0);
    drive_key(app, ' ');
    drive_expect(app, "for BAF");
    drive_key(app, ' ');
    drive_expect(app, "What is d?");
    drive_expect_no(app, "for BAF");
    app_close(app);
}
END_TEST

static const struct {
    size_t format;
    const char *expected;
} exported[] = {
    {1, "$2\\alpha _{\\mbox{\\fontsize{7}{7}\\selectfont$b$}} + \\alpha _{"},
    {1, "$\\mathsf{CD}_{"},
    {2, " CD_b   their sum"},
    {3, "<tr class=\"sum\"><td>2α<sub>b</sub> + α<sub>w</sub> + α<sub>r</sub></td><td>≤ CD<sub>b"},
    {3, "<td>2·1 + 1 + (−2)</td><td>≤ 1</td>"},
};

/* Exports all the pages of a lesson. The caller frees the result. */
static char *slides_as_text(const char *lesson, size_t format)
{
    TestRun run = test_run_of(instance_of_text(lesson), "baf", 0);
    ExportRequest request = {.lineup = {{run.player}, 1},
                             .histories = {run.history},
                             .named = {run.player},
                             .is_sequence = true,
                             .last = run.instance->count};
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    export_format_at(format)->write(out, &request);
    fclose(out);
    test_run_free(&run);
    return text;
}

START_TEST(pseudocode_keeps_its_indentation_in_tikz)
{
    char *text = slides_as_text("format: 5\nwords: A rule\\nif so:\\n    do   this\nblack\n", 1);
    assert_contains(text, "at (0.00,54.56) {if so:}");
    assert_contains(text, "at (9.63,64.56) {do~~ this}");
    free(text);
}
END_TEST

START_TEST(an_export_has_one_slide_with_all_the_lines)
{
    char *text = slides_as_text(derivation, exported[_i].format);
    size_t heads = 0;
    ck_assert_msg(strstr(text, exported[_i].expected), "no %s", exported[_i].expected);
    /* The derivation has one slide, and the question under it has another. */
    for (const char *at = text; (at = strstr(at + 1, "Three things hold."));)
        heads++;
    ck_assert_uint_eq(heads, 2);
    free(text);
}
END_TEST

START_TEST(a_derivation_is_saved_in_format_5_and_has_no_dots)
{
    App *app = drive_input("black, white\npage: Look.\nline: d = 1\n", NULL, 0);
    char *saved = cbp_of(app->session.instance);
    assert_contains(saved, "format: 5\n");
    assert_contains(saved, "page: Look.\nline: d = 1\n");
    ck_assert(!app_picture(app).has_dots && !app_picture(app).view->has_shelves);
    free(saved);
    app_close(app);
}
END_TEST

START_TEST(a_lesson_can_hide_the_arrows_of_the_last_item)
{
    App *app = drive_input("black\npage: With.\nhide: changes\npage: Without.\n", NULL, 1);
    drive_expect(app, "1↑");
    drive_key(app, ' ');
    drive_expect_no(app, "↑");
    ck_assert_int_eq(app->session.instance->format, 5);
    app_close(app);
}
END_TEST

START_TEST(the_counts_of_the_items_to_come_peak_at_fd)
{
    App *app = drive_input("format: 5\nalgorithm: opt\nhide: all\nshow: counts\nblack\n"
                           "page: Look.\nwhite, 3 x black, red\n",
                           NULL, 0);
    Rect row = drive_expect(app, "count of black −1   0   1   2   1   FD_b = 2");
    drive_expect(app, "count of white  1   0  −1  −2  −3   FD_w = 1");
    Rect peak = drive_expect(app, "2   1   FD_b");
    ck_assert(peak.y == row.y && cell_at(app, peak.x, peak.y)->style.paper != SHADE_DEFAULT);
    app_close(app);
}
END_TEST

Suite *board_suite(void)
{
    Suite *suite = suite_create("board");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, a_line_gets_the_numbers_of_the_picture, 0, COUNT_OF(worked));
    tcase_add_test(tests, sizes_are_exact_even_where_they_are_shown_rounded);
    tcase_add_loop_test(tests, a_false_or_broken_line_is_reported_when_the_lesson_is_read, 0,
                        COUNT_OF(refused));
    tcase_add_test(tests, the_check_agrees_with_the_naive_secondary_invariant);
    tcase_add_loop_test(tests, lines_appear_one_at_a_time_on_one_page_and_nothing_moves, 0, 2);
    tcase_add_test(tests, a_derivation_does_not_stay_under_the_picture_of_another_algorithm);
    tcase_add_test(tests, pseudocode_keeps_its_indentation_in_tikz);
    tcase_add_test(tests, the_relations_of_a_derivation_are_aligned);
    tcase_add_loop_test(tests, an_export_has_one_slide_with_all_the_lines, 0, COUNT_OF(exported));
    tcase_add_test(tests, a_derivation_is_saved_in_format_5_and_has_no_dots);
    tcase_add_test(tests, a_lesson_can_hide_the_arrows_of_the_last_item);
    tcase_add_test(tests, the_counts_of_the_items_to_come_peak_at_fd);
    return suite;
}
