#include "ui/terminal/sequence.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { ESC = 0x1B, LARGEST_NUMBER = 99999 };
enum { LEFT_BUTTON = 0, WHEEL_UP = 64, WHEEL_DOWN = 65, MOUSE_MODIFIERS = 4 | 8 | 16 };

static const Sequence unfinished = {0};

static Sequence skipped(size_t length)
{
    return (Sequence){length, {.kind = EVENT_NONE}};
}

static Sequence pressed(size_t length, Key key)
{
    return key ? (Sequence){length, {.kind = EVENT_KEY, .key = key}} : skipped(length);
}

Key sequence_next_character(const char **cursor)
{
    const char *start = *cursor;
    Rune rune = utf8_next(cursor);
    return *cursor == start + 1 ? (unsigned char)*start : rune;
}

static Sequence whole_character(const char *bytes)
{
    const char *end = bytes;
    Key key = sequence_next_character(&end);
    return pressed((size_t)(end - bytes), key == '\r' ? K_ENTER : key == '\b' ? K_BACKSPACE : key);
}

static Sequence character(const char *bytes, size_t count)
{
    unsigned char lead = (unsigned char)bytes[0];
    size_t needed = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC2 ? 2 : 1, present = 1;
    while (present < needed && (bytes[present] & 0xC0) == 0x80)
        present++;
    return present < needed && present == count ? unfinished : whole_character(bytes);
}

/* Terminals send these whatever their description says. `name` is what follows the Esc. */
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
    button &= ~MOUSE_MODIFIERS;
    if (column < 1 || row < 1 ||
        (button != LEFT_BUTTON && button != WHEEL_UP && button != WHEEL_DOWN))
        return skipped(length);
    event.kind = button == LEFT_BUTTON ? EVENT_CLICK : EVENT_WHEEL;
    event.key = button == WHEEL_UP ? K_UP : button == WHEEL_DOWN ? K_DOWN : 0;
    return (Sequence){length, event};
}

/* "Esc [ M", and a byte for each number. */
static Sequence mouse_in_bytes(const char *bytes, size_t count)
{
    const unsigned char *numbers = (const unsigned char *)bytes + 3;
    return count < 6 ? unfinished : mouse(6, numbers[0] - ' ', numbers[1] - ' ', numbers[2] - ' ');
}

/* "Esc [ < 0;12;7 M". A release ends in "m". */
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

/* "Esc [" or "Esc O", parameters, and a final byte. */
static Sequence control_sequence(const char *bytes, size_t count)
{
    if (strncmp(bytes, "\033[M", 3) == 0)
        return mouse_in_bytes(bytes, count);
    if (strncmp(bytes, "\033[200~", 6) == 0)
        return (Sequence){6, {.kind = EVENT_PASTE}};
    /* The Linux console's function keys have a second bracket, and rxvt's shifted ones end in $. */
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

/* A terminal's reply, such as "Esc ] 11;rgb:0/0/0", up to a bell or "Esc \". */
static Sequence control_string(const char *bytes, size_t count)
{
    size_t end = 2 + strcspn(bytes + 2, "\a\033");
    if (end == count || (bytes[end] == ESC && end + 1 == count))
        return unfinished;
    return skipped(bytes[end] != ESC ? end + 1 : bytes[end + 1] == '\\' ? end + 2 : end);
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

Sequence sequence_read(const char *bytes, size_t count)
{
    if (count == 0 || (count == 1 && bytes[0] == ESC))
        return unfinished;
    if (bytes[0] != ESC)
        return character(bytes, count);
    if (bytes[1] == ESC)
        return after_two_escapes(bytes, count);
    if (starts_control_sequence(bytes))
        return control_sequence(bytes, count);
    if (bytes[1] && strchr("]P_^X", bytes[1]))
        return control_string(bytes, count);
    size_t with_alt = character(bytes + 1, count - 1).length;
    return with_alt > 0 ? skipped(1 + with_alt) : unfinished;
}

Sequence sequence_read_last(const char *bytes, size_t count)
{
    Sequence sequence = sequence_read(bytes, count);
    if (sequence.length > 0 || count == 0)
        return sequence;
    if (bytes[0] != ESC)
        return whole_character(bytes);
    return strspn(bytes, "\033") == count ? pressed(1, K_ESCAPE) : skipped(count);
}
