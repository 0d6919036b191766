/* This file makes the panels of the secondary invariant, of the bound bins ≤ ⌈1.5·d⌉, and of what a
 * theorem promises for items with sizes. The secondary invariant is the paper's inequality (2),
 * 2α_b + 2α_w ≤ CD_b + CD_w + 1, where b and w are the two commonest top colors. The invariants are
 * shown only for online runs.
 *
 * An online run is any run but the optimum's, which knows the future. LB₁ is the total size over
 * the capacity, and LB₂ is d; both are lower bounds on OPT. A pseudo bin is a bin of unlimited
 * capacity that is cut into real bins. A sample is not printed, but keeps its column wide. */
#include "chromabin/picture/panel_kinds.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/picture/shelves.h"

#include <ctype.h>
#include <string.h>

/* Each term and each sign of inequality (2) has a column of its own. */
enum {
    TERM_ALPHA_B,
    TERM_LEFT_PLUS,
    TERM_ALPHA_W,
    TERM_RELATION,
    TERM_CD_B,
    TERM_RIGHT_PLUS,
    TERM_CD_W,
    TERM_PLUS_ONE,
    TERMS
};

/* With several runs, a run's name stands before the terms, and their sums stand after them. */
enum {
    COLUMN_RUN,
    COLUMN_FIRST_TERM,
    COLUMN_LEFT_SUM = COLUMN_FIRST_TERM + TERMS,
    COLUMN_RELATION,
    COLUMN_RIGHT_SUM,
    COLUMN_VERDICT,
    COLUMN_OTHER_PAIR = COLUMN_VERDICT + 2,
    COLUMN_BINS,
    COLUMN_BOUND_RELATION,
    COLUMN_BOUND,
    COLUMN_BOUND_VERDICT
};

enum { SENTENCE_LETTERS = 76 };

static bool is_online(const Run *run)
{
    return run->history->future == NULL;
}

static bool shows_invariant(const Picture *picture, Part part)
{
    return picture_shows(picture, PART_INVARIANTS) && picture_shows(picture, part) &&
           picture_has_online_run(picture) && !instance_is_uncolored(picture->instance);
}

static Inequality inequality_in(const Run *run, Invariant invariant)
{
    return run->invariant_report.invariants[invariant];
}

/* A Pair has the two colors of the secondary invariant, in the order in which they first came. */
typedef struct {
    ColorStats b, w;
    ShortText b_tag, w_tag;
} Pair;

static ShortText tag_of(const Picture *picture, ColorId color)
{
    ShortText tag;
    Text text = {0};
    color_write_tag(&text, picture->looks, color);
    snprintf(tag.text, sizeof tag.text, "%s", text_string(&text));
    text_free(&text);
    return tag;
}

/* Where the invariant does not apply, its formula keeps the paper's b and w. */
static Pair pair_of(const Picture *picture, const Run *run)
{
    if (inequality_in(run, INVARIANT_SECONDARY).verdict == DOES_NOT_APPLY)
        return (Pair){.b_tag = {"b"}, .w_tag = {"w"}};
    TwoCommonest two_commonest = two_commonest_in_order(&run->invariant_report.two_commonest);
    return (Pair){two_commonest.first, two_commonest.second,
                  tag_of(picture, two_commonest.first.color),
                  tag_of(picture, two_commonest.second.color)};
}

static Span term(size_t index, Role role)
{
    Align align = index < TERM_RELATION ? RIGHT : CENTER;
    return (Span){.column = COLUMN_FIRST_TERM + index, .align = align, .role = role};
}

static void add_formula(Panel *panel, Pair pair)
{
    panel_add(panel, term(TERM_ALPHA_B, ROLE_PLAIN), "2α_%s", pair.b_tag.text);
    panel_add(panel, term(TERM_LEFT_PLUS, ROLE_PLAIN), "+");
    panel_add(panel, term(TERM_ALPHA_W, ROLE_PLAIN), "2α_%s", pair.w_tag.text);
    panel_add(panel, term(TERM_RELATION, ROLE_PLAIN), "≤");
    panel_add(panel, term(TERM_CD_B, ROLE_PLAIN), "CD_%s", pair.b_tag.text);
    panel_add(panel, term(TERM_RIGHT_PLUS, ROLE_PLAIN), "+");
    panel_add(panel, term(TERM_CD_W, ROLE_PLAIN), "CD_%s", pair.w_tag.text);
    panel_add(panel, term(TERM_PLUS_ONE, ROLE_PLAIN), "+ 1");
}

static void add_doubled(Panel *panel, Span cell, int32_t alpha)
{
    panel_add(panel, cell, alpha < 0 ? "2(%s)" : "2·%s", number_text(alpha).text);
}

