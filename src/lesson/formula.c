/* This file evaluates the formula of a derivation's line by recursive descent, in exact rational
 * numbers. As it reads, it also writes the formula with a number in place of each symbol. Blanks
 * may stand anywhere but inside a symbol, and the grammar is this:
 *
 *     formula = [sum] relation sum [relation sum] ...
 *     sum     = ["−"] product [("+" | "−") product] ...
 *     product = factor [("·" | "/") factor] ...      A number may also touch its next factor.
 *     factor  = number | symbol | "{" live value "}" | "(" sum ")" | "⌈" sum "⌉" | "⌊" sum "⌋"
 *
 * A live value, such as {cd black}, names a number that caption_value() reads from the run at the
 * page's step. A symbol is a name from a 'let:' line, or else short for a live value, like CD_b. */
#include "chromabin/lesson/formula.h"

#include "chromabin/base/memory.h"
#include "chromabin/lesson/caption.h"

#include <ctype.h>
#include <gmp.h>
#include <stdlib.h>
#include <string.h>

/* These limits stop a name that is defined by itself, and names whose values multiply each other.
 */
enum { DEPTH_LIMIT = 24, FACTOR_LIMIT = 500, DECIMAL_BASE = 10 };

typedef enum { LESS = 1, EQUAL = 2, GREATER = 4 } Order;

/* The first match wins, so "<=" must stand before "<". */
static const struct {
    const char *spelling, *shown;
    unsigned allows; /* The relation is true for this set of Order values. */
} relations[] = {
    {"≤", "≤", LESS | EQUAL},     {"≥", "≥", GREATER | EQUAL},
    {"≠", "≠", LESS | GREATER},   {"<=", "≤", LESS | EQUAL},
    {">=", "≥", GREATER | EQUAL}, {"<", "<", LESS},
    {">", ">", GREATER},          {"=", "=", EQUAL},
};

/* Returns COUNT_OF(relations) if no relation starts here. */
static size_t relation_at(const char *at)
{
    size_t i = 0;
    while (i < COUNT_OF(relations) &&
           strncmp(at, relations[i].spelling, strlen(relations[i].spelling)) != 0)
        i++;
    return i;
}

static void add_trimmed(Text *text, const char *start, const char *end)
{
    start += strspn(start, " ");
    while (end > start && end[-1] == ' ')
        end--;
    text_add(text, "%.*s", (int)MAX(end - start, 0), start);
}

bool formula_split(const char *formula, FormulaSides *sides)
{
    const char *at = formula;
    *sides = (FormulaSides){0};
    while (*at && relation_at(at) == COUNT_OF(relations))
        at++;
    add_trimmed(&sides->left, formula, at);
    if (!*at)
        return false;
    text_add(&sides->relation, "%s", relations[relation_at(at)].shown);
    add_trimmed(&sides->right, at + strlen(relations[relation_at(at)].spelling), at + strlen(at));
    return true;
}

void sides_free(FormulaSides *sides)
{
    text_free(&sides->left);
    text_free(&sides->relation);
    text_free(&sides->right);
}

void evaluation_free(Evaluation *evaluation)
{
    sides_free(&evaluation->terms);
    sides_free(&evaluation->totals);
    text_free(&evaluation->last);
}

/* Takes the next "name = value" off a list of definitions. Returns false at the end of the list, or
 * at a malformed definition. */
static bool next_definition(const char **list, Text *name, Text *value)
{
    const char *end = *list + strcspn(*list, ","), *equals = *list + strcspn(*list, "=,");
    text_clear(name);
    text_clear(value);
    if (*equals != '=')
        return false;
    add_trimmed(name, *list, equals);
    add_trimmed(value, equals + 1, end);
    if (name->length == 0 || value->length == 0)
        return false;
    *list = end + (*end == ',');
    return true;
}

