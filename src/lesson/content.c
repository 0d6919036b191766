/* This file decides what a page of a lesson shows, for the screen and for exported slides alike:
 * its players and presentation, the run that it speaks of, its words, and what takes their place
 * once its question is answered. page.h declares the functions. A cue is a line of the file other
 * than an item, such as 'page:'. The presentation is the view, the overlay and the hidden parts of
 * the screen, and a lineup lists the players whose runs are shown. A live value, such as {cd
 * black}, is a name in braces that is filled in from the run. */
#include "chromabin/lesson/page.h"

#include "chromabin/core/cues.h"
#include "chromabin/lesson/caption.h"
#include "chromabin/lesson/question.h"

#include <stdlib.h>
#include <string.h>

/* The list "all" unhides every part, but it asks for no panel by name. */
static void show_parts(Presentation *presentation, Parts parts)
{
    presentation->hidden &= ~parts;
    if (parts != all_parts())
        presentation->asked |= parts;
}

void cue_state_advance(CueState *state, const Page *page)
{
    Presentation *presentation = &state->presentation;
    Error error;
    for (; state->cues < page->end; state->cues++) {
        const Cue *cue = &page->instance->cues[state->cues];
        Parts parts;
        if (cue->kind == CUE_ALGORITHM)
            state->algorithm = cue;
        else if (cue->kind == CUE_VIEW && strcmp(cue->text, VIEW_INSPECT) != 0)
            view_named(cue->text, &presentation->view, &error);
        else if (cue->kind == CUE_OVERLAY)
            overlay_named(cue->text, &presentation->overlay, &error);
        else if (cue->kind == CUE_SHOW && parts_named(cue->text, &parts, &error))
            show_parts(presentation, parts);
        else if (cue->kind == CUE_HIDE && parts_named(cue->text, &parts, &error))
            presentation->hidden |= parts;
    }
}

LessonRun *cue_state_run(const CueState *state, LessonRun *runs, Error *error)
{
    Lineup lineup;
    if (!lineup_of_cue(&lineup, state->algorithm, runs->instance, error))
        return NULL;
    return lesson_run_for(runs, &lineup.players[0], error);
}

Presentation page_presentation(const Page *page)
{
    CueState state = {0};
    cue_state_advance(&state, page);
    return state.presentation;
}

/* `cued` is what the cues asked for before. Only what they have changed since then overrules the
 * user's choices in `shown`. */
void page_update_presentation(const Page *page, Presentation *shown, Presentation *cued)
{
    Presentation now = page_presentation(page);
    if (now.view != cued->view)
        shown->view = now.view;
    if (now.overlay != cued->overlay)
        shown->overlay = now.overlay;
    Parts changed = now.hidden ^ cued->hidden;
    shown->hidden = (shown->hidden & ~changed) | (now.hidden & changed);
    shown->asked = (shown->asked & ~cued->asked) | now.asked;
    *cued = now;
}

void presentation_overrule(Presentation *shown, Presentation chosen)
{
    if (chosen.view != VIEW_AUTO)
        shown->view = chosen.view;
    if (chosen.overlay != OVERLAY_NONE)
        shown->overlay = chosen.overlay;
}

bool page_lineup(const Page *page, Lineup *lineup, Error *error)
{
    return lineup_of_cue(lineup, page_cue_in_force(page, CUE_ALGORITHM), page->instance, error);
}

/* Returns the position in `shown` of the player that the page speaks of, or shown->count if it is
 * missing. */
size_t page_subject(const Page *page, const Lineup *shown)
{
    Lineup cued;
    Error error;
    if (!page_cue_in_force(page, CUE_ALGORITHM) || !page_lineup(page, &cued, &error))
        return 0;
    return lineup_find(shown, &cued.players[0]);
}

/* Appends the text of a choice, which counts from 0, with its live values. */
static void write_choice(Text *text, const Page *page, LessonRun *lesson_run, size_t index)
{
    Error error;
    Reply reply = page_reply(page, index);
    caption_write(text, reply.answer, lesson_run, page->step, &error);
    free(reply.answer);
}

void page_write_question(Text *text, const Page *page, LessonRun *lesson_run, const char *answer)
{
    Error error;
    if (!page->question)
        return;
    caption_write(text, page->question->text, lesson_run, page->step, &error);
    if (answer) {
        text_add(text, "\n");
        page_write_answer(text, page, lesson_run, answer, true);
    } else if (page->question->kind == CUE_CHOOSE) {
        size_t count = page_reply_count(page);
        for (size_t i = 0; i < count; i++) {
            text_add(text, "\n%zu. ", i + 1);
            write_choice(text, page, lesson_run, i);
        }
    }
}

void page_write_answer(Text *text, const Page *page, LessonRun *lesson_run, const char *answer,
                       bool quotes_choice)
{
    CueKind kind = page->question->kind;
    const char *opening = kind == CUE_TASK ? "One way:" : "The answer:";
    text_add(text, "%s %s%s. ", opening, question_noun(page), answer);
    if (quotes_choice && kind == CUE_CHOOSE) {
        write_choice(text, page, lesson_run, strtoul(answer, NULL, 10) - 1);
        text_add(text, " ");
    }
    question_explain(text, page, lesson_run, answer);
}

/* With no instance the lesson's own items stay, and the step SIZE_MAX means the last step. */
AnswerPicture page_answer_picture(const Page *page, const char *answer)
{
    switch (page->question->kind) {
    case CUE_TASK:
        return (AnswerPicture){.instance = task_instance(page, answer), .step = SIZE_MAX};
    case CUE_ASK: return (AnswerPicture){.step = page->step + 1};
    default: return (AnswerPicture){.step = page->step};
    }
}
