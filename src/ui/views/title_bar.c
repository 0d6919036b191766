#include "ui/views/strips.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

static void add_score(Text *text, const Scene *scene, bool with_ratio)
{
    const Runs *runs = scene->runs;
    size_t bins = picture_lane(&scene->picture)->moment.bin_count;
    Range opt = runs_optimum(runs, picture_step(&scene->picture));
    if (scene_is_words_alone(scene))
        return;
    /* Side by side, each lane's heading has its bins. */
    bool is_alone = scene->picture.count == 1 && scene_shows(scene, PART_BINS);
    if (is_alone)
        markup_add(text, "bins ⟦%zu⟧", bins);
    if (!scene_shows(scene, PART_OPT))
        return;
    text_add(text, is_alone ? " · " : "");
    optimum_write_range(text, opt.lower, opt.upper);
    if (bins == 0 || !with_ratio || !is_alone)
        return;
    double least = (double)bins / (double)opt.upper, most = (double)bins / (double)opt.lower;
    markup_add(text, " · ratio ⟦%s%.2f", opt.lower < opt.upper && most - least < 0.01 ? "≈" : "",
               least);
    if (most - least >= 0.01)
        text_add(text, "–%.2f", most);
    markup_add(text, "⟧");
}

static void add_position(Text *text, const Scene *scene)
{
    const Runs *runs = scene->runs;
    if (scene->pages > 0) {
        markup_add(text, "page ⟦%zu⟧/%zu", scene->page, scene->pages);
        return;
    }
    markup_add(text, "item ⟦%zu⟧", runs->step);
    /* The adversary has no end in mind. */
    if (!scene->session->is_sending &&
        (!runs_await_person(runs) || runs->instance->adversary.kind == ADVERSARY_NONE))
        text_add(text, "/%zu", runs->instance->count);
    if (scene_is_live(scene))
        text_add(text, " live");
}

void draw_title_bar(Canvas *canvas, const Scene *scene, Rect area)
{
    enum { GAP = 3, LEAST_NAME = 6, LONGEST_PLAYER = 18 };
    const Runs *runs = scene->runs;
    /* A lesson keeps its name while it shows other items. */
    const Instance *named = scene->lesson ? scene->lesson : runs->instance;
    Style style = role_style(canvas, ROLE_TITLE);
    canvas_fill(canvas, area, " ", style);
    area = rect_inset(area, 1, 0);

    Text player = {0}, position = {0}, score = {0};
    Text packer = {0};
    text_add_fitted(&packer, canvas, player_label(&runs_lane(runs)->player), LONGEST_PLAYER);
    markup_add(&player,
               scene_shows(scene, PART_PLAYER) && scene->picture.count == 1 && !scene->has_words_cue
                   ? "%s · ⟦%s⟧"
                   : "%s",
               !session_is_saved(scene->session) ? "*" : "", text_string(&packer));
    text_free(&packer);
    add_position(&position, scene);
    add_score(&score, scene, true);
    int player_width = canvas_width_of(canvas, text_string(&player)),
        position_width = canvas_width_of(canvas, text_string(&position));
    int left_width = LEAST_NAME + player_width + 2 + position_width + 2;
    if (left_width + canvas_width_of(canvas, text_string(&score)) > area.width) {
        text_clear(&score);
        add_score(&score, scene, false);
    }
    if (left_width + canvas_width_of(canvas, text_string(&score)) <= area.width)
        take_right(&area, canvas_print(canvas, area, RIGHT, style, "%s", text_string(&score)));

    int spare = area.width - player_width - position_width - canvas_width_of(canvas, named->name);
    int gap = CLAMP(spare / 2, 2, 2 * GAP);
    take_right(&area, gap);
    canvas_print(canvas, take_right(&area, position_width), LEFT, style, "%s",
                 text_string(&position));
    take_right(&area, 2);
    Rect name = {area.x, area.y, area.width - player_width, 1};
    take_left(&area, canvas_print(canvas, name, LEFT, style, "⟦%s⟧", named->name));
    take_left(&area, canvas_print(canvas, area, LEFT, style, "%s", text_string(&player)) + GAP);
    if (area.width > 45 || area.width >= canvas_width_of(canvas, named->title))
        canvas_print(canvas, area, LEFT, style, "%s", named->title);
    text_free(&player);
    text_free(&position);
    text_free(&score);
}
