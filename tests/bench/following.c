/* pack --follow: how many items a second it answers, and how soon it answers one. */
#include "bench/bench.h"
#include "chromabin/base/progress.h"

#include <stdio.h>
#include <sys/stat.h>

enum { RUNS = 3, EXCHANGES = 50000, ITEMS_A_SECOND = 100000 };

static void report_rate(const char *file, const char *algorithm)
{
    char command[200], row[100];
    snprintf(command, sizeof command,
             "cat %s | chromabin pack - --follow --capacity 1000000 -a %s >/dev/null 2>&1", file,
             algorithm);
    snprintf(row, sizeof row, "pack --follow -a %s, %s", algorithm, file);
    report(row, MILLION / cost_of(command, RUNS).seconds / 1e3, "k/s", -ITEMS_A_SECOND / 1e3);
}

/* Each line is sent only when the one before it has its answer. */
static void report_lockstep(void)
{
    if (mkfifo("requests", 0600) != 0)
        give_up("no FIFO");
    FILE *answers = popen("chromabin pack requests --follow --no-header --capacity 1000", "r");
    FILE *requests = fopen("requests", "w");
    if (!answers || !requests)
        give_up("pack --follow does not start");
    double start = clock_now();
    for (int i = 0; i < EXCHANGES; i++) {
        char answer[100];
        fprintf(requests, "c%d %d\n", i % 7, 1 + i * 37 % 1000);
        if (fflush(requests) != 0 || !fgets(answer, sizeof answer, answers))
            give_up("pack --follow does not answer");
    }
    report("pack --follow, from a line to its answer", 1e6 * (clock_now() - start) / EXCHANGES,
           "us", 0);
    fclose(requests);
    pclose(answers);
}

void bench_following(void)
{
    report_rate("usual.cbp", "pseudo-baf");
    report_rate("usual.csv", "pseudo-baf");
    report_rate("colorful.cbp", "pseudo-baf");
    report_rate("colorful.cbp", "bf");
    report_lockstep();
}
