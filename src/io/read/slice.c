#include "io/read/slice.h"

Slice slice_of(const char *string)
{
    return (Slice){string, strlen(string)};
}

Slice slice_trimmed(Slice slice)
{
    while (slice.length > 0 && (is_blank(*slice.start) || *slice.start == '\n'))
        slice = (Slice){slice.start + 1, slice.length - 1};
    while (slice.length > 0 &&
           (is_blank(slice.start[slice.length - 1]) || slice.start[slice.length - 1] == '\n'))
        slice.length--;
    return slice;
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
