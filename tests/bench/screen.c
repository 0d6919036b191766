/* The real program on a pseudo-terminal of 160×48, timed from the other side. */
#include "bench/bench.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/random.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef HAVE_PTY_H
#include <pty.h>
#else
#include <sys/ioctl.h>
#include <util.h>
#endif

typedef struct {
    pid_t pid;
    int master;
    size_t bytes, frames;
} Viewer;

/* Reads output that comes within `seconds`, up to a lull of 2 ms. Returns when its last byte came,
 * or 0 if none did. */
static double read_frame(Viewer *viewer, double seconds)
{
    double last = 0;
    char block[1 << 16];
    for (int wait = (int)(1e3 * seconds);
         poll(&(struct pollfd){viewer->master, POLLIN, 0}, 1, wait) > 0; wait = 2) {
        ssize_t got = read(viewer->master, block, sizeof block);
        if (got <= 0)
            give_up("the viewer has ended");
        viewer->bytes += (size_t)got;
        last = clock_now();
    }
    viewer->frames += last > 0;
    return last;
}

static void settle(Viewer *viewer, double quiet_seconds)
{
    while (read_frame(viewer, quiet_seconds) > 0)
        ;
}

static void type(const Viewer *viewer, const char *keys)
{
    if (write(viewer->master, keys, strlen(keys)) < 0)
        give_up("cannot type");
}

/* Sets the time until the first frame has been written. */
static Viewer open_viewer(const char *arguments, double *seconds)
{
    enum { LESS_THAN_A_FRAME = 1000 };
    char command[200];
    snprintf(command, sizeof command, "LC_ALL=C.UTF-8 TERM=xterm-256color exec chromabin %s",
             arguments);
    Viewer viewer = {0};
    double start = clock_now();
    viewer.pid =
        forkpty(&viewer.master, NULL, NULL, &(struct winsize){.ws_row = 48, .ws_col = 160});
    if (viewer.pid == 0) {
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    while (viewer.bytes < LESS_THAN_A_FRAME)
        *seconds = read_frame(&viewer, 60) - start;
    return viewer;
}

static struct rusage close_viewer(Viewer *viewer)
{
    struct rusage usage;
    kill(viewer->pid, SIGKILL);
    wait4(viewer->pid, NULL, 0, &usage);
    close(viewer->master);
    return usage;
}

/* From a key to the end of its frame, in milliseconds. "t" stands for a jump to a random item. */
static double answer_time(Viewer *viewer, char key, Random *random)
{
    char typed[20] = {key, '\0'};
    if (key == 't') {
        snprintf(typed, sizeof typed, "t%d", (int)random_below(random, MILLION));
        type(viewer, typed);
        typed[0] = '\r';
        typed[1] = '\0';
    }
    settle(viewer, key == 'h' ? 0.1 : 0.03);
    double start = clock_now();
    type(viewer, typed);
    return 1e3 * (read_frame(viewer, 1) - start);
}

static int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The keys are pressed in turn, again and again. The figure is the median of the slowest key. */
static void report_answers(Viewer *viewer, const char *what, const char *keys)
{
    enum { ROUNDS = 11, MOST_KEYS = 8 };
    Random random = {1};
    double times[MOST_KEYS][ROUNDS], median = 0, worst = 0;
    for (size_t round = 0; round < ROUNDS; round++)
        for (size_t i = 0; keys[i]; i++)
            times[i][round] = answer_time(viewer, keys[i], &random);
    for (size_t i = 0; keys[i]; i++) {
        qsort(times[i], ROUNDS, sizeof(double), by_value);
        median = MAX(median, times[i][ROUNDS / 2]);
        worst = MAX(worst, times[i][ROUNDS - 1]);
    }
    char row[100];
    snprintf(row, sizeof row, "  %s (at worst %.1f)", what, worst);
    report(row, median, "ms", 16);
}

static void report_viewing(const char *arguments)
{
    char command[200];
    const char *view = strstr(arguments, " --view");
    snprintf(command, sizeof command, "chromabin run %.*s >/dev/null",
             (int)(view ? (size_t)(view - arguments) : strlen(arguments)), arguments);
    double run = cost_of(command, 3).seconds, first = 1e9, seconds = 0;
    Viewer viewer = {0};
    for (int attempt = 0; attempt < 3; attempt++) {
        if (attempt > 0)
            close_viewer(&viewer);
        viewer = open_viewer(arguments, &seconds);
        first = MIN(first, seconds);
    }
    printf("view %s\n", arguments);
    snprintf(command, sizeof command, "  first frame: %.0f ms, against run's %.0f ms", 1e3 * first,
             1e3 * run);
    report(command, first / run, "x", 2);
    /* Meanwhile the search for OPT runs to its end. */
    settle(&viewer, 3);
    report_answers(&viewer, "a jump to the end, the start, any item", "Ggt");
    report_answers(&viewer, "a step either way", "lh");
    report_answers(&viewer, "the next or previous violation", "gvvGVV");
    report("  memory", peak_megabytes(close_viewer(&viewer)), "MB", 200);
}

#ifdef __APPLE__
/* macOS has no clock of another process. Its ps prints minutes:seconds.hundredths. */
static double processor_seconds(pid_t pid)
{
    char command[64], line[64], *colon;
    snprintf(command, sizeof command, "ps -o time= -p %d", (int)pid);
    FILE *ps = popen(command, "r");
    if (!ps || !fgets(line, sizeof line, ps) || pclose(ps) != 0)
        give_up("cannot read the viewer's processor time");
    double minutes = strtod(line, &colon);
    return 60 * minutes + strtod(colon + 1, NULL);
}
#else
static double processor_seconds(pid_t pid)
{
    clockid_t clock;
    struct timespec used = {0};
    if (clock_getcpuclockid(pid, &clock) != 0 || clock_gettime(clock, &used) != 0)
        give_up("cannot read the viewer's processor time");
    return (double)used.tv_sec + (double)used.tv_nsec / 1e9;
}
#endif

/* A frame counts only if it changed the screen. */
static void report_animation(const char *arguments, const char *keys, double least_rate)
{
    static const double duration = 4;
    double seconds;
    Viewer viewer = open_viewer(arguments, &seconds);
    if (*keys)
        settle(&viewer, 2);
    type(&viewer, keys);
    viewer.bytes = viewer.frames = 0;
    double used = processor_seconds(viewer.pid);
    for (double end = clock_now() + duration; clock_now() < end;)
        read_frame(&viewer, 0.05);
    printf("playing %s\n", *arguments ? arguments : "the start screen");
    report("  frames that change the screen", (double)viewer.frames / duration, "a s", -least_rate);
    report("  share of a core", 100 * (processor_seconds(viewer.pid) - used) / duration, "%", 10);
    report("  output", (double)viewer.bytes / duration / 1e3, "kB/s", 100);
    close_viewer(&viewer);
}

void bench_screen(void)
{
    report_viewing("usual.cbp");
    report_viewing("runs.cbp -a ff");
    report_viewing("colorful.cbp");
    report_viewing("usual.cbp --view paid");
    report_viewing("runs.cbp -a ff --view paid");
    report_viewing("zero.cbp");
    report_viewing("zero-runs.cbp -a ff");
    report_animation("radio", " ", 60);
    report_animation("why-case-2 -a baf,greedy", " ", 60);
    report_animation("ff-tight", " ", 60);
    report_animation("", "", 0);
    report_animation("usual.cbp --view paid --step 500000", " ", 0);
    report_animation("zero.cbp --step 500000", " ", 0);
    report_animation("usual.cbp --step 500000", " ", 0);
}
