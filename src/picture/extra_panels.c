/* This file makes the optional panels, which are shown on request or where there is room to spare.
 * They show the player's rule, the proof's induction step, the counts that give FD_c, and the items
 * of one bin.
 *
 * FD_c is the largest lead that color c takes from the next item on. A line of a rule is lit if the
 * last item took it. Each panel gets at most `rows` rows, where 0 means that there is no limit. */
#include "chromabin/picture/panel_kinds.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/picture/shelves.h"
#include "chromabin/players/explain.h"

/* These are the least widths of the panels, and the usual length of one argument of the proof. */
enum { RULE_LETTERS = 38, PROOF_LETTERS = 60, ARGUMENT_LETTERS = 140, BIN_LETTERS = 38 };
enum { COUNTED_ITEMS = 12, COUNTED_COLORS = 3 };

/* If there are several runs, each has its own panel, so the heading names the run. */
static void add_heading(Panel *panel, const Picture *picture, const Run *run, const char *title,
                        const char *note)
{
    Span heading = {SPAN_HEADING, ROLE_STRONG, .last_column = COLUMN_LIMIT - 1};
    panel_start_line(panel);
    panel_add(panel, (Span){.kind = SPAN_NOTE}, "%s", note);
    if (picture->count > 1)
        panel_add(panel, heading, "%s: %s", player_label(&run->player), title);
    else
        panel_add(panel, heading, "%s", title);
}

static void add_rule_line(Panel *panel, const Listing *listing, size_t index)
{
    enum { COLUMN_POINTER, COLUMN_NUMBER, COLUMN_TEXT };
    const ListingLine *line = &listing->lines[index];
    panel_start_line(panel);
    panel_set_column(panel, COLUMN_POINTER, 0, "▸");
    panel->gaps[COLUMN_NUMBER] = 1;
    panel_add(panel, (Span){SPAN_NOTE, .role = ROLE_ACCENT}, "%s", text_string(&line->numbers));
    panel_add(panel, (Span){.column = COLUMN_POINTER, .role = ROLE_KEY}, line->is_lit ? "▸" : "");
    if (listing->is_source)
        panel_add(panel, (Span){.column = COLUMN_NUMBER, .align = RIGHT, .role = ROLE_FAINT}, "%zu",
                  index + 1);
    panel_set_column(panel, COLUMN_TEXT, 1, " ");
    panel_add(panel,
              (Span){SPAN_WORDS, line->is_lit ? ROLE_STRONG : ROLE_PLAIN, .column = COLUMN_TEXT},
              "%s", line->text);
}

/* Shows the player's rule. If rows are scarce, the lines that the last item did not take are left
 * out first, and then the earliest lines that it took. */
static Panel rule_panel(const Picture *picture, const Run *run, size_t rows)
{
    const Listing *listing = &run->listing;
    Panel panel = {.least_letters = RULE_LETTERS, .most_rows = rows, .cuts_lines = rows > 0};
    if (listing->count == 0)
        return (Panel){0};
    const Record *latest = run_latest(run);
    bool is_overruled = latest && latest->reason.kind == REASON_MANUAL;
    /* The listing's `cast` says which colors the rule's b and w stand for. */
    add_heading(&panel, picture, run, picture->count > 1 ? "rule" : player_title(&run->player),
                is_overruled ? "you moved the last item" : text_string(&listing->cast));
    size_t lit = 0;
    for (size_t i = 0; i < listing->count; i++)
        lit += listing->lines[i].is_lit;
    bool shows_all = rows == 0 || rows > listing->count || lit == 0;
    size_t lit_to_come = lit;
    for (size_t i = 0; i < listing->count; i++) {
        bool is_lit = listing->lines[i].is_lit;
        if (shows_all || (is_lit && lit_to_come < rows))
            add_rule_line(&panel, listing, i);
        if (is_lit)
            lit_to_come--;
    }
    panel.least_rows = 1 + listing->count;
    return panel;
}

