/* This file decides which column of a table has which role: colors, sizes, copies, names or units.
 * The first half judges what a column's name says about its content. The second half ranks the
 * columns for each role, and reports the choice. */
#include "io/read/columns.h"

#include "chromabin/base/text.h"

#include <ctype.h>
#include <string.h>

/* Each string lists words between blanks, and each word may also take an s. A word of `parts` also
 * counts within a longer name. If `fillers` is given, only those words may stand beside it. */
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

static bool is_word_byte(char c)
{
    return !is_ascii_byte(c) || is_digit(c) || is_ascii_letter(c);
}

/* Takes the next run of letters and digits off the cell. */
static bool next_word(Slice *cell, Slice *word)
{
    const char *at = cell->start, *end = at + cell->length;
    while (at < end && !is_word_byte(*at))
        at++;
    word->start = at;
    while (at < end && is_word_byte(*at))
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
    Slice singular = word;
    if ((word.start[word.length - 1] | LOWERCASE_BIT) == 's')
        singular.length--;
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

/* Returns whether two names have the same words, whatever stands between them, as "Length" and
 * "Length." do. */
static bool same_words(Slice a, Slice b)
{
    Slice x, y;
    size_t words = 0;
    for (; next_word(&a, &x); words++)
        if (!next_word(&b, &y) || !same_word(x, y))
            return false;
    return words > 0 && !next_word(&b, &y);
}

static NameMatch usual_name_match(Slice cell, ColumnRole role)
{
    const char *fillers = usual_names[role].fillers;
    Slice word, last = cell;
    size_t words = 0, parts = 0, other_words = 0;
    for (; next_word(&cell, &word); words++) {
        bool is_part = is_among(word, usual_names[role].parts);
        parts += is_part;
        other_words += fillers && !is_part && !is_among(word, fillers);
        last = word;
    }
    if (words == 1 && is_among(last, usual_names[role].exact))
        return NAME_MATCH_EXACT;
    if (words == 1 && is_among(last, usual_names[role].synonyms))
        return NAME_MATCH_SYNONYM;
    return parts > 0 && other_words == 0 ? NAME_MATCH_PARTIAL : NAME_MATCH_NONE;
}

NameMatch column_name_match(Slice cell, ColumnRole role, const ReadOptions *options)
{
    const char *name = column_requested(options, role);
    if (!name)
        return usual_name_match(cell, role);
    if (slice_is(cell, name))
        return NAME_MATCH_EXACT;
    return same_words(cell, slice_of(name)) ? NAME_MATCH_SYNONYM : NAME_MATCH_NONE;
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
    if (unit)
        return unit_among(unit, dimension)->dimension == dimension;
    return has_word_among(cell, words[dimension]);
}

bool column_could_count(Slice cell)
{
    /* "Number of parts" is a count, but "part number" is not. */
    Slice rest = cell, first;
    return has_word_among(cell, "qty quantity amount many multiplicity repeat anzahl menge stück "
                                "stk aantal antal cantidad quantité quantità") ||
           (next_word(&rest, &first) && is_among(first, "n no nr num number nb nombre"));
}

/* Returns the last part of a word in camel case, such as the "Ms" of "durationMs". */
static Slice last_camel_case_part(Slice word)
{
    size_t start = word.length - 1;
    while (start > 0 &&
           !(word.start[start - 1] >= 'a' && word.start[start] >= 'A' && word.start[start] <= 'Z'))
        start--;
    return slice_from(word, start);
}

/* Returns whether the cell has a pattern like "m:ss". The unit of "h:mm" is hours, and the other
 * patterns need no unit. */
static bool has_clock_pattern(Slice cell, const Unit **unit)
{
    const char *colon = memchr(cell.start, ':', cell.length);
    if (!colon || colon == cell.start || colon + 1 == cell.start + cell.length ||
        !is_word_byte(colon[-1]) || !is_word_byte(colon[1]))
        return false;
    *unit = (colon[-1] | LOWERCASE_BIT) == 'h' && slice_count(cell, ':') == 1 ? unit_hours() : NULL;
    return true;
}

const Unit *column_unit(Slice cell)
{
    const Unit *unit = NULL, *spelled_out = NULL;
    if (has_clock_pattern(cell, &unit))
        return unit;
    size_t words = 0;
    for (Slice word; next_word(&cell, &word); words++) {
        unit = unit_named(word);
        if (!unit)
            unit = unit_named(last_camel_case_part(word));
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
    bool is_one_word = next_word(&rest, &word) && !next_word(&rest, &other);
    *unit = unit_named(is_one_word ? word : cell);
    return *unit != NULL;
}

/* Columns past this many are offered by number, since telling names apart takes quadratic time. */
enum { NAMED_COLUMNS = 256 };
/* A note lists this many unused columns. An error stops listing columns after this many bytes. */
enum { LISTED_COLUMNS = 8, LISTED_BYTES = 600 };

static const struct {
    const char *what, *option;
    ReadSetting setting;
    const char *without; /* This says what it means to choose no column. */
} roles[COLUMN_ROLES] = {
    {"colors", "--color-column", SETTING_COLOR_COLUMN, "the items have no colors"},
    {"sizes", "--size-column", SETTING_SIZE_COLUMN, "every item has size 0"},
    {"copies", "--count-column", SETTING_COUNT_COLUMN, "each row is one item"},
    {"names", "--name-column", SETTING_NONE, ""},
    {"units", "", SETTING_NONE, ""},
};

typedef struct {
    const Reader *reader;
    const Row *header;
    const Row *sample; /* This is the first row of data, or NULL if it has not come yet. */
    Columns *columns;  /* `of[role]` is the column with that role, or NO_COLUMN. */
} ColumnSearch;

static Slice sample_cell(const ColumnSearch *search, size_t column)
{
    return search->sample ? row_cell(search->sample, column) : slice_of("");
}

/* Returns whether an option with the column's name would mean that column and no other. */
static bool has_own_name(const Row *header, size_t column)
{
    Slice name = row_cell(header, column);
    for (size_t other = 0; other < header->width; other++)
        if (other != column && slice_is(row_cell(header, other), name.start))
            return false;
    return name.length > 0 && !slice_is(name, "none");
}

static void offer_column(MissingOption *missing, const ColumnSearch *search, size_t column)
{
    Slice name = row_cell(search->header, column), sample = sample_cell(search, column);
    bool by_name = column < NAMED_COLUMNS && has_own_name(search->header, column);
    Text value = {0}, label = {0}, detail = {0};
    text_add(&label, "%.*s", SHOWN(name));
    if (by_name) {
        text_add_bytes(&value, name.start, name.length);
    } else {
        text_add(&value, "%zu", column + 1);
        text_add(&label, "%s(column %zu)", name.length > 0 ? " " : "", column + 1);
    }
    if (sample.length > 0)
        text_add(&detail, "%.*s, …", SHOWN(sample));
    missing_option_add(missing, text_string(&value), text_string(&label), text_string(&detail));
    text_free(&value);
    text_free(&label);
    text_free(&detail);
}

static void offer_columns(MissingOption *missing, const ColumnSearch *search, ColumnRole role,
                          const char *problem)
{
    missing_option_offer(missing, roles[role].setting, "%c%s.", toupper((unsigned char)*problem),
                         problem + 1);
    for (size_t column = 0; missing && column < search->header->width; column++)
        offer_column(missing, search, column);
    missing_option_add(missing, "none", "none", roles[role].without);
}

static bool fail_listing(const ColumnSearch *search, ColumnRole role, const char *problem)
{
    Error *error = search->reader->error;
    const Row *header = search->header;
    if (roles[role].setting != SETTING_NONE)
        offer_columns(search->reader->options->missing_option, search, role, problem);
    Text list = {0};
    for (size_t column = 0; column < header->width && list.length < LISTED_BYTES; column++)
        text_add(&list, "%s'%.*s'", column > 0 ? ", " : "", SHOWN(row_cell(header, column)));
    error_set(
        error, "%s; the columns are %s. Name one with %s, or give '%s none' for items without %s",
        problem, text_string(&list), roles[role].option, roles[role].option, roles[role].what);
    text_free(&list);
    return false;
}

/* Returns whether the column has a role other than `except`. COLUMN_ROLES excepts no role. */
static bool is_taken(const Columns *columns, size_t column, ColumnRole except)
{
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++)
        if (role != except && columns->of[role] == column)
            return true;
    return false;
}

/* A column that measures the wanted dimension outranks all others. For example, with a capacity of
 * 1:00:00, "Time" is a better column than "Size". */
static unsigned size_rank(const ColumnSearch *search, size_t column, NameMatch match)
{
    Slice name = row_cell(search->header, column);
    Dimension wanted = measure_dimension(&search->reader->measure);
    if (match == NAME_MATCH_NONE && !(wanted == TIME && column_is_named_as_time(name)))
        return 0;
    const Unit *unit = quantity_unit(sample_cell(search, column));
    bool fits =
        unit ? unit_among(unit, wanted)->dimension == wanted : column_could_measure(name, wanted);
    return fits ? NAME_MATCH_EXACT + 1 + match : match;
}

/* Rates how well the column suits the role. Returns 0 if it does not suit the role at all. */
static unsigned rank(const ColumnSearch *search, size_t column, ColumnRole role)
{
    const ReadOptions *options = search->reader->options;
    NameMatch match = column_name_match(row_cell(search->header, column), role, options);
    Slice cell = sample_cell(search, column);
    if (column_requested(options, role) || role == COLOR_COLUMN)
        return match;
    if (role == SIZE_COLUMN)
        return size_rank(search, column, match);
    if (is_taken(search->columns, column, role))
        return 0;
    if (role == UNIT_COLUMN && !unit_named(cell))
        return 0;
    /* A column like "track" or "item_id" that holds a number is an index, not a name. */
    if (role == NAME_COLUMN && match == NAME_MATCH_PARTIAL && number_is_meant(cell) &&
        !strchr(row_cell(search->header, column).start, ' '))
        return 0;
    return match;
}

/* Chooses the column for the role, if any suits it. Fails on a tie, or if an option names a
 * column that does not exist. */
static bool find_column(const ColumnSearch *search, ColumnRole role)
{
    size_t *found = &search->columns->of[role], tied = NO_COLUMN;
    unsigned best = 0;
    for (size_t column = 0; column < search->header->width; column++) {
        unsigned own = rank(search, column, role);
        if (own > best) {
            best = own;
            *found = column;
            tied = NO_COLUMN;
        } else if (own == best && best > 0) {
            tied = column;
        }
    }
    const char *name = column_requested(search->reader->options, role);
    uint64_t number;
    Error problem;
    /* The items' names do not affect the packing, so a tie for that role goes to the first column.
     * So does a tie for the units. */
    if (tied != NO_COLUMN && role < NAME_COLUMN && search->sample) {
        error_set(&problem, "both column %zu and column %zu could hold the %s", *found + 1,
                  tied + 1, roles[role].what);
        return fail_listing(search, role, problem.message);
    }
    if (*found != NO_COLUMN || !name || strcmp(name, "none") == 0)
        return true;
    if (column_number(search->reader->options, role, &number) && number >= 1 &&
        number <= search->header->count) {
        *found = (size_t)number - 1;
        return true;
    }
    error_set(&problem, "there is no column '%.40s'", name);
    return fail_listing(search, role, problem.message);
}

/* Returns whether an unused column could be meant for the role, because it holds text for colors or
 * numbers for sizes. To ignore such a column would be a guess. A column that was only guessed to
 * hold the names counts as unused. */
static bool has_unused(const ColumnSearch *search, ColumnRole role)
{
    ColumnRole guessed = search->reader->options->name_column ? COLUMN_ROLES : NAME_COLUMN;
    for (size_t column = 0; search->sample && column < search->header->width; column++) {
        if (is_taken(search->columns, column, guessed))
            continue;
        Slice cell = sample_cell(search, column);
        bool could_serve;
        if (cell.length == 0)
            could_serve = row_cell(search->header, column).length > 0;
        else if (role == SIZE_COLUMN)
            could_serve = number_is_meant(cell) || is_digit(*cell.start);
        else
            could_serve = !quantity_is_meant(cell);
        if (could_serve)
            return true;
    }
    return false;
}

bool columns_choose(const Reader *reader, const Row *header, const Row *sample, Columns *columns)
{
    const ReadOptions *options = reader->options;
    const ColumnSearch search = {reader, header, sample, columns};
    const size_t *of = columns->of;
    bool wants_sizes = !options->zero_sizes || options->size_column;
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++)
        columns->of[role] = NO_COLUMN;
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++)
        if ((role != SIZE_COLUMN || wants_sizes) && !find_column(&search, role))
            return false;
    if (!sample)
        return true;
    /* A missing column is an error if doing without it would be a guess. */
    bool lacks_colors = of[COLOR_COLUMN] == NO_COLUMN, lacks_sizes = of[SIZE_COLUMN] == NO_COLUMN;
    if (lacks_colors && !options->color_column &&
        (has_unused(&search, COLOR_COLUMN) ||
         (lacks_sizes && header->width > 1 && !options->size_column)))
        return fail_listing(&search, COLOR_COLUMN, "no column has a usual name for colors");
    if (lacks_sizes && wants_sizes && !options->size_column &&
        (lacks_colors || has_unused(&search, SIZE_COLUMN)))
        return fail_listing(&search, SIZE_COLUMN, "no column has a usual name for sizes");
    if (!lacks_sizes && of[SIZE_COLUMN] == of[COLOR_COLUMN])
        return fail_listing(&search, SIZE_COLUMN,
                            "one column cannot hold both the colors and the sizes");
    return true;
}

