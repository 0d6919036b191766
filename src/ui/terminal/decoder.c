/* The first half of this file parses one sequence at the start of a terminal's input: a character,
 * an escape sequence or a mouse report. The second half buffers the input, collects pastes, and
 * decides what a pause in the middle of a sequence means. */
#include "ui/terminal/decoder.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "ui/terminal/event.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t length; /* The length is 0 if more bytes must arrive first. */
    /* The kind is EVENT_NONE for bytes to skip, and EVENT_PASTE, without text, for the mark that
     * starts a paste. */
    Event event;
} Sequence;

enum { ESC = 0x1B, LARGEST_NUMBER = 99999 };
enum { LEFT_BUTTON = 0, WHEEL_UP = 64, WHEEL_DOWN = 65, MOUSE_MODIFIERS = 4 | 8 | 16 };

static const char paste_start[] = "\033[200~", paste_end[] = "\033[201~";
/* After an Esc, each of these characters starts a control string. */
static const char string_starts[] = "]P_^X";

static const Sequence unfinished = {0};

static Sequence skipped(size_t length)
{
    return (Sequence){length, {.kind = EVENT_NONE}};
}

static Sequence pressed(size_t length, Key key)
{
    return key ? (Sequence){length, {.kind = EVENT_KEY, .key = key}} : skipped(length);
}

/* Reads one character and advances. A byte that is not UTF-8 is taken for Latin-1. */
static Key sequence_next_character(const char **cursor)
{
    const char *start = *cursor;
    Rune rune = utf8_next(cursor);
    return *cursor == start + 1 ? (unsigned char)*start : rune;
}

static Sequence whole_character(const char *bytes)
{
    const char *end = bytes;
    Key key = sequence_next_character(&end);
    if (key == '\r')
        key = K_ENTER;
    else if (key == '\b')
        key = K_BACKSPACE;
    return pressed((size_t)(end - bytes), key);
}

/* Returns the length of the UTF-8 character that starts with this byte. */
static size_t length_from_lead_byte(unsigned char lead)
{
    if (lead >= 0xF0)
        return 4;
    if (lead >= 0xE0)
        return 3;
    return lead >= 0xC2 ? 2 : 1;
}

static Sequence character(const char *bytes, size_t count)
{
    size_t needed = length_from_lead_byte((unsigned char)bytes[0]);
    size_t present = 1;
    while (present < needed && (bytes[present] & 0xC0) == 0x80)
        present++;
    return present < needed && present == count ? unfinished : whole_character(bytes);
}

/* Returns the key of a common sequence, or 0. Terminals send these sequences whatever their
 * terminfo entry says. `name` is what follows the Esc. */
static Key key_named(const char *name, size_t length)
{
    static const struct {
        const char *name;
        Key key;
    } keys[] = {
        {"[A", K_UP},         {"[B", K_DOWN},    {"[C", K_RIGHT},  {"[D", K_LEFT},
        {"[H", K_HOME},       {"[F", K_END},     {"OA", K_UP},     {"OB", K_DOWN},
        {"OC", K_RIGHT},      {"OD", K_LEFT},    {"OH", K_HOME},   {"OF", K_END},
        {"[1~", K_HOME},      {"[3~", K_DELETE}, {"[4~", K_END},   {"[5~", K_PAGE_UP},
        {"[6~", K_PAGE_DOWN}, {"[7~", K_HOME},   {"[8~", K_END},   {"OM", K_ENTER},
        {"OX", '='},          {"[15~", K_F5},    {"[15;2~", K_F5}, {"[[E", K_F5},
    };
    /* In application mode the keypad sends "*+,-./0123456789" as the letters j to y. */
    if (length == 2 && name[0] == 'O' && name[1] >= 'j' && name[1] <= 'y')
        return (Key)(name[1] - 'j' + '*');
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (strlen(keys[i].name) == length && memcmp(keys[i].name, name, length) == 0)
            return keys[i].key;
    return 0;
}

/* The column and the row count from 1. */
static Sequence mouse(size_t length, int button, int column, int row)
{
    Event event = {.x = column - 1, .y = row - 1};
    if (column < 1 || row < 1)
        return skipped(length);
    button &= ~MOUSE_MODIFIERS;
    if (button == LEFT_BUTTON) {
        event.kind = EVENT_CLICK;
    } else if (button == WHEEL_UP || button == WHEEL_DOWN) {
        event.kind = EVENT_WHEEL;
        event.key = button == WHEEL_UP ? K_UP : K_DOWN;
    } else {
        return skipped(length);
    }
    return (Sequence){length, event};
}

