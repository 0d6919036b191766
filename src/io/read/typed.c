/* This file reads typed input. Most of it is a recursive-descent parser that translates the
 * notation of a blackboard, such as b^4 (wr)^2, into a line of a .cbp file. */
#include "chromabin/io/read/typed.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "io/read/cbp.h"
#include "io/read/lines.h"
#include "io/read/reader.h"

#include <ctype.h>
#include <string.h>

/* This is the grammar. Blanks and commas may stand between terms.
 *
 *     sequence = term ...
 *     term     = factor | count "x" factor ...
 *     factor   = atom | atom power
 *     atom     = letter | name | "(" color "," size ")" | "(" sequence ")"
 *     power    = "^" count | "^{" count "}" | superscript digits
 */

/* A group may have a count and a power, so it becomes up to two groups of a .cbp file. This limit
 * keeps those within the 32 levels that a file may have. */
enum { DEPTH_LIMIT = 15, DECIMAL_BASE = 10, NO_DIGIT = -1 };

static const char separators[] = " ,\t\n";

typedef struct {
    const char *typed, *at;
    const Alphabet *alphabet; /* This says which colors the letters and words stand for. */
    Error *error;
    int depth;

    /* These record what the text has had so far, which tells notation from the text of a file. */
    bool has_power;
    bool has_group_with_count;
    bool has_sized_item;
    bool has_group_without_count;
    /* The text has a color's name, or a letter that stands for no known color. */
    bool has_words;
    bool has_stray_character;
} Parser;

/* Items hold the translation of a part of the text, and the number of items that it stands for. */
typedef struct {
    Text text;
    uint64_t count;
} Items;

static const char *past_blanks(const char *at)
{
    return at + strspn(at, " \t");
}

/* Counts characters from 1, as a reader of an error message would. */
static size_t position_of(const Parser *parser, const char *place)
{
    size_t position = 1;
    for (const char *at = parser->typed; at < place; utf8_next(&at))
        position++;
    return position;
}

static bool check_count(const Parser *parser, uint64_t count)
{
    if (count > ITEM_LIMIT)
        return FAIL(parser->error, "that goes over the limit of %d items; use smaller numbers",
                    ITEM_LIMIT);
    return true;
}

static void begin_entry(Items *items)
{
    if (items->text.length > 0)
        text_add(&items->text, ", ");
}

static void add_item(Items *items, Slice color)
{
    begin_entry(items);
    text_add(&items->text, "\"");
    for (size_t i = 0; i < color.length; i++) {
        if (color.start[i] == '"' || color.start[i] == '\\')
            text_add(&items->text, "\\");
        text_add_bytes(&items->text, &color.start[i], 1);
    }
    text_add(&items->text, "\"");
    items->count++;
}

static bool add_repeated(const Parser *parser, Items *items, const Items *part, uint64_t times)
{
    if (!check_count(parser, times) || !check_count(parser, items->count + times * part->count))
        return false;
    if (times == 0 || part->count == 0)
        return true;
    begin_entry(items);
    if (times == 1)
        text_add(&items->text, "%s", text_string(&part->text));
    else
        text_add(&items->text, "%zu x (%s)", (size_t)times, text_string(&part->text));
    items->count += times * part->count;
    return true;
}

static void add_letter(Parser *parser, Items *items, char letter)
{
    char lowercase[] = {(char)tolower((unsigned char)letter), '\0'};
    const char *name = parser->alphabet->names[(unsigned char)letter];
    if (!name)
        name = color_name_of_letter(*lowercase);
    parser->has_words |= !name;
    add_item(items, slice_of(name ? name : lowercase));
}

/* Returns whether the word is black, white, or another color that has a letter by default. */
bool is_usual_color(const char *word, size_t length)
{
    for (int letter = 'a'; letter <= 'z'; letter++) {
        const char *name = color_name_of_letter((char)letter);
        if (name && slice_is((Slice){word, length}, name))
            return true;
    }
    return false;
}

static bool is_color_of(const Instance *instance, Slice word)
{
    for (ColorId color = 1; color < instance_color_slots(instance); color++)
        if (slice_is(word, instance_color_name(instance, color)))
            return true;
    return false;
}

