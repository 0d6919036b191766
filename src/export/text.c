/* Bins lie on their sides, with the bottom at the left, and runs follow each other. */
#include "export/formats.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/core/reserve.h"
#include "chromabin/picture/column.h"
#include "chromabin/picture/verdicts.h"
#include "chromabin/picture/views.h"
#include "chromabin/picture/words.h"
#include "export/slides.h"

#include <stdlib.h>

enum { SHELF_WIDTH = 24, TAPE_ITEMS = 6, WALK_ITEMS = 20 };

typedef struct {
    FILE *out;
    const Picture *picture;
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
    Standing walk[WALK_ITEMS];
    moment_standings(&picture_lane(picture)->moment, picture->color, walk, count);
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
    size_t step = picture_step(picture),
           end = MIN(picture_horizon(picture),
                     step + (picture_shows(picture, PART_TAPE) ? TAPE_ITEMS : picture->is_asking));
    text_add(&writer->line, "%s", step < end ? "next:" : "");
    for (size_t item = step; item < end; item++)
        add_item(&writer->line, picture, item);
    put_if_any(writer);
    if (picture->presentation.overlay == OVERLAY_WALK && picture->color != NO_COLOR)
        put_walk(writer);
    if (picture->interval.end > picture->interval.start)
        text_add(&writer->line, "items %zu–%zu. ", picture->interval.start + 1,
                 picture->interval.end);
    words_of_overlay(&writer->line, picture);
    put_if_any(writer);
}

/* `place` says how it stands on its shelf, or is empty. */
static void put_bin(Writer *writer, const Lane *lane, BinId bin, const char *place)
{
    const Moment *moment = &lane->moment;
    const Instance *instance = writer->picture->instance;
    Text *line = &writer->line;
    size_t height = moment_bin(moment, bin)->height;
    ItemId *items = NEW(ItemId, height);
    for (ItemId item = moment->top_of_bin[bin]; item != NO_ITEM;
         item = lane->history->records[item].below)
        items[lane->history->records[item].height - 1] = item;
    text_add(line, "bin %*u ", snprintf(NULL, 0, "%zu", moment->bin_count), bin + 1);
    if (*pseudo_prefix(moment))
        text_add(line, "P%-*u ", snprintf(NULL, 0, "%zu", moment->pseudo_count),
                 moment_pseudo_of(moment, bin) + 1);
    text_add(line, "[");
    for (size_t i = 0; i < height; i++)
        add_item(line, writer->picture, items[i]);
    text_add(line, " ]%s%s", *place ? "   " : "", place);
    if (instance_is_sized(instance)) {
        text_add(line, "   free ");
        instance_write_size(line, instance, moment_bin(moment, bin)->room);
    }
    if (lane->accounts.ledger && lane->accounts.entries[bin].partner > 0)
        text_add(line, "   with %u", (unsigned)lane->accounts.entries[bin].partner);
    if (picture_has_shares(writer->picture) &&
        writer->picture->interval.end > writer->picture->interval.start)
        text_add(line, "   share %+d", picture_share(writer->picture, bin));
    put_line(writer);
    free(items);
}

static bool has_color_shelves(const Picture *picture, const Lane *lane)
{
    return view_of_lane(picture, lane)->is_by_color ||
           (picture_shows(picture, PART_COLORS) && picture_shows(picture, PART_GAUGES) &&
            !picture->view->has_shelves && history_applies(lane->history, lane->moment.step));
}

static void put_label(Writer *writer, const Lane *lane, const Shelf *shelf)
{
    const Picture *picture = writer->picture;
    Text *line = &writer->line;
    if (shelf->title) {
        text_add(line, "%s:", shelf->title);
    } else {
        color_write_tag(line, picture->looks, shelf->color);
        text_add(line, " %s:", instance_color_name(picture->instance, shelf->color));
    }
    for (const Phrase *phrase = shelf->phrases; phrase < shelf->phrases + PHRASE_LIMIT; phrase++)
        text_add(line, "%s%s", *phrase->text ? "  " : "", phrase->text);
    if (shelf->places > 0 && (shelf->title || has_color_shelves(picture, lane))) {
        text_add(line, "  ");
        shelf_write(
            line, shelf,
            shelf_cells(shelf,
                        shelf->title || shelf->reserves ? 0 : bound_of(moment_d(&lane->moment)),
                        SHELF_WIDTH, 1));
    }
    text_add(line, "%s%s", *shelf->state.text ? "  " : "", shelf->state.text);
    put_line(writer);
}

static const char *place_name(const Picture *picture, const Lane *lane, const Shelf *shelf,
                              size_t place, BinId bin, Group *group)
{
    if (shelf_tally(shelf, place).mark == shelf->overflow && shelf->overflow != MARKS)
        return "has no place";
    if (shelf->title) {
        *group = view_of_lane(picture, lane)->group(picture, lane, bin);
        return group->names[0];
    }
    if (shelf->reserves)
        return "";
    return (double)place < shelf->gray ? "on gray" : (double)place < shelf->places ? "on blue" : "";
}

