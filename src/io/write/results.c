/* This file writes the results of runs, searches for the optimum and graded lessons, as CSV and
 * as JSON. It also escapes CSV cells so that a spreadsheet does not run them as formulas. In the
 * output, lb1 and lb2 are lower bounds on OPT: the total size in bins, and the largest
 * discrepancy. `failures` lists the steps at which the user's own invariant fails, and is NULL
 * if there is no such invariant. Steps count from 1, so step 0 means none. */
#include "chromabin/base/text.h"
#include "chromabin/core/history.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/players/explain.h"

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

/* Returns whether the cell is like -3, -0.5, -0,5 or -1.5e-05. */
static bool is_negative_number(const char *cell)
{
    if (*cell != '-')
        return false;
    cell++;
    size_t whole = strspn(cell, DIGITS);
    cell += whole;
    if (*cell == '.' || *cell == ',')
        cell++;
    size_t decimals = strspn(cell, DIGITS);
    cell += decimals;
    if (*cell == 'e' || *cell == 'E') {
        const char *exponent = cell + 1 + (cell[1] == '-' || cell[1] == '+');
        size_t digits = strspn(exponent, DIGITS);
        if (digits > 0)
            cell = exponent + digits;
    }
    return whole + decimals > 0 && strchr(SEPARATORS, *cell);
}

static bool looks_like_formula(const char *cell)
{
    const char *first = cell + strspn(cell, " \"");
    return *first && strchr("=+-@", *first) && !is_negative_number(first);
}

/* A spreadsheet that splits at another separator ignores the quotes, and starts a new cell after
 * each separator and each line's end. A formula must therefore be defused at each of those places
 * too. */
static void add_cell(Text *line, const char *cell, char delimiter, bool is_quoted)
{
    if (is_quoted)
        text_add_bytes(line, "\"", 1);
    if (looks_like_formula(cell))
        text_add_bytes(line, "'", 1);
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
    if (is_quoted)
        text_add_bytes(line, "\"", 1);
}

void csv_add_cell(Text *line, const char *cell)
{
    add_cell(line, cell, ',', strpbrk(cell, SEPARATORS "\" \f") != NULL);
}

void csv_add_cell_between(Text *line, const char *cell, char delimiter)
{
    bool needs_quotes =
        strpbrk(cell, "\"\r\n\f") || strchr(cell, delimiter) || (delimiter == ' ' && !*cell);
    add_cell(line, cell, delimiter, needs_quotes);
}

/* Writes a valid JSON string whatever the bytes are, with nothing in it that a terminal would
 * obey. */
static void put_string(FILE *out, const char *string)
{
    putc('"', out);
    while (*string) {
        const char *start = string;
        Rune rune = utf8_next(&string);
        if (rune == '"' || rune == '\\')
            fprintf(out, "\\%c", (char)rune);
        else if (rune_is_control(rune) || rune == RUNE_INVALID)
            fprintf(out, "\\u%04x", rune);
        else
            while (start < string)
                putc_unlocked(*start++, out);
    }
    putc('"', out);
}

static const char *boolean(bool value)
{
    return value ? "true" : "false";
}

static void put_ratio(FILE *out, Ratio ratio)
{
    Text text = {0};
    ratio_write(&text, ratio);
    put_string(out, text_string(&text));
    text_free(&text);
}

/* This avoids printf(), which would take longer than the packing did. */
static void put_assignment(FILE *out, const BinId *assignment, size_t count)
{
    fputs(",\"assignment\":[", out);
    for (size_t i = 0; i < count; i++) {
        char digits[12];
        size_t length = 0;
        for (BinId number = assignment[i] + 1; number > 0; number /= 10)
            digits[length++] = (char)('0' + number % 10);
        if (i > 0)
            putc_unlocked(',', out);
        while (length > 0)
            putc_unlocked(digits[--length], out);
    }
    fputs("]}\n", out);
}

void write_run_json(FILE *out, const RunResult *result)
{
    const Instance *instance = result->instance;
    fputs("{\"instance\":", out);
    put_string(out, instance->name);
    fputs(",\"algorithm\":", out);
    put_string(out, result->player);
    fprintf(out, ",\"items\":%zu,\"bins\":%zu,\"lb1\":", instance->count, result->outcome->bins);
    put_ratio(out, result->lb1);
    fprintf(out, ",\"lb2\":%zu,\"capacity\":", result->lb2);
    put_ratio(out, (Ratio){instance->capacity, instance->unit});
    if (instance->reading.length > 0) {
        fputs(",\"reading\":", out);
        put_string(out, text_string(&instance->reading));
    }
    if (result->failures)
        fprintf(out, ",\"invariant\":%s", boolean(result->failures->count == 0));
    if (result->failures && result->failures->count > 0)
        fprintf(out, ",\"invariant_fails_at\":%zu", failures_next(result->failures, 0));
    put_assignment(out, result->outcome->assignment, instance->count);
}