bool definitions_check(const char *text, Error *error)
{
    Text name = {0}, value = {0};
    bool has_any = false;
    while (next_definition(&text, &name, &value))
        has_any = true;
    text_free(&name);
    text_free(&value);
    if (has_any && *text == '\0')
        return true;
    return FAIL(error,
                "write each definition with a name and a value, like 'let: c = black, n = 4'");
}

/* Appends what the last 'let:' up to the page gives the name, and returns whether any does. */
static bool find_definition(const Page *page, const char *wanted, Text *found)
{
    Text name = {0}, value = {0};
    for (size_t i = page->end; i-- > 0 && found->length == 0;) {
        const Cue *cue = &page->instance->cues[i];
        if (cue->kind != CUE_LET)
            continue;
        const char *list = cue->text;
        while (found->length == 0 && next_definition(&list, &name, &value))
            if (strcmp(name.chars, wanted) == 0)
                text_add(found, "%s", value.chars);
    }
    text_free(&name);
    text_free(&value);
    return found->length > 0;
}

typedef struct {
    const char *at;
    const Page *page;
    LessonRun *run;
    size_t step;
    int depth;
    int *factors_left; /* The parsers of nested definitions share this count. */
    Text shown;        /* This is the text read so far, with numbers in place of its symbols. */
    Error *error;
} Parser;

static bool take(Parser *parser, const char *spelling)
{
    const char *at = parser->at + strspn(parser->at, " ");
    if (strncmp(at, spelling, strlen(spelling)) != 0)
        return false;
    parser->at = at + strlen(spelling);
    return true;
}

/* A number whose numerator or denominator is very large is written rounded, after "≈". */
static void write_number(Text *text, mpq_t number)
{
    enum { EXACT_BITS = 31 };
    text_add(text, "%s", mpq_sgn(number) < 0 ? "−" : "");
    double rounded = mpq_get_d(number);
    if (mpz_sizeinbase(mpq_numref(number), 2) > EXACT_BITS ||
        mpz_sizeinbase(mpq_denref(number), 2) > EXACT_BITS)
        text_add(text, "≈%g", rounded < 0 ? -rounded : rounded);
    else
        ratio_write_short(text,
                          ratio_of(mpz_get_ui(mpq_numref(number)), mpz_get_ui(mpq_denref(number))));
}

/* A negative number or a fraction needs brackets after an operator. */
static void show_value(Parser *parser, const char *number)
{
    bool is_compound = strncmp(number, "−", strlen("−")) == 0 || strchr(number, '/');
    bool is_first =
        parser->shown.length == 0 || parser->shown.chars[parser->shown.length - 1] == '(';
    text_add(&parser->shown, is_compound && !is_first ? "(%s)" : "%s", number);
}

static void show_number(Parser *parser, mpq_t number)
{
    Text text = {0};
    write_number(&text, number);
    show_value(parser, text.chars);
    text_free(&text);
}

static bool parse_sum(Parser *parser, mpq_t value);

static void parse_number(Parser *parser, mpq_t value)
{
    const char *start = parser->at;
    bool is_decimal = false;
    mpq_set_ui(value, 0, 1);
    for (; isdigit((unsigned char)*parser->at) || (*parser->at == '.' && !is_decimal);
         parser->at++) {
        if (*parser->at == '.') {
            is_decimal = true;
            continue;
        }
        mpz_mul_ui(mpq_numref(value), mpq_numref(value), DECIMAL_BASE);
        mpz_add_ui(mpq_numref(value), mpq_numref(value), (unsigned long)(*parser->at - '0'));
        if (is_decimal)
            mpz_mul_ui(mpq_denref(value), mpq_denref(value), DECIMAL_BASE);
    }
    mpq_canonicalize(value);
    text_add_bytes(&parser->shown, start, (size_t)(parser->at - start));
}

