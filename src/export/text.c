/* This file exports runs as plain text. Each bin is a line that lists its items from the bottom to
 * the top, and the runs follow each other.
 *
 * The tape is the items to come, and the walk is one color's CD after each item. A shelf is a row
 * of places for bins. A pseudo bin (P1, P2, …) is a bin of unlimited capacity that is cut into real
 * bins, of which the newest is open. A bin's share is the marked color's lead in that bin. The mark
 * MARKS means no mark. */
#include "export/formats.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/picture/column.h"
#include "chromabin/picture/panels.h"
#include "chromabin/picture/views.h"
#include "chromabin/picture/words.h"
#include "export/slides.h"

#include <stdlib.h>

enum { SHELF_WIDTH = 24, TAPE_ITEMS = 6, WALK_ITEMS = 20 };

typedef struct {
    FILE *out;
    const Picture *picture;
    const Run *run; /* The shelves of this run are being written. */
    Text line;
} Writer;

/* Prints the line as this locale can show it, and empties it. */
static void put_line(Writer *writer)
{
    Text printable = {0};
    text_add_printable(&printable, text_string(&writer->line), !locale_is_utf8());
    fprintf(writer->out, "%s\n", text_string(&printable));
    text_free(&printable);
    text_clear(&writer->line);
}

static void put_if_any(Writer *writer)
{
    if (writer->line.length > 0)
        put_line(writer);
}

static void add_item(Text *line, const Picture *picture, size_t item)
{
    const Instance *instance = picture->instance;
    bool has_tag = !instance_is_uncolored(instance),
         has_size = instance_is_sized(instance) || !has_tag;
    text_add(line, " ");
    color_write_tag(line, picture->looks, instance->colors[item]);
    text_add(line, "%s", has_tag && has_size ? "(" : "");
    if (has_size)
        instance_write_size(line, instance, instance->sizes[item]);
    text_add(line, "%s", has_tag && has_size ? ")" : "");
    if (instance_item_name(instance, item))
        text_add(line, " “%s”", instance_item_name(instance, item));
}

static void put_walk(Writer *writer)
{
    const Picture *picture = writer->picture;
    size_t step = picture_step(picture), count = MIN(step, WALK_ITEMS);
    ColorStats walk[WALK_ITEMS];
    cursor_recent_stats(&picture_run(picture)->cursor, picture->color, walk, count);
    text_add(&writer->line, "CD of %s:", instance_color_name(picture->instance, picture->color));
    for (size_t i = 0; i < count; i++) {
        text_add(&writer->line, " ");
        color_write_tag(&writer->line, picture->looks, picture->instance->colors[step - count + i]);
        text_add(&writer->line, ":%d", walk[i].cd);
    }
    put_line(writer);
}

static void put_tape(Writer *writer)
{
    const Picture *picture = writer->picture;
    size_t step = picture_step(picture);
    /* A question about the next item shows that one item even without the tape. */
    size_t coming = picture_shows(picture, PART_TAPE) ? TAPE_ITEMS : picture->is_asking;
    size_t end = MIN(picture_visible_end(picture), step + coming);
    text_add(&writer->line, "%s", step < end ? "next:" : "");
    for (size_t item = step; item < end; item++)
        add_item(&writer->line, picture, item);
    put_if_any(writer);
    if (picture->presentation.overlay == OVERLAY_WALK && picture->color != NO_COLOR)
        put_walk(writer);
    if (picture->interval.end > picture->interval.start)
        text_add(&writer->line, "The marked stretch is items %zu–%zu.", picture->interval.start + 1,
                 picture->interval.end);
    put_if_any(writer);
}

