/* This file composes a whole figure from the tape, the runs, the legend, the panels and the words,
 * and cuts a figure down to fit a slide. The tape shows the input as a line of chips, which are
 * small boxes in the items' colors. The walk plots a color's CD after each item.
 *
 * Lengths are in points, and `figure->height` is the y at which the next thing is added. A BinRoom
 * has the height of a full bin on a slide, or 0 in a figure that grows as needed. `type_width` is
 * the width of the format's font relative to DejaVu Sans. */
#include "export/figure.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/picture/column.h"
#include "chromabin/picture/panels.h"
#include "chromabin/picture/views.h"
#include "chromabin/picture/words.h"
#include "export/figure_bins.h"

#include <stdlib.h>
#include <string.h>

enum { GAP = 12, CHIP_WIDTH = 13, CHIP_PITCH = 16, BRACKET_WIDTH = 4 };
/* This many points stand between a label and what follows it. */
enum { LABEL_GAP = 3 };

/* Returns the x of one of the `count` past items. The last item makes room for its bracket. */
static double past_item_x(size_t index, size_t count)
{
    return CHIP_PITCH * (double)index + (index + 1 == count ? BRACKET_WIDTH : 0);
}

/* Adds an item's chip and returns its width. Returns 0 if the chip would pass the end of the line.
 */
static double add_chip(Figure *figure, const Picture *picture, size_t item, double x,
                       const char *suffix)
{
    const Instance *instance = picture->instance;
    Text words = {0};
    color_write_tag(&words, picture->looks, instance->colors[item]);
    bool drops_blank = words.length == 0 && *suffix == ' ';
    text_add(&words, "%s", drops_blank ? suffix + 1 : suffix);
    double width = MAX(figure_text_width(figure, text_string(&words)) + 4, CHIP_WIDTH);
    bool fits = x + width <= figure->width;
    if (fits)
        figure_chip(figure, (Area){x, figure->height, width, LINE_HEIGHT},
                    look_of(picture->looks, instance->colors[item]), text_string(&words));
    text_free(&words);
    return fits ? width : 0;
}

/* Adds the coming items from `x` on. Only the first of them shows its name. */
static void add_coming(Figure *figure, const Picture *picture, double x)
{
    const Instance *instance = picture->instance;
    size_t step = picture_step(picture),
           end = picture_shows(picture, PART_TAPE) ? picture_visible_end(picture) : step + 1;
    if (step == picture_visible_end(picture))
        return;
    double y = figure->height + LINE_HEIGHT / 2.0;
    x += figure_label(figure, x, y, ANCHOR_START, ROLE_FAINT, "next")->area.width + LABEL_GAP;
    Text suffix = {0};
    for (size_t item = step; item < end; item++) {
        text_clear(&suffix);
        if (instance_is_sized(instance)) {
            text_add(&suffix, " ");
            instance_write_size(&suffix, instance, instance->sizes[item]);
        }
        if (item == step && instance_item_name(instance, item)) {
            text_add(&suffix, ": ");
            figure_fit_text(figure, &suffix, instance_item_name(instance, item), figure->width / 4);
        }
        double width = add_chip(figure, picture, item, x, text_string(&suffix));
        if (width == 0)
            break;
        x += width + CHIP_PITCH - CHIP_WIDTH;
    }
    text_free(&suffix);
}