/* Parses the old form of a mouse report: "Esc [ M", and then one byte for each of three numbers. */
static Sequence mouse_in_bytes(const char *bytes, size_t count)
{
    enum { PREFIX_LENGTH = 3, LENGTH = 6 };
    if (count < LENGTH)
        return unfinished;
    const unsigned char *numbers = (const unsigned char *)bytes + PREFIX_LENGTH;
    return mouse(LENGTH, numbers[0] - ' ', numbers[1] - ' ', numbers[2] - ' ');
}

/* Parses a mouse report such as "Esc [ < 0;12;7 M". A release ends in "m", and is skipped. */
static Sequence mouse_in_digits(const char *bytes, size_t length)
{
    int numbers[3];
    const char *at = bytes + 3;
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        char *end;
        unsigned long number = strtoul(at, &end, 10);
        if (end == at || *end != ";;M"[i] || number > LARGEST_NUMBER)
            return skipped(length);
        numbers[i] = (int)number;
        at = end + 1;
    }
    return mouse(length, numbers[0], numbers[1], numbers[2]);
}

/* Parses a control sequence, which consists of "Esc [" or "Esc O", parameters, and a final byte. */
static Sequence control_sequence(const char *bytes, size_t count)
{
    if (strncmp(bytes, "\033[M", 3) == 0)
        return mouse_in_bytes(bytes, count);
    if (strncmp(bytes, paste_start, strlen(paste_start)) == 0)
        return (Sequence){strlen(paste_start), {.kind = EVENT_PASTE}};
    /* The Linux console's function keys have a second bracket, and rxvt's shifted keys end in $. */
    size_t last = bytes[2] == '[' ? 3 : 2;
    while (bytes[last] >= ' ' && bytes[last] < '@' && (bytes[last] != '$' || bytes[2] == '?'))
        last++;
    if (last == count)
        return unfinished;
    if (bytes[last] < ' ' || bytes[last] > '~')
        return skipped(last);
    if (strncmp(bytes, "\033[<", 3) == 0)
        return mouse_in_digits(bytes, last + 1);
    return pressed(last + 1, key_named(bytes + 1, last));
}

/* Skips a terminal's reply, such as "Esc ] 11;rgb:0/0/0", which ends with a bell or "Esc \". */
static Sequence control_string(const char *bytes, size_t count)
{
    size_t end = 2 + strcspn(bytes + 2, "\a\033");
    if (end == count || (bytes[end] == ESC && end + 1 == count))
        return unfinished;
    if (bytes[end] != ESC)
        return skipped(end + 1);
    /* An Esc without the backslash already belongs to the next sequence. */
    return skipped(bytes[end + 1] == '\\' ? end + 2 : end);
}

static bool starts_control_sequence(const char *bytes)
{
    return bytes[0] == ESC && (bytes[1] == '[' || bytes[1] == 'O');
}

/* Some terminals send Alt and an arrow as Esc and the arrow's sequence. */
static Sequence after_two_escapes(const char *bytes, size_t count)
{
    if (count == 2)
        return unfinished;
    if (!starts_control_sequence(bytes + 1))
        return pressed(1, K_ESCAPE);
    Sequence inner = control_sequence(bytes + 1, count - 1);
    if (inner.length == 0)
        return unfinished;
    bool is_no_key = inner.event.kind == EVENT_PASTE || strncmp(bytes + 2, "[<", 2) == 0 ||
                     strncmp(bytes + 2, "[M", 2) == 0;
    return is_no_key ? pressed(1, K_ESCAPE) : skipped(1 + inner.length);
}

/* Parses one character, escape sequence or mouse report. `bytes[count]` must be NUL. */
static Sequence sequence_read(const char *bytes, size_t count)
{
    if (count == 0 || (count == 1 && bytes[0] == ESC))
        return unfinished;
    if (bytes[0] != ESC)
        return character(bytes, count);
    if (bytes[1] == ESC)
        return after_two_escapes(bytes, count);
    if (starts_control_sequence(bytes))
        return control_sequence(bytes, count);
    if (bytes[1] && strchr(string_starts, bytes[1]))
        return control_string(bytes, count);
    size_t with_alt = character(bytes + 1, count - 1).length;
    return with_alt > 0 ? skipped(1 + with_alt) : unfinished;
}

