/* The commands print their messages, progress bars and tables through these functions. */
#ifndef CHROMABIN_CLI_CONSOLE_H
#define CHROMABIN_CLI_CONSOLE_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/text.h"
#include "chromabin/core/instance.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"

#include <stdio.h>

/* Prints text that may come from a user. The output has no control characters, and is ASCII unless
 * the locale is UTF-8. */
void console_print(FILE *out, const char *format, ...) PRINTF_LIKE(2);
/* Tells on standard error how an instance was read, if there is anything to tell. */
void console_note_reading(const Instance *instance);

/* These print nothing unless a warning is due. */
void console_warn_of_code(const Player *player, bool has_stray_lines);
void console_warn_of_bins(const Condition *invariant, const History *history);

void console_error(const Error *error);

/* A progress bar appears on standard error if that is a terminal and the wait is long. */

typedef struct {
    Progress progress;
    double next_drawing;
    bool visible, is_terminal;
    bool catches_interrupt;
} ProgressBar;

/* The bar must stay at the same address until bar_finish(). */
const Progress *bar_start(ProgressBar *bar);
/* Until bar_finish(), Ctrl-C stops the work instead of the program. */
void bar_catch_interrupt(ProgressBar *bar);
void bar_finish(ProgressBar *bar);

/* A table holds rows of text and prints them in aligned columns. Set `columns` and `numeric`, zero
 * the rest, and add the cells row by row. */
typedef struct {
    size_t columns;
    unsigned numeric; /* Bit i is set if column i is aligned to the right. */
    char **cells;
    size_t count, allocated;
} Table;

void table_add(Table *table, const char *format, ...) PRINTF_LIKE(2);
void table_print(const Table *table, FILE *out);
void table_free(Table *table);

#endif