/* Returns the length of the color's name that starts here, or 0 if the word here is letters. */
static size_t name_length(const Parser *parser)
{
    const Alphabet *alphabet = parser->alphabet;
    if (alphabet->is_letters_only ||
        (parser->at > parser->typed && is_ascii_letter(parser->at[-1])))
        return 0;
    Slice word = {parser->at, 0};
    while (is_ascii_letter(word.start[word.length]))
        word.length++;
    if (word.length == 1)
        return 0;
    bool is_name = is_usual_color(word.start, word.length) ||
                   (alphabet->instance && is_color_of(alphabet->instance, word));
    return is_name ? word.length : 0;
}

static void parse_letter_or_name(Parser *parser, Items *items)
{
    size_t length = name_length(parser);
    if (length == 0) {
        add_letter(parser, items, *parser->at++);
        return;
    }
    add_item(items, (Slice){parser->at, length});
    parser->at += length;
    parser->has_words = true;
}

/* A number stops growing once it is over the limit, so that it cannot overflow. */
static uint64_t with_digit(uint64_t number, int digit)
{
    return MIN(number * DECIMAL_BASE + (uint64_t)digit, (uint64_t)ITEM_LIMIT + 1);
}

static uint64_t parse_digits(Parser *parser)
{
    uint64_t number = 0;
    while (is_digit(*parser->at))
        number = with_digit(number, *parser->at++ - '0');
    return number;
}

static int superscript_digit(const char *at)
{
    static const Rune superscripts[] = {U'⁰', U'¹', U'²', U'³', U'⁴', U'⁵', U'⁶', U'⁷', U'⁸', U'⁹'};
    Rune rune = *at ? utf8_next(&at) : 0;
    for (int digit = 0; digit < DECIMAL_BASE; digit++)
        if (rune == superscripts[digit])
            return digit;
    return NO_DIGIT;
}

static uint64_t parse_superscript(Parser *parser)
{
    uint64_t number = 0;
    while (superscript_digit(parser->at) != NO_DIGIT) {
        number = with_digit(number, superscript_digit(parser->at));
        utf8_next(&parser->at);
    }
    return number;
}

static bool starts_power(const char *at)
{
    return *at == '^' || superscript_digit(at) != NO_DIGIT;
}

static bool parse_caret(Parser *parser, uint64_t *power)
{
    const char *caret = parser->at;
    parser->at = past_blanks(caret + 1);
    bool has_braces = *parser->at == '{';
    if (has_braces)
        parser->at = past_blanks(parser->at + 1);
    bool has_digits = is_digit(*parser->at);
    *power = parse_digits(parser);
    if (!has_digits || *parser->at == '.' || *parser->at == '/')
        return FAIL(parser->error, "the ^ at character %zu needs a whole number, as in b^4",
                    position_of(parser, caret));
    if (!has_braces)
        return true;
    parser->at = past_blanks(parser->at);
    if (*parser->at != '}')
        return FAIL(parser->error, "the power at character %zu needs a closing }, as in b^{12}",
                    position_of(parser, caret));
    parser->at++;
    return true;
}

/* The power is 1 where none is written. */
static bool parse_power(Parser *parser, uint64_t *power)
{
    *power = 1;
    if (!starts_power(past_blanks(parser->at)))
        return true;
    parser->at = past_blanks(parser->at);
    parser->has_power = true;
    if (*parser->at == '^')
        return parse_caret(parser, power);
    *power = parse_superscript(parser);
    return true;
}

/* If a count such as "3 x" starts here, this returns the place after it, and otherwise NULL. */
static const char *past_count(const char *at)
{
    static const char *const signs[] = {"x", "X", "*", "×"};
    const char *sign = past_blanks(at + strspn(at, "0123456789"));
    for (size_t i = 0; is_digit(*at) && i < COUNT_OF(signs); i++)
        if (strncmp(sign, signs[i], strlen(signs[i])) == 0)
            return past_blanks(sign + strlen(signs[i]));
    return NULL;
}

