#include "io/read/formats/table/column_names.h"

#include "chromabin/base/unicode.h"

/* Words between blanks, which may also take an s. `parts` count within a longer name too, and
 * `fillers`, where given, are the only words that may stand beside them. */
static const struct {
    const char *exact, *synonyms, *parts, *fillers;
} usual_names[COLUMN_ROLES] = {
    [COLOR_COLUMN] = {"color colour", "genre category type", "color colour genre category type",
                      NULL},
    [SIZE_COLUMN] = {"size", "weight length duration", "size weight length duration", NULL},
    [COUNT_COLUMN] = {"qty quantity quantities copies demand", "count pcs pieces",
                      "qty quantity copies count demand pcs pieces",
                      "part item order ordered required req needed of no number"},
    [NAME_COLUMN] = {"title", "name", "title name label track song part item description",
                     "piece job task episode product"},
    [UNIT_COLUMN] = {"unit", "uom", "", NULL},
};

const char *column_requested(const ReadOptions *options, ColumnRole role)
{
    const char *names[COLUMN_ROLES] = {options->color_column, options->size_column,
                                       options->count_column, options->name_column};
    return names[role];
}

bool column_number(const ReadOptions *options, ColumnRole role, uint64_t *number)
{
    const char *name = column_requested(options, role);
    return name && parse_count(slice_of(name), number);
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

static bool same_word(Slice a, Slice b)
{
    if (slice_is_ascii(a) || slice_is_ascii(b))
        return a.length == b.length && strncasecmp(a.start, b.start, a.length) == 0;
    Text x = {0}, y = {0};
    utf8_add_folded(&x, a.start, a.length);
    utf8_add_folded(&y, b.start, b.length);
    bool is_same = strcmp(text_string(&x), text_string(&y)) == 0;
    text_free(&x);
    text_free(&y);
    return is_same;
}

static bool is_among(Slice word, const char *list)
{
    Slice singular = {word.start, word.length - ((word.start[word.length - 1] | 0x20) == 's')};
    for (Slice rest = slice_of(list), usual; slice_next_word(&rest, &usual);)
        if (same_word(word, usual) || same_word(singular, usual))
            return true;
    return false;
}

static bool has_word_among(Slice cell, const char *list)
{
    for (Slice word; next_word(&cell, &word);)
        if (is_among(word, list))
            return true;
    return false;
}

/* The same words, whatever stands between them: "Length" and "Length.". */
static bool same_words(Slice a, Slice b)
{
    Slice x, y;
    size_t words = 0;
    for (; next_word(&a, &x); words++)
        if (!next_word(&b, &y) || !same_word(x, y))
            return false;
    return words > 0 && !next_word(&b, &y);
}

static Naming usual_naming(Slice cell, ColumnRole role)
{
    const char *fillers = usual_names[role].fillers;
    Slice word, last = cell;
    size_t words = 0, parts = 0, strangers = 0;
    for (; next_word(&cell, &word); words++) {
        bool is_part = is_among(word, usual_names[role].parts);
        parts += is_part;
        strangers += fillers && !is_part && !is_among(word, fillers);
        last = word;
    }
    if (words == 1 && is_among(last, usual_names[role].exact))
        return NAMED_EXACTLY;
    if (words == 1 && is_among(last, usual_names[role].synonyms))
        return NAMED_BY_SYNONYM;
    return parts > 0 && strangers == 0 ? NAMED_IN_PART : NAMED_NOT;
}

Naming column_naming(Slice cell, ColumnRole role, const ReadOptions *options)
{
    const char *name = column_requested(options, role);
    if (!name)
        return usual_naming(cell, role);
    return slice_is(cell, name)               ? NAMED_EXACTLY
           : same_words(cell, slice_of(name)) ? NAMED_BY_SYNONYM
                                              : NAMED_NOT;
}

bool column_is_named_as_time(Slice cell)
{
    bool is_time = false;
    for (Slice word; next_word(&cell, &word);) {
        const Unit *unit = unit_named(word);
        if (is_among(word, "time runtime playtime") || (unit && unit->dimension == TIME))
            is_time = true;
        else if (!is_among(word, "total run running play playing track in hh mm ss"))
            return false;
    }
    return is_time;
}

bool column_could_measure(Slice cell, Dimension dimension)
{
    static const char *const words[] = {[NO_DIMENSION] = "",
                                        [TIME] = "duration length time runtime playtime",
                                        [LENGTH] = "length",
                                        [MASS] = "weight",
                                        [DATA] = "size"};
    const Unit *unit = column_unit(cell);
    return unit ? unit_among(unit, dimension)->dimension == dimension
                : has_word_among(cell, words[dimension]);
}

bool column_could_count(Slice cell)
{
    /* "Number of parts" counts, and "part number" does not. */
    Slice rest = cell, first;
    return has_word_among(cell, "qty quantity amount many multiplicity repeat anzahl menge stück "
                                "stk aantal antal cantidad quantité quantità") ||
           (next_word(&rest, &first) && is_among(first, "n no nr num number nb nombre"));
}

/* The "Ms" of "durationMs". */
static Slice last_hump(Slice word)
{
    size_t start = word.length - 1;
    while (start > 0 &&
           !(word.start[start - 1] >= 'a' && word.start[start] >= 'A' && word.start[start] <= 'Z'))
        start--;
    return slice_from(word, start);
}

/* "h:mm" is in hours. Any other such pattern needs no unit. */
static bool has_clock_pattern(Slice cell, const Unit **unit)
{
    const char *colon = memchr(cell.start, ':', cell.length);
    if (!colon || colon == cell.start || colon + 1 == cell.start + cell.length ||
        !is_letter(colon[-1]) || !is_letter(colon[1]))
        return false;
    *unit = (colon[-1] | 0x20) == 'h' && slice_count(cell, ':') == 1 ? unit_hours() : NULL;
    return true;
}

const Unit *column_unit(Slice cell)
{
    const Unit *unit = NULL, *spelled_out = NULL;
    if (has_clock_pattern(cell, &unit))
        return unit;
    size_t words = 0;
    for (Slice word; next_word(&cell, &word); words++) {
        unit = unit_named(word) ? unit_named(word) : unit_named(last_hump(word));
        if (unit && word.length > 3)
            spelled_out = unit;
        /* A column "h" is a height, not hours. */
        if (words == 0 && word.length == 1)
            unit = NULL;
    }
    return unit ? unit : spelled_out;
}

bool cell_is_unit(Slice cell, const Unit **unit)
{
    Slice word, other, rest = cell;
    if (has_clock_pattern(cell, unit))
        return cell.length <= strlen("[hh:mm:ss]") && !is_digit(*cell.start) &&
               strchr("hHmM[(", *cell.start);
    *unit = unit_named(next_word(&rest, &word) && !next_word(&rest, &other) ? word : cell);
    return *unit != NULL;
}
