/* This file parses the .cbp format. A line is either a directive, such as "capacity: 10", or a
 * list of items and repeated groups, such as "black 0.25, 3 x (white, red)". The first part of
 * the file reads one item, the second checks whether a list of bare numbers is really something
 * else, and the third reads lines and groups. A bare number has no color. An instance's `format`
 * is the version that its file states, or 0. Such a statement turns off several guesses. */
#include "io/read/cbp.h"

#include "chromabin/lesson/check.h"
#include "chromabin/lesson/page.h"
#include "io/read/cbp_lexer.h"
#include "io/read/directives.h"
#include "io/read/lines.h"
#include "io/read/reader.h"

#include <string.h>

/* An item has a color and a size in either order, and perhaps a name. */

/* A size takes at most this many tokens, as "5 ft 3 1/2 in" does. */
enum { SIZE_TOKENS = 5 };

typedef struct {
    Slice name, size; /* `name` is the name of the color. */
    /* This is the last word of a name of several words, and otherwise empty. */
    Slice last_word;
    bool quoted;
} ItemParts;

static bool is_name(Token token)
{
    return token.kind == TOKEN_WORD || token.kind == TOKEN_QUOTED;
}

static Slice span(Slice first, Slice last)
{
    return (Slice){first.start, (size_t)(last.start - first.start) + last.length};
}

/* Steps over the comma of "black,0.25", if the field after the comma holds only the other part
 * of the item. That part is the color if `wants_name` is set, and otherwise the size. */
static void join_fields(Lexer *lexer, bool wants_name)
{
    if (lexer->token.kind != TOKEN_SEPARATOR)
        return;
    Lexer field = *lexer;
    lexer_advance(&field);
    bool is_wanted = wants_name ? is_name(field.token) : field.token.kind == TOKEN_NUMBER;
    if (!is_wanted)
        return;
    Lexer next = field;
    do
        lexer_advance(&next);
    while (wants_name && next.token.kind == TOKEN_WORD);
    if (next.token.kind == TOKEN_END || next.token.kind == TOKEN_SEPARATOR ||
        next.token.kind == TOKEN_ITEM_NAME)
        *lexer = field;
}

/* The word "80s" is a size in "rock 80s", but a color in "80s 1", where a number follows. */
static bool word_is_size(const Lexer *lexer)
{
    if (lexer->token.kind != TOKEN_WORD || !is_digit(*lexer->token.text.start) ||
        !quantity_is_meant(lexer->token.text))
        return false;
    Lexer next = *lexer;
    for (size_t i = 0; i < 2 * SIZE_TOKENS && next.token.kind == TOKEN_WORD; i++)
        lexer_advance(&next);
    join_fields(&next, false);
    return next.token.kind != TOKEN_NUMBER;
}

static void take_name(Lexer *lexer, ItemParts *parts, Text *buffer)
{
    parts->name = lexer->token.text;
    parts->quoted = lexer->token.kind == TOKEN_QUOTED;
    if (parts->quoted) {
        text_clear(buffer);
        token_unquote(buffer, lexer->token);
        parts->name = slice_trimmed(slice_of_text(buffer));
    }
    for (lexer_advance(lexer); lexer->token.kind == TOKEN_WORD; lexer_advance(lexer)) {
        if (parts->size.length == 0 && word_is_size(lexer))
            return;
        parts->last_word = lexer->token.text;
        if (!parts->quoted)
            parts->name = span(parts->name, parts->last_word);
    }
}

/* A size may be one token, may go on to a word as in "90 mm", or may also end in a number, as in
 * "23 1/2". */
typedef enum { NUMBER_ALONE, UP_TO_A_UNIT, ANY_SPELLING } SizeExtent;

/* Takes the longest run of tokens that is one size and does not end within a color's name. */
static Slice take_size(Lexer *lexer, SizeExtent extent)
{
    Slice size = lexer->token.text;
    lexer_advance(lexer);
    Lexer next = *lexer;
    for (size_t i = 1; i < SIZE_TOKENS && extent != NUMBER_ALONE; i++) {
        Token last = next.token;
        if (last.kind != TOKEN_WORD && last.kind != TOKEN_NUMBER)
            break;
        lexer_advance(&next);
        bool may_end_here = last.kind == TOKEN_WORD || extent == ANY_SPELLING;
        bool name_follows = is_name(next.token) && !word_is_size(&next);
        if (may_end_here && !name_follows && quantity_is_meant(span(size, last.text))) {
            size = span(size, last.text);
            *lexer = next;
        }
    }
    return size;
}

