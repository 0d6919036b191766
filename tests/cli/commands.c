/* The commands as a script sees them: output, JSON names and exit status. */
#include "chromabin/base/memory.h"
#include "cli/shell.h"

#include <stdlib.h>

/* clang-format off */
static const struct {
    const char *command;
    int status;
    const char *part;
} scripts[] = {
    {"chromabin --version", 0, "chromabin " PACKAGE_VERSION "\n"},
    {"chromabin --help", 0, "  adversary  "},
    {"for c in view run trace opt reorder gen adversary hunt verify play"
     " pack export grade list; do"
     " chromabin $c --help | grep -A1 ^Examples | grep -q chromabin || exit 1; done", 0, ""},
    {"chromabin list", 0, "  why-case-2 "},

    {"printf 'b 2/3\\nb 2/3\\nw 1' > a.cbp; chromabin run a.cbp --json", 0,
     "{\"instance\":\"a\",\"algorithm\":\"pseudo-baf\",\"items\":3,\"bins\":3,\"lb1\":\"7/3\","
     "\"lb2\":2,\"capacity\":\"1\",\"assignment\":[1,2,3]}\n"},
    {"echo 0.5 0.7 0.5 | chromabin run - --json", 0, "\"algorithm\":\"ff\",\"items\":3,\"bins\":2"},
    {"chromabin run - --json", 0, "\"items\":0,\"bins\":0,\"lb1\":\"0\",\"lb2\":0"},
    {"chromabin run why-case-2 -a all", 0,
     "why-case-2  greedy         22     7    0    4            4       1.750  item 18 (main)\n"},
    {"chromabin run nf-trap ff-trap -a nf", 0, "total of 2  nf"},
    {"printf '2\\n a\\n 10 1 1\\n5\\n b\\n 10 2 2\\n6\\n7\\n' | chromabin run - --csv", 0,
     "ratio,first_violation\na,ff,1,1,1/2,0,1,1.0000,\nb,ff,2,2,13/10,0,2,1.0000,\n"},
    {"echo b > =1+1.cbp; chromabin run ./=1+1.cbp --csv --no-header", 0, "'=1+1,pseudo-baf,1,1"},
    {"printf 'Genre,Length\\na,1\\n' | chromabin run -", 0,
     "colors from column 'Genre'; sizes from column 'Length'"},
    {"printf 'Rock\\nRock.' | chromabin run -", 0, "'Rock.' and 'Rock' count as two colors"},
    {"chromabin run radio -a baf --zero-sizes --json", 0, "\"bins\":3"},

    {"chromabin trace why-case-2 -a greedy | sed -n 18p", 0,
     "\"d\":4,\"colors\":{\"black\":{\"n\":3,\"cd\":0,\"alpha\":1},\"white\":{\"n\":2,\"cd\":2,"
     "\"alpha\":0},\"red\":{\"n\":1,\"cd\":1,\"alpha\":-1}},\"main\":false,\"secondary\":true"},
    {"chromabin trace --letters b", 0, "{\"step\":1,\"color\":\"black\",\"size\":\"0\",\"bin\":1,"},
    {"chromabin trace --letters b", 0, "\"main\":true,\"secondary\":null"},
    {"printf '\"a\\\\\"\\033[2J\"' | chromabin trace -", 0, "\"color\":\"a\\\"\\u001b[2J\""},

    {"chromabin opt --letters bbwb --json", 0, "\"lower\":2,\"upper\":2,\"assignment\":[1,2,1,1]}"},
    {"chromabin opt radio", 0, "OPT = 6, proved"},
    {"chromabin gen random -n 300 --colors 2 --max-size 1/2 | chromabin opt - --time-limit 0",
     0, "not proved"},
    {"chromabin run ff-trap -a opt --json", 0, "\"algorithm\":\"opt\",\"items\":24,\"bins\":2"},
    {"chromabin gen ff-trap -n 10 | chromabin run - --json", 0, "\"ff\",\"items\":40,\"bins\":11"},
    {"chromabin gen random -n 3 --seed 7 --capacity 10 --min-size 0", 0,
     "-n 3 --min-size 0 --capacity 10 --seed 7\ncapacity: 10\nblack\nblack\nwhite 7\n"},
    {"chromabin adversary -n 5 -a wf | tee a.cbp | chromabin run - --json; grep -c ^say a.cbp",
     0, "\"bins\":8"},
    {"chromabin adversary -n 4 -a 'exec:yes new' | chromabin run - --json", 0, "\"items\":6,"},
    {"chromabin hunt -a greedy --break main | chromabin run - -a greedy", 0, "item 18 (main)"},
    {"chromabin hunt -a baf --break bound", 1, "every reachable state"},
    {"chromabin hunt -a baf --break main --max-opt 30 --memory 1", 2, "too large"},
    {"chromabin export why-case-2 -a greedy --step 18 --format text", 0, "1 > 0 ✗ VIOLATED"},
    {"chromabin run radio -a ff", 0, "does not apply from item 5\n"},
    {"chromabin run classical", 0, "does not apply: no colors\n"},
    {"chromabin gen pseudo-baf-tight -n 30 | chromabin opt - --time-limit 0 --json", 0, "\"lower\":30,\"upper\":30"},
    {"chromabin adversary -n 4 --ratio 2.5 -a \"exec:python3 $srcdir/docs/first-fit.py\" | chromabin export - --steps 0- --format text | grep -E 'after item|That makes' | tail -n 2 | cut -d ' ' -f 1,3,7 | xargs", 0, "program-1, item 9 That 9 items"},
    {"LC_ALL=C chromabin export why-case-2 --format text", 0, "alpha_c <= CD_c"},

    {"chromabin run nothing.cbp", 2, "nothing.cbp: no such file"},
    {"chromabin run .", 2, ".: cannot read it"},
    {"printf 'b 1\\nb 2' | chromabin -", 2, "stdin:2: the size 2 is larger than a bin"},
    {"chromabin run radio -a baf", 2, "use -a pseudo-baf, or add --zero-sizes"},
    {"chromabin run radio -a gredy", 2, "did you mean 'greedy'"},
    {"chromabin rnu radio", 2, "did you mean 'run'"},
    {"chromabin why-case2", 2, "did you mean 'why-case-2'"},
    {"chromabin run radio --capcity 3", 2, "did you mean '--capacity'"},
    {"chromabin export radio --st 2 --fo text", 0, "after item 2 of"},
    {"chromabin export radio --ste 2 --f text", 0, "after item 2 of"},
    {"chromabin gen ff-trp -n 3", 2, "did you mean 'ff-trap'"},
    {"chromabin gen wf-tight -n 3", 2, "give one with -d"},
    {"chromabin run", 2, "no input"},
    {"chromabin run radio --lp", 2, "run takes no --lp"},
    {"chromabin radio --step 21", 2, "from 0 to 20"},
    {"chromabin adversary -n 10 --ratio 2.5 | chromabin run - --json", 0, "\"bins\":24,"},
    {"chromabin adversary -n 100 --ratio 2.5 | chromabin run - -a opt --time-limit 0 --json", 0,
     "\"bins\":100,"},
    {"chromabin adversary -n 3 --ratio 2 -a 'exec:yes new' | chromabin run - --json", 0,
     "\"items\":9,"},
    {"chromabin adversary -n 3 --ratio 2 -a baf", 2, "use -a pseudo-baf"},
    {"chromabin adversary -n 3 --ratio 3", 2, "give 1.5, 2 or 2.5"},
    {"chromabin play --ratio 2", 2, "--adversary N is missing"},
    {"chromabin adversary -n 1", 2, "from 2 to"},
    {"chromabin radio", 2, "use 'chromabin run'"},
    {"printf 'a \\033]0;x\\007' | chromabin run -", 2, "'?]0'"},
    {"yes | tr -d '\\n' | chromabin run -", 2, "stdin:1: the line is longer than the limit"},
    {"chromabin run /dev/zero", 2, "binary file"},
    {"chromabin gen random -n 9 > /dev/full", 2, "the output is incomplete"},
    {"{ chromabin gen random -n 999999; echo \"status $?\" >&2; } | head -c 1", 0, "status 2"},
};
/* clang-format on */

