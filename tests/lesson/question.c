/* Every answer to every question of the course, against a judge that goes by the definitions. */

#include "chromabin/lesson/question.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/picture/picture.h"
#include "chromabin/picture/views.h"
#include "naive.h"
#include "support.h"

enum { LESSONS = 17, LONGEST_TASK = 8 };

/* The numbers and choices that are right, in the order of their questions. */
static const double keys[LESSONS][8] = {
    {3, 3},           {2, 2, 4},        {3, 2},    {5, 2, 6, 5},
    {1, -1, 3, 2, 1}, {0, 3, 2},        {2, 1, 3}, {3, 2, 2, 2, 1, 6, 3},
    {2, 1, 16},       {2, 3, 2, -1, 1}, {2, 3},    {2, 4},
    {15, 2, 3, 18},   {9, 3, 10},       {6, 5, 2}, {9, 3},
    {5, 1, 19}};

/* After the page's items. A manual move of the course covers another bin, and opens none. */
static Naive naive_at(const Instance *instance, const Page *page, const LessonRun *lesson_run)
{
    Naive naive = naive_new(instance);
    for (size_t item = 0; item < page->step; item++) {
        const Record *record = &lesson_run->history->records[item];
        ColorId before[16] = {0};
        memcpy(before, naive.tops, naive.bins * sizeof(ColorId));
        size_t bin = naive_step(&naive, lesson_run->player.name, 0);
        if (record->reason.kind == REASON_MANUAL) {
            naive.tops[bin] = before[bin];
            naive.tops[record->bin] = instance->colors[item];
        }
    }
    return naive;
}

/* The highest lead that the color takes from that item on. */
static int future_discrepancy(const Instance *instance, size_t from, ColorId color)
{
    int lead = 0, peak = 0;
    for (size_t item = from; item < instance->count; item++) {
        lead += instance->colors[item] == color ? 1 : -1;
        peak = MAX(peak, lead);
    }
    return peak;
}

/* The optimum covers the other color with the largest N + FD. */
static bool is_on_fullest_shelf(const Page *page, const LessonRun *lesson_run, size_t bin)
{
    const Instance *instance = page->instance;
    ColorId tops[16] = {0};
    int loads[COUNT_OF(tops)] = {0}, most = 0;
    size_t bins = 0;
    for (size_t item = 0; item < page->step; item++) {
        size_t taken = lesson_run->history->records[item].bin;
        tops[taken] = instance->colors[item];
        bins = MAX(bins, taken + 1);
    }
    for (size_t i = 0; i < bins; i++) {
        if (tops[i] == instance->colors[page->step])
            continue;
        loads[i] = future_discrepancy(instance, page->step + 1, tops[i]);
        for (size_t other = 0; other < bins; other++)
            loads[i] += tops[other] == tops[i];
        most = MAX(most, loads[i]);
    }
    return bin < bins && loads[bin] == most;
}

/* BAF and the optimum name a color, so any bin of that color is as good. The others name a bin. */
static bool is_right_bin(const Page *page, const LessonRun *lesson_run, size_t bin)
{
    if (strcmp(lesson_run->player.name, "opt") == 0)
        return is_on_fullest_shelf(page, lesson_run, bin);
    Naive before = naive_at(page->instance, page, lesson_run),
          after = naive_at(page->instance, page, lesson_run);
    size_t taken = naive_step(&after, lesson_run->player.name, 0);
    bool is_right =
        bin == taken || (lesson_run->player.algorithm == &baf && MAX(bin, taken) < before.bins &&
                         before.tops[bin] == before.tops[taken]);
    naive_free(&before);
    naive_free(&after);
    return is_right;
}

static bool wins_task(const Page *page, const LessonRun *lesson_run, const char *letters)
{
    Goal goal = task_goal(page);
    Instance *instance = task_instance(page, letters);
    Naive naive = naive_at(instance, page, lesson_run);
    bool is_won = false;
    while (!is_won && naive.step < instance->count && naive.step - page->step < goal.most_items) {
        naive_step(&naive, lesson_run->player.name, 0);
        if ((size_t)naive.d > goal.most_d)
            break;
        is_won = goal.kind == GOAL_BINS ? naive.bins >= goal.count
                 : goal.kind == GOAL_TOPS
                     ? (size_t)naive_n(&naive, instance->colors[naive.step - 1]) >= goal.count
                     : 2 * naive.bins > 3 * (size_t)naive.d + 1;
    }
    naive_free(&naive);
    instance_free(instance);
    return is_won;
}