/* Steps over the comma of "oak,1200mm" and "oak,1200 mm". */
static void join_quantity(Lexer *lexer)
{
    if (lexer->token.kind != TOKEN_SEPARATOR)
        return;
    Lexer field = *lexer;
    lexer_advance(&field);
    Lexer next = field;
    if (field.token.kind != TOKEN_NUMBER && !word_is_size(&field))
        return;
    Slice size = take_size(&next, ANY_SPELLING);
    /* A single letter after a blank is more likely a color. */
    if (next.token.kind == TOKEN_END && (size.length < 2 || !is_blank(size.start[size.length - 2])))
        *lexer = field;
}

static bool take_color_first(Reader *reader, Lexer *lexer, ItemParts *parts, Text *buffer)
{
    take_name(lexer, parts, buffer);
    join_fields(lexer, false);
    if (!reader->words_are_colors)
        join_quantity(lexer);
    if (lexer->token.kind == TOKEN_NUMBER || word_is_size(lexer))
        parts->size = take_size(lexer, ANY_SPELLING);
    if (parts->size.length > 0 && is_name(lexer->token))
        return FAIL(reader->error,
                    "'%.*s' follows the size, and is no unit; put commas between items",
                    SHOWN(lexer->token.text));
    return true;
}

/* "400,700,500" is three sizes if, as one number, it would not fit a bin. */
static bool is_comma_list(const Reader *reader, Slice text)
{
    if (!reader->measure.has_capacity || reader->options->zero_sizes || slice_count(text, ',') == 0)
        return false;
    for (size_t i = 0; i < text.length; i++) {
        bool is_comma = text.start[i] == ',';
        if (!is_comma && !is_digit(text.start[i]))
            return false;
        if (is_comma && (i + 1 == text.length || text.start[i + 1] == '0'))
            return false;
    }
    SizePool pool = {0};
    Ratio size, capacity = reader->builder.capacity;
    bool is_list = reader_peek_size(reader, text, &pool, &size) &&
                   size_less(size_multiply(&pool, capacity.numerator, size.denominator),
                             size_multiply(&pool, size.numerator, capacity.denominator));
    size_pool_free(&pool);
    return is_list;
}

static void split_comma_list(Reader *reader, Lexer *lexer)
{
    Lexer next = *lexer;
    Slice text = lexer->token.text;
    bool is_within_list = reader->has_comma_lists && slice_count(text, ',') > 0;
    if (!is_within_list && !is_comma_list(reader, text))
        return;
    lexer_advance(&next);
    if (is_name(next.token))
        return;
    if (!reader->has_comma_lists)
        notes_add(&reader->notes, "the commas of '%.*s' separate sizes", SHOWN(text));
    reader->has_comma_lists = true;
    lexer->list_end = text.start + text.length;
    lexer->at = text.start;
    lexer_advance(lexer);
}

/* "23 1/2" on a line of its own is one size, if bins are large enough for such sizes. */
static bool is_lone_mixed_fraction(const Reader *reader, const Lexer *lexer)
{
    Lexer next = *lexer;
    Ratio capacity = reader->builder.capacity;
    if (!size_less(capacity.denominator, capacity.numerator) || reader->instance->format > 0)
        return false;
    Slice line_so_far = slice_trimmed((Slice){lexer->start, (size_t)(lexer->at - lexer->start)});
    if (line_so_far.start != lexer->token.text.start)
        return false;
    lexer_advance(&next);
    Token fraction = next.token;
    lexer_advance(&next);
    return fraction.kind == TOKEN_NUMBER && next.token.kind == TOKEN_END &&
           slice_count(fraction.text, '/') == 1 &&
           number_is_meant(span(lexer->token.text, fraction.text));
}

