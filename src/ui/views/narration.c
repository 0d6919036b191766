#include "ui/views/narration.h"

#include "chromabin/core/cues.h"
#include "chromabin/io/lesson/caption.h"
#include "chromabin/players/explain_verdict.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>

bool narrate_page(Scene *scene, const Page *page)
{
    Text words = {0};
    page_write_captions(&words, page, scene->runs->lanes[0].history);
    if (words.length == 0) {
        text_free(&words);
        return false;
    }
    *story_add(&scene->story, ROLE_STRONG, MUST_SHOW) = words;
    return true;
}

bool narrate_captions(Scene *scene)
{
    Page page = page_at(scene->runs->instance, scene->runs->step, 0);
    return !page_is_stop(&page) && narrate_page(scene, &page);
}

void narrate_choices(Scene *scene, const Page *page, size_t chosen, bool only_that)
{
    Text *text = story_add(&scene->story, ROLE_PLAIN, MUST_SHOW);
    Error error;
    Reply reply;
    for (size_t i = 0; (reply = page_reply(page, i)).answer; free(reply.answer), i++) {
        if (only_that && i + 1 != chosen)
            continue;
        markup_add(text, "%s⟦%s%zu⟧ ", text->length > 0 ? "\n" : "", i + 1 == chosen ? "▸" : " ",
                   i + 1);
        caption_write(text, reply.answer, scene->runs->lanes[0].history, page->step, &error);
    }
}

static void write_interval(Text *text, const Scene *scene)
{
    Interval interval = scene->interval;
    if (interval.color == NO_COLOR) {
        text_add(text, "No colored item has come yet, so the discrepancy is 0.");
        return;
    }
    const char *name = instance_color_name(scene->runs->instance, interval.color);
    size_t length = interval.end - interval.start, own = (length + interval.excess) / 2;
    if (scene->session->staging.overlay == OVERLAY_LB2)
        text_add(text, "LB₂ = %zu: ", interval.excess);
    else
        text_add(text, "CD of %s = %zu: ", name, interval.excess);
    if (length == 0)
        text_add(text, "it leads in no stretch that ends here.");
    else
        text_add(text, "these items are %zu %s against %zu other%s.", own, name, length - own,
                 plural(length - own));
}

static void write_accounts(Text *text, const Lane *lane)
{
    static const char *const words[][3] = {
        [OVERLAY_CHAINS] = {"separated", "in chains, half full on average", "5.1"},
        [OVERLAY_SMALL] = {"small", "big, with no room for the largest item", "5.3"},
        [OVERLAY_PAIRS] = {"unpaired", "in pairs that hold more than one bin", "4.1"},
    };
    const Accounts *accounts = lane_accounts(lane);
    OverlayKind kind = accounts->kind;
    size_t limit = accounts_limit(accounts, &lane->moment);
    text_add(text, "%zu %s %s %s = %zu; %zu %s.", accounts->unpaid, words[kind][0],
             accounts->unpaid <= limit ? "≤" : ">", kind == OVERLAY_PAIRS ? "⌈1.5·LB₂⌉" : "LB₂",
             limit, lane->moment.bin_count - accounts->unpaid, words[kind][1]);
    const char *caveat = accounts_caveat(kind, lane->history->instance, lane->player.algorithm);
    if (caveat)
        text_add(text, " Theorem %s does not cover this run: it needs %s.", words[kind][2], caveat);
}

void narrate_overlay(Scene *scene)
{
    if (scene->pages > 0 && !scene_shows(scene, PART_REASONS))
        return;
    const Lane *lane = runs_lane(scene->runs);
    if (lane_accounts(lane))
        write_accounts(story_add(&scene->story, ROLE_ACCENT, MUST_SHOW), lane);
    else if (scene->session->staging.overlay != OVERLAY_NONE)
        write_interval(story_add(&scene->story, ROLE_ACCENT, MUST_SHOW), scene);
}

void narrate_reasons(Scene *scene, Urgency urgency)
{
    const Runs *runs = scene->runs;
    const Lane *active = runs_lane(runs);
    if (runs->step == 0 || !scene_shows(scene, PART_REASONS))
        return;
    bool agree = true;
    for (size_t i = 0; i < runs->count; i++)
        agree = agree && lane_latest(&runs->lanes[i])->bin == lane_latest(active)->bin;
    for (size_t i = 0; i < (agree ? 1 : runs->count); i++) {
        const Lane *lane = agree ? active : &runs->lanes[i];
        Text *text = story_add(&scene->story, ROLE_PLAIN, runs->count > 1 ? MAY_BE_LEFT : urgency);
        if (runs->count > 1)
            markup_add(text, "⟦%s⟧ ", lane->player.name);
        text_add(text, "%s", text_string(&lane->reason));
    }
}

void narrate_violation(Scene *scene, Urgency urgency)
{
    const Runs *runs = scene->runs;
    for (size_t i = 0;
         scene_shows(scene, PART_LOST) && scene_shows(scene, PART_REASONS) && i < runs->count;
         i++) {
        const Lane *lane = &runs->lanes[(runs->active + i) % runs->count];
        if (!lane_broken(lane))
            continue;
        Text *text = story_add(&scene->story, ROLE_BAD, urgency);
        if (runs->count > 1)
            markup_add(text, "⟦%s⟧ ", lane->player.name);
        explain_violations(text, &lane->moment, &lane->judgement);
        return;
    }
}

void narrate_inspection(Scene *scene)
{
    const Lane *lane = runs_lane(scene->runs);
    Story *story = &scene->story;
    if (!lane_broken(lane)) {
        if (history_applies(lane->history, scene->runs->step))
            text_add(story_add(story, ROLE_GOOD, MUST_SHOW),
                     "Safe: nothing is violated at item %zu.", scene->runs->step);
        text_add(story_add(story, ROLE_PLAIN, MAY_BE_LEFT), "%s", text_string(&lane->reason));
        return;
    }
    explain_violations(story_add(story, ROLE_BAD, MUST_SHOW), &lane->moment, &lane->judgement);
    markup_add(story_add(story, ROLE_PLAIN, MUST_SHOW), "⟦The losing move:⟧ %s %s",
               text_string(&lane->culprit), text_string(&lane->advice));
}

void write_held_item(Text *text, const Scene *scene)
{
    const Instance *instance = scene->runs->instance;
    Item item = instance_item(instance, scene->runs->step);
    text_add(text, "this %s%s", instance_color_name(instance, item.color),
             item.color == UNCOLORED ? "" : " item");
    if (instance_item_name(instance, scene->runs->step))
        text_add(text, ", “%s”,", instance_item_name(instance, scene->runs->step));
    if (instance_is_sized(instance)) {
        text_add(text, " of size ");
        instance_write_size(text, instance, item.size);
    }
}

void write_aim(Text *text, const Scene *scene)
{
    const Moment *moment = &runs_lane(scene->runs)->moment;
    if (!instance_is_sized(scene->runs->instance) || scene->marked >= moment->bin_count)
        return;
    Item item = instance_item(scene->runs->instance, scene->runs->step);
    if (moment_fit(moment, item, scene->marked) == SAME_COLOR) {
        text_add(text, " Bin %u has that color on top.", scene->marked + 1);
        return;
    }
    text_add(text, " Bin %u has room for ", scene->marked + 1);
    instance_write_size(text, scene->runs->instance, moment_bin(moment, scene->marked)->room);
    text_add(text, ".");
}
