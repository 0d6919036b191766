/* Why the latest move kept each invariant, or which part of the argument it failed. */
#include "chromabin/base/memory.h"
#include "chromabin/picture/verdicts.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"

static void draw_argument(Canvas *canvas, const Lane *lane, Rect *area, int most,
                          Invariant invariant)
{
    Text text = {0};
    const char *sign;
    markup_add(&text, "⟦%s:⟧ ", invariant_name(invariant));
    Role role = verdicts_write_proof(&text, lane, invariant, &sign);
    Rect rows =
        take_top(area, MIN(canvas_rows_of(canvas, text_string(&text), area->width - 2), most));
    canvas_print(canvas, take_left(&rows, 2), LEFT, role_style(canvas, role), "%s", sign);
    canvas_wrap(canvas, rows, 0, role_style(canvas, role == ROLE_FAINT ? ROLE_FAINT : ROLE_PLAIN),
                text_string(&text));
    text_free(&text);
}

static int argument_count(const Scene *scene)
{
    return scene_shows(scene, PART_MAIN) + scene_shows(scene, PART_SECONDARY) +
           scene_shows(scene, PART_BOUND);
}

static Marks draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    if (!history_is_judged(lane->history, lane->moment.step))
        return 0;
    panel_heading(canvas, &area, "Proof", "for the latest item");
    int left = argument_count(scene);
    for (Invariant i = 0; i < INVARIANTS; i++)
        if (scene_shows(scene, invariant_part(i)))
            draw_argument(canvas, lane, &area, area.height - 2 * --left, i);
    return 0;
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    (void)canvas;
    int count = argument_count(scene);
    if (count == 0 || width < 36 || !panel_has_invariants(scene, PART_PROOF))
        return (Rows){0, 0};
    return (Rows){1 + 2 * count + (width < 46), 1 + (width < 46 ? 3 : 2) * count};
}

const Panel proof_panel = {PART_PROOF, "why this step keeps the invariants, or fails to", rows,
                           draw, PANEL_WORDY};
