#include "io/read/formats/cbp/cbp.h"

#include "chromabin/lesson/check.h"
#include "chromabin/lesson/page.h"
#include "io/read/formats/cbp/directives.h"
#include "io/read/formats/cbp/item.h"
#include "io/read/formats/cbp/version.h"
#include "io/read/items/reader.h"
#include "io/read/text/slice.h"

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
    size_t item_lines;
    size_t first_crowded_line; /* with more than one item; 0 if none */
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
    parser->has_repeats = true;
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
        offer_table(reader->options->remedy,
                    "It has no header, and more than a color and a size in a row.");
        reader->line = parser->first_crowded_line;
        return FAIL(reader->error,
                    "the row holds more than a color and a size, and no header has a usual name "
                    "for either; add one, or give --color-column and --size-column");
    }
    return !instance_is_uncolored(reader->instance) || parser->has_repeats ||
           reader->instance->format > 0 || bare_numbers_check(reader);
}

static bool is_lowercase(char c)
{
    return c >= 'a' && c <= 'z';
}

/* Long files consist of lines like "black 0.25", "c7 1/3" and "42". If the text starts with one,
 * this finds its parts and returns its length, newline included; else 0. */
static size_t scan_plain_line(const char *text, Slice *name, Slice *size_text)
{
    const char *at = text;
    if (is_lowercase(*at))
        while (is_lowercase(*at) || is_digit(*at))
            at++;
    *name = (Slice){text, (size_t)(at - text)};
    const char *size = at += at > text && *at == ' ';
    while (is_digit(*at))
        at++;
    if (at > size && (*at == '.' || *at == '/') && is_digit(at[1]))
        for (at++; is_digit(*at);)
            at++;
    *size_text = (Slice){size, (size_t)(at - size)};
    return *at == '\n' && at > text && !(name->length == 8 && slice_is(*name, "capacity"))
               ? (size_t)(at - text) + 1
               : 0;
}

/* Takes the line off the text. */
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
        opened += (repeats && lexer.token.kind == TOKEN_OPEN) - (lexer.token.kind == TOKEN_CLOSE);
    }
    return opened - (lexer_start(line).token.kind == TOKEN_CLOSE);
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
        lesson_check(instance, !options->capacity && !options->zero_sizes && !options->skips_runs,
                     reader->error);
    reader->line = wrong ? wrong->line : reader->line;
    return !wrong;
}

bool read_cbp(Reader *reader)
{
    if (!reader_begin(reader, slice_of("")) || !cbp_parse(reader))
        return false;
    if (reader->saw_comma && instance_is_uncolored(reader->instance))
        remarks_add(&reader->remarks, "commas are decimal marks");
    if (reader->words_are_colors)
        remarks_add(&reader->remarks, "the words after the sizes are colors, not units");
    if (is_named_as_table(reader->path) && reader->instance->count > 0)
        remarks_add(&reader->remarks, "no header, so every row is an item");
    Instance *instance = reader->instance;
    return reader_end(reader) && check_lesson(reader, instance);
}