static void take_size_first(Reader *reader, Lexer *lexer, ItemParts *parts, Text *buffer)
{
    const Instance *instance = reader->instance;
    bool could_be_bare = instance->count == 0 || instance_is_uncolored(instance);
    if (could_be_bare && lexer->token.kind == TOKEN_NUMBER)
        split_comma_list(reader, lexer);
    if (could_be_bare && is_lone_mixed_fraction(reader, lexer)) {
        parts->size = take_size(lexer, ANY_SPELLING);
        return;
    }
    Token first = lexer->token;
    bool words_may_be_units =
        (could_be_bare || reader->unit_word) && !reader->words_are_colors && instance->format == 0;
    bool takes_unit = first.kind == TOKEN_WORD || words_may_be_units;
    parts->size = take_size(lexer, takes_unit ? UP_TO_A_UNIT : NUMBER_ALONE);
    bool is_longer = parts->size.length > first.text.length;
    if (is_longer && first.kind == TOKEN_NUMBER && !reader->unit_word)
        reader->unit_word = quantity_unit(parts->size);
    Lexer color = *lexer;
    join_fields(&color, true);
    bool has_unit = is_longer || first.kind == TOKEN_WORD;
    if (is_name(color.token) && !(has_unit && word_is_size(&color))) {
        *lexer = color;
        take_name(lexer, parts, buffer);
    }
}

static bool check_parts(const ItemParts *parts, Error *error)
{
    if (parts->quoted && parts->name.length == 0)
        return FAIL(error, "the color's name is empty; put one between the quotes");
    if (parts->last_word.length > 0 && (parts->size.length == 0 || parts->quoted))
        return FAIL(error,
                    "'%.*s' is not a number; write an item like 'black 0.25', with commas between "
                    "items, quotes around a name of several words, and 'title:' before a title",
                    SHOWN(parts->last_word));
    if (parts->size.length == 0 && !parts->quoted && strchr("0123456789.+-", *parts->name.start))
        return FAIL(error,
                    "'%.*s' is not a number; write a size like 0.25 or 1/4, or put quotes around a "
                    "color of that name",
                    SHOWN(parts->name));
    return true;
}

/* Adds the item that starts at the lexer's token, and moves past it. */
static bool cbp_take_item(Reader *reader, Lexer *lexer, Text *buffer)
{
    ItemParts parts = {.name = {"", 0}, .size = {"", 0}};
    if (!is_name(lexer->token) || word_is_size(lexer))
        take_size_first(reader, lexer, &parts, buffer);
    else if (!take_color_first(reader, lexer, &parts, buffer))
        return false;
    if (!check_parts(&parts, reader->error) || !reader_add(reader, parts.name, parts.size))
        return false;
    if (lexer->token.kind == TOKEN_ITEM_NAME) {
        text_clear(buffer);
        token_unquote(buffer, lexer->token);
        reader_name(reader, slice_of_text(buffer));
        lexer_advance(lexer);
    }
    return true;
}

/* A list of bare numbers may really be a table, or sizes that follow a count or a capacity. A count
 * and a capacity would come within this many numbers of the start. */
enum { HEAD_NUMBERS = 3 };

/* This describes how the bare numbers are spread over the lines. */
typedef struct {
    size_t lines;
    size_t head;         /* This many lines at the start have one number each. */
    size_t crowded_line; /* This is the first line with several numbers, or 0. */
    size_t width;        /* The crowded line has this many numbers. */
    bool is_even;        /* All later lines have that many numbers too. */
} NumberLines;

static NumberLines number_lines_of(const Reader *reader)
{
    NumberLines shape = {.is_even = true};
    for (size_t start = 0, end = 0; start < reader->instance->count; start = end) {
        while (end < reader->instance->count && reader->lines[end] == reader->lines[start])
            end++;
        shape.lines++;
        if (shape.crowded_line > 0) {
            shape.is_even &= end - start == shape.width;
        } else if (end - start > 1) {
            shape.crowded_line = reader->lines[start];
            shape.width = end - start;
        } else {
            shape.head++;
        }
    }
    return shape;
}

static bool item_has_size(const Instance *instance, size_t item, size_t number)
{
    SizePool pool = {0};
    bool is =
        size_equal(instance->sizes[item], size_multiply(&pool, instance->unit, size_of(number)));
    size_pool_free(&pool);
    return is;
}

