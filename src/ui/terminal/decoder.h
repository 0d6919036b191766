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
    Text input;
    size_t taken; /* of the input */
    bool is_pasting;
    size_t searched; /* so many bytes after those taken do not start the end of the paste */
    Text paste;
} Decoder;

void decoder_feed(Decoder *decoder, const char *bytes, size_t count);
/* EVENT_NONE if no whole event has come. */
Event decoder_next(Decoder *decoder);
/* After EVENT_NONE: the seconds of silence after which what has begun will not go on. Negative if
 * nothing has begun. */
double decoder_patience(const Decoder *decoder);
/* As decoder_next(), after that silence: a lone Esc is the key, and half a sequence is dropped. */
Event decoder_give_up(Decoder *decoder);
void decoder_free(Decoder *decoder);

#endif