/* Returns the end of a size such as 0.3, 0,3, 1/4, 25% or 3:45. The reader of files checks it. */
static const char *past_size(const char *at)
{
    while (is_digit(*at) || is_ascii_letter(*at) || (*at && strchr(" ./:%-", *at)) ||
           (*at == ',' && is_digit(at[-1]) && is_digit(at[1])))
        at++;
    return at;
}

/* Takes an item such as "(b, 0.3)" if one starts here, and returns whether it did. */
static bool take_sized_item(Parser *parser, Items *items)
{
    const char *start = parser->at + 1;
    const char *comma = start + strcspn(start, ",()^\n");
    Slice color = slice_trimmed((Slice){start, (size_t)(comma - start)});
    if (parser->alphabet->is_letters_only || *comma != ',' || color.length == 0 ||
        is_digit(*color.start) || *color.start == '"')
        return false;
    const char *size = past_blanks(comma + 1);
    const char *end = past_size(size);
    if (!strchr("0123456789.-", *size) || past_count(size) || *end != ')')
        return false;
    if (color.length == 1 && is_ascii_letter(*color.start))
        add_letter(parser, items, *color.start);
    else
        add_item(items, color);
    text_add(&items->text, " %.*s", (int)(end - size), size);
    parser->has_sized_item = true;
    parser->at = end + 1;
    return true;
}

static bool parse_sequence(Parser *parser, Items *items);

static bool parse_group(Parser *parser, Items *items)
{
    const char *opening = parser->at++;
    if (parser->depth == DEPTH_LIMIT)
        return FAIL(parser->error, "groups are nested more than %d deep; use fewer brackets",
                    DEPTH_LIMIT);
    parser->depth++;
    if (!parse_sequence(parser, items))
        return false;
    parser->depth--;
    if (*parser->at != ')')
        return FAIL(parser->error, "the ( at character %zu is never closed; add its )",
                    position_of(parser, opening));
    parser->at++;
    return true;
}

static bool refuse_character(Parser *parser)
{
    size_t position = position_of(parser, parser->at);
    if (starts_power(parser->at)) {
        parser->has_power = true;
        return FAIL(parser->error,
                    "the power at character %zu must follow a letter or a group, as in (bw)^2",
                    position);
    }
    parser->has_stray_character = true;
    if (*parser->at == '\0' || *parser->at == ')')
        return FAIL(parser->error, "there is nothing to repeat; write it like 3 x (bbwr)");
    error_set(parser->error,
              "character %zu is not a letter from a to z; write items like bbwr or b^4 (wr)^2",
              position);
    if (!parser->alphabet->is_letters_only)
        error_append(parser->error, ", or with sizes like (b, 0.3)");
    return false;
}

static bool parse_atom(Parser *parser, Items *items)
{
    if (*parser->at == '(')
        return take_sized_item(parser, items) || parse_group(parser, items);
    if (!is_ascii_letter(*parser->at))
        return refuse_character(parser);
    parse_letter_or_name(parser, items);
    return true;
}

static bool parse_factor(Parser *parser, Items *items)
{
    Items atom = {0};
    uint64_t power = 1;
    bool ok = parse_atom(parser, &atom) && parse_power(parser, &power) &&
              add_repeated(parser, items, &atom, power);
    text_free(&atom.text);
    return ok;
}

/* A count repeats the group that follows it, or else all the letters up to the next blank. */
static bool parse_counted(Parser *parser, Items *items)
{
    const char *operand = past_count(parser->at);
    uint64_t times = parse_digits(parser);
    parser->at = operand;
    parser->has_group_with_count |= *operand == '(';
    Items part = {0};
    bool ok = parse_factor(parser, &part);
    while (ok && *operand != '(' && is_ascii_letter(*parser->at))
        ok = parse_factor(parser, &part);
    ok = ok && add_repeated(parser, items, &part, times);
    text_free(&part.text);
    return ok;
}

static bool parse_term(Parser *parser, Items *items)
{
    if (past_count(parser->at))
        return parse_counted(parser, items);
    parser->has_group_without_count |= *parser->at == '(';
    return parse_factor(parser, items);
}

