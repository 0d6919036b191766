/* This file prints the commands' messages, progress bars and tables. Text that may come from a
 * user's file is made printable first, so that it cannot send control codes to the terminal. */
#include "cli/console.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/text.h"
#include "chromabin/players/match.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void console_print(FILE *out, const char *format, ...)
{
    Text raw = {0}, printable = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&raw, format, arguments);
    va_end(arguments);
    text_add_printable(&printable, text_string(&raw), !locale_is_utf8());
    fputs(text_string(&printable), out);
    text_free(&raw);
    text_free(&printable);
}

/* Warns of likely mistakes in the user's rule or program, if there are any. */
void console_warn_of_code(const Player *player, bool has_stray_lines)
{
    Text warning = {0};
    player_write_warning(&warning, player, has_stray_lines);
    if (warning.length > 0)
        console_print(stderr, "chromabin: warning: %s %s\n", player->name, warning.chars);
    text_free(&warning);
}

/* Warns if the invariant reads `bins` in a run where that is not the number of real bins. */
void console_warn_of_bins(const Condition *invariant, const History *history)
{
    Text caveat = {0};
    condition_write_caveat(&caveat, invariant, history);
    if (caveat.length > 0)
        console_print(stderr, "chromabin: warning: %s\n", caveat.chars);
    text_free(&caveat);
}

void console_error(const Error *error)
{
    console_print(stderr, "%s%s\n", error->is_located ? "" : "chromabin: ", error->message);
}

/* Prints the notes on how the input was read, if there are any. */
void console_note_reading(const Instance *instance)
{
    if (instance->reading.length > 0)
        console_print(stderr, "%s: %s\n", instance->path, text_string(&instance->reading));
}

#define REDRAW_SECONDS 0.1

/* A signal handler can reach only a global variable. */
static volatile sig_atomic_t interrupted;

/* This is a Progress callback. It returns false after Ctrl-C, which stops the work. */
static bool draw_bar(void *context, const char *task, size_t done, size_t total)
{
    static const char full[] = "##############################";
    ProgressBar *bar = context;
    if (bar->is_terminal && clock_now() >= bar->next_drawing) {
        double part = total > 0 ? (double)MIN(done, total) / (double)total : 1;
        int width = (int)strlen(full);
        fprintf(stderr, "\r[%-*.*s] %3d%% %-34.34s", width, (int)(part * width), full,
                (int)(100 * part), task);
        bar->next_drawing = clock_now() + REDRAW_SECONDS;
        bar->visible = true;
    }
    return !interrupted;
}

const Progress *bar_start(ProgressBar *bar)
{
    *bar = (ProgressBar){.progress = {draw_bar, bar},
                         .next_drawing = clock_now() + PROGRESS_DELAY_SECONDS,
                         .is_terminal = isatty(STDERR_FILENO)};
    return &bar->progress;
}

static void on_interrupt(int signal_number)
{
    (void)signal_number;
    interrupted = 1;
}

void bar_catch_interrupt(ProgressBar *bar)
{
    bar->catches_interrupt = true;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = SA_RESTART},
              NULL);
}

void bar_finish(ProgressBar *bar)
{
    if (bar->visible)
        /* These blanks cover the line that draw_bar() wrote. */
        fprintf(stderr, "\r%74s\r", "");
    if (bar->catches_interrupt)
        signal(SIGINT, SIG_DFL);
}

void table_add(Table *table, const char *format, ...)
{
    Text raw = {0}, cell = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&raw, format, arguments);
    va_end(arguments);
    text_add_printable(&cell, text_string(&raw), !locale_is_utf8());
    RESERVE(table->cells, table->allocated, table->count + 1);
    table->cells[table->count++] = string_copy(text_string(&cell));
    text_free(&raw);
    text_free(&cell);
}

void table_print(const Table *table, FILE *out)
{
    enum { COLUMN_GAP = 2 };
    size_t *widths = NEW(size_t, table->columns), pending_blanks = 0;
    for (size_t i = 0; i < table->count; i++)
        widths[i % table->columns] = MAX(widths[i % table->columns], utf8_width(table->cells[i]));
    for (size_t i = 0; i < table->count; i++) {
        size_t column = i % table->columns, padding = widths[column] - utf8_width(table->cells[i]);
        bool right = table->numeric >> column & 1;
        /* Blanks are held back until text follows them, so that no line ends in a blank. */
        pending_blanks += right ? padding : 0;
        if (*table->cells[i]) {
            fprintf(out, "%*s%s", (int)pending_blanks, "", table->cells[i]);
            pending_blanks = 0;
        }
        pending_blanks += COLUMN_GAP + (right ? 0 : padding);
        if (column + 1 == table->columns) {
            putc('\n', out);
            pending_blanks = 0;
        }
    }
    free(widths);
}

void table_free(Table *table)
{
    for (size_t i = 0; i < table->count; i++)
        free(table->cells[i]);
    free(table->cells);
}
