#include "ui/views/legend.h"

#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

static const struct {
    const char *sign, *word, *meaning;
    Role role;
} table[MARKS] = {
    [MARK_SAME_COLOR] = {"c", "✗ color", "same top", ROLE_WARNING},
    [MARK_NO_ROOM] = {"s", "✗ size", "no room", ROLE_WARNING},
    [MARK_SAFE] = {"✓", "safe", "safe", ROLE_GOOD},
    [MARK_LOSING] = {"!", "lost", "a losing move", ROLE_BAD},
    [MARK_SEPARATED] = {"S", "separated", "separated", ROLE_WARNING},
    [MARK_LONE_BIG] = {"C", "chain", "a chain alone", ROLE_GOOD},
    [MARK_SMALL] = {"S", "small", "small", ROLE_WARNING},
    [MARK_BIG] = {"B", "big", "big", ROLE_GOOD},
    [MARK_UNPAIRED] = {"U", "unpaired", "unpaired", ROLE_WARNING},
    [MARK_PARTNER] = {"&n", NULL, "goes with bin n", ROLE_GOOD},
    [MARK_PARTNERED] = {"&", NULL, "has a partner", ROLE_GOOD},
    [MARK_HIDDEN] = {"+n", NULL, "hidden items", ROLE_PLAIN},
    [MARK_THIN] = {"▏x", NULL, "thin item", ROLE_PLAIN},
    [MARK_PSEUDO] = {"└P┘", NULL, "pseudo bin", ROLE_ACCENT},
    [MARK_LOST] = {"✗━", NULL, "lost", ROLE_BAD},
    [MARK_SIZES_MATTER] = {"~", NULL, "sizes matter", ROLE_FAINT},
    [MARK_LATEST] = {"▼", NULL, "latest", ROLE_KEY},
};

Marks draw_mark(Canvas *canvas, Rect line, Mark mark)
{
    bool fits = table[mark].word && canvas_width_of(canvas, table[mark].word) <= line.width;
    canvas_print(canvas, line, CENTER, role_style(canvas, table[mark].role), "%s",
                 fits ? table[mark].word : table[mark].sign);
    return fits ? 0 : marks_of(mark);
}

static void draw_capacity(Canvas *canvas, Rect line, const Instance *instance)
{
    if (!instance_is_sized(instance) || size_equal(instance->capacity, instance->unit))
        return;
    Text text = {0};
    text_add(&text, "a bin holds ");
    instance_write_size(&text, instance, instance->capacity);
    if (canvas_width_of(canvas, text_string(&text)) <= line.width)
        canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_FAINT), "%s", text_string(&text));
    text_free(&text);
}

void draw_legend(Canvas *canvas, Rect area, Marks marks, const Instance *instance)
{
    Rect line = take_top(&area, 1);
    for (Mark mark = 0; mark < MARKS; mark++) {
        if (!(marks & marks_of(mark)))
            continue;
        int sign = canvas_width_of(canvas, table[mark].sign) + 1,
            meaning = canvas_width_of(canvas, table[mark].meaning);
        if (sign + meaning > line.width)
            line = take_top(&area, 1);
        canvas_print(canvas, take_left(&line, sign), LEFT, role_style(canvas, table[mark].role),
                     "%s", table[mark].sign);
        canvas_print(canvas, take_left(&line, meaning + 2), LEFT, role_style(canvas, ROLE_FAINT),
                     "%s", table[mark].meaning);
    }
    draw_capacity(canvas, line, instance);
}