static void note_unused_columns(Reader *reader, const Row *header, const Columns *columns)
{
    Text list = {0};
    size_t left = 0;
    for (size_t column = 0; column < header->width; column++) {
        Slice name = row_cell(header, column);
        if (name.length == 0 || is_taken(columns, column, COLUMN_ROLES))
            continue;
        if (left < LISTED_COLUMNS)
            text_add(&list, "%s'%.*s'", left > 0 ? ", " : "", SHOWN(name));
        left++;
    }
    if (left > LISTED_COLUMNS)
        text_add(&list, " and %zu more", left - LISTED_COLUMNS);
    if (left > 0)
        notes_add(&reader->notes, "left out %s", text_string(&list));
    text_free(&list);
}

static void note_other_sizes(Reader *reader, const Row *header, const Columns *columns)
{
    for (size_t column = 0; column < header->width; column++) {
        Slice name = row_cell(header, column);
        if (!is_taken(columns, column, COLUMN_ROLES) &&
            (column_name_match(name, SIZE_COLUMN, reader->options) ||
             column_is_named_as_time(name))) {
            notes_add(&reader->notes, "--size-column could take '%.*s' instead", SHOWN(name));
            return;
        }
    }
}

static void note_possible_copies(Reader *reader, const Row *header, const Columns *columns)
{
    for (size_t column = 0; column < header->width; column++)
        if (!is_taken(columns, column, NAME_COLUMN) &&
            column_could_count(row_cell(header, column))) {
            notes_add(&reader->notes, "each row is one item, but --count-column could take '%.*s'",
                      SHOWN(row_cell(header, column)));
            return;
        }
}

void columns_add_notes(Reader *reader, const Row *header, const Columns *columns)
{
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++) {
        size_t column = columns->of[role];
        Slice name = row_cell(header, column);
        if (column != NO_COLUMN && (name.length == 0 || slice_starts_with(name, "column ")))
            notes_add(&reader->notes, "%s from column %zu", roles[role].what, column + 1);
        else if (column != NO_COLUMN)
            notes_add(&reader->notes, "%s from column '%.*s'", roles[role].what, SHOWN(name));
        else if (role <= SIZE_COLUMN)
            notes_add(&reader->notes, "no %s", roles[role].what);
    }
    note_unused_columns(reader, header, columns);
    if (!reader->options->count_column && columns->of[COUNT_COLUMN] == NO_COLUMN)
        note_possible_copies(reader, header, columns);
    if (!reader->options->size_column && columns->of[SIZE_COLUMN] != NO_COLUMN)
        note_other_sizes(reader, header, columns);
}
