/* hunt, with outside programs. */
#include "chromabin/base/memory.h"
#include "cli/shell.h"

#define HUNT(answer)                                                                               \
    "chromabin hunt -a 'exec:while read verb _; do [ $verb = ask ] && " answer "; done' "

static const struct {
    const char *command;
    int status;
    const char *part;
} cases[] = {
    {HUNT("echo new") "--break bound", 0, "these 3 items. This may not be the shortest"},
    {HUNT("echo new") "--break bound", 0, "view: inspect"},
    {HUNT("echo new") "--break bound | chromabin run -", 0, "program-1"},
    {HUNT("echo new") "--break bound --colors 1 --time-limit 0.1", 1, "This proves nothing"},
    {HUNT("echo 1") "--break bound", 2, "bin 1 is illegal"},
    {HUNT("exit 3") "--break main", 2, "The input so far: --letters b\n"},
    /* Only its first run is wasteful. */
    {"chromabin hunt --break bound --max-opt 1 -a 'exec:mkdir ran && next=new || next=1; bin=new;"
     " while read verb _; do [ $verb = ask ] && echo $bin && bin=$next; done' > found.cbp"
     " && grep -q 'made different ones' found.cbp && chromabin run found.cbp",
     0, "item 3 (bound)"},
    {"chromabin hunt -a baf --break main --time-limit 60", 1, "every reachable state"},
    {"chromabin hunt -a exec:cat --worst", 2, "write it as a rule"},
};

START_TEST(the_command_ends_as_promised)
{
    assert_shell(cases[_i].command, cases[_i].status, cases[_i].part);
}
END_TEST

Suite *hunt_exec_suite(void)
{
    Suite *suite = suite_create("hunt_exec");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_loop_test(tests, the_command_ends_as_promised, 0, COUNT_OF(cases));
    return suite;
}