/* Plots CD under the last `count` items. */
static void add_walk(Figure *figure, const Picture *picture, size_t count)
{
    enum { HEIGHT = 24, WIDEST_NAME = 4 * FONT_SIZE };
    const HistoryCursor *cursor = &picture_run(picture)->cursor;
    ColorStats *walk = NEW(ColorStats, count);
    cursor_recent_stats(cursor, picture->color, walk, count);
    double floor = figure->height + HEIGHT, end = CHIP_PITCH * (double)count + BRACKET_WIDTH;
    Text words = {0};
    /* If earlier items are left out, an ellipsis takes the first position on the tape. */
    for (size_t i = count < cursor->step ? 1 : 0; i < count; i++) {
        double x = past_item_x(i, count),
               height = HEIGHT * (double)walk[i].cd / (double)cursor_d(cursor);
        text_clear(&words);
        text_add(&words, "%d", walk[i].cd);
        figure_box(figure, (Area){x, floor - height, CHIP_WIDTH, height}, role_rgb(ROLE_BLUE_PLACE),
                   NO_RGB);
        if (figure_text_width(figure, text_string(&words)) <= CHIP_PITCH)
            figure_label(figure, x + CHIP_WIDTH / 2.0, floor + LINE_HEIGHT / 2.0, ANCHOR_MIDDLE,
                         ROLE_FAINT, text_string(&words));
    }
    text_clear(&words);
    text_add(&words, "d = %zu", cursor_d(cursor));
    if (picture_shows(picture, PART_D)) {
        figure_box(figure, (Area){0, floor - HEIGHT, end, 0}, NO_RGB, role_rgb(ROLE_FAINT))
            ->is_dashed = true;
        figure_label(figure, end + 2, floor - HEIGHT + 2, ANCHOR_START, ROLE_PLAIN,
                     text_string(&words));
    }
    text_clear(&words);
    text_add(&words, "CD of ");
    figure_fit_text(figure, &words, instance_color_name(picture->instance, picture->color),
                    WIDEST_NAME);
    figure_label(figure, end + 2, floor + LINE_HEIGHT / 2.0, ANCHOR_START, ROLE_PLAIN,
                 text_string(&words));
    figure->height = floor + LINE_HEIGHT + 2;
    text_free(&words);
    free(walk);
}

/* Adds the highlighted interval, with + on the items of its color and − on the others. A long
 * interval shows only the items at its ends. */
static void add_interval(Figure *figure, const Picture *picture)
{
    enum { PITCH = 21 };
    Interval interval = picture->interval;
    Text words = {0};
    text_add(&words, "items %zu–%zu", interval.start + 1, interval.end);
    double y = figure->height + LINE_HEIGHT / 2.0;
    const Shape *label = figure_label(figure, 0, y, ANCHOR_START, ROLE_ACCENT, text_string(&words));
    double x = label->area.width + LABEL_GAP;
    size_t room = (size_t)MAX((figure->width - x) / PITCH - 2, 2);
    for (size_t item = interval.start; item < interval.end; item++) {
        if (item == interval.start + room / 2 && interval.end - interval.start > room) {
            x += figure_label(figure, x, y, ANCHOR_START, ROLE_FAINT, "…")->area.width + 2;
            item = interval.end - (room - room / 2);
        }
        const char *sign = picture->instance->colors[item] == interval.color ? "+" : "−";
        x += add_chip(figure, picture, item, x, sign) + 2;
    }
    text_clear(&words);
    text_add(&words, "= %zu", interval.excess);
    figure_label(figure, x, y, ANCHOR_START, ROLE_ACCENT, text_string(&words));
    figure->height += LINE_HEIGHT + 3;
    text_free(&words);
}

/* Draws the last `count` items, with the latest in brackets, and returns the x after them. */
static double add_past(Figure *figure, const Picture *picture, size_t count)
{
    size_t step = picture_step(picture);
    double y = figure->height + LINE_HEIGHT / 2.0;
    if (count == 0)
        return 0;
    if (count < step)
        figure_label(figure, CHIP_WIDTH / 2.0, y, ANCHOR_MIDDLE, ROLE_FAINT, "…");
    for (size_t i = count < step ? 1 : 0; i + 1 < count; i++)
        add_chip(figure, picture, step - count + i, past_item_x(i, count), "");
    double left = past_item_x(count - 1, count);
    double right = left + add_chip(figure, picture, step - 1, left, "");
    if (!picture->is_asking) {
        Role role = mark_look(MARK_LAST).role;
        figure_label(figure, left - BRACKET_WIDTH / 2.0, y, ANCHOR_MIDDLE, role, "[");
        figure_label(figure, right + BRACKET_WIDTH / 2.0, y, ANCHOR_MIDDLE, role, "]");
        figure->marks |= marks_of(MARK_LAST);
    }
    return right + 2 * BRACKET_WIDTH;
}

