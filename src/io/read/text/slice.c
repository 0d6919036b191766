#include "io/read/text/slice.h"

#include <stdint.h>

Slice slice_of(const char *string)
{
    return (Slice){string, strlen(string)};
}

Slice slice_of_text(const Text *text)
{
    return (Slice){text_string(text), text->length};
}

bool slice_is_ascii(Slice slice)
{
    uint64_t bits = 0;
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= slice.length; i += sizeof word) {
        memcpy(&word, slice.start + i, sizeof word);
        bits |= word;
    }
    for (; i < slice.length; i++)
        bits |= (unsigned char)slice.start[i];
    return !(bits & UINT64_C(0x8080808080808080));
}

bool slice_starts_with(Slice slice, const char *start)
{
    return slice.length >= strlen(start) && strncasecmp(slice.start, start, strlen(start)) == 0;
}

/* In lanes of one byte, which compilers turn into vector code. */
size_t slice_count(Slice slice, char c)
{
    size_t count = 0, i = 0;
    while (i + LANES <= slice.length) {
        unsigned char lanes[LANES] = {0};
        for (size_t round = 0; round < UINT8_MAX && i + LANES <= slice.length; round++, i += LANES)
            for (size_t j = 0; j < LANES; j++)
                lanes[j] = (unsigned char)(lanes[j] + (slice.start[i + j] == c));
        for (size_t j = 0; j < LANES; j++)
            count += lanes[j];
    }
    for (; i < slice.length; i++)
        count += slice.start[i] == c;
    return count;
}

bool slice_next_line(Slice *text, Slice *line)
{
    if (text->length == 0)
        return false;
    const char *end = memchr(text->start, '\n', text->length);
    *line = (Slice){text->start, end ? (size_t)(end - text->start) : text->length};
    size_t taken = line->length + (end != NULL);
    *text = (Slice){text->start + taken, text->length - taken};
    return true;
}

bool slice_next_word(Slice *line, Slice *word)
{
    *line = slice_trimmed(*line);
    *word = (Slice){line->start, 0};
    while (word->length < line->length && !is_blank(line->start[word->length]))
        word->length++;
    *line = (Slice){line->start + word->length, line->length - word->length};
    return word->length > 0;
}

Slice stem_of(const char *path)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path,
               *dot = strrchr(name, '.');
    return dot && dot > name ? (Slice){name, (size_t)(dot - name)} : slice_of(name);
}

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}
