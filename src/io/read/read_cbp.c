#include "io/read/read_cbp.h"

#include "chromabin/io/lesson/check.h"
#include "chromabin/io/lesson/page.h"
#include "io/read/cbp_directives.h"
#include "io/read/cbp_lexer.h"
#include "io/read/cbp_version.h"
#include "io/read/file_name.h"

#include <string.h>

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
    size_t item_lines, lines_of_two_numbers;
    size_t first_crowded_line; /* with more than one item; 0 if none */
    Text unquoted;
} Parser;

typedef struct {
    Slice name, size;
    Slice last_word; /* of a name of several words without quotes; else empty */
    bool quoted;
} Halves;

static bool is_name(Token token)
{
    return token.kind == TOKEN_WORD || token.kind == TOKEN_QUOTED;
}

static void take_name(Parser *parser, Halves *parts)
{
    Lexer *lexer = &parser->lexer;
    parts->name = lexer->token.text;
    parts->quoted = lexer->token.kind == TOKEN_QUOTED;
    if (parts->quoted) {
        text_clear(&parser->unquoted);
        token_unquote(&parser->unquoted, lexer->token);
        parts->name = slice_trimmed(slice_of(text_string(&parser->unquoted)));
    }
    for (lexer_advance(lexer); lexer->token.kind == TOKEN_WORD; lexer_advance(lexer)) {
        parts->last_word = lexer->token.text;
        if (!parts->quoted)
            parts->name.length =
                (size_t)(parts->last_word.start - parts->name.start) + parts->last_word.length;
    }
}

static void take_size(Parser *parser, Halves *parts)
{
    parts->size = parser->lexer.token.text;
    lexer_advance(&parser->lexer);
}

/* Steps over the comma of "black,0.25", where the other half of the item stands alone. */
static void join_fields(Lexer *lexer, bool wants_name)
{
    if (lexer->token.kind != TOKEN_SEPARATOR)
        return;
    Lexer half = *lexer;
    lexer_advance(&half);
    if (wants_name ? !is_name(half.token) : half.token.kind != TOKEN_NUMBER)
        return;
    Lexer next = half;
    do
        lexer_advance(&next);
    while (wants_name && next.token.kind == TOKEN_WORD);
    if (next.token.kind == TOKEN_END || next.token.kind == TOKEN_SEPARATOR)
        *lexer = half;
}

static bool check_parts(const Halves *parts, Error *error)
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

static bool parse_item(Parser *parser)
{
    Lexer *lexer = &parser->lexer;
    Halves parts = {.name = {"", 0}, .size = {"", 0}};
    if (is_name(lexer->token)) {
        take_name(parser, &parts);
        join_fields(lexer, false);
        if (lexer->token.kind == TOKEN_NUMBER)
            take_size(parser, &parts);
        if (parts.size.length > 0 && is_name(lexer->token))
            return FAIL(
                parser->reader->error,
                "'%.*s' follows the size; give sizes without a unit, and put commas between items",
                SHOWN(lexer->token.text));
    } else {
        take_size(parser, &parts);
        join_fields(lexer, true);
        if (is_name(lexer->token))
            take_name(parser, &parts);
    }
    return check_parts(&parts, parser->reader->error) &&
           reader_add(parser->reader, parts.name, parts.size);
}

static bool open_group(Parser *parser, uint64_t times)
{
    if (parser->depth == NESTING_LIMIT)
        return FAIL(parser->reader->error,
                    "groups are nested over the limit of %d deep; flatten them", NESTING_LIMIT);
    parser->groups[parser->depth++] =
        (Group){parser->reader->instance->count, parser->reader->line, times};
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
    parse_count(lexer->token.text, &times);
    /* The groups around this one count now, so that a hopeless nest is refused before it grows. */
    uint64_t in_all = times;
    for (size_t i = 0; i < parser->depth && in_all <= ITEM_LIMIT; i++)
        in_all *= parser->groups[i].times;
    if (in_all > ITEM_LIMIT)
        return FAIL(parser->reader->error, "the repeats go over the limit of %d items; use fewer",
                    ITEM_LIMIT);
    times = in_all == 0 ? 0 : times;
    lexer_advance(lexer);
    if (lexer->token.kind == TOKEN_OPEN)
        return open_group(parser, times);
    if (!is_name(lexer->token) && lexer->token.kind != TOKEN_NUMBER)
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
    bool is_bare = parser->depth == 0 && parser->lexer.token.kind == TOKEN_NUMBER;
    while (parser->lexer.token.kind != TOKEN_END)
        if (!parse_next(parser))
            return false;
    if (parser->lexer.token.text.length > 0 && !reader->is_typed)
        reader_add_comment(reader, parser->lexer.token.text, reader->instance->count > start);
    if (parser->first_crowded_line == 0 && reader->instance->count > start + 1)
        parser->first_crowded_line = reader->line;
    parser->item_lines += reader->instance->count > start;
    parser->lines_of_two_numbers += is_bare && reader->instance->count == start + 2;
    return true;
}

