#include "chromabin/picture/words.h"

#include "chromabin/picture/verdicts.h"
#include "chromabin/picture/views.h"

static void write_interval(Text *text, const Picture *picture)
{
    Interval interval = picture->interval;
    const char *name = instance_color_name(picture->instance, interval.color);
    size_t length = interval.end - interval.start, own = (length + interval.excess) / 2;
    if (picture->presentation.overlay == OVERLAY_LB2)
        text_add(text, "LB₂ = %zu: ", interval.excess);
    else
        text_add(text, "CD of %s = %zu: ", name, interval.excess);
    if (length == 0)
        text_add(text, "it leads in no stretch that ends here.");
    else
        text_add(text, "these items are %zu %s against %zu other%s.", own, name, length - own,
                 plural(length - own));
}

static void write_caveat(Text *text, const Lane *lane)
{
    const char *caveat =
        sorting_caveat(lane->accounts.ledger->sorting, &lane->player, lane->history);
    if (caveat)
        text_add(text, "%s does not cover this run: it needs %s.", paid_theorem(lane), caveat);
}

void words_of_overlay(Text *text, const Picture *picture)
{
    OverlayKind overlay = picture->presentation.overlay;
    if (overlay == OVERLAY_NONE)
        return;
    if (overlay_sorts_bins(overlay))
        write_caveat(text, picture_lane(picture));
    else if (picture->color == NO_COLOR)
        text_add(text, "No colored item has come yet, so the discrepancy is 0.");
    else if (overlay == OVERLAY_WALK)
        text_add(text, "CD goes up with %s and down with the others. d is the highest peak so far.",
                 instance_color_name(picture->instance, picture->color));
    else
        write_interval(text, picture);
}

/* On shelves it is the covered color that counts, and else the bin. */
static uint32_t choice_in(const Picture *picture, const Lane *lane)
{
    const Record *record = lane_latest(lane);
    if (record && !picture->view->is_by_color)
        return record->bin;
    return record && record->covered != NO_ITEM ? picture->instance->colors[record->covered]
                                                : NO_COLOR;
}

static bool lanes_agree(const Picture *picture)
{
    for (size_t i = 1; i < picture->count; i++)
        if (choice_in(picture, &picture->lanes[i]) != choice_in(picture, picture->lanes))
            return false;
    return true;
}

static void write_parting(Text *text, const Picture *picture)
{
    const Instance *instance = picture->instance;
    text_add(text, "With this %s item",
             instance_color_name(instance, instance->colors[picture_step(picture) - 1]));
    for (size_t i = 0; i < picture->count; i++) {
        const Lane *lane = &picture->lanes[i];
        const Record *record = lane_latest(lane);
        text_add(text, "%s %s ", i > 0 && i + 1 == picture->count ? " and" : ",",
                 lane->player.name);
        bool is_you = player_equals(&lane->player, &the_person);
        if (!record || record->covered == NO_ITEM)
            text_add(text, "open%s a bin", is_you ? "" : "s");
        else
            text_add(text, "cover%s %s", is_you ? "" : "s",
                     instance_color_name(instance, instance->colors[record->covered]));
    }
    text_add(text, ".");
}

size_t words_of_step(Sentence sentences[LANE_LIMIT], const Picture *picture)
{
    if (picture_step(picture) == 0 || !picture_shows(picture, PART_REASONS))
        return 0;
    bool agree = lanes_agree(picture);
    if (!agree && picture->view->is_by_color) {
        sentences[0] = (Sentence){0};
        write_parting(&sentences[0].text, picture);
        return 1;
    }
    size_t count = agree ? 1 : picture->count;
    for (size_t i = 0; i < count; i++) {
        const Lane *lane = agree ? picture_lane(picture) : &picture->lanes[i];
        sentences[i] = (Sentence){.subject = picture->count > 1 ? lane->player.name : NULL};
        text_add(&sentences[i].text, "%s", text_string(&lane->reason));
        if (lane->accounts.ledger && lane_latest(lane) && picture->count == 1)
            paid_write_move(&sentences[i].text, lane);
    }
    return count;
}

bool words_of_violation(Sentence *sentence, const Picture *picture)
{
    for (size_t i = 0; picture_shows(picture, PART_LOST) && picture_shows(picture, PART_REASONS) &&
                       i < picture->count;
         i++) {
        const Lane *lane = &picture->lanes[(picture->active + i) % picture->count];
        if (!lane_broken(lane) || lane->accounts.ledger)
            continue;
        *sentence = (Sentence){.subject = picture->count > 1 ? lane->player.name : NULL};
        verdicts_write_violation(&sentence->text, lane);
        return true;
    }
    return false;
}

bool words_of_failure(Sentence *sentence, const Picture *picture)
{
    for (size_t i = 0; picture_shows(picture, PART_REASONS) && i < picture->count; i++) {
        const Lane *lane = &picture->lanes[(picture->active + i) % picture->count];
        if (!lane->failure.is_found)
            continue;
        *sentence = (Sentence){.subject = picture->count > 1 ? lane->player.name : NULL};
        text_add(&sentence->text, "%s fails ", example_text(&lane->failure));
        example_write(&sentence->text, &lane->failure, picture->instance);
        text_add(&sentence->text, ".");
        return true;
    }
    return false;
}

void words_of_heading(Text *text, const Picture *picture, const Lane *lane)
{
    const Moment *moment = &lane->moment;
    if (picture_shows(picture, PART_PLAYER))
        text_add(text, "%s, after", lane->player.name);
    else
        text_add(text, "After");
    text_add(text, " item %zu of %zu", moment->step, picture->instance->count);
    if (picture_shows(picture, PART_BINS))
        text_add(text, ": %zu bin%s", moment->bin_count, plural(moment->bin_count));
}

void words_of_bounds(Text *text, const Picture *picture)
{
    const Lane *lane = picture_lane(picture);
    size_t start = text->length;
    if (picture_shows(picture, PART_LB1) && instance_is_sized(picture->instance)) {
        SizePool pool = {0};
        text_add(text, "LB₁ ");
        ratio_write_as(text, history_lb1(lane->history, lane->moment.step, &pool), AS_DECIMAL);
        size_pool_free(&pool);
    }
    if (picture_shows(picture, PART_D) && !instance_is_uncolored(picture->instance))
        text_add(text, "%sd = %zu", text->length > start ? " · LB₂ = " : "",
                 moment_d(&lane->moment));
}
