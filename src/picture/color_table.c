/* This file makes the table of colors. A row has N_c, CD_c and α_c, and the main invariant α_c ≤
 * CD_c. The items alone decide CD_c and d, so several runs share the column of CD_c. An offline
 * run, which is the optimum's, has the future discrepancy FD_c and the invariant N_c + FD_c ≤ d
 * instead.
 *
 * FD_c is the largest lead that c takes over the other colors from the next item on. A shelf draws
 * the invariant as a row of places, one for each bin that c may top. A sample is text that is not
 * printed, but keeps its column wide enough for every step. */
#include "chromabin/picture/panel_kinds.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/core/future_discrepancy.h"
#include "chromabin/picture/shelves.h"

/* Each number has a column after it for the arrow that marks a change. */
enum { COLUMN_NAME, COLUMN_SHARED_CD, FIRST_RUN_COLUMN = COLUMN_SHARED_CD + 2 };

/* These are the columns of one run, counted from its first column. */
enum {
    RUN_N = 0,
    RUN_CD = 2,
    RUN_ALPHA = 4,
    RUN_LEFT = 6,
    RUN_RELATION,
    RUN_RIGHT,
    RUN_VERDICT,
    RUN_SHELF = RUN_VERDICT + 2,
    RUN_COLUMNS
};

/* The small shelf at the end of a row has its cells, two brackets and a bar. */
enum { SMALL_SHELF_CELLS = 12, SHELF_PUNCTUATION = 3 };

_Static_assert(FIRST_RUN_COLUMN + RUN_LIMIT * RUN_COLUMNS <= COLUMN_LIMIT, "every run fits");

typedef struct {
    Panel panel;
    const Picture *picture;
    PanelFormat format;
    bool shows_n, shows_cd, shows_alpha, shows_main;
    bool shows_sides; /* The main invariant has its numbers, and not only its verdict. */
    bool shows_shelves;
} Table;

static size_t first_column(const Table *table, const Run *run)
{
    return FIRST_RUN_COLUMN + RUN_COLUMNS * (size_t)(run - table->picture->runs);
}

static bool is_offline(const Run *run)
{
    return run->history->future != NULL;
}

/* A single run has CD_c among its own columns, and an offline run always has FD_c there. */
static bool has_own_cd(const Table *table, const Run *run)
{
    return table->shows_cd && (table->picture->count == 1 || is_offline(run));
}

static bool has_shared_cd(const Table *table)
{
    return table->shows_cd && table->picture->count > 1 && picture_has_online_run(table->picture);
}

/* Returns a number that is as wide as any up to `most`. */
static ShortText widest(size_t most)
{
    return number_text((int64_t)MAX(most, 1));
}

static void add_number_header(Table *table, size_t column, const char *symbol, ShortText sample)
{
    uint8_t gap = table->format.wording == WORDING_FULL ? 2 : 1;
    panel_set_column(&table->panel, column, gap, sample.text);
    panel_set_column(&table->panel, column + 1, 0, "↑");
    panel_add(&table->panel, (Span){.column = column, .last_column = column + 1, .align = RIGHT},
              "%s", symbol);
}

/* The next two functions write the sides of the main invariant in the symbols that are on show. */
static const char *left_formula(const Table *table, const Run *run)
{
    if (is_offline(run))
        return "N_c + FD_c";
    return table->shows_alpha ? "α_c" : "N_c";
}

static const char *right_formula(const Table *table, const Run *run)
{
    if (is_offline(run))
        return picture_has_online_run(table->picture) ? "final d" : "d";
    return table->shows_alpha ? "CD_c" : "⌈d/2⌉ + CD_c";
}

static void add_main_header(Table *table, const Run *run, ShortText left, ShortText right)
{
    Panel *panel = &table->panel;
    size_t first = first_column(table, run);
    panel_set_verdict_columns(panel, first + RUN_VERDICT, table->format.wording);
    if (!table->shows_sides)
        return;
    panel_set_column(panel, first + RUN_LEFT, 2, left.text);
    panel_set_column(panel, first + RUN_RELATION, 1, "≤");
    panel_set_column(panel, first + RUN_RIGHT, 1, right.text);
    panel_add(panel, (Span){.column = first + RUN_LEFT, .align = RIGHT}, "%s",
              left_formula(table, run));
    panel_add(panel, (Span){.column = first + RUN_RELATION}, "≤");
    panel_add(panel, (Span){.column = first + RUN_RIGHT, .last_column = first + RUN_VERDICT + 1},
              "%s", right_formula(table, run));
}

