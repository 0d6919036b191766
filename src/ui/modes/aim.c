#include "ui/modes/aim.h"

#include "chromabin/picture/views.h"
#include "chromabin/players/explain.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

static BinId new_bin(const Desk *desk)
{
    return (BinId)session_lane(&desk->session)->moment.bin_count;
}

void aim_enter(Desk *desk)
{
    viewpoint_select(&desk->viewpoint, &desk->session.runs, NO_BIN);
    desk->viewpoint.aim = 0;
    desk->viewpoint.inspecting = false;
}

static void aim(Desk *desk)
{
    Picture picture = desk_picture(desk);
    picture.is_asking = true;
    BinId from = desk->key == K_HOME ? new_bin(desk) : desk->viewpoint.aim;
    desk->viewpoint.aim =
        desk->key == K_END
            ? new_bin(desk)
            : picture_neighbor(&picture, from, desk->key != K_LEFT && desk->key != 'h', true);
}

static void drop_in(Desk *desk, BinId bin)
{
    desk->viewpoint.aim = bin;
    desk->mode->drop(desk, bin);
}

static void drop(Desk *desk)
{
    drop_in(desk, desk->viewpoint.aim);
}

static void drop_in_new(Desk *desk)
{
    drop_in(desk, new_bin(desk));
}

static void drop_by_number(Desk *desk)
{
    BinId bin = desk->key - '1';
    if (bin <= new_bin(desk))
        drop_in(desk, bin);
    else
        desk_notice(desk, ROLE_WARNING, "There is no bin %u. Press ⟦n⟧ to open a new bin.",
                    bin + 1);
}

void aim_click(Desk *desk, Target target)
{
    if (target.lane != desk->session.runs.active || target.value == NO_BIN)
        return;
    if (target.kind == TARGET_BIN) {
        drop_in(desk, (BinId)target.value);
    } else if (target.kind == TARGET_CELL) {
        desk->viewpoint.aim = (BinId)target.value;
        zoom_in(desk);
    }
}

void aim_describe(const Desk *desk, Scene *scene)
{
    scene->picture.is_asking = scene->picture.may_ask = true;
    scene->marked = desk->viewpoint.aim;
}

void aim_ask(Scene *scene, const char *before, const char *after)
{
    Text *text = story_add(&scene->story, ROLE_KEY, MUST_SHOW);
    text_add(text, "%s", before);
    write_held_item(text, scene);
    text_add(text, "%s", after);
    write_aim(text, scene);
}

bool aim_is_legal(Desk *desk, BinId bin)
{
    Text misfit = {0};
    explain_misfit(&misfit, &session_lane(&desk->session)->moment, bin);
    bool is_legal = misfit.length == 0;
    if (!is_legal)
        desk_notice(desk, ROLE_WARNING, "Not allowed. %s", text_string(&misfit));
    text_free(&misfit);
    return is_legal;
}

static void hint(Desk *desk)
{
    const Moment *moment = &session_lane(&desk->session)->moment;
    desk_notice(desk, ROLE_ACCENT, "Hint: ");
    BinId bin = explain_baf_hint(&desk->notice, moment);
    desk->viewpoint.aim = bin == NO_BIN ? new_bin(desk) : bin;
    desk->viewpoint.hinting = true;
}

const Action hint_keys[] = {
    {{'i'}, hint, "hint: the safe bins", .hint = {3, "hint", NULL}, .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Action aim_keys[] = {
    {{K_LEFT, 'h', K_RIGHT, 'l'},
     aim,
     "aim at a bin",
     .hint = {1, "aim", "←→"},
     .topic = TOPIC_PLAY},
    {{K_HOME, K_END},
     aim,
     "the first bin, a new one",
     .hint.keys = "Home End",
     .topic = TOPIC_PLAY},
    {{K_ENTER, ' ', 'j', K_DOWN},
     drop,
     "drop the item",
     .hint = {1, "drop", NULL},
     .topic = TOPIC_PLAY},
    {{ANY_DIGIT},
     drop_by_number,
     "drop it in that bin",
     .hint = {4, "bin", NULL},
     .topic = TOPIC_PLAY},
    {{'n'}, drop_in_new, "drop it in a new bin", .hint = {2, "new bin", NULL}, .topic = TOPIC_PLAY},
    {.run = NULL},
};
