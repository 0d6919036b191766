/* The export command: who is shown, at which steps, and what is refused. */
#include "chromabin/base/memory.h"
#include "cli/shell.h"

#define HEADINGS                                                                                   \
    " | grep -o '[A-Z][A-Za-z -]*, after item [0-9]*' | sed 's/, after item//' | xargs echo ="
#define SVG_WORDS " | sed 's/<[^>]*>//g; s/&#8203;//g'"
#define LESSON                                                                                     \
    "printf '%s\\n' 'algorithm: baf' 'hide: cd' black 'page: One.' 'page: Two {bins}.' black "     \
    "'algorithm: ff,wf' 'show: cd' white > a.cbp; "
#define MANY "chromabin gen random -n 4000 > a.cbp; "
#define NOTHING_WRITTEN " > out; status=$?; test -s out || exit $status"

/* clang-format off */
static const struct {
    const char *command;
    int status;
    const char *part;
} scripts[] = {
    {"for cue in show hide; do for f in text html; do"
     " printf '%s: lost\\n4 x black, white, white, red, black, white, red, 4 x black,"
     " 3 x white, red' $cue | chromabin export -"
     " -a greedy --steps 0- --format $f | grep -qiE 'violat|too many|no place'; echo $?; done; done"
     " | xargs echo =", 0, "= 0 0 1 1\n"},
    {"printf 'black, black, black, white\\npoint: black\\npage: Here.\\n' | chromabin export -"
     " --steps 4-4 --format html | grep -c 'stroke=\"#0050c8\"'", 0, "2\n"},
        {"chromabin export why-case-2 --step 17 --show none --format text | grep -cE 'N_c|CD_c|Main|Secondary|Bound|next'", 1, "0\n"},
        {"chromabin export why-case-2 --step 17 --show cd,main --format text | sed -n '/^Colors/,$p' | sed 1d | xargs", 0, "CD_c black 1↓ ✓ tight white 3↑ ✓ red 0 ✓ ↑↓ changed by the last item\n"},
        {"chromabin export why-case-2 --step 18 --show rule,proof --format svg" SVG_WORDS, 0, "others: b if αb ≥ CDb"},
        {"chromabin export why-case-2 --step 18 --show rule,proof --format svg", 0, ">slack 0<"},
        {"chromabin export why-case-2 --step 18 --show bin --format text 2>&1 | grep -cE '^Bin 4|screen only'", 0, "1\n"},
        {"chromabin export why-case-2 --show chart --format svg 2>&1 >out", 0, "'chart' is a part of the screen only"},
        {"chromabin export why-case-2 --show gauge --format svg", 2, "choose from colors"},
        {"chromabin export radio --view shelves --format svg" SVG_WORDS, 0, "\nCDc places; each bin needs a place\n"},
        {"chromabin export --letters bbw --overlay walk --format text", 0, "CD of black: b:1 b:2 w:1"},
        {"printf 'hide: all\\nblack 0.5\\nask: Where?\\nwhite 0.25' | chromabin export - --steps 1 --format html", 0, ">w 0.25<"},
        {"printf 'black\\noverlay: lb2\\npage: See.\\n' | chromabin export - --steps 1 --format html", 0, ">items 1–1<"},
        {"printf 'black\\nwatch: ff-tight ff\\npage: See.\\npage: End.' | chromabin export - --steps 1 --format text" HEADINGS, 0, "= First Fit 20 Pseudo-BAF 1\n"},
        {"chromabin export why-case-2 -a baf,greedy,ff,nf --steps 20 --format tikz 2>&1 >out", 0, "leave out the title, 'tape', 'reasons';"},
        {"echo 'Песня, café' | chromabin export - --format tikz 2>&1 >out", 0, "pdflatex cannot set 'a Песня'"},
        {"echo 'Dvořák, café' | chromabin export - --format tikz 2>&1 >out | wc -c", 0, "0\n"},
    {"printf 'capacity: 7200000\\nred 3600000, blue 3600001' | chromabin opt - --lp 2>&1 >a.lp", 0,
     "solver's tolerance"},
    {"{ printf 'capacity: 7200000\\nred 3600000, blue 3601000' | chromabin opt - --lp;"
     " chromabin opt radio --lp; } 2>&1 | grep -c tolerance", 1, "0\n"},
    {"for f in svg tikz text html; do chromabin export why-case-2 -a baf,ff -a wf,nf --step 3"
     " --format $f" HEADINGS " | grep -x '= BAF 3 First Fit 3 Worst Fit 3 Next Fit 3' || exit 1; done", 0, ""},
    {"chromabin export radio -a baf,ff,wf,nf,bf --format svg", 2, "at most 4 algorithms"},
    {"printf 'algorithm: all\\nblack, white' | chromabin export - --format text"
     " | grep -o ', after' | tr -d , | xargs echo =", 0, "= after after after after\n"},
    {"chromabin export --letters bbw --steps 1-2 --format text" HEADINGS, 0, "= Pseudo-BAF 1 Pseudo-BAF 2\n"},
    {"chromabin export --letters bbw --steps 2- --format tikz" HEADINGS, 0, "= Pseudo-BAF 2 Pseudo-BAF 3\n"},
    {"chromabin export --letters bb --format html" HEADINGS, 0, "= Pseudo-BAF 0 Pseudo-BAF 1 Pseudo-BAF 2\n"},
    {"chromabin export --letters bbw --steps 1-2 --format svg", 2, "--format html or tikz"},
    {"for s in 2-1 0-4 x 1-2-3 '' 99999999999999999999; do chromabin export --letters bbw"
     " --steps \"$s\" --format text 2>&1 | grep -q 'A <= B <= 3' || exit 1; done", 0, ""},
    {"chromabin export radio --step 1 --steps 1-2 --format text", 2, "exclude each other"},
    {LESSON "chromabin export a.cbp --format html" HEADINGS, 0,
     "= BAF 1 BAF 1 First Fit 3 Worst Fit 3\n"},
    {LESSON "chromabin export a.cbp --format html", 0, "<p>Two 1.</p>"},
    {LESSON "chromabin export a.cbp -a nf --format html | grep -c '<p>'", 1, "0\n"},
    {LESSON "chromabin export a.cbp --steps 1 --format text | grep '^d = ' | xargs",
     0, "d = 1↑ N_c α_c shelf 2α_b"},
    {LESSON "chromabin export a.cbp --steps 2 --format text | grep -A1 '^d = ' | xargs", 0,
     "d = 2↑ CD_c N_c α_c α_c ≤ CD_c shelf N_c α_c α_c ≤ CD_c shelf black 2↑ 2↑ 1↑"},
    {"printf '%s\\n' black 'page: One.' 'algorithm: ff' black | chromabin export - --steps 1-2"
     " --format text" HEADINGS, 0, " First Fit 2\n"},
    {MANY "chromabin export a.cbp --format tikz" NOTHING_WRITTEN, 2, "too large for TeX's memory"},
    {MANY "chromabin export a.cbp --steps 0-200 --format tikz" NOTHING_WRITTEN, 2, "fewer --steps"},
    {MANY "chromabin export a.cbp --format html" NOTHING_WRITTEN, 2, "with --steps 0-"},
    {"echo '60000 x black 1' | chromabin export - --format svg" NOTHING_WRITTEN, 2, "for a page"},
    
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; chromabin export a.cbp --format html | grep -c '<section' | xargs echo =", 0, "= 3\n"},
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; chromabin export a.cbp --steps 1-3 --format html | grep -c '<section' | xargs echo =", 0, "= 3\n"},
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; chromabin export a.cbp a.cbp --answers --format html | grep -o 'section id=\"[^\"]*' | sort -u | wc -l | xargs echo =", 0, "= 8\n"},
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; chromabin export a.cbp --answers --format text | grep -E 'after item|answer|Big' | cut -c1-30 | xargs", 0, "Big. Pseudo-BAF, after item 2 of 4: Pseudo-BAF, after item 3 of 4: The answer: bin 1. Because. Pseudo"},
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; chromabin export a.cbp --format html | grep -c Because", 1, "0"},
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; chromabin export a.cbp a.cbp --format svg", 2, "one picture"},
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; echo 'b x' > b.cbp; chromabin a.cbp b.cbp", 2, "b.cbp:1"},
{"printf '%s\\n' 'words: Big.\\nSmall.' b b 'ask: Where?' 'right: | Because.' w w 'page: End.' > a.cbp; chromabin a.cbp radio -a baf", 2, "(in radio)"},
{"printf 'format: 2\\nwatch: radio\\npage: {bins}\\npage: B' | chromabin run - ", 2, "no live value"},
{"chromabin export lecture-8 --answers --format text", 0, "share -1"},
{"printf 'format: 2\\nwatch: radio\\npage: A' | chromabin run -", 2, "the last page cannot"},
};
/* clang-format on */

START_TEST(an_export_has_what_was_asked_for_or_nothing)
{
    assert_shell(scripts[_i].command, scripts[_i].status, scripts[_i].part);
}
END_TEST

Suite *export_command_suite(void)
{
    Suite *suite = suite_create("export-command");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_loop_test(tests, an_export_has_what_was_asked_for_or_nothing, 0, COUNT_OF(scripts));
    return suite;
}
