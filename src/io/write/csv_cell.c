#include "io/write/csv_cell.h"

#include <string.h>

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