START_TEST(a_script_gets_what_it_expects)
{
    assert_shell(scripts[_i].command, scripts[_i].status, scripts[_i].part);
}
END_TEST

/* In some of these the colors raise OPT above what sizes and discrepancy force. */
START_TEST(glpsol_solves_the_model_to_the_same_optimum)
{
    assert_shell("for seed in 1 2 3 4 5 6 7 8 9 10 11 12; do"
                 "  chromabin gen random -n 9 --colors $((seed % 4)) --capacity 6 --min-size 0 "
                 "--max-size 4 --burst 0.3 --seed $seed > a.cbp"
                 "  && chromabin opt a.cbp --lp > a.lp && glpsol --lp a.lp -o a.out > a.log"
                 "  && opt=$(chromabin opt a.cbp --json | sed 's/.*\"upper\"://; s/,.*//')"
                 "  && grep \"bins = $opt (MIN\" a.out || exit 1; done",
                 0, "Objective");
}
END_TEST

START_TEST(the_example_program_is_first_fit)
{
    assert_shell("example=\"exec:python3 $srcdir/docs/first-fit.py\"; for name in radio classical "
                 "ff-trap; do"
                 "  chromabin run $name -a \"$example\" -a ff --json | sed 's/.*assignment//' | "
                 "uniq -c | grep '^ *2 ' || exit 1; done;"
                 "chromabin adversary -n 4 -a \"$example\" | chromabin run - -a ff",
                 0, " 6    0    4 ");
}
END_TEST

static void add_test_needing(TCase *tests, const TTest *test, const char *tool)
{
    char command[64];
    snprintf(command, sizeof command, "command -v %s >/dev/null", tool);
    if (system(command) == 0)
        tcase_add_test(tests, test);
    else
        printf("Not run, as %s is missing: %s\n", tool, test->name);
}

Suite *commands_suite(void)
{
    Suite *suite = suite_create("commands");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_loop_test(tests, a_script_gets_what_it_expects, 0, COUNT_OF(scripts));
    add_test_needing(tests, glpsol_solves_the_model_to_the_same_optimum, "glpsol");
    add_test_needing(tests, the_example_program_is_first_fit, "python3");
    return suite;
}
