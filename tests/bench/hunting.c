/* The hunt's reach, and the speed of rules and invariants in Lua. */
#include "bench/bench.h"

#include <stdio.h>

static void report_clearing(const char *player, int colors, int max_opt, const char *states,
                            double seconds)
{
    char command[200], row[100];
    snprintf(command, sizeof command,
             "chromabin hunt -a %s --break main --colors %d --max-opt %d 2>&1 | grep -q 'every "
             "reachable state (%s)'",
             player, colors, max_opt, states);
    Cost cost = cost_of(command, 2);
    snprintf(row, sizeof row, "hunt -a %s, %d colors, OPT %d", player, colors, max_opt);
    report(row, cost.seconds, "s", seconds);
    report("  its memory", cost.megabytes, "MB", 1000);
}

#define PAIRS " -a baf --invariant '2*alpha[b] + 2*alpha[w] <= cd[b] + cd[w] + 1' > /dev/null"

void bench_hunting(void)
{
    report_clearing("baf", 3, 30, "4904276", 10);
    report_clearing("baf", 6, 16, "1737797", 10);
    report_clearing("rule:least-slack", 3, 30, "3191580", 30);
    report("run -a rule:least-slack, 3 colors",
           cost_of("chromabin run zero.cbp -a rule:least-slack > /dev/null", 2).seconds, "s", 2);
    report("  25 colors, in long runs",
           cost_of("chromabin run zero-runs.cbp -a rule:least-slack > /dev/null", 1).seconds, "s",
           2);
    report("run --invariant over pairs, 3 colors",
           cost_of("chromabin run zero.cbp" PAIRS, 2).seconds, "s", 3);
    report("  25 colors, in long runs", cost_of("chromabin run zero-runs.cbp" PAIRS, 1).seconds,
           "s", 3);
}
