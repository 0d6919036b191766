#include "ui/views/story.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "ui/terminal/typeset.h"

#include <string.h>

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

int story_rows(const Canvas *canvas, const Story *story, Urgency least, int width)
{
    int rows = 0;
    for (size_t i = 0; i < story->count; i++)
        if (story->paragraphs[i].urgency <= least)
            rows += canvas_rows_of(canvas, text_string(&story->paragraphs[i].text), width);
    return rows;
}

/* Allows for the room that wrapping wastes. */
static int rows_for(size_t letters, int width)
{
    return (int)((letters + (size_t)width - 5) / (size_t)MAX(width - 4, 1));
}

int story_usual_rows(const Instance *instance, int width)
{
    enum { LOOKED_AT = 2000, PROMPT = 1 };
    int most = 0, rows = 0;
    size_t letters = 0;
    CueKind question = CUE_KINDS;
    for (const Cue *cue = instance->cues;
         cue < instance->cues + MIN(instance->cue_count, LOOKED_AT); cue++) {
        bool is_reply = cue->kind == CUE_RIGHT || cue->kind == CUE_WRONG;
        if (!is_reply && cue > instance->cues &&
            (cue[-1].step != cue->step || cue_is_page(cue - 1) || question != CUE_KINDS)) {
            letters = 0;
            rows = 0;
            question = CUE_KINDS;
        }
        if (cue_is_question(cue)) {
            question = cue->kind;
            rows += rows_for(utf8_width(cue->text), width) + PROMPT + (question != CUE_CHOOSE);
        } else if (is_reply && question == CUE_CHOOSE) {
            rows += rows_for(strcspn(cue->text, "|"), width);
        } else if (cue->kind == CUE_SAY ||
                   (cue_is_stop(cue) && cue->kind != CUE_WORDS && !strstr(cue->text, "\\n"))) {
            letters += utf8_width(cue->text) + 1;
        }
        most = MAX(most, rows + rows_for(letters, width));
    }
    return most;
}

void draw_story(Canvas *canvas, const Story *story, Rect area)
{
    int spare = area.height - story_rows(canvas, story, MUST_SHOW, area.width);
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