/* `name` is what would stand between the braces of a live value. */
static bool read_live_value(Parser *parser, const char *name, size_t step, mpq_t value)
{
    Text shown = {0}, exact = {0};
    bool ok = caption_value(name, parser->run, step, &shown, &exact, parser->error);
    if (ok && mpq_set_str(value, exact.chars, DECIMAL_BASE) != 0)
        ok = FAIL(parser->error, "{%.40s} is '%.40s' here, which is no number", name, shown.chars);
    if (ok) {
        mpq_canonicalize(value);
        show_value(parser, shown.chars);
    }
    text_free(&shown);
    text_free(&exact);
    return ok;
}

static bool parse_braces(Parser *parser, mpq_t value)
{
    size_t length = strcspn(parser->at, "}");
    if (!parser->at[length])
        return FAIL(parser->error, "a { is never closed");
    Text name = {0};
    text_add(&name, "%.*s", (int)length, parser->at);
    parser->at += length + 1;
    bool ok = read_live_value(parser, name.chars, parser->step, value);
    text_free(&name);
    return ok;
}

/* Evaluates the text that a 'let:' gives a name, and shows only the result. */
static bool read_definition(Parser *parser, const char *definition, size_t step, mpq_t value)
{
    Parser inner = *parser;
    inner.at = definition;
    inner.step = step;
    inner.shown = (Text){0};
    bool ok = parse_sum(&inner, value);
    if (ok && *inner.at)
        ok = FAIL(parser->error, "'%.40s' is no number", definition);
    text_free(&inner.shown);
    if (ok)
        show_number(parser, value);
    return ok;
}

/* A subscript is a name from a 'let:', the initial of a usual color, or the name of a color. */
static bool write_color(const Parser *parser, const char *subscript, Text *text)
{
    Text defined = {0};
    const char *usual = strlen(subscript) == 1 ? color_name_of_letter(*subscript) : NULL;
    bool ok = true;
    if (find_definition(parser->page, subscript, &defined))
        ok = caption_write(text, defined.chars, parser->run, parser->step, parser->error);
    else if (usual && caption_color(parser->page->instance, subscript) == NO_COLOR)
        text_add(text, "%s", usual);
    else
        text_add(text, "%s", subscript);
    text_free(&defined);
    return ok;
}

/* Appends the name of the live value that a symbol such as "CD_b" or "LB₁" stands for. */
static bool write_live_name(const Parser *parser, const char *symbol, Text *name)
{
    static const struct {
        const char *symbol, *name;
    } names[] = {{"α", "alpha"}, {"FD", "reserved"}, {"LB₁", "lb1"}, {"LB₂", "d"}, {"LB2", "d"}};
    size_t length = strcspn(symbol, "_"), i = 0;
    while (i < COUNT_OF(names) &&
           (strlen(names[i].symbol) != length || strncmp(names[i].symbol, symbol, length) != 0))
        i++;
    if (i < COUNT_OF(names))
        text_add(name, "%s", names[i].name);
    else
        text_add_bytes(name, symbol, length);
    if (symbol[length] != '_')
        return true;
    text_add(name, " ");
    return write_color(parser, symbol + length + 1, name);
}