static void offer_table(MissingOption *missing, const char *problem)
{
    missing_option_offer(missing, SETTING_LAYOUT, "%s", problem);
    missing_option_add(missing, "table", "a table", "each row is one item");
    missing_option_add(missing, "cbp", "a list", "every number is a size");
}

static bool fail_as_table(Reader *reader, size_t line, const char *problem)
{
    reader->line = line;
    offer_table(reader->options->missing_option,
                "Its numbers could be a table's rows, or a plain list.");
    return FAIL(reader->error,
                "%s; if each row is one item, name its columns, as in --color-column 1 "
                "--size-column 2; if it is a size and its copies, give --size-column 1 "
                "--count-column 2; if every number is a size, give --layout cbp",
                problem);
}

static void note_leading_numbers(Reader *reader)
{
    static const char *const ordinals[HEAD_NUMBERS] = {"first", "second", "third"};
    const Instance *instance = reader->instance;
    for (size_t i = 0; i < HEAD_NUMBERS && i + 2 < instance->count; i++) {
        size_t rest = instance->count - i - 1;
        if (item_has_size(instance, i, rest) || (i == 0 && item_has_size(instance, i, rest - 1)))
            notes_add(
                &reader->notes,
                "the %s number counts the rest, but is taken as a size; remove it if it is none",
                ordinals[i]);
        else if (i < 2 && reader->measure.has_capacity &&
                 size_equal(instance->sizes[i], instance->capacity))
            notes_add(&reader->notes,
                      "the %s number equals the capacity, but is taken as a size; remove it if "
                      "it is none",
                      ordinals[i]);
    }
}

/* Checks a file whose items were each read from one number. Fails if the file is as likely to be a
 * table, and adds a note if another reading is merely possible. */
static bool bare_numbers_check(Reader *reader)
{
    builder_finish(&reader->builder);
    NumberLines shape = number_lines_of(reader);
    size_t rows = shape.lines - shape.head;
    bool has_even_rows = rows > 1 && shape.is_even;
    if (has_even_rows && shape.head == 0 && shape.width == 2)
        return fail_as_table(reader, shape.crowded_line, "each line has two numbers");
    if (has_even_rows && shape.head <= HEAD_NUMBERS) {
        for (size_t i = 0; i < shape.head; i++)
            if (item_has_size(reader->instance, i, rows))
                return fail_as_table(reader, reader->lines[i],
                                     "this number counts the rows below it");
    }
    if (shape.lines > 1 && rows > 0)
        notes_add(&reader->notes, "line %zu has %zu numbers%s; every number is taken as a size",
                  shape.crowded_line, shape.width,
                  shape.head > 0 || !shape.is_even ? ", unlike others" : "");
    note_leading_numbers(reader);
    return true;
}

/* The rest of this file reads lines and repeated groups. Groups may be nested this deep. */
enum { NESTING_LIMIT = 32 };

typedef struct {
    size_t start, line;
    uint64_t times;
} Group;

typedef struct {
    Reader *reader;
    Lexer lexer;
    Group groups[NESTING_LIMIT];
    size_t depth;
    size_t item_lines;
    size_t first_crowded_line; /* This is the first line with more than one item, or 0. */
    bool has_repeats;
    Text unquoted;
} Parser;

static bool parse_item(Parser *parser)
{
    return cbp_take_item(parser->reader, &parser->lexer, &parser->unquoted);
}

static bool open_group(Parser *parser, uint64_t times)
{
    if (parser->depth == NESTING_LIMIT)
        return FAIL(parser->reader->error,
                    "groups are nested over the limit of %d deep; flatten them", NESTING_LIMIT);
    parser->groups[parser->depth++] = (Group){
        .start = parser->reader->instance->count, .line = parser->reader->line, .times = times};
    lexer_advance(&parser->lexer);
    return true;
}

static bool close_group(Parser *parser)
{
    if (parser->depth == 0)
        return FAIL(parser->reader->error,
                    "this ')' closes no group; remove it, or put the name in quotes");
    Group group = parser->groups[--parser->depth];
    lexer_advance(&parser->lexer);
    return reader_repeat(parser->reader, group.start, group.times);
}

