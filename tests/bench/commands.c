/* Whole commands: reading, memory, and scale. */
#include "bench/bench.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { RUNS = 7 };

Cost cost_of(const char *command, int runs)
{
    Cost cost = {1e9, 0};
    for (int run = 0; run < runs; run++) {
        double start = clock_now();
        pid_t pid = fork();
        if (pid == 0) {
            execl("/bin/sh", "sh", "-c", command, (char *)NULL);
            _exit(127);
        }
        int status;
        struct rusage usage;
        if (pid < 0 || wait4(pid, &status, 0, &usage) != pid || status != 0)
            give_up(command);
        double took = clock_now() - start;
        cost = (Cost){MIN(cost.seconds, took), peak_megabytes(usage)};
    }
    return cost;
}

/* A step past the end makes the program stop as soon as it has read the file. */
static void report_reading(const char *file, const char *separator)
{
    char command[200], row[100];
    snprintf(command, sizeof command, "awk -F '%s' '{ sum += $2 } END { print sum }' %s >/dev/null",
             separator, file);
    double awk = cost_of(command, RUNS).seconds;
    snprintf(command, sizeof command,
             "chromabin %s --capacity 1000000 --step 1000001 2>&1 | grep -q 'from 0 to 1000000'",
             file);
    double ours = cost_of(command, RUNS).seconds;
    snprintf(row, sizeof row, "reading %s: %.0f ms, against awk's %.0f ms", file, 1e3 * ours,
             1e3 * awk);
    report(row, ours / awk, "x", 1);
}

void bench_commands(void)
{
    report_reading("usual.cbp", " ");
    report_reading("usual.csv", ",");
    Cost usual = cost_of("chromabin run usual.cbp >/dev/null", RUNS),
         longer = cost_of("chromabin run long.cbp >/dev/null", 3);
    report("run, 10^6 items", 1e3 * usual.seconds, "ms", 0);
    report("run, 10^6 items: memory", usual.megabytes, "MB", 64);
    report("run -a all: memory", cost_of("chromabin run usual.cbp -a all >/dev/null", 1).megabytes,
           "MB", 64);
    report("run, 10^6 colors: memory",
           cost_of("chromabin run colorful.cbp >/dev/null", 1).megabytes, "MB", 64);
    report("run, 10^7 items against 10^6: time", longer.seconds / usual.seconds, "x", 15);
    report("run, 10^7 items against 10^6: memory", longer.megabytes / usual.megabytes, "x", 11);
}