/* `place` says how the bin stands on its shelf, or is empty. */
static void put_bin(Writer *writer, const Run *run, BinId bin, const char *place)
{
    const HistoryCursor *cursor = &run->cursor;
    const Instance *instance = writer->picture->instance;
    Text *line = &writer->line;
    size_t height = cursor_bin(cursor, bin)->height;
    ItemId *items = NEW(ItemId, height);
    for (ItemId item = cursor->top_of_bin[bin]; item != NO_ITEM;
         item = run->history->records[item].below)
        items[run->history->records[item].height - 1] = item;
    text_add(line, "bin %*u ", snprintf(NULL, 0, "%zu", cursor->bin_count), bin + 1);
    if (*pseudo_prefix(cursor))
        text_add(line, "P%-*u ", snprintf(NULL, 0, "%zu", cursor->pseudo_count),
                 cursor_pseudo_of(cursor, bin) + 1);
    text_add(line, "[");
    for (size_t i = 0; i < height; i++)
        add_item(line, writer->picture, items[i]);
    text_add(line, " ]%s%s", *place ? "   " : "", place);
    if (instance_is_sized(instance)) {
        text_add(line, "   free ");
        instance_write_size(line, instance, cursor_bin(cursor, bin)->room);
    }
    if (open_bin_mark(writer->picture, run, bin) != MARKS)
        text_add(line, "   open");
    /* The view `paid` may pair the bins. Partners are counted from 1, so 0 means none. */
    if (run->charges.charge_log && run->charges.entries[bin].partner > 0)
        text_add(line, "   paired with bin %u", (unsigned)run->charges.entries[bin].partner);
    if (picture_has_shares(writer->picture) &&
        writer->picture->interval.end > writer->picture->interval.start)
        text_add(line, "   share %+d", picture_share(writer->picture, bin));
    put_line(writer);
    free(items);
}

static void put_label(Writer *writer, const Run *run, const Shelf *shelf)
{
    Text *line = &writer->line;
    size_t room = shelf->kind == SHELF_OF_COLOR ? ceil_three_halves(cursor_d(&run->cursor)) : 0;
    shelf_write_label(line, shelf);
    if (shelf->places > 0) {
        text_add(line, "  ");
        shelf_write(line, shelf, shelf_cells(shelf, room, SHELF_WIDTH, 1));
    }
    text_add(line, "%s%s", *shelf->note.text ? "  " : "", shelf->note.text);
    put_line(writer);
}

/* Text has room for every bin, so it also lists the closed bins of each pseudo bin. */
static void put_shelf(const Shelf *shelf, void *context)
{
    Writer *writer = context;
    const Run *run = writer->run;
    const BinId *bins = view_of_run(writer->picture, run)->bins(run, shelf);
    if (shelf->kind != SHELF_FLOOR)
        put_label(writer, run, shelf);
    for (size_t place = 0; place < shelf->bins; place++) {
        bool lacks_place =
            shelf->overflow != MARKS && shelf_place_mark(shelf, place).mark == shelf->overflow;
        BinPositions behind = shelf_bins_represented(shelf, run, bins[place]);
        for (size_t position = behind.first; position <= behind.last; position++)
            put_bin(writer, run, run_bin_at(run, position), lacks_place ? "has no place" : "");
    }
}

/* Returns the width of the text as put_line() prints it. */
static double width_in_locale(const char *text)
{
    Text printable = {0};
    text_add_printable(&printable, text, !locale_is_utf8());
    size_t width = utf8_width(text_string(&printable));
    text_free(&printable);
    return (double)width;
}

static int compare_from_left(const void *a, const void *b)
{
    const PrintedSpan *first = a, *second = b;
    return (first->x > second->x) - (first->x < second->x);
}

static void put_printout(Writer *writer, const Printout *printout)
{
    Text *rows = NEW(Text, printout->rows + 1);
    /* A note comes first among the spans of its line but stands last, so the spans need sorting. */
    PrintedSpan *spans = memory_copy(printout->spans, printout->count, sizeof *spans);
    if (printout->count > 0)
        qsort(spans, printout->count, sizeof *spans, compare_from_left);
    for (const PrintedSpan *span = spans; span < spans + printout->count; span++) {
        Text *row = &rows[span->row];
        int blanks =
            (int)span->x + (span->chip != NO_COLOR) - (int)width_in_locale(text_string(row));
        text_add(row, "%*s%s", MAX(blanks, 0), "", span->text ? span->text : "");
        for (int i = 0; !span->text && i < (int)span->width; i++)
            text_add(row, "─");
    }
    for (size_t i = 0; i < printout->rows; i++) {
        text_add(&writer->line, "%s", text_string(&rows[i]));
        put_line(writer);
        text_free(&rows[i]);
    }
    free(spans);
    free(rows);
}

