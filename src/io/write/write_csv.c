#include "chromabin/io/write/results.h"

#include "chromabin/base/unicode.h"

#include <string.h>

static void put_cell(FILE *out, const char *string, char end)
{
    Text printable = {0}, cell = {0};
    text_add_printable(&printable, string, false);
    csv_add_cell(&cell, text_string(&printable));
    fprintf(out, "%s%c", text_string(&cell), end);
    text_free(&printable);
    text_free(&cell);
}

void write_csv_row(FILE *out, const char *const *cells, size_t count)
{
    for (size_t i = 0; i < count; i++)
        put_cell(out, cells[i], i + 1 < count ? ',' : '\n');
}

void write_run_csv_header(FILE *out, bool with_invariant)
{
    fprintf(out, "instance,algorithm,items,bins,lb1,lb2,lower_bound,ratio,first_violation%s\n",
            with_invariant ? ",invariant,invariant_fails_at" : "");
}

void write_run_csv(FILE *out, const RunResult *result)
{
    size_t bins = result->outcome->bins, lower = result->lower_bound;
    Text lb1 = {0};
    ratio_write(&lb1, result->lb1);
    put_cell(out, result->instance->name, ',');
    put_cell(out, result->player, ',');
    fprintf(out, "%zu,%zu,%s,%zu,%zu,", result->instance->count, bins, text_string(&lb1),
            result->lb2, lower);
    if (lower > 0)
        fprintf(out, "%.4f", (double)bins / (double)lower);
    putc(',', out);
    if (result->outcome->first_violation > 0)
        fprintf(out, "%zu", result->outcome->first_violation);
    if (result->failures && result->failures->count > 0)
        fprintf(out, ",false,%zu", failures_next(result->failures, 0));
    else if (result->failures)
        fputs(",true,", out);
    putc('\n', out);
    text_free(&lb1);
}

void write_grade_csv_header(FILE *out)
{
    fputs("file,status,problem,marks,questions,answered,right\n", out);
}

void write_grade_csv(FILE *out, const char *path, const char *status, const Grade *grade,
                     const char *problem)
{
    put_cell(out, path, ',');
    put_cell(out, status, ',');
    put_cell(out, problem, ',');
    put_cell(out, grade ? text_string(&grade->marks) : "", ',');
    if (grade)
        fprintf(out, "%zu,%zu,%zu\n", grade->questions, grade->answered, grade->right);
    else
        fputs(",,\n", out);
}

#define DIGITS "0123456789"
#define SEPARATORS ",;\t\r\n"

/* Like -3, -0.5, -0,5 or -1.5e-05. */
static bool is_negative_number(const char *cell)
{
    if (*cell++ != '-')
        return false;
    size_t whole = strspn(cell, DIGITS);
    cell += whole + (cell[whole] == '.' || cell[whole] == ',');
    size_t decimals = strspn(cell, DIGITS);
    cell += decimals;
    if (*cell == 'e' || *cell == 'E') {
        const char *exponent = cell + 1 + (cell[1] == '-' || cell[1] == '+');
        size_t digits = strspn(exponent, DIGITS);
        cell = digits > 0 ? exponent + digits : cell;
    }
    return whole + decimals > 0 && strchr(SEPARATORS, *cell);
}

static bool looks_like_formula(const char *cell)
{
    const char *first = cell + strspn(cell, " \"");
    return *first && strchr("=+-@", *first) && !is_negative_number(first);
}

/* A spreadsheet that splits at another separator does not see the quotes. So for it a cell starts
 * after each of those, and after each line's end. */
static void add_cell(Text *line, const char *cell, char delimiter, bool is_quoted)
{
    text_add_bytes(line, "\"", is_quoted);
    text_add_bytes(line, "'", looks_like_formula(cell));
    while (*cell) {
        size_t length = strcspn(cell, SEPARATORS "\"");
        char mark = cell[length];
        length += mark != '\0';
        text_add_bytes(line, cell, length);
        cell += length;
        if (mark == '"')
            text_add_bytes(line, "\"", 1);
        else if (mark != delimiter && looks_like_formula(cell))
            text_add_bytes(line, "'", 1);
    }
    text_add_bytes(line, "\"", is_quoted);
}

void csv_add_cell(Text *line, const char *cell)
{
    add_cell(line, cell, ',', strpbrk(cell, SEPARATORS "\" \f") != NULL);
}

void csv_add_cell_between(Text *line, const char *cell, char delimiter)
{
    add_cell(line, cell, delimiter,
             strpbrk(cell, "\"\r\n\f") || strchr(cell, delimiter) || (delimiter == ' ' && !*cell));
}
