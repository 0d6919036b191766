/* The two invariants and the bound, with this step's numbers. */
#include "chromabin/base/memory.h"
#include "chromabin/players/explain_verdict.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"
#include "ui/views/summary.h"

enum { NAME_WIDTH = 10 };

/* In three rows, the formula has its own. */
static void draw_invariant(Canvas *canvas, const Lane *lane, Rect area, Invariant invariant)
{
    Verdict verdict = lane->judgement.invariants[invariant].verdict;
    Style faint = role_style(canvas, ROLE_FAINT);
    bool is_roomy = area.height >= 3;
    Rect head = take_top(&area, 1);
    canvas_print(canvas, take_left(&head, NAME_WIDTH), LEFT, role_style(canvas, ROLE_STRONG), "%s",
                 invariant_name(invariant));
    take_left(&area, 2);

    canvas_print(canvas, is_roomy ? take_top(&area, 1) : head, LEFT, faint, "%s",
                 invariant_formula(&lane->moment, invariant));
    if (is_roomy)
        draw_verdict(canvas, head, verdict);
    else
        take_right(&area, draw_verdict(canvas, area, verdict) + 1);
    Text numbers = {0};
    explain_invariant(&numbers, &lane->moment, &lane->judgement, invariant);
    canvas_print(canvas, area, LEFT,
                 role_style(canvas, verdict == VIOLATED         ? ROLE_BAD
                                    : verdict == DOES_NOT_APPLY ? ROLE_FAINT
                                                                : ROLE_PLAIN),
                 "%s", text_string(&numbers));
    text_free(&numbers);
}

static void draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    (void)scene;
    Rect inside = canvas_box(canvas, area, "Invariants",
                             role_style(canvas, lane_broken(lane) ? ROLE_BAD : ROLE_FAINT));
    int rows = CLAMP(inside.height / INVARIANTS, 2, 3),
        gap = inside.height >= INVARIANTS * (rows + 1) - 1;
    for (Invariant i = 0; i < INVARIANTS; i++) {
        draw_invariant(canvas, lane, take_top(&inside, rows), i);
        take_top(&inside, gap);
    }
}

static int wanted_rows(const Scene *scene, int height)
{
    (void)scene;
    return height >= 40 ? 2 + 3 * INVARIANTS : 2 + 2 * INVARIANTS;
}

const Panel invariants_panel = {2 + 2 * INVARIANTS, wanted_rows, draw};