static bool parse_repeat(Parser *parser)
{
    Lexer *lexer = &parser->lexer;
    size_t start = parser->reader->instance->count;
    uint64_t times;
    parser->has_repeats = true;
    parse_count(lexer->token.text, &times);
    /* The enclosing groups are multiplied in now, so that too many repeats are refused before any
     * item is copied. */
    uint64_t in_all = times;
    for (size_t i = 0; i < parser->depth && in_all <= ITEM_LIMIT; i++)
        in_all *= parser->groups[i].times;
    if (in_all > ITEM_LIMIT)
        return FAIL(parser->reader->error, "the repeats go over the limit of %d items; use fewer",
                    ITEM_LIMIT);
    if (in_all == 0)
        times = 0;
    lexer_advance(lexer);
    if (lexer->token.kind == TOKEN_OPEN)
        return open_group(parser, times);
    if (lexer->token.kind != TOKEN_WORD && lexer->token.kind != TOKEN_QUOTED &&
        lexer->token.kind != TOKEN_NUMBER)
        return FAIL(parser->reader->error,
                    "nothing to repeat; write it like '10 x (black, white)'");
    return parse_item(parser) && reader_repeat(parser->reader, start, times);
}

static bool parse_next(Parser *parser)
{
    Error *error = parser->reader->error;
    switch (parser->lexer.token.kind) {
    case TOKEN_SEPARATOR: lexer_advance(&parser->lexer); return true;
    case TOKEN_REPEAT: return parse_repeat(parser);
    case TOKEN_CLOSE: return close_group(parser);
    case TOKEN_OPEN:
        return FAIL(error, "a '(' needs a whole count before it; write it like '10 x (black, "
                           "white)', or put the name in quotes");
    case TOKEN_ITEM_NAME:
        return FAIL(error, "a name follows its item; write it like 'jazz 3:45 @\"Title\"'");
    case TOKEN_UNCLOSED_QUOTE: return FAIL(error, "a quote is never closed; add the second one");
    default: return parse_item(parser);
    }
}

static bool parse_directive(const Parser *parser, Slice name, Slice value)
{
    Reader *reader = parser->reader;
    if (reader->is_typed)
        return FAIL(reader->error, "type items here, like 'black 1/3, white'");
    if (parser->depth > 0)
        return FAIL(reader->error,
                    "'%.*s:' cannot stand inside a repeated group; close the group first",
                    SHOWN(name));
    return directive_apply(reader, name, value);
}

static bool parse_line(Parser *parser, Slice line)
{
    Reader *reader = parser->reader;
    Slice name, value;
    if (directive_split(line, &name, &value))
        return parse_directive(parser, name, value);
    if (line_is_hex_color_item(line))
        return FAIL(reader->error, "this could be a comment or an item; put quotes around a color "
                                   "that starts with #, or a blank after the #");
    size_t start = reader->instance->count;
    parser->lexer = lexer_start(line);
    while (parser->lexer.token.kind != TOKEN_END)
        if (!parse_next(parser))
            return false;
    if (parser->lexer.token.text.length > 0 && !reader->is_typed)
        reader_add_comment(reader, parser->lexer.token.text, reader->instance->count > start);
    if (parser->first_crowded_line == 0 && reader->instance->count > start + 1)
        parser->first_crowded_line = reader->line;
    parser->item_lines += reader->instance->count > start;
    return true;
}

static bool check_ending(const Parser *parser)
{
    Reader *reader = parser->reader;
    if (parser->depth > 0) {
        reader->line = parser->groups[parser->depth - 1].line;
        return FAIL(reader->error, "this group is never closed; add its ')'");
    }
    if (reader->options->layout || reader->is_live || reader->is_typed)
        return true;
    if (parser->item_lines > 1 && parser->first_crowded_line > 0 &&
        is_named_as_table(reader->path)) {
        offer_table(reader->options->missing_option,
                    "It has no header, and more than a color and a size in a row.");
        reader->line = parser->first_crowded_line;
        return FAIL(reader->error,
                    "the row holds more than a color and a size, and no header has a usual name "
                    "for either; add one, or give --color-column and --size-column");
    }
    bool is_bare_list = instance_is_uncolored(reader->instance) && !parser->has_repeats &&
                        reader->instance->format <= 0;
    if (is_bare_list)
        return bare_numbers_check(reader);
    return true;
}