static void add_run_header(Table *table, const Run *run)
{
    const History *history = run->history;
    size_t first = first_column(table, run), d = history_d(history, history->count);
    ShortText n = widest(history->pseudo_count), alpha = number_text(-MAX(ceil_half(d), 1));
    if (utf8_width(n.text) > utf8_width(alpha.text))
        alpha = n;
    if (table->shows_n)
        add_number_header(table, first + RUN_N, "N_c", n);
    if (has_own_cd(table, run))
        add_number_header(table, first + RUN_CD, is_offline(run) ? "FD_c" : "CD_c", widest(d));
    if (table->shows_alpha && !is_offline(run))
        add_number_header(table, first + RUN_ALPHA, "α_c", alpha);
    /* The invariant stops applying once sizes matter, and such a run gets narrow samples. */
    if (table->shows_main && history_applies(history, history->count))
        add_main_header(table, run, alpha, widest(table->shows_alpha ? d : ceil_three_halves(d)));
    else if (table->shows_main)
        add_main_header(table, run, number_text(-1), widest(1));
    if (table->shows_shelves) {
        char sample[] = "[.......|......]";
        sample[MIN(ceil_three_halves(d), SMALL_SHELF_CELLS) + SHELF_PUNCTUATION] = '\0';
        panel_set_column(&table->panel, first + RUN_SHELF, 2, sample);
        panel_add(&table->panel, (Span){.column = first + RUN_SHELF}, "shelf");
    }
}

static const char *arrow(const Picture *picture, int64_t before, int64_t now)
{
    if (now == before || !picture_shows(picture, PART_CHANGES))
        return "";
    return now > before ? "↑" : "↓";
}

/* The corner of the table shows d. If all the runs are offline, it shows the d of the whole input,
 * since their shelves have that length. */
static void add_header(Table *table)
{
    const Picture *picture = table->picture;
    const History *history = picture_run(picture)->history;
    size_t step = picture_step(picture), last_d = history_d(history, history->count);
    size_t d = history_d(history, step), d_before = history_d(history, step - (step > 0));
    if (!picture_has_online_run(picture))
        d = d_before = last_d;
    panel_start_line(&table->panel);
    if (picture_shows(picture, PART_D)) {
        Role role = picture_points_at(picture, NO_COLOR, PART_D) ? ROLE_CURSOR : ROLE_STRONG;
        const char *equals = table->format.name_letters == 1 ? "=" : " = ";
        panel_add(&table->panel, (Span){SPAN_SAMPLE, .role = role}, "d%s%zu↑", equals, last_d);
        panel_add(&table->panel, (Span){.role = role}, "d%s%zu%s", equals, d,
                  arrow(picture, (int64_t)d_before, (int64_t)d));
    }
    if (has_shared_cd(table))
        add_number_header(table, COLUMN_SHARED_CD, "CD_c", widest(last_d));
    for (size_t i = 0; i < picture->count; i++)
        add_run_header(table, &picture->runs[i]);
}

static void add_heading(Table *table, size_t column, size_t last_column, const char *title,
                        const char *subtitle)
{
    panel_add(&table->panel,
              (Span){SPAN_HEADING, ROLE_STRONG, .column = column, .last_column = last_column},
              "%s%s", title, subtitle);
}

/* Several runs need their names over their columns, however terse the table is. */
static void add_headings(Table *table)
{
    const Picture *picture = table->picture;
    bool is_terse = table->format.wording == WORDING_TERSE;
    if (is_terse && picture->count == 1)
        return;
    panel_start_line(&table->panel);
    if (picture->count == 1) {
        const Run *run = picture->runs;
        add_heading(table, COLUMN_NAME, FIRST_RUN_COLUMN + RUN_LEFT - 1,
                    table->format.is_one_run ? player_label(&run->player) : "Colors", "");
        if (table->shows_main)
            add_heading(table, FIRST_RUN_COLUMN + (table->shows_sides ? RUN_LEFT : RUN_VERDICT),
                        FIRST_RUN_COLUMN + RUN_COLUMNS - 1,
                        is_offline(run) ? "Invariant" : "Main invariant", "");
        return;
    }
    bool has_formula = is_terse && table->shows_main && table->shows_alpha;
    /* The formula is a cell, because a heading would be cut to the width of its columns. */
    if (has_formula)
        panel_add(&table->panel, (Span){.role = ROLE_STRONG, .last_column = FIRST_RUN_COLUMN - 1},
                  "α_c ≤ CD_c");
    else
        add_heading(table, COLUMN_NAME, FIRST_RUN_COLUMN - 1, "Colors", "");
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++) {
        Text name = {0};
        utf8_add_clipped(&name, player_label(&run->player), LONGEST_RUN_NAME);
        bool names_main = !is_terse && table->shows_main && !is_offline(run);
        add_heading(table, first_column(table, run), first_column(table, run) + RUN_COLUMNS - 1,
                    name.chars, names_main ? ": main invariant" : "");
        text_free(&name);
    }
}

