#include "chromabin/base/text.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void text_add_list(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int measured = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t length = (size_t)MAX(measured, 0);
    RESERVE(text->chars, text->allocated, text->length + length + 1);
    vsnprintf(text->chars + text->length, length + 1, format, arguments);
    text->length += length;
}

void text_add(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add_list(text, format, arguments);
    va_end(arguments);
}

void text_add_bytes(Text *text, const char *bytes, size_t count)
{
    RESERVE(text->chars, text->allocated, text->length + count + 1);
    memcpy(text->chars + text->length, bytes, count);
    text->length += count;
    text->chars[text->length] = '\0';
}

void text_clear(Text *text)
{
    text->length = 0;
}

void text_free(Text *text)
{
    free(text->chars);
    *text = (Text){0};
}

const char *text_string(const Text *text)
{
    return text->length > 0 ? text->chars : "";
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

void error_set(Error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void error_prefix(Error *error, const char *format, ...)
{
    Text whole = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&whole, format, arguments);
    va_end(arguments);
    text_add(&whole, "%s", error->message);
    error_set(error, "%s", text_string(&whole));
    text_free(&whole);
}

enum { LONGEST_COMPARED = 40 };

/* Edits from one word to the other; swapping two neighbors counts as one, case as none. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t rows = strnlen(a, LONGEST_COMPARED), columns = strnlen(b, LONGEST_COMPARED);
    size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (size_t i = 0; i <= LONGEST_COMPARED; i++)
        cost[i][0] = cost[0][i] = i;
    for (size_t i = 1; i <= rows; i++)
        for (size_t j = 1; j <= columns; j++) {
            bool differ = tolower((unsigned char)a[i - 1]) != tolower((unsigned char)b[j - 1]);
            cost[i][j] = MIN(cost[i - 1][j - 1] + differ, MIN(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[rows][columns];
}

void suggestion_offer(Suggestion *suggestion, const char *name)
{
    size_t distance = edit_distance(suggestion->typed, name);
    size_t typed = strlen(suggestion->typed);
    bool close = distance <= 1 + typed / 4 || (typed >= 3 && strstr(name, suggestion->typed));
    if (close && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = name;
        suggestion->distance = distance;
    }
}