static bool is_lowercase(char c)
{
    return c >= 'a' && c <= 'z';
}

/* This is the fast path for long files, which consist of lines like "black 0.25", "c7 1/3" and
 * "42". If the text starts with such a line, this finds its parts and returns its length, including
 * the newline. Otherwise it returns 0. */
static size_t scan_plain_line(const char *text, Slice *name, Slice *size_text)
{
    const char *at = text;
    if (is_lowercase(*at))
        while (is_lowercase(*at) || is_digit(*at))
            at++;
    *name = (Slice){text, (size_t)(at - text)};
    if (at > text && *at == ' ')
        at++;
    const char *size = at;
    while (is_digit(*at))
        at++;
    if (at > size && (*at == '.' || *at == '/') && is_digit(at[1]))
        for (at++; is_digit(*at);)
            at++;
    *size_text = (Slice){size, (size_t)(at - size)};
    if (*at != '\n' || at == text)
        return 0;
    if (name->length == strlen("capacity") && slice_is(*name, "capacity"))
        return 0;
    return (size_t)(at - text) + 1;
}

/* Takes the next line off the text, and parses it. */
static bool take_line(Parser *parser, Slice *text)
{
    Slice name, size, line;
    size_t length = scan_plain_line(text->start, &name, &size);
    if (length == 0)
        return slice_next_line(text, &line) && parse_line(parser, line);
    *text = (Slice){text->start + length, text->length - length};
    parser->item_lines++;
    return reader_add(parser->reader, name, size);
}

bool cbp_parse(Reader *reader)
{
    Parser parser = {.reader = reader};
    bool ok = true;
    for (Slice rest = reader->text; ok && rest.length > 0;) {
        reader->line++;
        ok = take_line(&parser, &rest);
    }
    text_free(&parser.unquoted);
    return ok && check_ending(&parser);
}

/* Returns the number of groups that the line opens, minus the number that it closes. */
long cbp_groups_opened(Slice line)
{
    Slice name, value;
    long opened = 0;
    if ((!memchr(line.start, '(', line.length) && !memchr(line.start, ')', line.length)) ||
        directive_split(line, &name, &value))
        return 0;
    for (Lexer lexer = lexer_start(line); lexer.token.kind != TOKEN_END;) {
        bool repeats = lexer.token.kind == TOKEN_REPEAT;
        lexer_advance(&lexer);
        if (repeats && lexer.token.kind == TOKEN_OPEN)
            opened++;
        else if (lexer.token.kind == TOKEN_CLOSE)
            opened--;
    }
    /* The loop has not looked at the first token. */
    if (lexer_start(line).token.kind == TOKEN_CLOSE)
        opened--;
    return opened;
}

/* Files of format 1 must keep opening, so in such a file a question that is never shown gets a note
 * instead of an error. */
static bool check_lesson(Reader *reader, Instance *instance)
{
    if (instance->format < 2 && cbp_version_of(instance) < 2) {
        const Cue *last = page_at(instance, instance->count, 0).question;
        if (last)
            instance_note(instance, "line %zu asks about no item", last->line);
        return true;
    }
    const ReadOptions *options = reader->options;
    bool checks_runs = !options->capacity && !options->zero_sizes && !options->skips_runs;
    const Cue *wrong = lesson_check(instance, checks_runs, reader->error);
    if (wrong)
        reader->line = wrong->line;
    return !wrong;
}

bool read_cbp(Reader *reader)
{
    if (!reader_begin(reader, slice_of("")) || !cbp_parse(reader))
        return false;
    if (reader->saw_comma && instance_is_uncolored(reader->instance))
        notes_add(&reader->notes, "commas are decimal marks");
    if (reader->words_are_colors)
        notes_add(&reader->notes, "the words after the sizes are colors, not units");
    if (is_named_as_table(reader->path) && reader->instance->count > 0)
        notes_add(&reader->notes, "no header, so every row is an item");
    Instance *instance = reader->instance;
    return reader_end(reader) && check_lesson(reader, instance);
}