/* A number that the last item changed is bold, and has an arrow. */
static void add_number(Table *table, size_t column, ColorId color, Part part, int32_t before,
                       int32_t now)
{
    bool is_marked = now != before && picture_shows(table->picture, PART_CHANGES);
    Role role = is_marked ? ROLE_STRONG : ROLE_PLAIN;
    if (picture_points_at(table->picture, color, part))
        role = ROLE_CURSOR;
    panel_add(&table->panel, (Span){.column = column, .align = RIGHT, .role = role}, "%s",
              number_text(now).text);
    panel_add(&table->panel, (Span){.column = column + 1, .role = ROLE_ACCENT}, "%s",
              arrow(table->picture, before, now));
}

/* Without α_c, inequality (1) reads N_c ≤ ⌈d/2⌉ + CD_c. */
static Inequality main_inequality(const Table *table, const Run *run, ColorStats stats)
{
    if (is_offline(run))
        return inequality_of((int32_t)future_shelf_fill(&run->cursor, stats.color),
                             (int32_t)future_shelf_length(run->history));
    if (table->shows_alpha)
        return main_invariant(stats);
    return inequality_of(stats.n, stats.n + slack_of(stats));
}

static void add_main(Table *table, const Run *run, ColorStats stats)
{
    Panel *panel = &table->panel;
    size_t first = first_column(table, run);
    if (!history_applies(run->history, run->cursor.step)) {
        size_t column = first + (table->shows_sides ? RUN_RELATION : RUN_VERDICT);
        panel_add(panel, (Span){.column = column, .role = ROLE_FAINT}, "–");
        return;
    }
    Inequality main = main_inequality(table, run, stats);
    if (main.verdict == TIGHT && run->cursor.step == 0)
        main.verdict = HOLDS;
    VerdictStyle style =
        verdict_style(table->picture, main.verdict, table->format.wording, PART_MAIN);
    if (table->shows_sides) {
        Span cell = {.column = first + RUN_LEFT, .align = RIGHT, .role = style.numbers};
        panel_add(panel, cell, "%s", number_text(main.left).text);
        cell.column = first + RUN_RELATION;
        panel_add(panel, cell, "%s", style.relation);
        cell.column = first + RUN_RIGHT;
        panel_add(panel, cell, "%s", number_text(main.right).text);
    }
    panel_add_verdict(panel, first + RUN_VERDICT, style);
}

static void add_small_shelf(Table *table, const Run *run, ColorId color)
{
    Shelf shelf = shelf_of_color(table->picture, run, color);
    Text text = {0};
    size_t room = shelf.kind == SHELF_OF_RESERVES ? 0 : ceil_three_halves(cursor_d(&run->cursor));
    const int cells_per_place = 1;
    if (history_applies(run->history, run->cursor.step) && shelf.places > 0)
        shelf_write(&text, &shelf, shelf_cells(&shelf, room, SMALL_SHELF_CELLS, cells_per_place));
    panel_add(&table->panel, (Span){.column = first_column(table, run) + RUN_SHELF}, "%s",
              text_string(&text));
    text_free(&text);
}

/* A Change has a color's numbers before the last item and after it. */
typedef struct {
    ColorStats before, now;
} Change;

static Change change_of(const Run *run, ColorId color)
{
    ColorStats stats_list[2];
    size_t count = run->cursor.step > 0 ? 2 : 1;
    cursor_recent_stats(&run->cursor, color, stats_list, count);
    return (Change){stats_list[0], stats_list[count - 1]};
}