/* A sequence ends at a closing bracket or at the end of the text. */
static bool parse_sequence(Parser *parser, Items *items)
{
    for (;;) {
        parser->at += strspn(parser->at, separators);
        if (*parser->at == '\0' || *parser->at == ')')
            return true;
        if (!parse_term(parser, items))
            return false;
    }
}

static bool parse(Parser *parser, Items *items)
{
    if (!parse_sequence(parser, items))
        return false;
    if (*parser->at != '\0')
        return FAIL(parser->error, "the ) at character %zu closes no group; remove it",
                    position_of(parser, parser->at));
    return true;
}

bool notation_translate(const char *typed, const Alphabet *alphabet, Text *items, Error *error)
{
    Parser parser = {.typed = typed, .at = typed, .alphabet = alphabet, .error = error};
    Items parsed = {0};
    bool ok = parse(&parser, &parsed);
    if (ok)
        text_add(items, "%s", text_string(&parsed.text));
    text_free(&parsed.text);
    return ok;
}

/* Returns whether the text is meant as notation, even with a mistake, and not as the text of a
 * file. */
bool notation_is_meant(const char *typed, const Alphabet *alphabet)
{
    Error error;
    Parser parser = {.typed = typed, .at = typed, .alphabet = alphabet, .error = &error};
    Items parsed = {0};
    bool is_valid = parse(&parser, &parsed);
    text_free(&parsed.text);
    Slice text = slice_trimmed(slice_of(typed));
    bool is_one_line = slice_count(text, '\n') == 0;
    /* The header of a pasted table may have brackets, as "length (cm)" does. */
    if (parser.has_group_without_count && (is_one_line || (is_valid && *text.start == '(')))
        return true;
    /* In a file, "m^2 0.5" is an item whose color is named "m^2". */
    if (!is_valid)
        return parser.has_power && is_one_line && !parser.has_stray_character;
    if (parser.has_power || parser.has_sized_item)
        return true;
    return parser.has_group_with_count && !parser.has_words;
}

bool read_letters(const char *letters, InstanceList *list, Error *error)
{
    enum { LONGEST_NAME = 32 };
    Instance *instance = instance_new(strlen(letters) <= LONGEST_NAME ? letters : "letters");
    if (!read_more_notation(instance, letters, &(Alphabet){.is_letters_only = true}, error)) {
        instance_free(instance);
        error_prefix(error, "--letters: ");
        return false;
    }
    instance_list_add(list, instance);
    return true;
}

bool read_more_notation(Instance *instance, const char *typed, const Alphabet *alphabet,
                        Error *error)
{
    Text items = {0};
    bool ok = notation_translate(typed, alphabet, &items, error) &&
              read_more_items(instance, text_string(&items), error);
    text_free(&items);
    return ok;
}

/* Appends items that are written as in a .cbp file. The Reader only borrows the instance. */
bool read_more_items(Instance *instance, const char *typed, Error *error)
{
    Reader reader = {
        .path = "",
        .is_typed = true,
        .options = &(ReadOptions){0},
        .text = slice_of(typed),
        .error = error,
        .instance = instance,
        .builder = builder_start(instance),
        .measure.unit = unit_of_durations(instance),
        .words_are_colors = !instance_is_uncolored(instance),
        .lines = NEW(uint32_t, instance->count),
        .lines_allocated = instance->count,
    };
    bool ok = cbp_parse(&reader);
    builder_finish(&reader.builder);
    if (ok && size_less(instance->capacity, instance->largest))
        ok = FAIL(error, "an item is larger than a bin");
    reader.instance = NULL;
    reader_free(&reader);
    return ok;
}

bool read_size(const char *typed, SizePool *pool, Ratio *size, Error *error)
{
    Number number;
    NumberStatus status = number_parse(slice_trimmed(slice_of(typed)), 0, pool, &number);
    if (status != NUMBER_OK)
        number_set_error(status, slice_of(typed), error);
    *size = number.value;
    return status == NUMBER_OK;
}