/* Returns the length of the letter, digit or subscript that starts here, or 0. */
static size_t symbol_character(const char *at)
{
    static const char *const others[] = {"α", "β", "δ", "ε", "₁", "₂", "_"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (strncmp(at, others[i], strlen(others[i])) == 0)
            return strlen(others[i]);
    return (unsigned char)*at < 0x80 && isalnum((unsigned char)*at);
}

/* A prime means "after the next item". The word "bins" after a symbol is only for the reader. */
static bool parse_symbol(Parser *parser, mpq_t value)
{
    Text symbol = {0}, meaning = {0};
    while (symbol_character(parser->at) > 0) {
        size_t length = symbol_character(parser->at);
        text_add_bytes(&symbol, parser->at, length);
        parser->at += length;
    }
    take(parser, "bins");
    bool has_prime = take(parser, "′") || take(parser, "'");
    size_t step = has_prime ? parser->step + 1 : parser->step;
    bool ok;
    if (find_definition(parser->page, text_string(&symbol), &meaning)) {
        ok = read_definition(parser, meaning.chars, step, value);
    } else {
        ok = write_live_name(parser, text_string(&symbol), &meaning);
        if (ok && !caption_names_value(meaning.chars))
            ok = FAIL(parser->error,
                      "'%.40s' has no value; define it with 'let:', or end the line with '| -' for "
                      "no numbers",
                      text_string(&symbol));
        ok = ok && read_live_value(parser, meaning.chars, step, value);
    }
    text_free(&symbol);
    text_free(&meaning);
    return ok;
}

static bool expect(Parser *parser, const char *closing)
{
    return take(parser, closing) || FAIL(parser->error, "a %s is missing", closing);
}

/* A rounded term is shown as its value alone, since ⌈d/2⌉ is one number to the reader. */
static bool parse_rounded(Parser *parser, const char *closing, bool is_up, mpq_t value)
{
    size_t start = parser->shown.length;
    if (!parse_sum(parser, value) || !expect(parser, closing))
        return false;
    if (is_up)
        mpz_cdiv_q(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    else
        mpz_fdiv_q(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_set_ui(mpq_denref(value), 1);
    parser->shown.length = start;
    show_number(parser, value);
    return true;
}

static bool parse_factor(Parser *parser, mpq_t value)
{
    parser->at += strspn(parser->at, " ");
    if (--*parser->factors_left < 0)
        return FAIL(parser->error, "the formula is too long");
    if (take(parser, "⌈"))
        return parse_rounded(parser, "⌉", true, value);
    if (take(parser, "ceil("))
        return parse_rounded(parser, ")", true, value);
    if (take(parser, "⌊"))
        return parse_rounded(parser, "⌋", false, value);
    if (take(parser, "{"))
        return parse_braces(parser, value);
    if (take(parser, "(")) {
        text_add(&parser->shown, "(");
        bool ok = parse_sum(parser, value) && expect(parser, ")");
        text_add(&parser->shown, ")");
        return ok;
    }
    if (isdigit((unsigned char)*parser->at)) {
        parse_number(parser, value);
        return true;
    }
    if (symbol_character(parser->at) > 0)
        return parse_symbol(parser, value);
    return FAIL(parser->error, "a number or a symbol is missing before '%.20s'", parser->at);
}

/* In "2α_b" and "2(n − 1)", the multiplication has no sign. */
static bool touches_factor(const Parser *parser)
{
    const char *at = parser->at;
    return isdigit((unsigned char)at[-1]) &&
           (symbol_character(at) > 0 || *at == '(' || strncmp(at, "⌈", strlen("⌈")) == 0);
}

static bool parse_product(Parser *parser, mpq_t value)
{
    mpq_t factor;
    mpq_init(factor);
    bool ok = parse_factor(parser, value);
    while (ok) {
        bool multiplies = touches_factor(parser) || take(parser, "·") || take(parser, "*");
        if (!multiplies && !take(parser, "/"))
            break;
        text_add(&parser->shown, multiplies ? "·" : "/");
        if (!parse_factor(parser, factor))
            ok = false;
        else if (multiplies)
            mpq_mul(value, value, factor);
        else if (mpq_sgn(factor) == 0)
            ok = FAIL(parser->error, "it divides by 0");
        else
            mpq_div(value, value, factor);
    }
    mpq_clear(factor);
    return ok;
}

static bool take_minus(Parser *parser)
{
    return take(parser, "−") || take(parser, "-");
}

static bool parse_sum(Parser *parser, mpq_t value)
{
    if (parser->depth == DEPTH_LIMIT)
        return FAIL(parser->error, "it is nested too deeply, or a name is defined by itself");
    parser->depth++;
    mpq_t term;
    mpq_init(term);
    mpq_set_ui(value, 0, 1);
    bool subtracts = take_minus(parser), ok;
    text_add(&parser->shown, "%s", subtracts ? "−" : "");
    for (;;) {
        ok = parse_product(parser, term);
        if (!ok)
            break;
        if (subtracts)
            mpq_sub(value, value, term);
        else
            mpq_add(value, value, term);
        subtracts = take_minus(parser);
        if (!subtracts && !take(parser, "+"))
            break;
        text_add(&parser->shown, subtracts ? " − " : " + ");
    }
    mpq_clear(term);
    parser->depth--;
    parser->at += strspn(parser->at, " ");
    return ok;
}

/* Reads one side, and appends its terms and its total. */
static bool parse_side(Parser *parser, mpq_t value, Text *terms, Text *total)
{
    text_clear(&parser->shown);
    if (!parse_sum(parser, value))
        return false;
    text_add(terms, "%s", text_string(&parser->shown));
    write_number(total, value);
    return true;
}

static void add_relation(FormulaSides *sides, const char *relation, const char *right)
{
    if (sides->relation.length == 0) {
        text_add(&sides->relation, "%s", relation);
        text_add(&sides->right, "%s", right);
    } else {
        text_add(&sides->right, " %s %s", relation, right);
    }
}

/* Reads a relation and the side after it, which then becomes `left`. */
static bool parse_comparison(Parser *parser, mpq_t left, Evaluation *evaluation)
{
    size_t relation = relation_at(parser->at);
    if (relation == COUNT_OF(relations))
        return FAIL(parser->error, "an operator or a relation such as ≤ is missing before '%.20s'",
                    parser->at);
    parser->at += strlen(relations[relation].spelling);
    mpq_t right;
    mpq_init(right);
    Text terms = {0}, total = {0};
    bool ok = parse_side(parser, right, &terms, &total);
    int comparison = mpq_cmp(left, right);
    Order order = comparison < 0 ? LESS : GREATER;
    if (comparison == 0)
        order = EQUAL;
    const char *shown = relations[relation].shown;
    /* A false relation is no error here. It is shown as the relation that is true, so "5 ≤ 4"
     * becomes "5 > 4", and `holds` tells the caller. */
    if (!(relations[relation].allows & order)) {
        static const char *const signs[] = {[LESS] = "<", [EQUAL] = "=", [GREATER] = ">"};
        shown = signs[order];
        evaluation->holds = false;
    }
    add_relation(&evaluation->terms, shown, text_string(&terms));
    add_relation(&evaluation->totals, shown, text_string(&total));
    mpq_swap(left, right);
    mpq_clear(right);
    text_free(&terms);
    text_free(&total);
    return ok;
}

/* Returns whether the formula could be computed, not whether it is true. A formula that starts with
 * a relation continues from the last side of `previous`. */
bool formula_evaluate(const char *formula, const Page *page, LessonRun *run,
                      const Evaluation *previous, Evaluation *evaluation, Error *error)
{
    int factors_left = FACTOR_LIMIT;
    Parser parser = {.at = formula + strspn(formula, " "),
                     .page = page,
                     .run = run,
                     .step = page->step,
                     .factors_left = &factors_left,
                     .error = error};
    mpq_t value;
    mpq_init(value);
    *evaluation = (Evaluation){.holds = true};
    bool ok;
    if (relation_at(parser.at) == COUNT_OF(relations))
        ok = parse_side(&parser, value, &evaluation->terms.left, &evaluation->totals.left);
    else if (previous && previous->last.length > 0)
        ok = mpq_set_str(value, previous->last.chars, DECIMAL_BASE) == 0;
    else
        ok = FAIL(error, "the line starts with a relation, but no line with numbers stands above");
    ok = ok && parse_comparison(&parser, value, evaluation);
    while (ok && *parser.at)
        ok = parse_comparison(&parser, value, evaluation);
    if (ok) {
        char *exact = mpq_get_str(NULL, DECIMAL_BASE, value);
        text_add(&evaluation->last, "%s", exact);
        free(exact);
    }
    mpq_clear(value);
    text_free(&parser.shown);
    return ok;
}
