#include "ui/terminal/decoder.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "ui/terminal/sequence.h"

#include <string.h>

/* Esc, or Alt and a key, may be all that was typed. Anything longer is held up on its way. */
#define ESCAPE_SECONDS 0.2
#define ALT_SECONDS 0.03
#define LATE_TAIL_SECONDS 3.0
#define SEQUENCE_SECONDS 0.5
#define PASTE_SECONDS 5.0

static const char paste_end[] = "\033[201~";

static const char *rest(const Decoder *decoder)
{
    return text_string(&decoder->input) + decoder->taken;
}

static size_t rest_length(const Decoder *decoder)
{
    return decoder->input.length - decoder->taken;
}

/* Whether `body`, the text after Esc and `kind`, begins as some terminal's reply does. */
static bool may_be_reply(char kind, const char *body)
{
    const char *mark = body + strspn(body, "0123456789");
    if (*mark == '\0')
        return mark == body || kind == ']' || kind == 'P';
    if (kind == ']')
        return mark > body && *mark == ';';
    if (kind == 'P')
        return strchr("$+>!", *mark) && (mark[1] == '\0' || strchr("rstu|~", mark[1]));
    return kind == '_' && body[0] == 'G' && (!body[1] || !body[2] || body[2] == '=');
}

/* Alt and one of these keys is spelled like the start of a reply, but no end ever comes. */
static bool is_alt_and_typing(const char *bytes)
{
    return bytes[0] == K_ESCAPE && bytes[1] && strchr("]P_^X", bytes[1]) && !strchr(bytes, '\a') &&
           !strstr(bytes, "\033\\") && !may_be_reply(bytes[1], bytes + 2);
}

void decoder_feed(Decoder *decoder, const char *bytes, size_t count, double silence)
{
    bool goes_on = count > 0 && (*bytes == '[' || *bytes == 'O');
    decoder->is_escape |= rest_length(decoder) == 1 && *rest(decoder) == K_ESCAPE &&
                          !decoder->is_pasting && silence > ALT_SECONDS && !goes_on;
    if (decoder->taken > 0) {
        memmove(decoder->input.chars, rest(decoder), rest_length(decoder));
        decoder->input.length -= decoder->taken;
        decoder->taken = 0;
    }
    if (silence < LATE_TAIL_SECONDS && decoder->input.length == 0 &&
        decoder->dropped.length > (goes_on ? 0 : 1)) {
        text_add_bytes(&decoder->input, decoder->dropped.chars, decoder->dropped.length);
        decoder->is_resumed = true;
    }
    text_clear(&decoder->dropped);
    bool has_paused = decoder->input.length >= 2 && silence > ALT_SECONDS && !decoder->is_pasting;
    text_add_bytes(&decoder->input, bytes, count);
    if (has_paused && is_alt_and_typing(rest(decoder))) {
        decoder->taken += 2;
        decoder->is_resumed = false;
    }
}

/* The next `length` bytes are the paste. */
static Event take_paste(Decoder *decoder, size_t length)
{
    text_clear(&decoder->paste);
    for (const char *at = rest(decoder), *end = at + length; at < end;) {
        Key key = sequence_next_character(&at);
        if (key != '\0' && !(key == '\r' && *at == '\n'))
            utf8_add(&decoder->paste, key == '\r' ? '\n' : key);
    }
    decoder->taken += length;
    decoder->is_pasting = false;
    decoder->searched = 0;
    return (Event){.kind = EVENT_PASTE, .text = text_string(&decoder->paste)};
}

static Event await_paste(Decoder *decoder)
{
    size_t mark = strlen(paste_end);
    for (; decoder->searched + mark <= rest_length(decoder); decoder->searched++)
        if (memcmp(rest(decoder) + decoder->searched, paste_end, mark) == 0) {
            Event event = take_paste(decoder, decoder->searched);
            decoder->taken += mark;
            return event;
        }
    return (Event){.kind = EVENT_NONE};
}

static Sequence next_sequence(const Decoder *decoder)
{
    if (decoder->is_escape)
        return (Sequence){1, {.kind = EVENT_KEY, .key = K_ESCAPE}};
    for (Key key = K_LEFT; key < K_COUNT; key++) {
        const char *spelling = decoder->spellings[key - K_LEFT];
        if (spelling && strncmp(rest(decoder), spelling, strlen(spelling)) == 0)
            return (Sequence){strlen(spelling), {.kind = EVENT_KEY, .key = key}};
    }
    return sequence_read(rest(decoder), rest_length(decoder));
}

Event decoder_next(Decoder *decoder)
{
    while (!decoder->is_pasting) {
        Sequence sequence = next_sequence(decoder);
        decoder->taken += sequence.length;
        decoder->is_escape = false;
        decoder->is_resumed &= sequence.length == 0;
        if (sequence.event.kind == EVENT_PASTE)
            decoder->is_pasting = true;
        else if (sequence.length == 0 || sequence.event.kind != EVENT_NONE)
            return sequence.event;
    }
    return await_paste(decoder);
}

double decoder_patience(const Decoder *decoder)
{
    if (decoder->is_pasting)
        return PASTE_SECONDS;
    if (rest_length(decoder) == 0)
        return -1;
    double escape = decoder->escape_seconds > 0 ? decoder->escape_seconds : ESCAPE_SECONDS;
    return *rest(decoder) == K_ESCAPE && rest_length(decoder) <= 2 ? escape
                                                                   : MAX(escape, SEQUENCE_SECONDS);
}

Event decoder_give_up(Decoder *decoder)
{
    Event event = decoder_next(decoder);
    if (event.kind != EVENT_NONE)
        return event;
    if (decoder->is_pasting)
        return take_paste(decoder, rest_length(decoder));
    /* A lone [ or O after an Esc that has been given out was typed. */
    if (decoder->is_resumed && rest_length(decoder) == 2)
        decoder->taken++;
    else if (*rest(decoder) == K_ESCAPE)
        text_add_bytes(&decoder->dropped, rest(decoder), rest_length(decoder));
    decoder->is_resumed = false;
    Sequence sequence = sequence_read_last(rest(decoder), rest_length(decoder));
    decoder->taken += sequence.length;
    return sequence.event;
}

void decoder_free(Decoder *decoder)
{
    text_free(&decoder->input);
    text_free(&decoder->dropped);
    text_free(&decoder->paste);
}
