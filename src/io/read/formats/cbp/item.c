#include "io/read/formats/cbp/item.h"

#include "io/read/items/reader.h"
#include "io/read/items/sizes.h"

/* The most tokens that a size takes, as 5 ft 3 1/2 in does. */
enum { SIZE_TOKENS = 5 };

typedef struct {
    Slice name, size;
    Slice last_word; /* of a name of several words without quotes; else empty */
    bool quoted;
} Halves;

static bool is_name(Token token)
{
    return token.kind == TOKEN_WORD || token.kind == TOKEN_QUOTED;
}

static Slice span(Slice first, Slice last)
{
    return (Slice){first.start, (size_t)(last.start - first.start) + last.length};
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
    if (next.token.kind == TOKEN_END || next.token.kind == TOKEN_SEPARATOR ||
        next.token.kind == TOKEN_ITEM_NAME)
        *lexer = half;
}

/* "80s" is a size in "rock 80s", but a color in "80s 1", which has another. */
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

static void take_name(Lexer *lexer, Halves *parts, Text *buffer)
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

typedef enum { NUMBER_ALONE, UP_TO_A_UNIT, ANY_SPELLING } Reach;

/* Takes the longest run of tokens that is one size and does not end within a color's name. */
static Slice take_size(Lexer *lexer, Reach reach)
{
    Slice size = lexer->token.text;
    lexer_advance(lexer);
    Lexer next = *lexer;
    for (size_t i = 1; i < SIZE_TOKENS && reach != NUMBER_ALONE; i++) {
        Token last = next.token;
        if (last.kind != TOKEN_WORD && last.kind != TOKEN_NUMBER)
            break;
        lexer_advance(&next);
        if ((last.kind == TOKEN_WORD || reach == ANY_SPELLING) &&
            (!is_name(next.token) || word_is_size(&next)) &&
            quantity_is_meant(span(size, last.text))) {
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
    Lexer half = *lexer;
    lexer_advance(&half);
    Lexer next = half;
    if (half.token.kind != TOKEN_NUMBER && !word_is_size(&half))
        return;
    Slice size = take_size(&next, ANY_SPELLING);
    /* A single letter after a blank is more likely a color. */
    if (next.token.kind == TOKEN_END && (size.length < 2 || !is_blank(size.start[size.length - 2])))
        *lexer = half;
}

static bool take_color_first(Reader *reader, Lexer *lexer, Halves *parts, Text *buffer)
{
    take_name(lexer, parts, buffer);
    join_fields(lexer, false);
    if (!reader->words_are_colors)
        join_quantity(lexer);
    if (lexer->token.kind == TOKEN_NUMBER || word_is_size(lexer))
        parts->size = take_size(lexer, ANY_SPELLING);
    return parts->size.length == 0 || !is_name(lexer->token) ||
           FAIL(reader->error, "'%.*s' follows the size, and is no unit; put commas between items",
                SHOWN(lexer->token.text));
}

/* "400,700,500" is three sizes if, as one number, it would not fit a bin. */
static bool is_comma_list(const Reader *reader, Slice text)
{
    if (!reader->measure.has_capacity || reader->options->zero_sizes || slice_count(text, ',') == 0)
        return false;
    for (size_t i = 0; i < text.length; i++)
        if (text.start[i] == ',' ? i + 1 == text.length || text.start[i + 1] == '0'
                                 : !is_digit(text.start[i]))
            return false;
    SizePool pool = {0};
    Ratio size, capacity = reader->builder.capacity;
    bool is_list = reader_peek(reader, text, &pool, &size) &&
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
        remarks_add(&reader->remarks, "the commas of '%.*s' separate sizes", SHOWN(text));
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
    if (!size_less(capacity.denominator, capacity.numerator) || reader->instance->format > 0 ||
        slice_trimmed((Slice){lexer->start, (size_t)(lexer->at - lexer->start)}).start !=
            lexer->token.text.start)
        return false;
    lexer_advance(&next);
    Token fraction = next.token;
    lexer_advance(&next);
    return fraction.kind == TOKEN_NUMBER && next.token.kind == TOKEN_END &&
           slice_count(fraction.text, '/') == 1 &&
           number_is_meant(span(lexer->token.text, fraction.text));
}

static void take_size_first(Reader *reader, Lexer *lexer, Halves *parts, Text *buffer)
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
    bool takes_unit =
        first.kind == TOKEN_WORD || ((could_be_bare || reader->unit_word) &&
                                     !reader->words_are_colors && instance->format == 0);
    parts->size = take_size(lexer, takes_unit ? UP_TO_A_UNIT : NUMBER_ALONE);
    bool is_longer = parts->size.length > first.text.length;
    if (is_longer && first.kind == TOKEN_NUMBER && !reader->unit_word)
        reader->unit_word = quantity_unit(parts->size);
    Lexer color = *lexer;
    join_fields(&color, true);
    if (is_name(color.token) &&
        !((is_longer || first.kind == TOKEN_WORD) && word_is_size(&color))) {
        *lexer = color;
        take_name(lexer, parts, buffer);
    }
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

bool cbp_take_item(Reader *reader, Lexer *lexer, Text *buffer)
{
    Halves parts = {.name = {"", 0}, .size = {"", 0}};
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