void figure_add_tape(Figure *figure, const Picture *picture)
{
    enum { WALK_LABELS = 68 };
    bool has_walk = picture->presentation.overlay == OVERLAY_WALK && picture->color != NO_COLOR;
    bool has_past = has_walk || picture_shows(picture, PART_TAPE);
    double past_width = has_walk ? figure->width - WALK_LABELS : figure->width / 3;
    size_t room = (size_t)(past_width / CHIP_PITCH);
    size_t count = has_past ? MIN(picture_step(picture), room) : 0;
    if ((has_past || picture->is_asking) && picture->instance->count > 0) {
        add_coming(figure, picture, add_past(figure, picture, count));
        figure->height += LINE_HEIGHT + 3;
    }
    if (has_walk)
        add_walk(figure, picture, count);
    if (picture->interval.end > picture->interval.start)
        add_interval(figure, picture);
}

/* Adds the small drawing that stands for a mark in the legend. `y` is the middle of the line. */
static void add_legend_box(Figure *figure, Mark mark, double x, double y, double width)
{
    Role role = mark_look(mark).role;
    Area line = {x, y - SHELF_LINE_HEIGHT / 2.0, width, SHELF_LINE_HEIGHT};
    if (mark == MARK_LID) {
        Area knob = {x + 3, y - 3, width - 6, 4};
        figure_box(figure, knob, role_rgb(role), NO_RGB);
        line.y += 2;
        line.height /= 2;
    }
    figure_add_shelf_segment(figure, line, mark == MARK_THIN ? MARK_GONE_NEXT : mark, role);
}

void figure_add_legend(Figure *figure, const Picture *picture, Marks marks)
{
    enum { SIGN_WIDTH = 11 };
    Text meaning = {0};
    if (instance_is_sized(picture->instance))
        marks |= marks_of(MARK_CAPACITY);
    marks |= marks_of_panels(picture);
    for (Mark mark = 0; mark < MARKS; mark++) {
        if (!(marks & marks_of(mark)))
            continue;
        MarkLook look = mark_look(mark);
        text_clear(&meaning);
        mark_write_meaning(&meaning, picture, mark, false);
        bool is_box = mark <= MARK_GONE_NEXT || mark == MARK_LEVELS || mark == MARK_THIN ||
                      mark == MARK_LID || mark == MARK_PAIR;
        double sign = is_box ? SIGN_WIDTH : figure_text_width(figure, look.sign);
        double x = figure_take(figure, sign + 4 + figure_text_width(figure, text_string(&meaning)));
        double y = figure->height - LINE_HEIGHT / 2.0;
        if (is_box)
            add_legend_box(figure, mark, x, y, sign);
        else if (*look.sign)
            figure_label(figure, x, y, ANCHOR_START, look.role, look.sign);
        figure_label(figure, x + sign + LABEL_GAP * (sign > 0), y, ANCHOR_START, ROLE_FAINT,
                     text_string(&meaning));
    }
    figure_skip(figure, 0);
    text_free(&meaning);
}

static void add_sentence(Figure *figure, Sentence *sentence)
{
    if (sentence->subject)
        figure_write(figure, ROLE_KEY, sentence->subject);
    figure_write(figure, ROLE_PLAIN, text_string(&sentence->text));
    figure_skip(figure, 0);
    text_free(&sentence->text);
}

void figure_add_sentences(Figure *figure, const Picture *picture)
{
    Sentence sentences[SENTENCE_LIMIT];
    for (size_t i = 0, count = words_of_picture(sentences, picture); i < count; i++)
        add_sentence(figure, &sentences[i]);
}

