/* Reading one instance for a user who can be asked: each try either succeeds, or fails for good, or
 * leaves a question whose answer makes the next try. */
#ifndef CHROMABIN_IO_READ_INQUIRY_H
#define CHROMABIN_IO_READ_INQUIRY_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/remedy.h"

/* The path and the name of an instance that was typed. */
#define TYPED_ITEMS "typed-items"

typedef enum { INPUT_FILE, INPUT_TYPED } InputKind;

/* It owns its strings. A zeroed inquiry may be freed. */
typedef struct {
    InputKind kind;
    char *input;             /* the path of a regular file; or letters, or a file's content */
    char *answers[SETTINGS]; /* NULL where none was given */
    Remedy question;
} Inquiry;

Inquiry inquiry_of(InputKind kind, const char *input);
/* A copy in which the question has this answer. */
Inquiry inquiry_answered(const Inquiry *inquiry, const char *answer);
/* NULL with an error, and then perhaps with a question. */
Instance *inquiry_read(Inquiry *inquiry, const Progress *progress, Error *error);
void inquiry_free(Inquiry *inquiry);

#endif
