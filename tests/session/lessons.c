/* The bundled files, and what the lessons' fixed words rest on. */
#include "chromabin/base/memory.h"
#include "chromabin/lesson/question.h"
#include "support.h"

#include <stdlib.h>

START_TEST(every_bundled_file_opens_with_a_title_and_each_lesson_has_a_recap)
{
    for (const BundledFile *bundled = bundled_files; bundled->name; bundled++) {
        Instance *instance = instance_of_bundled(bundled->name);
        ck_assert_msg(*instance->title && strlen(instance->title) <= (bundled->is_lesson ? 34 : 62),
                      "%s needs a title that fits the start screen", bundled->name);
        ck_assert(instance_is_lesson(instance) == bundled->is_lesson);
        if (bundled->is_lesson) {
            ck_assert_uint_ge(question_count(instance), 2);
            size_t recaps = 0;
            for (size_t i = 0; i < instance->cue_count; i++)
                recaps += strncmp(instance->cues[i].text, "Recap", 5) == 0;
            ck_assert_uint_eq(recaps, 1);
        }
        instance_free(instance);
    }
}
END_TEST

/* Figures that a lesson states without a live value, since they lie some items ahead. */
static const struct {
    const char *lesson, *player;
    size_t step, bins, d;
} figures[] = {
    {"lesson-3", "ff", 6, 3, 2}, {"lesson-4", "ff", 12, 5, 4}, {"lesson-4", "ff", 20, 6, 4}};

START_TEST(a_fixed_figure_is_that_of_the_run)
{
    Instance *instance = instance_of_bundled(figures[_i].lesson);
    History *history = history_of(instance, figures[_i].player);
    ck_assert_uint_eq(history_bins(history, figures[_i].step), figures[_i].bins);
    ck_assert_uint_eq(history_d(history, figures[_i].step), figures[_i].d);
    history_free(history);
    instance_free(instance);
}
END_TEST

/* Of the items after the page, as many as a task may have. */
static void write_following(Text *letters, const Page *page)
{
    const Instance *lesson = page->instance;
    for (size_t i = page->step; i < MIN(lesson->count, page->step + TASK_ITEM_LIMIT); i++)
        text_add(letters, "%c", *instance_color_name(lesson, lesson->colors[i]));
}

START_TEST(a_task_is_won_by_the_items_that_follow_it)
{
    Instance *lesson = instance_of_bundled(bundled_files[_i].name);
    LessonRun runs = {.instance = lesson};
    CueState setting = {0};
    Error error;
    for (Page page = {.instance = lesson}; page_next_stop(&page);) {
        if (!page.question || page.question->kind != CUE_TASK)
            continue;
        Text letters = {0};
        write_following(&letters, &page);
        cue_state_advance(&setting, &page);
        ck_assert_msg(
            question_is_right(&page, cue_state_run(&setting, &runs, &error), text_string(&letters)),
            "%s does not win: %s", text_string(&letters), page.question->text);
        text_free(&letters);
    }
    lesson_run_free(&runs);
    instance_free(lesson);
}
END_TEST

Suite *lessons_suite(void)
{
    Suite *suite = suite_create("lessons");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, every_bundled_file_opens_with_a_title_and_each_lesson_has_a_recap);
    tcase_add_loop_test(tests, a_fixed_figure_is_that_of_the_run, 0, COUNT_OF(figures));
    tcase_add_loop_test(tests, a_task_is_won_by_the_items_that_follow_it, 0, 8);
    return suite;
}