static void add_run_cells(Table *table, const Run *run, ColorId color)
{
    size_t first = first_column(table, run);
    Change change = change_of(run, color);
    if (table->shows_n)
        add_number(table, first + RUN_N, color, PART_N, change.before.n, change.now.n);
    if (has_own_cd(table, run) && is_offline(run))
        add_number(table, first + RUN_CD, color, PART_CD,
                   (int32_t)future_discrepancy_before_last(&run->cursor, color),
                   (int32_t)future_discrepancy_of(&run->cursor, color));
    else if (has_own_cd(table, run))
        add_number(table, first + RUN_CD, color, PART_CD, change.before.cd, change.now.cd);
    if (table->shows_alpha && !is_offline(run))
        add_number(table, first + RUN_ALPHA, color, PART_ALPHA, change.before.alpha,
                   change.now.alpha);
    if (table->shows_main)
        add_main(table, run, change.now);
    if (table->shows_shelves)
        add_small_shelf(table, run, color);
}

static void add_color_row(Table *table, ColorId color)
{
    const Picture *picture = table->picture;
    panel_start_line(&table->panel);
    if (!picture_reveals(picture, color))
        return;
    Text name = {0}, shown = {0};
    if (table->format.name_letters == 1)
        color_write_tag(&shown, picture->looks, color);
    else
        color_write_name(&name, picture->looks, color);
    utf8_add_clipped(&shown, text_string(&name), table->format.name_letters);
    Role role = picture_points_at_color(picture, color) ? ROLE_CURSOR : ROLE_PLAIN;
    panel_add(&table->panel, (Span){SPAN_CHIP, role, .color = color}, "%s", text_string(&shown));
    text_free(&name);
    text_free(&shown);
    if (has_shared_cd(table)) {
        Change change = change_of(picture->runs, color);
        add_number(table, COLUMN_SHARED_CD, color, PART_CD, change.before.cd, change.now.cd);
    }
    for (size_t i = 0; i < picture->count; i++)
        add_run_cells(table, &picture->runs[i], color);
}

/* The colors that matter most get the rows, and the last row counts the others. */
static void add_chosen_rows(Table *table)
{
    const Picture *picture = table->picture;
    const HistoryCursor *cursor = &picture_run(picture)->cursor;
    size_t rows = table->format.color_rows - 1, bins = cursor->pseudo_count;
    ColorList chosen = picture_colors(picture, rows, NO_COLOR);
    for (size_t i = 0; i < chosen.count; i++) {
        add_color_row(table, chosen.colors[i]);
        bins -= (size_t)cursor->n_of_color[chosen.colors[i]];
    }
    table->panel.lines += rows - chosen.count;
    size_t others = picture->instance->palette.count - chosen.count;
    panel_start_line(&table->panel);
    if (picture->count == 1 && table->shows_n)
        panel_add_words(&table->panel, ROLE_FAINT, "%zu more colors, on top of %zu %sbin%s", others,
                        bins, pseudo_prefix(cursor), plural(bins));
    else
        panel_add_words(&table->panel, ROLE_FAINT, "%zu more colors", others);
}

/* The main invariant shows its numbers only if that reveals no number that a lesson hides. */
static Table table_for(const Picture *picture, PanelFormat format)
{
    bool shows_colors = picture_shows(picture, PART_COLORS);
    Table table = {
        .panel.cuts_lines = true,
        .picture = picture,
        .format = format,
        .shows_n = shows_colors && picture_shows(picture, PART_N),
        .shows_cd = shows_colors && picture_shows(picture, PART_CD),
        .shows_alpha = picture_shows(picture, PART_ALPHA),
        .shows_main = picture_shows(picture, PART_INVARIANTS) && picture_shows(picture, PART_MAIN),
        .shows_shelves = shows_colors && picture_shows(picture, PART_GAUGES) &&
                         !picture->view->has_shelves && format.wording != WORDING_TERSE,
    };
    bool is_crowded = picture->count > 1 && format.wording == WORDING_TERSE;
    table.shows_sides = !is_crowded && picture_shows(picture, PART_CD) &&
                        (table.shows_alpha || picture_shows(picture, PART_N));
    return table;
}

Panel color_table(const Picture *picture, PanelFormat format)
{
    Table table = table_for(picture, format);
    size_t colors = picture->instance->palette.count;
    if (format.color_rows == 0 || !(picture_shows(picture, PART_COLORS) || table.shows_main))
        return (Panel){0};
    add_headings(&table);
    add_header(&table);
    /* This sample of zeros makes the first column as wide as the longest name and its margins. */
    panel_add(&table.panel, (Span){.kind = SPAN_SAMPLE}, " %0*d ", (int)format.name_letters, 0);
    table.panel.least_rows = table.panel.lines + format.color_rows;
    if (colors > format.color_rows) {
        add_chosen_rows(&table);
    } else {
        for (ColorId color = 1; color <= colors; color++)
            add_color_row(&table, color);
    }
    return table.panel;
}
