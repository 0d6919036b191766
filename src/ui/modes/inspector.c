#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/views.h"
#include "chromabin/players/explain.h"
#include "chromabin/session/session.h"
#include "ui/modes/dialog.h"
#include "ui/modes/playback.h"
#include "ui/views/narration.h"

bool inspector_describe(const Desk *desk, Scene *scene)
{
    if (desk->viewpoint.selected != NO_BIN)
        explain_bin(story_add(&scene->story, ROLE_PLAIN, MAY_BE_CUT),
                    &session_lane(&desk->session)->moment, desk->viewpoint.selected, "; ", 40);
    else if (desk->viewpoint.inspecting)
        narrate_inspection(scene);
    return desk->viewpoint.selected != NO_BIN || desk->viewpoint.inspecting;
}

void inspector_click(Desk *desk, Target target)
{
    Runs *runs = &desk->session.runs;
    if ((target.kind != TARGET_BIN && target.kind != TARGET_CELL) || target.value == NO_BIN)
        return;
    bool is_again = target.kind == TARGET_BIN && target.value == desk->viewpoint.selected &&
                    target.lane == runs->active;
    runs_activate(runs, target.lane);
    viewpoint_select(&desk->viewpoint, runs, is_again ? NO_BIN : (BinId)target.value);
    if (target.kind == TARGET_CELL)
        zoom_in(desk);
}

static void inspect(Desk *desk)
{
    if (desk->viewpoint.selected != NO_BIN)
        explain_bin(&text_dialog_open(desk, "Bin")->box.body, &session_lane(&desk->session)->moment,
                    desk->viewpoint.selected, "\n", 5000);
    else
        desk->viewpoint.inspecting = !desk->viewpoint.inspecting;
}

static bool is_broken(const Desk *desk)
{
    return lane_broken(session_lane(&desk->session)) != 0 && !desk->viewpoint.inspecting;
}

const Action inspect_keys[] = {
    {{'i'}, inspect, "inspect violation or bin", {3, "inspect", NULL}, is_broken, TOPIC_FIND},
    {.run = NULL},
};

/* The first press selects the bin of the latest item. In the overview, each moves by a cell. */
static void select_bin(Desk *desk)
{
    const Runs *runs = &desk->session.runs;
    const Lane *lane = runs_lane(runs);
    Picture picture = desk_picture(desk);
    BinId bin = desk->viewpoint.selected;
    if (lane->moment.bin_count == 0)
        return;
    for (size_t i = 0;
         bin != NO_BIN && i < MAX(desk->viewpoint.windows[runs->active].bins_per_cell, 1); i++)
        bin = picture_neighbor(&picture, bin, desk->key == K_DOWN || desk->key == 'j', false);
    viewpoint_select(&desk->viewpoint, runs, bin == NO_BIN ? lane_latest(lane)->bin : bin);
}

static bool has_violations(const Desk *desk)
{
    return runs_have_violations(&desk->session.runs);
}

/* From a lost position, the first stop is the move that lost it. The lane that has the violation
 * becomes the active one. */
static void find_violation(Desk *desk)
{
    Runs *runs = &desk->session.runs;
    bool forward = desk->key == 'v';
    size_t lane = runs->active, onset = history_onset_of(runs_lane(runs)->history, runs->step);
    bool is_paid = desk_picture(desk).view == &paid_view;
    if (onset == 0 || desk->viewpoint.inspecting || is_paid)
        onset = runs_nearest_onset(runs, forward, &lane);
    if (onset > 0) {
        runs_activate(runs, lane);
        playback_jump(desk, onset);
        desk->viewpoint.inspecting = lane_broken(runs_lane(runs)) != 0 && !is_paid;
        viewpoint_select(&desk->viewpoint, runs, NO_BIN);
    } else if (is_paid) {
        desk_notice(desk, has_violations(desk) ? ROLE_PLAIN : ROLE_GOOD,
                    !has_violations(desk)
                        ? "The inequalities of both shelves hold through the whole run."
                    : forward ? "No later item makes an inequality fail. ⟦V⟧ looks back."
                              : "No earlier item makes an inequality fail. ⟦v⟧ looks ahead.");
    } else if (has_violations(desk)) {
        desk_notice(desk, ROLE_PLAIN,
                    forward ? "No violation begins after this item. ⟦V⟧ looks back."
                            : "No violation begins before this item. ⟦v⟧ looks ahead.");
    } else if (runs_lane(runs)->history->sizes_matter_from > 0) {
        desk_notice(desk, ROLE_PLAIN,
                    "Nothing is violated before item %zu. From there on, sizes matter and the "
                    "invariants do not apply.",
                    runs_lane(runs)->history->sizes_matter_from);
    } else {
        desk_notice(desk, ROLE_GOOD, "%s invariants and the bound hold through the whole run.",
                    runs->invariant ? "All the" : "Both");
    }
}

static bool is_punishable(const Desk *desk)
{
    return edit_can_punish(&desk->session);
}

static void punish(Desk *desk)
{
    Error error;
    if (!desk_check(desk, edit_punish(&desk->session, &error), &error))
        return;
    desk->viewpoint.inspecting = false;
    playback_rush(desk, desk->session.instance->count);
}

bool inspector_is_open(const Desk *desk)
{
    return desk->viewpoint.inspecting || desk->viewpoint.selected != NO_BIN;
}

void inspector_close(Desk *desk)
{
    desk->viewpoint.inspecting = desk->viewpoint.inspecting && desk->viewpoint.selected != NO_BIN;
    viewpoint_select(&desk->viewpoint, &desk->session.runs, NO_BIN);
}

const Action violation_keys[] = {
    {{'v', 'V'},
     find_violation,
     "next violation; V previous",
     {4, "violation", NULL},
     has_violations,
     TOPIC_FIND},
    {{'p'},
     punish,
     "force too many bins",
     {2, "show what it costs", NULL},
     is_punishable,
     TOPIC_TRY},
    {{K_DOWN, 'j'}, select_bin, "select a bin", .hint = {10, "bin", "↑↓"}, .topic = TOPIC_LOOK},
    {{K_UP, 'k'}, .run = select_bin},
    {{K_ESCAPE, 'X'}, inspector_close, .hint = {4, "close", NULL}, .is_apt = inspector_is_open},
    {.run = NULL},
};
