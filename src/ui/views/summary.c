#include "ui/views/summary.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain_verdict.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"

enum { WIDEST = 46 };

int draw_verdict(Canvas *canvas, Rect line, Verdict verdict)
{
    static const Role roles[] = {[HOLDS] = ROLE_GOOD,
                                 [TIGHT] = ROLE_WARNING,
                                 [VIOLATED] = ROLE_ALARM,
                                 [DOES_NOT_APPLY] = ROLE_FAINT};
    bool is_padded = verdict == VIOLATED && line.width > 30;
    return canvas_print(canvas, line, RIGHT, role_style(canvas, roles[verdict]),
                        is_padded ? " %s " : "%s", verdict_name(verdict));
}

static void draw_counts(Canvas *canvas, const Scene *scene, const Lane *lane, Rect line)
{

    ColorId colors[NOTABLE_LIMIT];
    size_t count = lane_notable_colors(lane, (size_t)MAX((line.width - 3) / 5, 1), colors);
    bool with_cd = (int)count * 9 + 9 <= line.width;
    take_left(&line, canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_STRONG),
                                  with_cd ? "N/CD/α " : "N "));
    for (size_t i = 0; i < count && line.width >= 3; i++) {
        Standing standing = moment_standing(&lane->moment, colors[i]);
        Role role =
            moment_offends(&lane->moment, &lane->judgement, colors[i]) ? ROLE_BAD : ROLE_PLAIN;
        canvas_chip(canvas, take_left(&line, 1), look_of(&scene->runs->looks, colors[i]));
        take_left(&line, 1 + canvas_print(canvas, line, LEFT, role_style(canvas, role),
                                          with_cd ? " %d/%d/%d" : " %d", standing.n, standing.cd,
                                          standing.alpha));
    }
}

void draw_summary(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    if (area.height > INVARIANTS)
        draw_counts(canvas, scene, lane, take_top(&area, 1));
    area.width = MIN(area.width, WIDEST);
    for (Invariant i = 0; i < INVARIANTS; i++) {
        Inequality inequality = lane->judgement.invariants[i];
        Rect line = take_top(&area, 1);
        bool is_void = inequality.verdict == DOES_NOT_APPLY;
        if (is_void && line.width < 24)
            take_right(&line,
                       canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_FAINT), "n/a"));
        else
            take_right(&line, draw_verdict(canvas, line, inequality.verdict) + 1);
        canvas_print(canvas, take_left(&line, 10), LEFT, role_style(canvas, ROLE_STRONG), "%s",
                     invariant_name(i));
        if (!is_void && line.width >= 5)
            canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_PLAIN), "%d %s %d",
                         inequality.left, inequality.verdict == VIOLATED ? ">" : "≤",
                         inequality.right);
    }
}

void draw_heading(Canvas *canvas, const Scene *scene, const Lane *lane, Rect line)
{
    bool is_active = lane == runs_lane(scene->runs);
    Style style = role_style(canvas, is_active ? ROLE_KEY : ROLE_STRONG);
    size_t bins = lane->moment.bin_count;
    canvas_fill(canvas, line, is_active ? "━" : "─",
                role_style(canvas, is_active ? ROLE_ACCENT : ROLE_FAINT));
    take_right(&line, canvas_print(canvas, line, RIGHT, style, " %zu bin%s", bins, plural(bins)));
    canvas_print(canvas, line, LEFT, style, "%s ", lane->player.name);
}