static void add_argument(Panel *panel, const Run *run, Invariant invariant)
{
    static const struct {
        const char *sign;
        Role role;
    } verdicts[] = {[ARGUMENT_KEPT] = {"✓", ROLE_GOOD},
                    [ARGUMENT_HOLDS_ANYWAY] = {"?", ROLE_WARNING},
                    [ARGUMENT_FAILED] = {"✗", ROLE_VIOLATION},
                    [ARGUMENT_VOID] = {"–", ROLE_FAINT}};
    static const char *const names[] = {"Main invariant", "Secondary invariant", "Bound"};
    Text text = {0};
    ArgumentState state = explain_proof(&text, &run->cursor, &run->proof, invariant);
    panel_start_line(panel);
    panel_set_column(panel, 1, 1, " ");
    panel_add(panel, (Span){.role = verdicts[state].role}, "%s", verdicts[state].sign);
    panel_add(panel, (Span){SPAN_WORDS, ROLE_STRONG, .column = 1}, "%s:", names[invariant]);
    panel_add(panel, (Span){SPAN_WORDS, ROLE_PLAIN, .column = 1}, "%s", text_string(&text));
    text_free(&text);
}

/* Shows the induction step. Unless the panel is asked for, it appears only for a run in which the
 * invariants apply to the end. */
static Panel proof_panel(const Picture *picture, const Run *run, size_t rows)
{
    static const Part parts[INVARIANTS] = {PART_MAIN, PART_SECONDARY, PART_BOUND};
    Panel panel = {.least_letters = PROOF_LETTERS, .least_rows = 1, .most_rows = rows};
    bool is_wanted = picture_is_asked_for(picture, PART_PROOF) ||
                     history_applies(run->history, run->history->count);
    bool is_offline = run->history->future != NULL; /* The optimum has another invariant. */
    if (!is_wanted || is_offline || instance_is_uncolored(picture->instance))
        return (Panel){0};
    add_heading(&panel, picture, run, "Proof", "the induction step for the last item");
    for (Invariant i = 0; i < INVARIANTS; i++) {
        if (!picture_shows(picture, parts[i]) && picture_shows(picture, PART_INVARIANTS))
            continue;
        add_argument(&panel, run, i);
        if (rows > 0) {
            panel.usual_letters += ARGUMENT_LETTERS;
            if (i > 0)
                panel.least_rows++;
        }
    }
    return panel;
}

static void add_item(Panel *panel, const Picture *picture, ItemId item)
{
    const Instance *instance = picture->instance;
    ColorId color = instance->colors[item];
    const char *name = instance_item_name(instance, item);
    Text size = {0}, tag = {0};
    instance_write_size(&size, instance, instance->sizes[item]);
    color_write_tag(&tag, picture->looks, color);
    panel_start_line(panel);
    panel_add(panel, (Span){.kind = SPAN_NOTE}, "%s  item %u", text_string(&size), item + 1);
    panel_add(panel, (Span){SPAN_CHIP, .color = color}, "%s", text_string(&tag));
    panel_add_words(panel, ROLE_PLAIN, "%s", name ? name : instance_color_name(instance, color));
    text_free(&size);
    text_free(&tag);
}

/* Lists the items of the selected bin from the top. If no bin is selected, it lists the last item's
 * bin. */
static Panel bin_panel(const Picture *picture, const Run *run, size_t rows)
{
    const HistoryCursor *cursor = &run->cursor;
    Panel panel = {.least_letters = BIN_LETTERS, .most_rows = rows, .cuts_lines = true};
    if (run != picture_run(picture))
        return (Panel){0};
    panel.least_rows = rows > 0 ? 1 + run->history->tallest : 0;
    if (!run_latest(run)) {
        add_heading(&panel, picture, run, "Bin", "");
        return panel;
    }
    BinId bin = picture->selected < cursor->bin_count ? picture->selected : run_latest(run)->bin;
    Text title = {0};
    text_add(&title, "Bin %u: ", bin + 1);
    explain_level(&title, cursor, bin);
    add_heading(&panel, picture, run, text_string(&title), "");
    text_free(&title);
    size_t items = cursor_bin(cursor, bin)->height;
    /* If not all the items fit, the heading and the count of the rest each take a row. */
    size_t listed = rows == 0 || items < rows ? items : rows - 2;
    ItemId item = cursor->top_of_bin[bin];
    for (size_t i = 0; i < listed; i++, item = run->history->records[item].below)
        add_item(&panel, picture, item);
    if (listed < items) {
        panel_start_line(&panel);
        panel_add_words(&panel, ROLE_FAINT, "and %zu more below", items - listed);
    }
    return panel;
}

