/* These functions read instances from the places that a user can name: a file, standard input,
 * typed text, or a bundled file, which is compiled into the program. */
#ifndef CHROMABIN_IO_READ_INPUT_H
#define CHROMABIN_IO_READ_INPUT_H

#include "chromabin/base/bundle.h"
#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"
#include "chromabin/lesson/page.h"

/* `input` is a path, "-" for standard input, or the name of a bundled instance. The result and
 * the errors are those of read_bytes(). */
bool read_input(const char *input, const ReadOptions *options, InstanceList *list, Error *error);
/* Reads only a regular file. Refuses a pipe, a terminal or a device, which could block or never
 * end. */
bool read_regular_file(const char *path, const ReadOptions *options, InstanceList *list,
                       Error *error);

Instance *bundled_read(const BundledFile *bundled, Error *error);

/* Returns the bundled instance that a page's `watch:` cue plays in place of the lesson's own, and
 * sets `lineup` to its players. The caller frees the instance. Returns NULL on failure, or if the
 * page has no such cue. */
Instance *bundled_watched(const Page *page, Lineup *lineup, Error *error);

/* A ReadAttempt reads one instance for a user who can be asked questions. An attempt succeeds,
 * fails for good, or leaves a question. The answer to that question makes the next attempt. */

/* An instance that was typed has this as its path and its name. */
#define TYPED_ITEMS "typed-items"

typedef enum { INPUT_FILE, INPUT_TYPED } InputKind;

/* An attempt owns its strings. A zeroed attempt may be freed. */
typedef struct {
    InputKind kind;
    char *input;             /* This is the path of a regular file, or the text that was typed. */
    char *answers[SETTINGS]; /* An answer is NULL until the user gives it. */
    MissingOption question;
} ReadAttempt;

ReadAttempt read_attempt_of(InputKind kind, const char *input);
/* Returns a copy of the attempt in which its question has this answer. */
ReadAttempt read_attempt_answered(const ReadAttempt *attempt, const char *answer);
/* Returns the instance, or NULL with an error. If an option would resolve the error, this also sets
 * the attempt's question. */
Instance *read_attempt_run(ReadAttempt *attempt, const Progress *progress, Error *error);
void read_attempt_free(ReadAttempt *attempt);

#endif
