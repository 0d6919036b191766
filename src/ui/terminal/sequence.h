/* What the bytes at the start of a terminal's input mean. */
#ifndef CHROMABIN_UI_TERMINAL_SEQUENCE_H
#define CHROMABIN_UI_TERMINAL_SEQUENCE_H

#include "ui/terminal/event.h"

#include <stddef.h>

typedef struct {
    size_t length; /* 0 if more bytes must come first */
    /* EVENT_NONE for bytes to skip. EVENT_PASTE, without text, for the mark that starts a paste. */
    Event event;
} Sequence;

/* One character, escape sequence or mouse report. `bytes[count]` must be NUL. */
Sequence sequence_read(const char *bytes, size_t count);
/* The same when no more bytes will come, so its length is 0 only if `count` is. */
Sequence sequence_read_last(const char *bytes, size_t count);
/* Reads one character and advances. A byte that is not UTF-8 is taken for Latin-1. */
Key sequence_next_character(const char **cursor);

#endif