/* `most_rows` is SIZE_MAX for a figure that grows as needed. */
static void add_panels(Figure *figure, const Picture *picture, size_t most_rows)
{
    enum { EASY_ROWS = 16, LEADING = 2 };
    bool can_grow = most_rows == SIZE_MAX;
    Typeface typeface = figure_typeface(figure);
    PanelRoom room = {&typeface, figure->width, most_rows,
                      .comfortable_rows = can_grow ? EASY_ROWS : 0};
    PanelFormat format = panels_fit(picture, &room);
    /* Where the runs cannot share one table, each gets panels of its own. */
    bool takes_turns = format.is_one_run && can_grow;
    for (size_t i = 0; i < (takes_turns ? picture->count : 1); i++) {
        Picture turn = *picture;
        turn.active = takes_turns ? i : picture->active;
        Printout printout = panels_print(&turn, format, &typeface, figure->width);
        figure_add_printout(figure, &printout, picture->looks, can_grow ? LEADING : 0);
        if (printout.rows > 0)
            figure_skip(figure, can_grow ? 3 * LEADING : LEADING);
        printout_free(&printout);
    }
}

void figure_add_panels(Figure *figure, const Picture *picture)
{
    add_panels(figure, picture, SIZE_MAX);
}

/* Runs with shelves stand one above the other. Other runs stand in pairs, side by side. */
static size_t runs_abreast(const Picture *picture)
{
    return picture->view->has_shelves ? 1 : MIN(picture->count, 2);
}

static void add_runs(Figure *figure, const Picture *picture, BinRoom room)
{
    size_t abreast = runs_abreast(picture);
    double width = (figure->width + GAP) / (double)abreast - GAP, top = 0;
    double gap_between_rows = room.height > 0 ? 2 : GAP;
    for (size_t i = 0; i < picture->count; i++) {
        Figure run = figure_like(figure, width);
        figure_add_run(&run, picture, &picture->runs[i], room);
        if (i % abreast == 0)
            top = figure->height + (i == 0 ? 0 : gap_between_rows);
        figure_paste(figure, &run, (width + GAP) * (double)(i % abreast), top);
    }
}

/* The first of several lines is their heading. */
static void add_words(Figure *figure, const char *words, bool is_on_slide)
{
    const char *rest = strchr(words, '\n');
    Text heading = {0};
    text_add_bytes(&heading, words, rest ? (size_t)(rest - words) : 0);
    figure_skip(figure, is_on_slide ? 2 * LINE_HEIGHT : LINE_HEIGHT);
    figure_write(figure, ROLE_KEY, text_string(&heading));
    figure_skip(figure, LINE_HEIGHT / 2.0);
    figure_write(figure, ROLE_PLAIN, rest ? rest + 1 : words);
    figure_skip(figure, 0);
    text_free(&heading);
}

static void add_board_and_question(Figure *figure, const Slide *slide)
{
    Typeface typeface = figure_typeface(figure);
    Printout printout = board_print(slide->board, &typeface, figure->width);
    figure_add_printout(figure, &printout, slide->picture.looks, 0);
    printout_free(&printout);
    figure_write(figure, ROLE_PLAIN, slide->question);
    figure_skip(figure, 0);
}

static Figure compose(Figure figure, const Slide *slide, BinRoom room)
{
    enum { PANEL_ROWS_ON_SLIDE = 9 };
    double gap = room.height > 0 ? 1 : 4;
    figure_write(&figure, ROLE_STRONG, slide->title);
    figure_skip(&figure, figure.height > 0 ? gap + 1 : 0.5);
    if (slide->is_words_alone) {
        add_words(&figure, slide->caption, room.height > 0);
        add_board_and_question(&figure, slide);
        return figure;
    }
    figure_add_tape(&figure, &slide->picture);
    add_runs(&figure, &slide->picture, room);
    figure_skip(&figure, gap);
    figure_add_legend(&figure, &slide->picture, figure.marks);
    figure_skip(&figure, gap);
    add_panels(&figure, &slide->picture, room.height > 0 ? PANEL_ROWS_ON_SLIDE : SIZE_MAX);
    figure_write(&figure, ROLE_KEY, slide->claim);
    figure_skip(&figure, 0);
    figure_write(&figure, ROLE_PLAIN, slide->caption);
    figure_skip(&figure, 0);
    add_board_and_question(&figure, slide);
    figure_add_sentences(&figure, &slide->picture);
    return figure;
}

