#include "io/write/csv_cell.h"

#include <string.h>

#define DIGITS "0123456789"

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
    return whole + decimals > 0 && !*cell;
}

static bool looks_like_formula(const char *cell)
{
    const char *first = cell + strspn(cell, " \t\r\n");
    return *first && strchr("=+-@", *first) && !is_negative_number(first);
}

void csv_add_cell(Text *line, const char *cell)
{
    /* Some spreadsheets also split at semicolons, tabs or blanks. */
    bool is_quoted = strpbrk(cell, ",\"\r\n;\t ") != NULL;
    text_add_bytes(line, "\"", is_quoted);
    text_add_bytes(line, "'", looks_like_formula(cell));
    for (const char *quote; (quote = strchr(cell, '"')); cell = quote + 1) {
        text_add_bytes(line, cell, (size_t)(quote - cell));
        text_add_bytes(line, "\"\"", 2);
    }
    text_add_bytes(line, cell, strlen(cell));
    text_add_bytes(line, "\"", is_quoted);
}