/* Each returns how many answers are right. */
static size_t try_letters(const Page *page, LessonRun *lesson_run)
{
    size_t length = MIN(task_goal(page).most_items, LONGEST_TASK), count = 1, right = 0;
    for (size_t i = 0; i < length; i++)
        count *= 3;
    for (size_t number = 0; number < count; number++) {
        char letters[LONGEST_TASK + 1] = {0};
        for (size_t i = 0, rest = number; i < length; i++, rest /= 3)
            letters[i] = TASK_LETTERS[rest % 3];
        bool is_won = wins_task(page, lesson_run, letters);
        if (question_is_right(page, lesson_run, letters) != is_won)
            ck_abort_msg("%s is misjudged", letters);
        right += is_won;
    }
    return right;
}

static size_t try_numbers(const Page *page, LessonRun *lesson_run, double key)
{
    size_t right = 0;
    int parts = page->question->kind == CUE_NUMBER ? 4 : 1;
    for (int count = -3 * parts; count < 40 * parts; count++) {
        double number = (double)count / parts;
        char answer[16];
        snprintf(answer, sizeof answer, "%g", number);
        bool is_right = page->question->kind == CUE_ASK
                            ? number > 0 && is_right_bin(page, lesson_run, (size_t)number - 1)
                            : number == key;
        ck_assert_msg(question_is_right(page, lesson_run, answer) == is_right,
                      "%s is misjudged for: %s", answer, page->question->text);
        right += is_right;
    }
    return right;
}

START_TEST(each_answer_is_judged_as_by_the_definitions)
{
    Instance *lesson = instance_of_bundled(bundled_files[_i].name);
    LessonRun runs = {.instance = lesson};
    CueState setting = {0};
    const double *key = keys[_i];
    Error error;
    for (Page page = {.instance = lesson}; page_next_stop(&page);) {
        if (!page.question)
            continue;
        cue_state_advance(&setting, &page);
        LessonRun *lesson_run = cue_state_run(&setting, &runs, &error);
        CueKind kind = page.question->kind;
        ck_assert_uint_gt(kind == CUE_TASK
                              ? try_letters(&page, lesson_run)
                              : try_numbers(&page, lesson_run, kind == CUE_ASK ? 0 : *key++),
                          0);
    }
    lesson_run_free(&runs);
    instance_free(lesson);
}
END_TEST

/* The count of Theorem 5.1, as lesson 10 draws it. */
static size_t check_shares(Run *run, const Looks *looks)
{
    run_analyze(run, (Presentation){.overlay = OVERLAY_CHAINS});
    Presentation presentation = {.overlay = OVERLAY_CHAINS};
    Picture picture = picture_of(run, 1, 0, looks, presentation,
                                 views_choose(looks->instance, presentation), NO_COLOR);
    int32_t lead = 0;
    if (picture.interval.start == picture.interval.end)
        return 0;
    for (BinId bin = 0; bin < run->cursor.bin_count; bin++) {
        BinCharge entry = run->charges.entries[bin];
        int32_t share = picture_share(&picture, bin);
        ck_assert(entry.is_paid
                      ? share + (entry.partner == 0
                                     ? 0
                                     : picture_share(&picture, (BinId)entry.partner - 1)) >=
                            0
                      : share == 1);
        lead += share;
    }
    ck_assert_int_eq(lead, (int32_t)picture.interval.excess);
    return 1;
}

START_TEST(a_separated_bin_has_a_share_of_1_and_a_chain_at_least_0)
{
    size_t checked = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        Instance *instance = instance_of_text("capacity: 20\nblack 1, white 1");
        Random random = {seed};
        for (size_t i = 0; i < 40; i++)
            instance_append(instance, (Item){size_of(random_below(&random, 14)),
                                             1 + (ColorId)random_below(&random, 2)});
        Player player = player_of(seed % 2 ? &first_fit : &worst_fit);
        Looks looks = looks_of(instance);
        Run run;
        Error error;
        assert_ok(run_open(&run, &player, instance, NULL, &error), error);
        for (size_t step = 1; step <= instance->count; step++) {
            run_seek(&run, step);
            checked += check_shares(&run, &looks);
        }
        run_free(&run);
        instance_free(instance);
    }
    ck_assert_uint_gt(checked, 300);
}
END_TEST

Suite *question_suite(void)
{
    Suite *suite = suite_create("question");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, each_answer_is_judged_as_by_the_definitions, 0, LESSONS);
    tcase_add_test(tests, a_separated_bin_has_a_share_of_1_and_a_chain_at_least_0);
    return suite;
}
