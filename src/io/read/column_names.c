#include "io/read/column_names.h"

#include "chromabin/base/memory.h"

static const struct {
    const char *exact[2], *synonyms[3];
} usual_names[COLUMN_ROLES] = {
    {{"color", "colour"}, {"genre", "category", "type"}},
    {{"size", "size"}, {"weight", "length", "duration"}},
};

const char *column_requested(const ReadOptions *options, ColumnRole role)
{
    return role == COLOR_COLUMN ? options->color_column : options->size_column;
}

static bool is_letter(char c)
{
    return (unsigned char)c >= 0x80 || is_digit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

/* Takes the next run of letters and digits off the cell. */
static bool next_word(Slice *cell, Slice *word)
{
    const char *at = cell->start, *end = at + cell->length;
    while (at < end && !is_letter(*at))
        at++;
    word->start = at;
    while (at < end && is_letter(*at))
        at++;
    word->length = (size_t)(at - word->start);
    *cell = (Slice){at, (size_t)(end - at)};
    return word->length > 0;
}

static Naming word_naming(Slice word, ColumnRole role)
{
    Slice singular = {word.start, word.length - ((word.start[word.length - 1] | 0x20) == 's')};
    for (size_t i = 0; i < COUNT_OF(usual_names[role].exact); i++)
        if (slice_is(singular, usual_names[role].exact[i]))
            return NAMED_EXACTLY;
    for (size_t i = 0; i < COUNT_OF(usual_names[role].synonyms); i++)
        if (slice_is(singular, usual_names[role].synonyms[i]))
            return NAMED_BY_SYNONYM;
    return NAMED_NOT;
}

/* The same words, whatever stands between them: "Length" and "Length.". */
static bool same_words(Slice a, Slice b)
{
    Slice x, y;
    size_t words = 0;
    for (; next_word(&a, &x); words++)
        if (!next_word(&b, &y) || x.length != y.length ||
            strncasecmp(x.start, y.start, x.length) != 0)
            return false;
    return words > 0 && !next_word(&b, &y);
}

Naming column_naming(Slice cell, ColumnRole role, const ReadOptions *options)
{
    const char *name = column_requested(options, role);
    if (name)
        return slice_is(cell, name)               ? NAMED_EXACTLY
               : same_words(cell, slice_of(name)) ? NAMED_BY_SYNONYM
                                                  : NAMED_NOT;
    Naming best = NAMED_NOT;
    size_t words = 0;
    for (Slice word; next_word(&cell, &word); words++)
        best = MAX(best, word_naming(word, role));
    return words > 1 ? MIN(best, NAMED_IN_PART) : best;
}
