#include "chromabin/core/item_names.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"

#include <stdlib.h>
#include <string.h>

static size_t start_of(const ItemNames *names, size_t item)
{
    return item < names->count ? names->starts[item] : 0;
}

static void set_start(ItemNames *names, size_t item, size_t start)
{
    if (item >= names->count && start == 0)
        return;
    RESERVE(names->starts, names->allocated, item + 1);
    while (names->count <= item)
        names->starts[names->count++] = 0;
    names->starts[item] = start;
}

static bool is_plain(const char *name, size_t length)
{
    if (name[0] == ' ' || name[length - 1] == ' ')
        return false;

    for (size_t i = 0; i < length; i++)
        if (name[i] < ' ' || name[i] > '~')
            return false;
    return true;
}

/* Without blanks at its ends, which no file would keep. */
static void add_as_one_line(Text *text, const char *name, size_t length)
{
    Text whole = {0};
    text_add_bytes(&whole, name, length);
    size_t start = text->length;
    bool after_control = false;

    for (const char *at = whole.chars; at < whole.chars + length;) {
        Rune rune = utf8_next(&at);
        bool is_control = rune_is_control(rune);
        bool is_leading = text->length == start && (is_control || rune == ' ');
        if (!is_leading && !(is_control && after_control))
            utf8_add(text, is_control ? ' ' : rune);
        after_control = is_control;
    }
    while (text->length > start && text->chars[text->length - 1] == ' ')
        text->length--;

    text_free(&whole);
}

static size_t store(ItemNames *names, const char *name, size_t length)
{
    Text *text = &names->text;
    /* A name from item_names_get() is shared: it would move if the text grew. */
    size_t offset = (uintptr_t)name - (uintptr_t)text->chars;
    if (offset < text->length && name[length] == '\0')
        return offset;
    if (text->length == 0)
        text_add_bytes(text, "", 1);
    size_t start = text->length;
    if (offset >= start && is_plain(name, length))
        text_add_bytes(text, name, length);
    else
        add_as_one_line(text, name, length);
    if (text->length == start)
        return 0;
    text_add_bytes(text, "", 1);
    return start;
}

void item_names_set(ItemNames *names, size_t item, const char *name, size_t length)
{
    const char *previous = item > 0 ? item_names_get(names, item - 1) : NULL;
    if (length == 0)
        set_start(names, item, 0);
    else if (previous && strlen(previous) == length && memcmp(previous, name, length) == 0)
        set_start(names, item, names->starts[item - 1]);
    else
        set_start(names, item, store(names, name, length));
}

void item_names_swap(ItemNames *names, size_t first, size_t second)
{
    size_t start = start_of(names, first);
    set_start(names, first, start_of(names, second));
    set_start(names, second, start);
}

void item_names_truncate(ItemNames *names, size_t count)
{
    names->count = MIN(names->count, count);
}

ItemNames item_names_copy(const ItemNames *names)
{
    ItemNames copy = {.count = names->count, .allocated = names->count};
    if (names->count > 0) {
        copy.starts = memory_copy(names->starts, names->count, sizeof *names->starts);
        text_add_bytes(&copy.text, names->text.chars, names->text.length);
    }
    return copy;
}

void item_names_free(ItemNames *names)
{
    text_free(&names->text);
    free(names->starts);
    *names = (ItemNames){0};
}