static void add_terms(Panel *panel, Pair pair, VerdictStyle style)
{
    add_doubled(panel, term(TERM_ALPHA_B, ROLE_PLAIN), pair.b.alpha);
    panel_add(panel, term(TERM_LEFT_PLUS, ROLE_PLAIN), "+");
    add_doubled(panel, term(TERM_ALPHA_W, ROLE_PLAIN), pair.w.alpha);
    panel_add(panel, term(TERM_RELATION, ROLE_PLAIN), "%s", style.relation);
    panel_add(panel, term(TERM_CD_B, ROLE_PLAIN), "%d", pair.b.cd);
    panel_add(panel, term(TERM_RIGHT_PLUS, ROLE_PLAIN), "+");
    panel_add(panel, term(TERM_CD_W, ROLE_PLAIN), "%d", pair.w.cd);
    panel_add(panel, term(TERM_PLUS_ONE, ROLE_PLAIN), "+ 1");
}

static Span term_sample(size_t index)
{
    return (Span){SPAN_SAMPLE, .column = COLUMN_FIRST_TERM + index};
}

/* Keeps room for the widest terms of the run, so that the formula stands still. */
static void set_term_columns(Panel *panel, const Picture *picture)
{
    const History *history = picture_run(picture)->history;
    size_t last =
        history_applies(history, history->count) ? history->count : history->sizes_matter_from - 1;
    size_t d = MAX(history_d(history, last), 1);
    for (size_t i = 0; i < TERMS; i++)
        panel->gaps[COLUMN_FIRST_TERM + i] = 1;
    panel->gaps[COLUMN_FIRST_TERM] = 2;
    add_doubled(panel, term_sample(TERM_ALPHA_B), -ceil_half(d));
    panel_add(panel, term_sample(TERM_CD_B), "%zu", d);
    add_doubled(panel, term_sample(TERM_ALPHA_W), -ceil_half(d));
    panel_add(panel, term_sample(TERM_CD_W), "%zu", d);
}

/* Says why inequality (2) does not apply, in one row or in two. */
static void add_reason(Panel *panel, const Run *run, size_t rows)
{
    Span words = {SPAN_WORDS, ROLE_FAINT, .column = COLUMN_FIRST_TERM, .least_rows = rows};
    bool is_brief = rows == 1;
    if (!history_applies(run->history, run->cursor.step))
        panel_add(panel, words,
                  is_brief ? "sizes matter from item %zu on"
                           : "Neither invariant applies, as sizes matter from item %zu on.",
                  run->history->sizes_matter_from);
    else if (run->cursor.step == 0)
        panel_add(panel, words,
                  is_brief ? "no bins yet" : "It does not apply, as there are no bins.");
    else if (run->invariant_report.two_commonest.second.n == 0)
        panel_add(panel, words,
                  is_brief ? "only one color is on top"
                           : "It does not apply, as only one color is on top.");
    else
        panel_add(panel, words,
                  is_brief ? "a tie for the second color"
                           : "It does not apply, as colors tie for second most tops.");
}

static bool shows_terms(const Picture *picture)
{
    return picture_shows(picture, PART_ALPHA) && picture_shows(picture, PART_CD);
}

/* Older lessons count inequality (2) in dots. A color has ⌈d/2⌉ gray places and CD_c blue places
 * for its bins. Each bin on a blue place is a ●, an empty blue place is a ○, and an empty gray
 * place is two. */
static void add_dot_count(Panel *panel, Pair pair, VerdictStyle style)
{
    int32_t on_blue = MAX(pair.b.alpha, 0) + MAX(pair.w.alpha, 0);
    int32_t empty =
        slack_of(pair.b) + slack_of(pair.w) + MAX(-pair.b.alpha, 0) + MAX(-pair.w.alpha, 0);
    panel_add_words(panel, style.numbers, "● %d on blue %s ○ %d empty + 1", on_blue, style.relation,
                    empty);
}

static void add_sums(Panel *panel, Inequality sums, VerdictStyle style, size_t first_column)
{
    Span cell = {.column = first_column, .align = RIGHT, .role = style.numbers};
    panel_add(panel, cell, "%s", number_text(sums.left).text);
    cell.column++;
    panel_add(panel, cell, "%s", style.relation);
    cell.column++;
    cell.align = LEFT;
    panel_add(panel, cell, "%s", number_text(sums.right).text);
}

static void add_verdict_words(Panel *panel, VerdictStyle style)
{
    panel_add_words(panel, style.sign_role, "%s", style.sign);
    panel_add_words(panel, style.word_role, "%s", style.word);
}

