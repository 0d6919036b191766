/* A shelf at any scale, and the signs of the legend. */
#include "chromabin/picture/shelves.h"

#include "chromabin/base/random.h"
#include "chromabin/base/text.h"
#include "support.h"

#include <ctype.h>

static int sign(int64_t number)
{
    return (number > 0) - (number < 0);
}

START_TEST(a_shelf_keeps_every_comparison_at_any_scale)
{
    Random random = {1};
    for (int round = 0; round < 20000; round++) {
        uint64_t scale = (uint64_t[]){4, 30, 1000000}[round % 3];
        int32_t gray = 1 + (int32_t)random_below(&random, scale),
                places =
                    gray + (int32_t)random_below(&random, round % 2 ? 3 : 2 * (uint64_t)gray + 1),
                kept = places - (places > gray && round % 5 > 0);
        int32_t near[] = {1, gray, places, 1 + (int32_t)random_below(&random, 4 * scale)};
        int32_t bins = near[random_below(&random, 4)] + (int32_t)random_below(&random, 3) - 1;
        int width = LEAST_SHELF_CELLS + round % 40;
        Shelf shelf = {.bins = (size_t)bins, .gray = gray, .kept = kept, .places = places};
        ShelfCells cells = shelf_cells(&shelf, 3 * (size_t)gray, width, 3);
        int32_t ends[] = {0, gray, kept, places, bins};
        int drawn[] = {0, cells.gray, cells.kept, cells.places, cells.bins};
        for (size_t i = 0; i < 25; i++)
            ck_assert(sign(drawn[i / 5] - drawn[i % 5]) == sign(ends[i / 5] - ends[i % 5]) &&
                      drawn[i % 5] <= width);
    }
}
END_TEST

START_TEST(no_sign_can_be_taken_for_the_letter_of_a_color)
{
    for (Mark mark = 0; mark < MARKS; mark++) {
        Text ascii = {0};
        text_add_printable(&ascii, mark_look(mark).sign, false);
        ck_assert(ascii.length != 1 || !isalnum((unsigned char)*ascii.chars));
        text_free(&ascii);
    }
}
END_TEST

Suite *shelf_suite(void)
{
    Suite *suite = suite_create("shelf");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_shelf_keeps_every_comparison_at_any_scale);
    tcase_add_test(tests, no_sign_can_be_taken_for_the_letter_of_a_color);
    return suite;
}
