#ifndef CHROMABIN_IO_READ_INPUT_H
#define CHROMABIN_IO_READ_INPUT_H

#include "chromabin/base/bundle.h"
#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"
#include "chromabin/lesson/page.h"

/* Reading what a command line names as its input. */

/* `input` is a path, "-" for standard input, or the name of a bundled instance. The result and
 * the errors are those of read_bytes(). */
bool read_input(const char *input, const ReadOptions *options, InstanceList *list, Error *error);
/* Takes only a path, and refuses whatever could block or never end: a pipe, a terminal, a device.
 */
bool read_regular_file(const char *path, const ReadOptions *options, InstanceList *list,
                       Error *error);

/* Reading the files that are compiled into the program. */

Instance *bundled_read(const Bundled *bundled, Error *error);

/* The instance that a page plays in place of its lesson's, with its players. The caller frees it.
 * NULL on failure, which includes a page that has none. */
Instance *bundled_watched(const Page *page, Lineup *lineup, Error *error);

/* Reading one instance for a user who can be asked: each try either succeeds, or fails for good, or
 * leaves a question whose answer makes the next try. */

/* The path and the name of an instance that was typed. */
#define TYPED_ITEMS "typed-items"

typedef enum { INPUT_FILE, INPUT_TYPED } InputKind;

/* It owns its strings. A zeroed inquiry may be freed. */
typedef struct {
    InputKind kind;
    char *input;             /* the path of a regular file; or letters, or a file's content */
    char *answers[SETTINGS]; /* NULL where none was given */
    MissingOption question;
} ReadAttempt;

ReadAttempt read_attempt_of(InputKind kind, const char *input);
/* A copy in which the question has this answer. */
ReadAttempt read_attempt_answered(const ReadAttempt *attempt, const char *answer);
/* NULL with an error, and then perhaps with a question. */
Instance *read_attempt_run(ReadAttempt *attempt, const Progress *progress, Error *error);
void read_attempt_free(ReadAttempt *attempt);

#endif
