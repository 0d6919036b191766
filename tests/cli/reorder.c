/* The reorder command. */
#include "chromabin/base/memory.h"
#include "cli/shell.h"

#define TIES                                                                                       \
    "printf 'capacity: 9\\nr 2 @\"a\"\\ng 5\\nb 2 @\"c\"\\nr 5 @\"d\"\\n' | chromabin reorder - "

/* clang-format off */
static const struct {
    const char *command;
    int status;
    const char *part;
} scripts[] = {
    {TIES "--by decreasing", 0, "capacity: 9\ng 5\nr 5 @\"d\"\nr 2 @\"a\"\nb 2 @\"c\"\n"},
    {TIES "--by increasing", 0, "capacity: 9\nr 2 @\"a\"\nb 2 @\"c\"\ng 5\nr 5 @\"d\"\n"},
    {TIES "--by best 2>/dev/null", 0, "title: reordered: 2 bins, proved optimal (lower bound 2)\n"},
    {TIES "--by best >/dev/null", 0, "2 bins, proved optimal (lower bound 2)\n"},
    {TIES "--by size", 2, "--by takes best, decreasing, increasing or random, not 'size'"},
    {TIES, 2, "--by"},
    {"chromabin reorder --letters bbbbwww --by best 2>/dev/null", 0,
     "black\nwhite\nblack\nwhite\nblack\nwhite\nblack\n"},
    {"printf 'capacity: 10\\n5\\n4\\n4\\n3\\n2\\n2\\n' |"
     "chromabin reorder - --by best", 0, "2 bins, proved optimal"},
    {"chromabin gen random -n 300 --colors 2 --capacity 100 --max-size 50 |"
     "chromabin reorder - --by best --time-limit 0.000001 >/dev/null", 0, "the best found (lower"},
    {"chromabin reorder why-case-2 --by random >a; grep -c say: a", 1, "is left out"},
    {"printf 'format: 2\\nb 1/3\\nw 1/2\\nwitness: 1 1\\n' | chromabin reorder - --by decreasing >a;"
     "grep -c witness a", 1, "is left out"},
    {"for s in 1 2 1; do chromabin reorder radio --by random --seed $s 2>/dev/null |"
     "grep -v -e ^title -e ^seed | cksum; done | sort -u | wc -l", 0, "2\n"},
    {"printf 'title,genre,duration\\nA,rock,3:45\\nB,pop,4:00\\n' >a.csv;"
     "chromabin reorder a.csv --capacity 6:00 --by decreasing", 0,
     "capacity: 6:00\npop 4:00 @\"B\"\nrock 3:45 @\"A\"\n"},
};
/* clang-format on */

START_TEST(a_script_ends_as_it_should)
{
    assert_shell(scripts[_i].command, scripts[_i].status, scripts[_i].part);
}
END_TEST

Suite *reorder_suite(void)
{
    Suite *suite = suite_create("reorder");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_loop_test(tests, a_script_ends_as_it_should, 0, COUNT_OF(scripts));
    return suite;
}
