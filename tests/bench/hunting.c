/* The hunt's reach. */
#include "bench/bench.h"

#include <stdio.h>

static void report_clearing(int colors, int max_opt, const char *states)
{
    char command[200], row[100];
    snprintf(command, sizeof command,
             "chromabin hunt -a baf --break main --colors %d --max-opt %d 2>&1 | grep -q 'every "
             "reachable state (%s)'",
             colors, max_opt, states);
    Cost cost = cost_of(command, 3);
    snprintf(row, sizeof row, "hunt -a baf, %d colors, OPT up to %d", colors, max_opt);
    report(row, cost.seconds, "s", 10);
    snprintf(row, sizeof row, "hunt -a baf, %d colors, OPT up to %d: memory", colors, max_opt);
    report(row, cost.megabytes, "MB", 1000);
}

void bench_hunting(void)
{
    report_clearing(3, 30, "4904276");
    report_clearing(6, 16, "1737797");
}