/* Text has room for every color, and is as wide as its runs need. */
static void put_panels(Writer *writer)
{
    enum { RUN_WIDTH = 50, MARGIN = 40 };
    const Picture *picture = writer->picture;
    Typeface typeface = {width_in_locale, .scale = 1, .bold_scale = 1};
    PanelRoom room = {&typeface, (double)(MARGIN + RUN_WIDTH * picture->count),
                      .most_rows = SIZE_MAX, .comfortable_rows = SIZE_MAX};
    Printout printout = panels_print(picture, panels_fit(picture, &room), &typeface, room.width);
    if (printout.rows > 0) {
        put_line(writer);
        put_printout(writer, &printout);
    }
    printout_free(&printout);
}

static void put_sentence(Writer *writer, Sentence *sentence)
{
    if (sentence->subject)
        text_add(&writer->line, "%s: ", sentence->subject);
    text_add(&writer->line, "%s", text_string(&sentence->text));
    put_line(writer);
    text_free(&sentence->text);
}

static void put_legend(Writer *writer)
{
    enum { LEGEND_WIDTH = 88 };
    const Picture *picture = writer->picture;
    const Run *run = picture_run(picture);
    Marks marks = marks_of_panels(picture);
    if (instance_is_sized(picture->instance))
        marks |= marks_of(MARK_CAPACITY);
    if (view_of_run(picture, run)->has_shelves || picture_shows(picture, PART_GAUGES))
        text_add(&writer->line,
                 "A shelf has # for a bin, . for an empty place%s. A long one is scaled down.",
                 picture_offline_run(picture) ? ", and : for a reserved place" : "");
    put_if_any(writer);
    if (*pseudo_prefix(&run->cursor))
        marks |= marks_of(MARK_PSEUDO);
    for (Mark mark = 0; mark < MARKS; mark++) {
        const char *sign = mark_look(mark).sign;
        if (!(marks & marks_of(mark)))
            continue;
        Text entry = {0};
        text_add(&entry, "%s%s", sign, *sign ? " " : "");
        mark_write_meaning(&entry, picture, mark, false);
        if (utf8_width(text_string(&writer->line)) + utf8_width(entry.chars) > LEGEND_WIDTH)
            put_if_any(writer);
        text_add(&writer->line, "%s%s", writer->line.length > 0 ? "; " : "", entry.chars);
        text_free(&entry);
    }
    put_if_any(writer);
}

static void put_picture(Writer *writer)
{
    const Picture *picture = writer->picture;
    put_tape(writer);
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++) {
        put_line(writer);
        words_of_heading(&writer->line, picture, run);
        put_line(writer);
        writer->run = run;
        view_visit_shelves(picture, run, put_shelf, writer);
    }
    put_panels(writer);
    put_line(writer);
    put_legend(writer);
    Sentence sentences[SENTENCE_LIMIT];
    for (size_t i = 0, count = words_of_picture(sentences, picture); i < count; i++)
        put_sentence(writer, &sentences[i]);
}

static void put_words(Writer *writer, const Slide *slide)
{
    enum { BOARD_WIDTH = 100 };
    if (*slide->claim || *slide->caption || *slide->question)
        put_line(writer);
    text_add(&writer->line, "%s", slide->claim);
    put_if_any(writer);
    text_add(&writer->line, "%s", slide->caption);
    put_if_any(writer);
    Printout printout = board_print(
        slide->board, &(Typeface){width_in_locale, .scale = 1, .bold_scale = 1}, BOARD_WIDTH);
    put_printout(writer, &printout);
    printout_free(&printout);
    text_add(&writer->line, "%s", slide->question);
    put_if_any(writer);
}

void export_text(FILE *out, const ExportRequest *request)
{
    Slides slides = slides_of(request);
    Writer writer = {.out = out, .picture = &slides.slide.picture};
    while (!ferror(out) && slides_next(&slides)) {
        const Slide *slide = &slides.slide;
        if (slide->is_first) {
            text_add(&writer.line, "%s%s", slide->part > 1 ? "\n" : "", slide->title);
            put_line(&writer);
        }
        if (slide->is_answer)
            fputs("\n== Answer ==\n", out);
        else if (request->is_sequence)
            fprintf(out, slide->page == 0 ? "\n== Step %zu ==\n" : "\n== Step %zu, page %zu ==\n",
                    slide->step, slide->page + 1);
        if (!slide->is_words_alone)
            put_picture(&writer);
        put_words(&writer, slide);
    }
    text_free(&writer.line);
    slides_free(&slides);
}
