/* A Decoder turns the bytes from a terminal into events, in whatever pieces the bytes arrive. It
 * does no reading or waiting itself. The Esc key sends the byte that also begins every escape
 * sequence, so only the silence after that byte tells them apart. */
#ifndef CHROMABIN_UI_TERMINAL_DECODER_H
#define CHROMABIN_UI_TERMINAL_DECODER_H

#include "chromabin/base/text.h"
#include "ui/terminal/event.h"

/* A zeroed Decoder is ready for use. */
typedef struct {
    /* The terminal sends these borrowed strings for the keys from K_LEFT on. An unknown spelling is
     * NULL. */
    const char *spellings[K_COUNT - K_LEFT];
    double escape_seconds; /* A lone Esc waits this long for more bytes. 0 means the default. */

    Text input;
    Text dropped;    /* This unfinished sequence timed out, but its tail may still arrive. */
    bool is_resumed; /* The input starts with a sequence that was taken back from `dropped`. */
    bool is_escape;  /* The input starts with an Esc that is known to be the key itself. */
    size_t taken;    /* This many bytes of the input have been decoded. */
    bool is_pasting;
    size_t searched; /* The paste's end mark does not start in this many bytes after `taken`. */
    Text paste;
} Decoder;

/* Adds bytes to the input. `silence` is the time in seconds since the previous bytes. */
void decoder_feed(Decoder *decoder, const char *bytes, size_t count, double silence);
/* Returns the next event, or EVENT_NONE if no whole event has arrived. */
Event decoder_next(Decoder *decoder);
/* After EVENT_NONE, returns the seconds of silence after which the caller should call
 * decoder_flush(). The result is negative if no input is pending. */
double decoder_timeout(const Decoder *decoder);
/* Works like decoder_next(), but assumes that no more bytes will come. A lone Esc is then the key,
 * and an unfinished sequence is dropped. */
Event decoder_flush(Decoder *decoder);
void decoder_free(Decoder *decoder);

#endif