static bool check_ending(const Parser *parser)
{
    Reader *reader = parser->reader;
    if (parser->depth > 0) {
        reader->line = parser->groups[parser->depth - 1].line;
        return FAIL(reader->error, "this group is never closed; add its ')'");
    }
    if (parser->item_lines > 1 && parser->first_crowded_line > 0 &&
        is_named_as_table(reader->path) && !reader->options->layout) {
        reader->line = parser->first_crowded_line;
        return FAIL(reader->error,
                    "the row holds more than a color and a size, and no header has a usual name "
                    "for either; add one, or give --color-column and --size-column");
    }
    if (parser->item_lines > 1 && parser->lines_of_two_numbers == parser->item_lines &&
        instance_is_uncolored(reader->instance) && !reader->options->layout) {
        reader->line = reader->lines[0];
        return FAIL(reader->error, "each line has two numbers; if one is a color, add a header "
                                   "such as 'color size'; if both are sizes, give --layout cbp");
    }
    return true;
}

static bool is_lowercase(char c)
{
    return c >= 'a' && c <= 'z';
}

/* Long files consist of lines like "black 0.25", "c7 1/3" and "42". If the text starts with one,
 * this finds its parts and returns its length, newline included; else 0. */
static size_t scan_plain_line(const char *text, Halves *parts)
{
    const char *at = text;
    if (is_lowercase(*at))
        while (is_lowercase(*at) || is_digit(*at))
            at++;
    parts->name = (Slice){text, (size_t)(at - text)};
    const char *size = at += at > text && *at == ' ';
    while (is_digit(*at))
        at++;
    if (at > size && (*at == '.' || *at == '/') && is_digit(at[1]))
        for (at++; is_digit(*at);)
            at++;
    parts->size = (Slice){size, (size_t)(at - size)};
    return *at == '\n' && at > text &&
                   !(parts->name.length == 8 && slice_is(parts->name, "capacity"))
               ? (size_t)(at - text) + 1
               : 0;
}

/* Takes the line off the text. */
static bool take_line(Parser *parser, Slice *text)
{
    Halves parts;
    Slice line;
    size_t length = scan_plain_line(text->start, &parts);
    if (length == 0)
        return slice_next_line(text, &line) && parse_line(parser, line);
    *text = (Slice){text->start + length, text->length - length};
    parser->item_lines++;
    return reader_add(parser->reader, parts.name, parts.size);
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

/* A file of format 1 opens as it always did, so there a question that never shows gets a note. */
static bool check_lesson(Reader *reader, Instance *instance)
{
    if (instance->format < 2 && cbp_version_of(instance) < 2) {
        const Cue *last = page_at(instance, instance->count, 0).question;
        if (last)
            instance_note(instance, "line %zu asks about no item", last->line);
        return true;
    }
    const ReadOptions *options = reader->options;
    const Cue *wrong =
        lesson_check(instance, !options->capacity && !options->zero_sizes, reader->error);
    reader->line = wrong ? wrong->line : reader->line;
    return !wrong;
}

bool read_cbp(Reader *reader)
{
    if (!reader_begin(reader, slice_of("")) || !cbp_parse(reader))
        return false;
    if (reader->saw_comma && instance_is_uncolored(reader->instance))
        instance_note(reader->instance, "commas are decimal marks");
    if (is_named_as_table(reader->path) && reader->instance->count > 0)
        instance_note(reader->instance, "no header, so every row is an item");
    Instance *instance = reader->instance;
    return reader_end(reader) && check_lesson(reader, instance);
}