/* Adds a color's running count, which starts at the next item and adds 1 for each item of the color
 * and −1 for any other. FD_c is the highest value of the count, or 0 if that is larger. The first
 * item that reaches FD_c is highlighted. */
static void add_count(Panel *panel, const Picture *picture, ColorId color, size_t shown)
{
    const Instance *instance = picture->instance;
    size_t step = picture_step(picture), peak_item = instance->count;
    int32_t count = 0, peak = 0;
    for (size_t item = step; item < instance->count; item++) {
        count += instance->colors[item] == color ? 1 : -1;
        if (count > peak) {
            peak = count;
            peak_item = item;
        }
    }
    Text tag = {0};
    color_write_tag(&tag, picture->looks, color);
    panel_start_line(panel);
    panel_add(panel, (Span){0}, "count of %s", instance_color_name(instance, color));
    count = 0;
    for (size_t i = 0; i < shown; i++) {
        count += instance->colors[step + i] == color ? 1 : -1;
        Role role = step + i == peak_item ? ROLE_CURSOR : ROLE_PLAIN;
        panel_add(panel, (Span){.role = role, .align = CENTER, .column = 1 + i}, "%s",
                  number_text(count).text);
    }
    panel_add(panel, (Span){.role = ROLE_STRONG, .column = COUNTED_ITEMS + 1}, "FD_%s = %d",
              tag.chars, peak);
    text_free(&tag);
}

/* Shows the counts of Theorem 2.3 for the first few colors. All the runs share one such panel. */
static Panel counts_panel(const Picture *picture, const Run *run, size_t rows)
{
    const Instance *instance = picture->instance;
    size_t step = picture_step(picture), shown = MIN(instance->count - step, COUNTED_ITEMS);
    Panel panel = {.most_rows = rows};
    if (run != picture->runs || instance->palette.count == 0 || !run_is_short(run->history))
        return panel;
    panel_start_line(&panel);
    panel_add(&panel, (Span){.role = ROLE_STRONG}, "items to come");
    for (size_t i = 0; i < shown; i++) {
        Text tag = {0};
        color_write_tag(&tag, picture->looks, instance->colors[step + i]);
        panel.gaps[1 + i] = 1;
        panel_add(&panel, (Span){SPAN_CHIP, .column = 1 + i, .color = instance->colors[step + i]},
                  "%s", tag.chars);
        text_free(&tag);
    }
    panel.gaps[COUNTED_ITEMS + 1] = 2;
    if (step + shown < instance->count)
        panel_add(&panel, (Span){.column = COUNTED_ITEMS + 1}, "and %zu more",
                  instance->count - step - shown);
    for (ColorId color = 1; color <= MIN(instance->palette.count, COUNTED_COLORS); color++)
        add_count(&panel, picture, color, shown);
    return panel;
}

static const ExtraPanel extra_panels[] = {
    {PART_RULE, "the algorithm, with the lines that the last item took", .fills_room = true,
     .make = rule_panel},
    {PART_PROOF, "why the last item kept each invariant, or broke it", .fills_room = true,
     .make = proof_panel},
    {PART_COUNTS, "each color's lead in the items to come", .make = counts_panel,
     .only_by_name = true},
    {PART_BIN, "the items of the selected bin", .make = bin_panel, .only_by_name = true},
};

const ExtraPanel *extra_panel_at(size_t index)
{
    return index < COUNT_OF(extra_panels) ? &extra_panels[index] : NULL;
}

const ExtraPanel *extra_panel_of(Part part)
{
    for (size_t i = 0; i < COUNT_OF(extra_panels); i++)
        if (extra_panels[i].part == part)
            return &extra_panels[i];
    return NULL;
}

Parts extra_panels_in_all(void)
{
    Parts parts = 0;
    for (size_t i = 0; i < COUNT_OF(extra_panels); i++)
        if (!extra_panels[i].only_by_name)
            parts |= parts_of(extra_panels[i].part);
    return parts;
}