void write_opt_json(FILE *out, const Instance *instance, size_t lower, size_t upper,
                    const BinId *assignment)
{
    fputs("{\"instance\":", out);
    put_string(out, instance->name);
    fprintf(out, ",\"lower\":%zu,\"upper\":%zu", lower, upper);
    put_assignment(out, assignment, instance->count);
}

static void put_colors(FILE *out, const HistoryCursor *cursor)
{
    const Instance *instance = cursor->history->instance;
    const char *comma = "";
    fputs(",\"colors\":{", out);
    for (ColorId color = 1; color < instance_color_slots(instance); color++) {
        if (!cursor_has_seen(cursor, color))
            continue;
        ColorStats stats = cursor_stats(cursor, color);
        fputs(comma, out);
        put_string(out, instance_color_name(instance, color));
        fprintf(out, ":{\"n\":%d,\"cd\":%d,\"alpha\":%d}", stats.n, stats.cd, stats.alpha);
        comma = ",";
    }
    putc('}', out);
}

/* Returns whether α_c ≤ CD_c for every color that is on top of a bin. The slack is CD_c − α_c. */
static bool main_holds(const HistoryCursor *cursor)
{
    for (ColorId color = 1; color < instance_color_slots(cursor->history->instance); color++)
        if (cursor->n_of_color[color] > 0 && slack_of(cursor_stats(cursor, color)) < 0)
            return false;
    return true;
}

/* Writes whether each inequality holds, whether or not the paper's analysis applies to this run.
 * "bound" says that there are at most ⌈1.5·d⌉ pseudo bins. A pseudo bin is a group of bins that
 * counts as one bin of unlimited capacity. */
static void put_verdicts(FILE *out, const HistoryCursor *cursor)
{
    size_t d = cursor_d(cursor);
    Verdict secondary = cursor_secondary(cursor).verdict;
    fprintf(out, ",\"main\":%s,\"secondary\":%s,\"bound\":%s", boolean(main_holds(cursor)),
            secondary == DOES_NOT_APPLY ? "null" : boolean(secondary != VIOLATED),
            boolean(d == 0 || cursor->pseudo_count <= ceil_three_halves(d)));
}

static void put_step(FILE *out, const HistoryCursor *cursor, const char *reason)
{
    const Instance *instance = cursor->history->instance;
    const Record *record = &cursor->history->records[cursor->step - 1];
    Item item = instance_item(instance, cursor->step - 1);
    fprintf(out, "{\"step\":%zu,\"color\":", cursor->step);
    if (item.color == UNCOLORED)
        fputs("null", out);
    else
        put_string(out, instance_color_name(instance, item.color));
    const char *name = instance_item_name(instance, cursor->step - 1);
    if (name) {
        fputs(",\"name\":", out);
        put_string(out, name);
    }
    fputs(",\"size\":", out);
    put_ratio(out, (Ratio){item.size, instance->unit});
    fprintf(out, ",\"bin\":%u,\"pseudo_bin\":%u,\"rule\":\"%s\",\"reason\":", record->bin + 1,
            cursor_pseudo_of(cursor, record->bin) + 1, reason_name(record->reason.kind));
    put_string(out, reason);
    fprintf(out, ",\"bins\":%u,\"d\":%u", record->bins, record->d);
    put_colors(out, cursor);
    put_verdicts(out, cursor);
}

void write_trace_json(FILE *out, const History *history, const Player *player,
                      const Failures *failures)
{
    HistoryCursor cursor = cursor_new(history);
    Text reason = {0};
    while (cursor.step < history->count && !ferror(out)) {
        text_clear(&reason);
        explain_move(&reason, &cursor, player);
        cursor_seek(&cursor, cursor.step + 1);
        put_step(out, &cursor, text_string(&reason));
        if (failures)
            fprintf(out, ",\"invariant\":%s", boolean(!failures_have(failures, cursor.step)));
        SizePool pool = {0};
        fputs(",\"lb1\":", out);
        put_ratio(out, history_lb1(history, cursor.step, &pool));
        fprintf(out, ",\"applies\":%s}\n",
                boolean(cursor_d(&cursor) > 0 && history_applies(history, cursor.step)));
        size_pool_free(&pool);
    }
    text_free(&reason);
    cursor_free(&cursor);
}