/* The sums of a single run stand under the relation of its formula. */
static void add_sum_line(Panel *panel, Inequality sums, VerdictStyle style)
{
    Span left = {.column = COLUMN_FIRST_TERM + TERM_ALPHA_W, .align = RIGHT};
    left.role = style.numbers;
    panel_add(panel, left, "%s", number_text(sums.left).text);
    panel_add(panel, term(TERM_RELATION, style.numbers), "%s", style.relation);
    panel_add_words(panel, style.numbers, "%d", sums.right);
}

static void add_secondary_of_one(Panel *panel, const Picture *picture, PanelFormat format)
{
    const Run *run = picture->runs;
    Inequality sums = inequality_in(run, INVARIANT_SECONDARY);
    VerdictStyle style = verdict_style(picture, sums.verdict, format.wording, PART_SECONDARY);
    Pair pair = pair_of(picture, run);
    bool is_terse = format.wording == WORDING_TERSE;
    if (!is_terse) {
        panel_start_line(panel);
        panel_add(panel, (Span){SPAN_HEADING, ROLE_STRONG, .last_column = COLUMN_LIMIT - 1},
                  "Secondary invariant");
    }
    panel_start_line(panel);
    set_term_columns(panel, picture);
    add_formula(panel, pair);
    panel_start_line(panel);
    if (sums.verdict == DOES_NOT_APPLY) {
        add_reason(panel, run, is_terse ? 1 : 2);
        return;
    }
    if (shows_terms(picture))
        add_terms(panel, pair, style);
    if (!is_terse)
        panel_start_line(panel);
    if (picture->has_dots && !(is_terse && shows_terms(picture)))
        add_dot_count(panel, pair, style);
    else if (!is_terse && shows_terms(picture))
        add_sum_line(panel, sums, style);
    add_verdict_words(panel, style);
}

static void add_run_name(Panel *panel, const Run *run)
{
    Text name = {0};
    utf8_add_clipped(&name, player_label(&run->player), LONGEST_RUN_NAME);
    panel_add(panel, (Span){.column = COLUMN_RUN}, "%s", text_string(&name));
    text_free(&name);
}

/* If the run's two colors differ from the colors in the formula, its row names them after the
 * sums. */
static void add_secondary_row(Panel *panel, const Picture *picture, const Run *run,
                              PanelFormat format, Pair formula_pair)
{
    Inequality sums = inequality_in(run, INVARIANT_SECONDARY);
    VerdictStyle style = verdict_style(picture, sums.verdict, WORDING_TERSE, PART_SECONDARY);
    Pair pair = pair_of(picture, run);
    if (sums.verdict == DOES_NOT_APPLY) {
        add_reason(panel, run, 1);
        return;
    }
    if (shows_terms(picture))
        add_terms(panel, pair, style);
    if (shows_terms(picture) && format.wording != WORDING_TERSE)
        add_sums(panel, sums, style, COLUMN_LEFT_SUM);
    panel_add_verdict(panel, COLUMN_VERDICT, style);
    if (pair.b.color != formula_pair.b.color || pair.w.color != formula_pair.w.color)
        panel_add(panel, (Span){.column = COLUMN_OTHER_PAIR}, "(%s, %s)", pair.b_tag.text,
                  pair.w_tag.text);
}

static void add_secondary_header(Panel *panel, const Picture *picture, PanelFormat format,
                                 Pair pair)
{
    const History *history = picture->runs->history;
    set_term_columns(panel, picture);
    panel_set_column(panel, COLUMN_VERDICT, 1, "✓");
    if (format.wording != WORDING_TERSE) {
        size_t d = history_d(history, history->count);
        panel_add(panel, (Span){.column = COLUMN_RUN, .role = ROLE_STRONG}, "Secondary");
        panel_set_column(panel, COLUMN_LEFT_SUM, 1, number_text(-2 * (int64_t)d).text);
        panel_set_column(panel, COLUMN_RELATION, 1, "≤");
        panel_set_column(panel, COLUMN_RIGHT_SUM, 1, number_text((int64_t)d + 1).text);
        panel_set_column(panel, COLUMN_OTHER_PAIR, 1, "(b, w)");
    }
    add_formula(panel, pair);
}

