/* The words of the violation inspector, and of the overlays. */
#include "ui/draw.h"

void story_add_inspection(App *app, Story *story)
{
    Lane *lane = session_lane(&app->session);
    Broken broken = lane_broken(lane);
    if (!broken) {
        text_add(story_add(story, ROLE_GOOD, false), "Nothing is violated at item %zu.",
                 app->session.step);
        text_add(story_add(story, ROLE_PLAIN, true), "%s", text_string(&lane->reason));
        text_add(story_add(story, ROLE_PLAIN, true),
                 "⟦v⟧ finds the next violation, ⟦f⟧ charts another color, ⟦Esc⟧ closes this.");
        return;
    }
    lane_investigate(lane);
    Text *text = story_add(story, ROLE_BAD, false);
    text_add(text, "VIOLATED. ");
    explain_violations(text, &lane->moment, &lane->judgement);
    text_add(story_add(story, ROLE_PLAIN, false), "⟦The move:⟧ %s", text_string(&lane->culprit));
    text_add(story_add(story, ROLE_PLAIN, false), "⟦In that state⟧ %s", text_string(&lane->advice));
    if (broken_has(broken, INVARIANT_MAIN) && !broken_has(broken, INVARIANT_BOUND) &&
        app->mode == MODE_WATCH)
        text_add(story_add(story, ROLE_PLAIN, false),
                 "Press ⟦p⟧ to punish: send those items, and watch the bound break.");
}

static void add_interval(App *app, Text *text)
{
    Interval interval = highlighted_interval(app);
    if (interval.color == NO_COLOR) {
        text_add(text, "No colored item has come yet, so the discrepancy is 0.");
        return;
    }
    const char *name = instance_color_name(app->session.instance, interval.color);
    size_t length = interval.end - interval.start, own = (length + interval.excess) / 2;
    if (app->overlay == OVERLAY_LB2)
        text_add(text, "LB₂ = %zu: ", interval.excess);
    else
        text_add(text, "CD of %s = %zu: ", name, interval.excess);
    if (length == 0)
        text_add(text, "it leads in no stretch that ends here.");
    else
        text_add(text, "these items are %zu %s against %zu other%s.", own, name, length - own,
                 plural(length - own));
}

static void add_accounts(App *app, Text *text)
{
    static const char *const words[][3] = {
        [OVERLAY_CHAINS] = {"separated", "in chains, half full on average", "5.1"},
        [OVERLAY_SMALL] = {"small", "big, with no room for the largest item", "5.3"},
        [OVERLAY_PAIRS] = {"unpaired", "in pairs that hold more than one bin", "4.1"},
    };
    Lane *lane = session_lane(&app->session);
    const Accounts *accounts = lane_accounts(lane, app->overlay);
    size_t limit = accounts_limit(accounts, &lane->moment);
    text_add(text, "%zu %s %s %s = %zu; %zu %s.", accounts->unpaid, words[app->overlay][0],
             accounts->unpaid <= limit ? "≤" : ">",
             app->overlay == OVERLAY_PAIRS ? "⌈1.5·LB₂⌉" : "LB₂", limit,
             lane->moment.bin_count - accounts->unpaid, words[app->overlay][1]);
    const char *caveat =
        accounts_caveat(app->overlay, app->session.instance, lane->player.algorithm);
    if (caveat)
        text_add(text, " Theorem %s does not cover this run: it needs %s.", words[app->overlay][2],
                 caveat);
}

void story_add_overlay(App *app, Story *story)
{
    if (app->overlay != OVERLAY_NONE)
        (app->overlay >= OVERLAY_CHAINS ? add_accounts
                                        : add_interval)(app, story_add(story, ROLE_ACCENT, false));
}
