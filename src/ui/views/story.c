#include "ui/views/story.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

Text *story_add(Story *story, Role role, Urgency urgency)
{
    Paragraph *paragraph = &story->paragraphs[MIN(story->count, STORY_LIMIT - 1)];
    story->count = MIN(story->count + 1, STORY_LIMIT);
    paragraph->role = role;
    paragraph->urgency = urgency;
    return &paragraph->text;
}

void story_free(Story *story)
{
    for (size_t i = 0; i < story->count; i++)
        text_free(&story->paragraphs[i].text);
}

int story_rows(const Canvas *canvas, const Story *story, int width)
{
    int rows = 0;
    for (size_t i = 0; i < story->count; i++)
        if (story->paragraphs[i].urgency == MUST_SHOW)
            rows += canvas_rows_of(canvas, text_string(&story->paragraphs[i].text), width);
    return rows;
}

void draw_story(Canvas *canvas, const Story *story, Rect area)
{
    int spare = area.height - story_rows(canvas, story, area.width);
    for (size_t i = 0; i < story->count; i++) {
        const Paragraph *paragraph = &story->paragraphs[i];
        int rows = canvas_rows_of(canvas, text_string(&paragraph->text), area.width);
        if (paragraph->urgency == MAY_BE_LEFT && rows > spare && i > 0)
            continue;
        if (paragraph->urgency != MUST_SHOW) {
            rows = CLAMP(rows, 0, spare);
            spare -= rows;
        }
        canvas_wrap(canvas, take_top(&area, rows), 0, role_style(canvas, paragraph->role),
                    text_string(&paragraph->text));
    }
}