static void add_bound_header(Panel *panel)
{
    panel_set_column(panel, COLUMN_BINS, 1, "bins");
    panel_set_column(panel, COLUMN_BOUND_RELATION, 1, "≤");
    panel_set_column(panel, COLUMN_BOUND, 1, "0");
    panel_set_column(panel, COLUMN_BOUND_VERDICT, 1, "✓");
    panel_add(panel, (Span){.column = COLUMN_BINS, .align = RIGHT}, "bins");
    panel_add(panel, (Span){.column = COLUMN_BOUND_RELATION}, "≤");
    panel_add(panel, (Span){.column = COLUMN_BOUND, .last_column = COLUMN_BOUND_VERDICT + 1},
              "⌈1.5·d⌉");
}

static void add_bound_row(Panel *panel, const Picture *picture, const Run *run)
{
    Inequality bound = inequality_in(run, INVARIANT_BOUND);
    VerdictStyle style = verdict_style(picture, bound.verdict, WORDING_SIGNS, PART_BOUND);
    if (!history_applies(run->history, run->cursor.step)) {
        panel_add(panel, (Span){.column = COLUMN_BOUND_RELATION, .role = ROLE_FAINT}, "–");
        return;
    }
    add_sums(panel, bound, style, COLUMN_BINS);
    panel_add_verdict(panel, COLUMN_BOUND_VERDICT, style);
}

/* Makes the panel for several runs, with a row for each under the formulas. The formula of the
 * secondary invariant uses the two colors of the first run in which that invariant applies. */
static Panel panel_of_several(const Picture *picture, PanelFormat format, bool has_secondary,
                              bool has_bound)
{
    Panel panel = {.cuts_lines = true};
    const Run *end = picture->runs + picture->count, *formula_run = picture->runs;
    if (!has_secondary && !has_bound)
        return (Panel){0};
    while (formula_run + 1 < end &&
           (!is_online(formula_run) ||
            inequality_in(formula_run, INVARIANT_SECONDARY).verdict == DOES_NOT_APPLY))
        formula_run++;
    Pair formula_pair = pair_of(picture, formula_run);
    panel_start_line(&panel);
    if (has_secondary)
        add_secondary_header(&panel, picture, format, formula_pair);
    if (has_bound)
        add_bound_header(&panel);
    for (const Run *run = picture->runs; run < end; run++) {
        if (!is_online(run))
            continue;
        panel_start_line(&panel);
        add_run_name(&panel, run);
        if (has_secondary)
            add_secondary_row(&panel, picture, run, format, formula_pair);
        if (has_bound)
            add_bound_row(&panel, picture, run);
    }
    return panel;
}

/* Adds the bound of a single run. The bound gets a heading if it is alone in the panel, or if the
 * table beside the panel is tall enough to leave a row for a heading. */
static void add_bound_of_one(Panel *panel, const Picture *picture, PanelFormat format)
{
    const Run *run = picture->runs;
    Inequality bound = inequality_in(run, INVARIANT_BOUND);
    bool has_spare_row = panel->lines == 0 || format.color_rows > 3;
    bool has_heading = has_spare_row && format.wording != WORDING_TERSE;
    bool counts_pseudo_bins = history_cuts_pseudo_bins(run->history);
    if (has_heading) {
        panel_start_line(panel);
        panel_add(panel, (Span){SPAN_HEADING, ROLE_STRONG, .last_column = COLUMN_LIMIT - 1},
                  "Bound");
    }
    panel_start_line(panel);
    panel_add(panel, (Span){SPAN_SAMPLE, .column = COLUMN_VERDICT}, "%s",
              panel->lines <= 2 ? "Bound 000 pseudo bins ≤ ⌈1.5·d⌉ = 000" : "");
    if (format.is_one_run && format.wording == WORDING_TERSE)
        panel_add_words(panel, ROLE_KEY, "%s:", player_label(&run->player));
    else if (!has_heading && !counts_pseudo_bins)
        panel_add_words(panel, ROLE_STRONG, "Bound");
    if (!history_applies(run->history, run->cursor.step)) {
        panel_add_words(panel, ROLE_FAINT, "⌈1.5·d⌉ does not apply.");
        return;
    }
    VerdictStyle style = verdict_style(picture, bound.verdict, WORDING_TERSE, PART_BOUND);
    panel_add_words(panel, style.numbers, "%d %sbin%s %s ⌈1.5·d⌉ = %d", bound.left,
                    counts_pseudo_bins ? "pseudo " : "", plural((size_t)bound.left), style.relation,
                    bound.right);
    add_verdict_words(panel, style);
}

Panel secondary_panel(const Picture *picture, PanelFormat format)
{
    bool has_secondary = shows_invariant(picture, PART_SECONDARY);
    bool has_bound = shows_invariant(picture, PART_BOUND);
    if (picture->count > 1)
        return panel_of_several(picture, format, has_secondary,
                                has_bound && format.wording != WORDING_TERSE);
    Panel panel = {0};
    if (has_secondary)
        add_secondary_of_one(&panel, picture, format);
    if (has_bound)
        add_bound_of_one(&panel, picture, format);
    return panel;
}

