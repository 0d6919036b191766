/* Turns a terminal's bytes into events, in whatever pieces they come. It reads and waits for
 * nothing itself. */
#ifndef CHROMABIN_UI_TERMINAL_DECODER_H
#define CHROMABIN_UI_TERMINAL_DECODER_H

#include "chromabin/base/text.h"
#include "ui/terminal/event.h"

/* A zeroed Decoder is ready for use. */
typedef struct {
    /* What this terminal sends for each key from K_LEFT on, if that is known. Borrowed. */
    const char *spellings[K_COUNT - K_LEFT];
    double escape_seconds; /* that a lone Esc waits for more; 0 for the usual */

    Text input;
    Text dropped;    /* the start of a sequence that was given up on, whose tail may yet come */
    bool is_resumed; /* the input starts with that */
    bool is_escape;  /* the input starts with an Esc that is the key itself */
    size_t taken;    /* of the input */
    bool is_pasting;
    size_t searched; /* so many bytes after those taken do not start the end of the paste */
    Text paste;
} Decoder;

/* `silence` is the seconds since the bytes before. */
void decoder_feed(Decoder *decoder, const char *bytes, size_t count, double silence);
/* EVENT_NONE if no whole event has come. */
Event decoder_next(Decoder *decoder);
/* After EVENT_NONE: the seconds of silence after which what has begun will not go on. Negative if
 * nothing has begun. */
double decoder_patience(const Decoder *decoder);
/* As decoder_next(), after that silence: a lone Esc is the key, and half a sequence is dropped. */
Event decoder_give_up(Decoder *decoder);
void decoder_free(Decoder *decoder);

#endif