/* On shelves by color, an open bin comes after the closed ones of its pseudo bin. */
static void put_shelf(Writer *writer, const Lane *lane, const View *view, const Shelf *shelf)
{
    const Moment *moment = &lane->moment;
    const BinId *bins = view->bins(lane, shelf);
    if (view->has_shelves)
        put_label(writer, lane, shelf);
    for (size_t place = 0; place < shelf->bins; place++) {
        Group group;
        const char *name = place_name(writer->picture, lane, shelf, place, bins[place], &group);
        size_t last = lane_position_of(lane, bins[place]), first = last;
        BinId pseudo = moment_pseudo_of(moment, bins[place]);
        while (view->is_by_color && first > 0 &&
               moment_pseudo_of(moment, lane_bin_at(lane, first - 1)) == pseudo)
            first--;
        while (view->is_by_color && last + 1 < moment->bin_count &&
               moment_pseudo_of(moment, lane_bin_at(lane, last + 1)) == pseudo)
            last++;
        for (; first <= last; first++)
            put_bin(writer, lane, lane_bin_at(lane, first), name);
    }
}

/* Text has room for every color. */
static void put_bins(Writer *writer, const Lane *lane)
{
    const Picture *picture = writer->picture;
    const View *view = view_of_lane(picture, lane);
    Shelving shelving = view->shelve(picture, lane, 0, NO_COLOR);
    for (size_t i = 0; i < shelving.count; i++)
        put_shelf(writer, lane, view, &shelving.shelves[i]);
    for (ColorId color = 1; color < instance_color_slots(picture->instance); color++) {
        if (!moment_has_seen(&lane->moment, color) && !lane->history->foresight)
            continue;
        Shelf shelf = shelf_of_color(picture, lane, color);
        if (view->is_by_color)
            put_shelf(writer, lane, view, &shelf);
        else if (picture_shows(picture, PART_COLORS))
            put_label(writer, lane, &shelf);
    }
}

static void put_verdicts(Writer *writer, const Lane *lane)
{
    Verdicts verdicts = verdicts_of(writer->picture, lane);
    for (const Reading *reading = verdicts.readings; reading < verdicts.readings + verdicts.count;
         reading++) {
        text_add(&writer->line, "%s: %s", text_string(&reading->headline),
                 text_string(&reading->figures));
        if (reading->formula.length > 0)
            text_add(&writer->line, "   (%s)", text_string(&reading->formula));
        put_line(writer);
    }
    verdicts_free(&verdicts);
}

static void put_rule_and_proof(Writer *writer, const Lane *lane)
{
    for (size_t i = 0; picture_is_asked_for(writer->picture, PART_RULE) && i < lane->listing.count;
         i++) {
        const ListingLine *line = &lane->listing.lines[i];
        text_add(&writer->line, "%s %s%s%s", line->is_lit ? "▸" : " ", line->text,
                 line->numbers.length > 0 ? "   " : "", text_string(&line->numbers));
        put_line(writer);
    }
    const char *sign;
    for (Invariant i = 0; picture_is_asked_for(writer->picture, PART_PROOF) &&
                          !lane->history->foresight && i < INVARIANTS;
         i++) {
        text_add(&writer->line, "proof of %s: ", invariant_name(i));
        verdicts_write_proof(&writer->line, lane, i, &sign);
        put_line(writer);
    }
}

static void put_sentence(Writer *writer, Sentence *sentence)
{
    text_add(&writer->line, "%s%s%s", sentence->subject ? sentence->subject : "",
             sentence->subject ? ": " : "", text_string(&sentence->text));
    put_line(writer);
    text_free(&sentence->text);
}

static void put_legend(Writer *writer)
{
    const Picture *picture = writer->picture;
    bool has_groups = false, has_shelves = false;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        has_groups |= *pseudo_prefix(&lane->moment) != '\0';
        has_shelves |= has_color_shelves(picture, lane) && !lane->history->foresight;
    }
    const Lane *offline = picture_reserving_lane(picture);
    if (offline && has_color_shelves(picture, offline)) {
        size_t d = reserve_length(offline->history);
        text_add(&writer->line,
                 "A shelf of %s has %zu places, the final d, with # for bins and : for the FD "
                 "reserved%s. ",
                 offline->player.name, d, d > SHELF_WIDTH ? ", scaled down" : "");
    }
    if (has_shelves && moment_d(&picture_lane(picture)->moment) > 0)
        text_add(&writer->line, "A shelf is [⌈d/2⌉ gray places|CD blue ones], with # for bins%s. ",
                 bound_of(moment_d(&picture_lane(picture)->moment)) > SHELF_WIDTH ? ", scaled down"
                                                                                  : "");
    text_add(&writer->line, "%s",
             has_groups ? "P1, P2, …: pseudo bins, whose tops N counts. " : "");
    words_of_bounds(&writer->line, picture);
    if (instance_is_sized(picture->instance)) {
        text_add(&writer->line, "%s", writer->line.length > 0 ? "; " : "");
        mark_write_meaning(&writer->line, picture, MARK_CAPACITY, false);
    }
    put_if_any(writer);
}

static void put_picture(Writer *writer)
{
    const Picture *picture = writer->picture;
    put_tape(writer);
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        put_line(writer);
        words_of_heading(&writer->line, picture, lane);
        put_line(writer);
        put_bins(writer, lane);
        put_verdicts(writer, lane);
        put_rule_and_proof(writer, lane);
    }
    put_line(writer);
    put_legend(writer);
    Sentence sentences[LANE_LIMIT];
    for (size_t i = 0, count = words_of_step(sentences, picture); i < count; i++)
        put_sentence(writer, &sentences[i]);
    if (words_of_failure(sentences, picture))
        put_sentence(writer, sentences);
    if (words_of_violation(sentences, picture))
        put_sentence(writer, sentences);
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
        text_add(&writer.line, "%s%s", *slide->caption ? "\n" : "", slide->caption);
        put_if_any(&writer);
    }
    text_free(&writer.line);
    slides_free(&slides);
}
