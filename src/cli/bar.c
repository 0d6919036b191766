#include "cli/bar.h"

#include "chromabin/base/clock.h"
#include "chromabin/base/memory.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;

static bool draw_bar(void *context, const char *task, size_t done, size_t total)
{
    static const char full[] = "##############################";
    Bar *bar = context;
    if (bar->is_terminal && clock_now() >= bar->next_drawing) {
        double part = total > 0 ? (double)MIN(done, total) / (double)total : 1;
        int width = (int)strlen(full);
        fprintf(stderr, "\r[%-*.*s] %3d%% %-34.34s", width, (int)(part * width), full,
                (int)(100 * part), task);
        bar->next_drawing = clock_now() + 0.1;
        bar->visible = true;
    }
    return !interrupted;
}

const Progress *bar_start(Bar *bar)
{
    *bar = (Bar){.progress = {draw_bar, bar},
                 .next_drawing = clock_now() + PATIENT_SECONDS,
                 .is_terminal = isatty(STDERR_FILENO)};
    return &bar->progress;
}

static void on_interrupt(int signal_number)
{
    (void)signal_number;
    interrupted = 1;
}

void bar_catch_interrupt(Bar *bar)
{
    bar->catches_interrupt = true;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = SA_RESTART},
              NULL);
}

void bar_finish(Bar *bar)
{
    if (bar->visible)
        fprintf(stderr, "\r%74s\r", "");
    if (bar->catches_interrupt)
        signal(SIGINT, SIG_DFL);
}