Figure figure_of(const Slide *slide, double type_width)
{
    const Picture *picture = &slide->picture;
    enum { NARROWEST_ALONE = 380, NARROWEST_ABREAST = 240 };
    double abreast = (double)runs_abreast(picture);
    double width = abreast > 1 ? NARROWEST_ABREAST : NARROWEST_ALONE;
    for (size_t i = 0; i < picture->count; i++)
        width = MAX(width, figure_bins_width(picture, &picture->runs[i]));
    return compose((Figure){.width = abreast * (width + GAP) - GAP, .type_width = type_width},
                   slide, (BinRoom){0});
}

/* A Fitting is a slide that is being cut down to fit. It owns the shortened caption and question.
 */
typedef struct {
    Slide slide;
    BinRoom room;
    Text caption, question;
    double type_width;
} Fitting;

static Figure composed(const Fitting *fitting)
{
    return compose((Figure){.width = SLIDE_WIDTH, .type_width = fitting->type_width},
                   &fitting->slide, fitting->room);
}

static double height_of(const Fitting *fitting)
{
    Figure figure = composed(fitting);
    figure_free(&figure);
    return figure.height;
}

/* Cuts a tenth off the words, and makes `kept` own the shorter text. */
static void shorten(const char **words, Text *kept)
{
    Text shorter = {0};
    utf8_add_clipped(&shorter, *words, utf8_width(*words) * 9 / 10);
    text_free(kept);
    *kept = shorter;
    *words = shorter.length > strlen("…") ? shorter.chars : "";
}

/* The longer of the caption and the question gives way. Returns false if both are gone. */
static bool shorten_words(Fitting *fitting)
{
    Slide *slide = &fitting->slide;
    if (!*slide->caption && !*slide->question)
        return false;
    if (strlen(slide->caption) > strlen(slide->question))
        shorten(&slide->caption, &fitting->caption);
    else
        shorten(&slide->question, &fitting->question);
    return true;
}

static bool is_too_tall(const Fitting *fitting)
{
    return height_of(fitting) > SLIDE_HEIGHT;
}

/* Replaces the fitting by `tried` if that makes the figure lower, and returns whether it did. */
static bool take_if_lower(Fitting *fitting, Fitting tried)
{
    if (height_of(&tried) >= height_of(fitting))
        return false;
    *fitting = tried;
    return true;
}

static void cut_title(Fitting *fitting, LeftOut *left_out)
{
    Fitting tried = *fitting;
    tried.slide.title = "";
    left_out->title |= take_if_lower(fitting, tried);
}

/* Draws the shelves in their compact form, which has no single items. */
static void cut_items(Fitting *fitting, LeftOut *left_out)
{
    Fitting tried = *fitting;
    tried.room.is_compact = true;
    left_out->items |= take_if_lower(fitting, tried);
}

/* Hides a part if the slide is too tall and gets lower without the part. */
static void cut_part(Fitting *fitting, Part part, LeftOut *left_out)
{
    Fitting tried = *fitting;
    tried.slide.picture.presentation.hidden |= parts_of(part);
    if (is_too_tall(fitting) && take_if_lower(fitting, tried))
        left_out->parts |= parts_of(part);
}

