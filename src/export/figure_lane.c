#include "export/figure_parts.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/verdicts.h"
#include "chromabin/picture/words.h"

#include <string.h>

/* It takes as many lines as any lane's does, so that their bins stand level. */
static void add_heading(Figure *figure, const Picture *picture, const Lane *lane)
{
    double top = figure->height, height = 0;
    for (const Lane *each = picture->lanes; each < picture->lanes + picture->count; each++) {
        Figure heading = figure_like(figure, figure->width);
        Text words = {0};
        words_of_heading(&words, picture, each);
        figure_write(&heading, ROLE_STRONG, text_string(&words));
        height = MAX(height, heading.height);
        if (each == lane)
            figure_paste(figure, &heading, 0, top);
        figure_free(&heading);
        text_free(&words);
    }
    figure->height = top + height;
}

static void add_verdicts(Figure *figure, const Picture *picture, const Lane *lane)
{
    Verdicts verdicts = verdicts_of(picture, lane);
    Text words = {0};
    for (const Reading *reading = verdicts.readings; reading < verdicts.readings + verdicts.count;
         reading++) {
        bool has_figures =
            !view_of_lane(picture, lane)->has_shelves || reading->part == PART_PROMISE;
        const Text *more = has_figures                          ? &reading->figures
                           : reading->verdict == DOES_NOT_APPLY ? &(Text){0}
                                                                : &reading->count;
        text_clear(&words);
        text_add(&words, "%s%s %s%s%s",
                 picture_points_at(picture, NO_COLOR, reading->part) ? "▸" : "", reading->sign,
                 text_string(&reading->headline), more->length > 0 ? ": " : "", text_string(more));
        if (figure->pen + figure_text_width(figure, text_string(&words)) > figure->width)
            figure_skip(figure, 0);
        figure_write(figure, reading->role, text_string(&words));
        figure->pen += 4;
    }
    figure_skip(figure, 0);
    text_free(&words);
    verdicts_free(&verdicts);
}

static void add_rule(Figure *figure, const Lane *lane)
{
    Text words = {0};
    for (size_t i = 0; i < lane->listing.count; i++) {
        const ListingLine *line = &lane->listing.lines[i];
        figure_take(figure, FONT_SIZE * (1 + (double)strspn(line->text, " ") / 2));
        if (line->is_lit)
            figure_label(figure, 0, figure->height - LINE_HEIGHT / 2.0, ANCHOR_START, ROLE_KEY,
                         "▸");
        text_clear(&words);
        text_add(&words, line->numbers.length > 0 ? "%s (%s)" : "%s",
                 line->text + strspn(line->text, " "), text_string(&line->numbers));
        figure_write(figure, line->is_lit ? ROLE_PLAIN : ROLE_FAINT, text_string(&words));
        figure_skip(figure, 0);
    }
    text_free(&words);
}

static void add_proof(Figure *figure, const Picture *picture, const Lane *lane)
{
    Text words = {0};
    for (Invariant i = 0; i < INVARIANTS && history_is_judged(lane->history, lane->moment.step);
         i++) {
        if (!picture_shows(picture, invariant_part(i)) && picture_shows(picture, PART_INVARIANTS))
            continue;
        const char *sign;
        text_clear(&words);
        text_add(&words, "%s: ", invariant_name(i));
        Role role = verdicts_write_proof(&words, lane, i, &sign);
        figure_write(figure, role, sign);
        figure_write(figure, ROLE_PLAIN, text_string(&words));
        figure_skip(figure, 0);
    }
    text_free(&words);
}

void figure_add_lane(Figure *figure, const Picture *picture, const Lane *lane, BinRoom room)
{
    add_heading(figure, picture, lane);
    const View *view = view_of_lane(picture, lane);
    if ((room.is_compact && view->is_by_color) ||
        !figure_add_bins(figure, picture, lane, room.height))
        figure_add_bookcase(figure, picture, lane, view, room.height);
    if (!view->is_by_color && picture_shows(picture, PART_COLORS))
        figure_add_bookcase(figure, picture, lane, &shelves_view, room.height > 0 ? 1 : 0);
    add_verdicts(figure, picture, lane);
    if (picture_is_asked_for(picture, PART_RULE))
        add_rule(figure, lane);
    if (picture_is_asked_for(picture, PART_PROOF))
        add_proof(figure, picture, lane);
}
