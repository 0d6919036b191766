/* The optimum's shelves, with their reserved places (Theorem 2.3). */
#include "chromabin/core/future_discrepancy.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/cues.h"
#include "chromabin/lesson/lesson_run.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/picture/panels.h"
#include "chromabin/picture/shelves.h"
#include "chromabin/picture/views.h"
#include "support.h"

#include <string.h>

typedef struct {
    Instance *instance;
    Looks looks;
    Run run;
} Offline;

static void open_offline(Offline *run, Instance *instance)
{
    Player player = the_optimum;
    Error error;
    History *history = optimum_record(&player, instance, 1, &error);
    ck_assert_ptr_nonnull(history);
    *run = (Offline){instance, looks_of(instance), run_of(&player, history)};
    run->run.own_history = history;
}

static void close_offline(Offline *run)
{
    run_free(&run->run);
    instance_free(run->instance);
}

static Picture picture_at(Offline *run, size_t step)
{
    Presentation presentation = {.view = VIEW_SHELVES, .asked = parts_of(PART_LOSSES)};
    run_seek(&run->run, step);
    run_analyze(&run->run, presentation);
    return picture_of(&run->run, 1, 0, &run->looks, presentation,
                      views_choose(run->instance, presentation), NO_COLOR);
}

/* Reads the table, which must have one sign for each color. */
static Verdict verdict_at(Offline *run, size_t step)
{
    Picture picture = picture_at(run, step);
    size_t colors = run->instance->palette.count, holding = 0, violated = 0;
    Panel table = color_table(&picture, (PanelFormat){.name_letters = 1, .color_rows = colors});
    for (const Span *span = table.spans; span < table.spans + table.count; span++) {
        holding += span->kind == SPAN_CELL && strcmp(span->text, "✓") == 0;
        violated += span->kind == SPAN_CELL && strcmp(span->text, "✗") == 0;
    }
    panel_free(&table);
    ck_assert_uint_eq(holding + violated, colors);
    return violated > 0 ? VIOLATED : HOLDS;
}

static int naive_fd(const Instance *instance, size_t step, ColorId color)
{
    int lead = 0, most = 0;
    for (size_t item = step; item < instance->count; item++) {
        lead += instance->colors[item] == color ? 1 : -1;
        most = MAX(most, lead);
    }
    return most;
}

static void check_shelves(Offline *run, size_t step)
{
    Picture picture = picture_at(run, step);
    int d = (int)discrepancy_lb2(run->instance, run->instance->count);
    for (ColorId color = 1; color <= run->instance->palette.count; color++) {
        Shelf shelf = shelf_of_color(&picture, &run->run, color);
        int fd = naive_fd(run->instance, step, color),
            next = naive_fd(run->instance, step + 1, color);
        ck_assert((int)shelf.places == d && (int)shelf.kept == d - fd &&
                  (int)shelf.gray == d - MAX(fd, next) && (int)shelf.bins <= d - fd);
    }
    ck_assert(verdict_at(run, step) == HOLDS && !run_violations(&run->run));
    ck_assert_ptr_null(strstr(text_string(&run->run.reason), "Knowing"));
}

static void check_answers(Offline *run, size_t step)
{
    LessonRun lesson_run = lesson_run_of(&run->run.player, run->run.history);
    const HistoryCursor *cursor = &run->run.cursor;
    int fills[64] = {0}, most = 0;
    for (BinId bin = 0; bin < cursor->bin_count; bin++) {
        ColorId top = cursor_top(cursor, bin);
        if (top != run->instance->colors[step])
            fills[bin] = cursor->n_of_color[top] + naive_fd(run->instance, step, top);
        most = MAX(most, fills[bin]);
    }
    for (BinId bin = 0; bin <= cursor->bin_count; bin++)
        ck_assert(lesson_run_allows(&lesson_run, step, bin) ==
                  (most > 0 ? fills[bin] == most : bin == cursor->bin_count));
    lesson_run_free(&lesson_run);
}

START_TEST(the_optimum_keeps_off_the_reserved_places)
{
    Random random = {23};
    for (uint64_t round = 0; round < 300; round++) {
        char letters[32] = {0};
        for (size_t i = 0; i <= round % 30; i++)
            letters[i] = "bwrbgy"[random_below(&random, 2 + round % 7 % 5)];
        Offline run;
        open_offline(&run, instance_of_letters(letters));
        for (size_t step = 0; step <= run.instance->count; step++) {
            check_shelves(&run, step);
            if (step < run.instance->count)
                check_answers(&run, step);
        }
        close_offline(&run);
    }
}
END_TEST

START_TEST(a_manual_move_may_leave_a_bin_on_a_reserved_place)
{
    Instance *instance = instance_of_letters("bw");
    instance_set_moves(instance, "opt", (BinId[]){0, 1}, 2);
    Offline run;
    open_offline(&run, instance);
    ck_assert(verdict_at(&run, 2) == HOLDS);
    ck_assert_ptr_nonnull(strstr(text_string(&run.run.reason), "chose"));
    close_offline(&run);

    instance = instance_of_letters("bwb");
    instance_set_moves(instance, "opt", (BinId[]){0, 1, 2}, 3);
    open_offline(&run, instance);
    ck_assert(verdict_at(&run, 2) == VIOLATED);
    close_offline(&run);
}
END_TEST

START_TEST(sizes_and_older_lessons_have_no_reserved_places)
{
    const char *texts[] = {"format: 4\npage: Look.\nblack\n", "format: 3\npage: Look.\nblack\n",
                           "black 1/2\n"};
    Offline run;
    open_offline(&run, instance_of_text(texts[_i]));
    ck_assert((run.run.history->future != NULL) == (_i == 0));
    close_offline(&run);
}
END_TEST

Suite *reserve_suite(void)
{
    Suite *suite = suite_create("reserve");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, the_optimum_keeps_off_the_reserved_places);
    tcase_add_test(tests, a_manual_move_may_leave_a_bin_on_a_reserved_place);
    tcase_add_loop_test(tests, sizes_and_older_lessons_have_no_reserved_places, 0, 3);
    return suite;
}
