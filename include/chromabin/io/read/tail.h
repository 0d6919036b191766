/* The bytes of a pipe or a growing file, as they are written. Nothing here blocks.
 *
 * A pipe or a FIFO ends when its writers have left, and a regular file on standard input at its
 * end. A regular file that is named never ends. */
#ifndef CHROMABIN_IO_READ_TAIL_H
#define CHROMABIN_IO_READ_TAIL_H

#include "chromabin/base/error.h"

/* How soon to look again at a tail that has no descriptor to wait on. */
#define TAIL_POLL_SECONDS 0.1

typedef struct Tail Tail;

typedef enum {
    TAIL_NOTHING, /* yet */
    TAIL_READ,    /* and there may be more at once */
    TAIL_ENDED,
    TAIL_FAILED, /* also if a file has shrunk, or was replaced or rewritten; later reads give
                    TAIL_ENDED */
} TailStatus;

/* "-" is standard input. NULL on failure. */
Tail *tail_open(const char *path, Error *error);
/* Takes NULL. */
void tail_close(Tail *tail);
/* Is readable when there is news. −1 if there is none such, as for a regular file. */
int tail_descriptor(const Tail *tail);
/* Appends what is there, up to 256 kB. It may stop within a line or a character. */
TailStatus tail_read(Tail *tail, Text *bytes, Error *error);

/* Returns when there may be news, on a signal, or after that long. */
void tail_wait(const Tail *tail, double seconds);

/* What is written from now on need not be read. */
void tail_limit(Tail *tail);

#endif
