/* Rules and invariants, in each command that takes them. */

#include "chromabin/base/memory.h"
#include "cli/shell.h"
#include "support.h"

#define BAD "echo 'return item' > bad.lua; "

static const struct {
    const char *command;
    int status;
    const char *part;
} cases[] = {
    {"chromabin list rule:baf > 'my, rule.lua' && chromabin run why-case-2 -a 'ff,rule:my, "
     "rule.lua' --csv",
     0, "rule.lua\",22,6,"},
    {"chromabin trace why-case-2 -a rule:baf", 0,
     "\"rule\":\"rule\",\"reason\":\"Case 2: white has slack"},
    {"printf 'b\\nw\\n' | chromabin pack - --follow -a rule:greedy", 0, "1,2,0"},
    {"chromabin export why-case-2 -a rule:baf --step 18 --show rule --format text", 0,
     "▸ 4   return w"},
    {"chromabin adversary -n 4 --ratio 2.5 -a rule:least-slack > won.cbp && ! grep slack won.cbp "
     "&& chromabin run won.cbp --json",
     0, "\"bins\":9"},
    {"printf 'algorithm: rule:baf\\nb\\n' | chromabin run -", 2, "a file cannot name a rule"},
    {"chromabin run warm-up -a rule:none.lua", 2, "rule:none.lua: no such file"},
    {"chromabin run warm-up -a mine.lua", 2, "did you mean 'rule:mine.lua'?"},
    {BAD "chromabin run why-case-2 -a rule:bad.lua -a 'exec:exit 1' -a baf --csv", 2,
     "why-case-2,baf,22,6"},
    {"chromabin run --letters bbwrbb --invariant 'n[c] <= d' --json", 0,
     "\"invariant\":false,\"invariant_fails_at\":6"},
    {"chromabin run why-case-2 -a greedy --invariant 'd < 5' --csv", 0, ",18,true,\n"},
    {"chromabin trace --letters bbwrbb --invariant 'n[c] <= d' | grep -c '\"invariant\":true'", 0,
     "5"},
    {"chromabin run warm-up --invariant 'n[c]'", 2, "neither true nor false"},
    {"chromabin gen random -n 9000 --colors 5000 | chromabin run - --invariant 'n[b] <= d'", 2,
     "at most 1000 colors"},
    {"chromabin hunt -a baf --invariant 'n[c] <= d'", 0, "view: inspect\nsay: The invariant"},
    {"chromabin hunt -a baf --invariant 'n[c] <= 1' --invariant 'n[c] >= 0'", 0,
     "with these 2 items"},
    {"chromabin run radio --invariant true --invariant 'used < 8' --invariant 'n[b] >= 0'", 0,
     "fails at item 18"},
    {"chromabin hunt -a greedy --break main --break bound", 0,
     "breaks the main invariant with these 18"},
    {"chromabin hunt -a baf --invariant 'c ~= \"black\" or n[c] == 0'", 2, "colors have no names"},
    {"chromabin hunt -a baf --invariant '_ENV[\"bi\"..\"ns\"] <= d'", 0, "with these 6 items"},
    {"chromabin hunt -a baf --invariant 'n[_ENV[\"c\"]] <= 2'", 0, "with these 3 items"},
    {"chromabin hunt -a baf --invariant 'd < 3 or n[0]'", 2, "--letters bbb"},
    {"chromabin hunt -a ff --grid 2 --memory 1 --invariant 'lb1 < 2 or nothing'", 2,
     "sizes in 1/2: b2 b2"},
    {"chromabin run radio --invariant 'bins <= 3'", 0, "counts the 3 pseudo bins; 'used'"},
    {"chromabin export radio --invariant 'used < 8' --format text", 0,
     "! Your invariant fails: used < 8"},
    {"chromabin hunt -a ff --colors 2 --grid 4 --max-opt 2 --invariant 'used <= 2*lb1 + d'", 1,
     "grid of 1/4, and OPT up to 2"},
    {"chromabin hunt -a ff --worst --grid 2 --max-opt 2 --memory 1", 0, "the worst is at least"},
    {"chromabin hunt -a baf --worst --grid 2", 2, "use -a pseudo-baf"},
    {"echo 'return fits[1]' > ff.lua; chromabin hunt ff.lua --worst --grid 4 --colors 2 --max-opt "
     "2 --csv",
     0, "detail,bins\nrule:ff.lua,worst,6,\"b0 b1 w0 w4 b0 b1\","},
    {"echo 'return fits[1]' > ff.lua; chromabin hunt ff.lua --break bound", 0,
     "with these 10 items"},
    {"echo 'if size > 0 then return end return others[1]' > a.lua; chromabin hunt a.lua --break "
     "bound --max-opt 2",
     1, "The rule reads sizes"},
    {"echo 'return fits[1]' > ff.lua; chromabin hunt $(yes ff.lua | head -n 300) --break bound "
     "--max-opt 1 --csv | grep -c cleared",
     0, "300"},
    {"echo 'return others[0]' > a.lua; chromabin run why-case-2 -a rule:a.lua", 0,
     "never returned anything, so each item opened a bin; it reads a list at 0"},
    {"printf '#!/bin/lua\\nreturn nothing' > a.lua; chromabin run why-case-2 -a rule:a.lua", 2,
     "a.lua:2:"},
    {"echo 'size = 2 fits = nil used = others[size - 1] return fits or used' > a.lua; chromabin "
     "run why-case-2 -a rule:a.lua --csv",
     0, ",22,7,"},
    {"echo 'print(size, lb1, fits[1], fits[1] and fits[1].first) return fits[1]' > a.lua; printf "
     "'b 1/4\\nw 1/8\\nb 1/2' | chromabin trace - -a rule:a.lua",
     0, "0.5 0.375 bin 1 0.25"},
    {"chromabin hunt -a baf --invariant true --break main", 2, "exclude each other"},
    {"chromabin hunt -a rule:baf --break main --max-opt 8", 1, "Only items of size zero"},
    {BAD "chromabin hunt bad.lua -a rule:greedy --break bound --csv | cut -d, -f 1-3", 0,
     "algorithm,verdict,items\nrule:greedy,broken,21\nrule:bad.lua,failed,1\n"},
    {BAD "chromabin hunt bad.lua -a rule:baf --break bound", 2, "cleared"},
    {": > waste.lua; chromabin hunt waste.lua --invariant 'd < 9' --colors 2 --csv", 2,
     "without end"},
};

START_TEST(the_command_ends_as_promised)
{
    assert_shell(cases[_i].command, cases[_i].status, cases[_i].part);
}
END_TEST

Suite *own_rules_suite(void)
{
    Suite *suite = suite_create("own_rules");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_loop_test(tests, the_command_ends_as_promised, 0, COUNT_OF(cases));
    return suite;
}
