/* This file builds error messages, and suggests a known name in place of a mistyped name. */
#include "chromabin/base/error.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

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

void error_append(Error *error, const char *format, ...)
{
    size_t length = strlen(error->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message + length, sizeof error->message - length, format, arguments);
    va_end(arguments);
}

enum { LONGEST_COMPARED = 40 };

/* Returns the number of edits that turn one word into the other. Swapping two neighboring letters
 * counts as one edit, and a change of case is free. */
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
    enum { LETTERS_PER_TYPO = 4, SHORTEST_FRAGMENT = 3 };
    bool has_few_typos = distance <= 1 + typed / LETTERS_PER_TYPO;
    bool is_fragment = typed >= SHORTEST_FRAGMENT && strstr(name, suggestion->typed);
    if ((has_few_typos || is_fragment) && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = name;
        suggestion->distance = distance;
    }
}
