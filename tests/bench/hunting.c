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

static void report_worst(const char *arguments, int bins, double seconds, double megabytes)
{
    char command[200];
    snprintf(command, sizeof command,
             "chromabin hunt --worst --max-opt 3 --csv %s | grep -q ',%d$'", arguments, bins);
    Cost cost = cost_of(command, 1);
    report(arguments, cost.seconds, "s", seconds);
    report("  its memory", cost.megabytes, "MB", megabytes);
}

#define PAIRS " -a baf --invariant '2*alpha[b] + 2*alpha[w] <= cd[b] + cd[w] + 1' > /dev/null"

void bench_hunting(void)
{
    report_clearing("baf", 3, 30, "4904276", 10);
    report_clearing("baf", 6, 16, "1737797", 10);
    report_clearing("rule:least-slack", 3, 30, "3191580", 30);
    cost_of("echo 'return fits[1]' > ff.lua; chromabin gen random -n 3500 --colors 25 --capacity "
            "100 --max-size 11 > tracks.cbp",
            1);
    report_worst("-a ff --colors 2 --grid 6", 7, 5, 500);
    report_worst("-a rule:ff.lua --colors 2 --grid 6", 7, 30, 500);
    report_worst("-a pseudo-baf --colors 3 --grid 4 --time-limit 40", 9, 60, 1000);
    report("run -a rule:ff.lua, 3,500 items",
           cost_of("chromabin run tracks.cbp -a rule:ff.lua > /dev/null", 2).seconds, "s", 1);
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