/* Works like sequence_read() when no more bytes will come, so the length is 0 only if `count`
 * is. */
static Sequence sequence_read_last(const char *bytes, size_t count)
{
    Sequence sequence = sequence_read(bytes, count);
    if (sequence.length > 0 || count == 0)
        return sequence;
    if (bytes[0] != ESC)
        return whole_character(bytes);
    return strspn(bytes, "\033") == count ? pressed(1, K_ESCAPE) : skipped(count);
}

/* An Esc with at most one more byte may be all that was typed, so it times out soon. */
#define ESCAPE_SECONDS 0.2
/* A longer unfinished sequence must have been delayed on its way, so it gets more time. */
#define SEQUENCE_SECONDS 0.5
#define PASTE_SECONDS 5.0
/* A terminal sends the two bytes of Alt and a key within this time. */
#define ALT_SECONDS 0.03
/* A sequence that has timed out is resumed if its tail arrives within this time. */
#define LATE_TAIL_SECONDS 3.0

static const char *rest(const Decoder *decoder)
{
    return text_string(&decoder->input) + decoder->taken;
}

static size_t rest_length(const Decoder *decoder)
{
    return decoder->input.length - decoder->taken;
}

/* Returns whether `body`, the text after Esc and `kind`, begins as some terminal's reply does. */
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

/* Returns whether the bytes are Alt with a key of `string_starts`, followed by ordinary typing.
 * They start like a terminal's reply, but the end of the reply never comes. */
static bool is_alt_and_typing(const char *bytes)
{
    return bytes[0] == K_ESCAPE && bytes[1] && strchr(string_starts, bytes[1]) &&
           !strchr(bytes, '\a') && !strstr(bytes, "\033\\") && !may_be_reply(bytes[1], bytes + 2);
}

/* Appends bytes that came after `silence` seconds without input. `dropped` holds an unfinished
 * sequence that timed out, and `is_escape` says that a waiting Esc is the key itself. */
void decoder_feed(Decoder *decoder, const char *bytes, size_t count, double silence)
{
    bool may_continue_escape = count > 0 && (*bytes == '[' || *bytes == 'O');
    bool has_lone_escape =
        rest_length(decoder) == 1 && *rest(decoder) == K_ESCAPE && !decoder->is_pasting;
    if (has_lone_escape && silence > ALT_SECONDS && !may_continue_escape)
        decoder->is_escape = true;
    if (decoder->taken > 0) {
        memmove(decoder->input.chars, rest(decoder), rest_length(decoder));
        decoder->input.length -= decoder->taken;
        decoder->taken = 0;
    }
    /* A lone Esc that timed out is resumed only by bytes that can continue a control sequence. */
    bool can_resume =
        decoder->dropped.length > 1 || (decoder->dropped.length == 1 && may_continue_escape);
    if (can_resume && silence < LATE_TAIL_SECONDS && decoder->input.length == 0) {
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

/* Takes the next `length` bytes as the pasted text, and turns its line ends into \n. */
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
        if (sequence.length > 0)
            decoder->is_resumed = false;
        if (sequence.event.kind == EVENT_PASTE)
            decoder->is_pasting = true;
        else if (sequence.length == 0 || sequence.event.kind != EVENT_NONE)
            return sequence.event;
    }
    return await_paste(decoder);
}

/* Returns the seconds of silence after which to call decoder_flush(), or −1 if nothing is
 * pending. */
double decoder_timeout(const Decoder *decoder)
{
    if (decoder->is_pasting)
        return PASTE_SECONDS;
    if (rest_length(decoder) == 0)
        return -1;
    double escape = decoder->escape_seconds > 0 ? decoder->escape_seconds : ESCAPE_SECONDS;
    if (*rest(decoder) == K_ESCAPE && rest_length(decoder) <= 2)
        return escape;
    return MAX(escape, SEQUENCE_SECONDS);
}

/* Returns the next event on the assumption that no more bytes will come. */
Event decoder_flush(Decoder *decoder)
{
    Event event = decoder_next(decoder);
    if (event.kind != EVENT_NONE)
        return event;
    if (decoder->is_pasting)
        return take_paste(decoder, rest_length(decoder));
    /* If only a [ or an O follows an Esc that was already reported as a key, the user typed it. */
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