/* Leaves out one thing after another, the least important first, until the slide is low enough. */
static void cut_to_fit(Fitting *fitting, LeftOut *left_out)
{
    if (fitting->slide.picture.count > 1 || is_too_tall(fitting))
        cut_title(fitting, left_out);
    if (!is_too_tall(fitting))
        return;
    for (Part part = PARTS; part-- > 0;)
        if (extra_panels_in_all() & parts_of(part))
            cut_part(fitting, part, left_out);
    cut_part(fitting, PART_REASONS, left_out);
    if (is_too_tall(fitting))
        cut_items(fitting, left_out);
    cut_part(fitting, PART_TAPE, left_out);
    /* The columns get shorter before any of the panels' numbers go. */
    while (is_too_tall(fitting) && fitting->room.height > 2 * ITEM_HEIGHT)
        fitting->room.height -= ITEM_HEIGHT;
    /* The table stays while either of its two parts does, so the first goes even for no gain. */
    if (is_too_tall(fitting)) {
        fitting->slide.picture.presentation.hidden |= parts_of(PART_INVARIANTS);
        left_out->parts |= parts_of(PART_INVARIANTS);
    }
    cut_part(fitting, PART_COLORS, left_out);
    while (is_too_tall(fitting) && shorten_words(fitting))
        left_out->end_of_caption = true;
}

Figure figure_on_slide(const Slide *slide, double type_width, LeftOut *left_out)
{
    const Picture *picture = &slide->picture;
    size_t whole_rows = (picture->count + runs_abreast(picture) - 1) / runs_abreast(picture);
    double rows = (double)whole_rows;
    enum { LEAST_ITEMS = 3, LEAST_ITEMS_TO_SCALE = 4 };
    int least_items = picture->view->to_scale ? LEAST_ITEMS_TO_SCALE : LEAST_ITEMS;
    Fitting fitting = {*slide, {.height = ITEM_HEIGHT * least_items}, .type_width = type_width};
    cut_to_fit(&fitting, left_out);
    /* The bins get what is left, in steps so large that a line more or less seldom moves them. */
    double spare = MAX(SLIDE_HEIGHT - height_of(&fitting), 0) / rows;
    Fitting taller = fitting;
    taller.room.height += 2 * ITEM_HEIGHT * (int)(spare / (2 * ITEM_HEIGHT));
    if (height_of(&taller) <= SLIDE_HEIGHT)
        fitting = taller;
    Figure figure = composed(&fitting);
    text_free(&fitting.caption);
    text_free(&fitting.question);
    return figure;
}

/* A bin has at least two shapes: an item, and either the item's tag or the bin's number. */
enum { LEAST_SHAPES_A_BIN = 2 };

Figure figure_with_settings(FigureSettings settings, const Slide *slide, LeftOut *left_out)
{
    if (settings.is_slide)
        return figure_on_slide(slide, settings.type_width, left_out);
    return figure_of(slide, settings.type_width);
}

/* If `unprintable_label` is empty, sets it to the first label that the format cannot set. */
static void find_unprintable_label(Text *unprintable_label, const Figure *figure,
                                   FigureSettings settings)
{
    for (const Shape *shape = figure->shapes; shape < figure->shapes + figure->count; shape++) {
        if (shape->kind != SHAPE_LABEL)
            continue;
        for (const char *at = shape->text; *at && unprintable_label->length == 0;)
            if (!settings.can_set(utf8_next(&at)))
                text_add(unprintable_label, "%s", shape->text);
    }
}

ExportSize measure_export(const ExportRequest *request, FigureSettings settings, size_t shape_limit)
{
    ExportSize export_size = {0};
    Slides slides = slides_of(request);
    while (export_size.shapes <= shape_limit && slides_next(&slides)) {
        const Picture *picture = &slides.slide.picture;
        size_t shapes = 0;
        for (const Run *run = picture->runs; run < picture->runs + picture->count; run++)
            if (!view_of_run(picture, run)->has_shelves)
                shapes += LEAST_SHAPES_A_BIN * run->cursor.bin_count;
        if (shapes <= shape_limit) {
            Figure figure = figure_with_settings(settings, &slides.slide, &export_size.left_out);
            shapes = figure.count;
            export_size.height = MAX(export_size.height, figure.height);
            if (settings.can_set)
                find_unprintable_label(&export_size.unprintable_label, &figure, settings);
            figure_free(&figure);
        }
        export_size.most_shapes = MAX(export_size.most_shapes, shapes);
        export_size.shapes += shapes;
        export_size.slides++;
    }
    slides_free(&slides);
    return export_size;
}