Panel bound_panel(const Picture *picture, PanelFormat format)
{
    bool is_apart = picture->count > 1 && format.wording == WORDING_TERSE;
    bool has_secondary = false, has_bound = is_apart && shows_invariant(picture, PART_BOUND);
    return panel_of_several(picture, format, has_secondary, has_bound);
}

/* Starts a line about one run, with its name if there are several. */
static void start_line_about(Panel *panel, const Picture *picture, const Run *run)
{
    panel_start_line(panel);
    if (picture->count > 1)
        panel_add_words(panel, ROLE_STRONG, "%s:", player_label(&run->player));
}

static void add_promise(Panel *panel, const Picture *picture, const Run *run)
{
    Promise promise = player_promise(&run->player, &run->cursor);
    start_line_about(panel, picture, run);
    if (!promise.formula) {
        panel_add_words(panel, ROLE_FAINT, "%c%s.", toupper((unsigned char)*promise.source),
                        promise.source + 1);
        return;
    }
    size_t bins = run->cursor.bin_count;
    VerdictStyle style = verdict_style(picture, bins > promise.limit ? VIOLATED : HOLDS,
                                       WORDING_TERSE, PART_PROMISE);
    /* The limit is a whole number of bins, so a formula with LB₁ is rounded down. */
    const char *condition = strstr(promise.formula, " for ");
    int length = (int)(condition ? (size_t)(condition - promise.formula) : strlen(promise.formula));
    panel_add_words(
        panel, ROLE_PLAIN,
        strstr(promise.formula, "LB₁") ? "bins ≤ ⌊%.*s⌋%s (%s):" : "bins ≤ %.*s%s (%s):", length,
        promise.formula, promise.formula + length, promise.source);
    panel_add_words(panel, style.numbers, "%zu %s %zu", bins, style.relation, promise.limit);
    add_verdict_words(panel, style);
}

static void add_lower_bounds(Panel *panel, const Picture *picture)
{
    const Run *run = picture_run(picture);
    SizePool pool = {0};
    Text text = {0};
    text_add(&text, "LB₁ ");
    ratio_write_equal(&text, history_lb1(run->history, run->cursor.step, &pool));
    Role role = picture_points_at(picture, NO_COLOR, PART_LB1) ? ROLE_CURSOR : ROLE_PLAIN;
    /* The theorems for small items have formulas that fill their line. */
    const Instance *instance = picture->instance;
    bool are_at_most_half = size_scale_up(instance->largest, instance->capacity, 2) <= 1;
    bool has_own_line = panel->lines == 0 || are_at_most_half;
    if (has_own_line)
        panel_start_line(panel);
    bool has_room = has_own_line || picture->count == 1;
    if (has_room && !instance_is_uncolored(instance))
        text_add(&text, ", LB₂ = d");
    panel_add_words(panel, role, "%s%s", has_own_line ? "" : " ", text_string(&text));
    text_free(&text);
    size_pool_free(&pool);
}

/* A failure of the user's invariant breaks no theorem, so it is only a warning. */
static void add_own_invariant(Panel *panel, const Picture *picture, const Run *run)
{
    start_line_about(panel, picture, run);
    if (run->failure.is_found)
        panel_add_words(panel, ROLE_WARNING, "! Your invariant fails:");
    else
        panel_add_words(panel, ROLE_GOOD, "✓ Your invariant holds:");
    panel_add_words(panel, ROLE_PLAIN, "%s", condition_text(run->invariant));
}

Panel theorem_panel(const Picture *picture, PanelFormat format)
{
    Panel panel = {.least_letters = SENTENCE_LETTERS, .cuts_lines = format.extra_rows > 0};
    bool is_sized = instance_is_sized(picture->instance);
    bool shows_invariants = picture_shows(picture, PART_INVARIANTS);
    const Run *end = picture->runs + picture->count;
    if (is_sized && shows_invariants && picture_shows(picture, PART_PROMISE))
        for (const Run *run = picture->runs; run < end; run++)
            if (run == picture_run(picture) || format.has_all_promises)
                add_promise(&panel, picture, run);
    if (is_sized && picture_shows(picture, PART_COLORS) && picture_shows(picture, PART_LB1))
        add_lower_bounds(&panel, picture);
    if (shows_invariants)
        for (const Run *run = picture->runs; run < end; run++)
            if (run->invariant)
                add_own_invariant(&panel, picture, run);
    return panel;
}
