#include "ui/modes/turning.h"

#include "chromabin/io/lesson/caption.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/playback.h"
#include "ui/modes/stepping.h"
#include "ui/views/narration.h"

static void turn_to(Desk *desk, const Page *page)
{
    Error error;
    desk->playback.playing = false;
    desk_check(desk, lesson_turn_to(&desk->session, page->step, page->index, &error), &error);
}

void turn_forward(Desk *desk)
{
    Page page = lesson_page(&desk->session), next = page;
    if (!page_next_stop(&next))
        next = page_at(page.instance, page.instance->count, SIZE_MAX);
    if (next.step > page.step + 1 && !desk->playback.playing) {
        turn_to(desk, &page);
        playback_rush(desk, next.step);
        return;
    }
    turn_to(desk, &next);
    if (next.step == page.step + 1)
        playback_fly(desk, FROM_TAPE);
}

void turning_show_answer(Desk *desk)
{
    Error error;
    if (!desk_check(desk, lesson_show_answer(&desk->session, &error), &error))
        turn_forward(desk);
}

void turning_step_item(Desk *desk)
{
    size_t step = desk->session.runs.step;
    playback_jump(desk, desk->key == '>' ? step + 1 : step - (step > 0));
}

static void turn_back(Desk *desk)
{
    Page page = lesson_page(&desk->session);
    size_t step = page.step;
    if (!page_previous_stop(&page))
        page = page_at(page.instance, 0, 0);
    turn_to(desk, &page);
    if (page.step + 1 == step)
        playback_fly(desk, BACK_TO_TAPE);
}

static void count_pages(const Page *page, Scene *scene)
{
    Page each;
    for (bool more = page_first_stop(page->instance, &each); more; more = page_next_stop(&each)) {
        scene->pages++;
        scene->page += each.first <= page->first && each.step <= page->step;
    }
}

void turning_describe(const Desk *desk, Scene *scene)
{
    Page page = lesson_page(&desk->session);
    Error error;
    count_pages(&page, scene);
    scene_point(scene, page_pointer(&page));
    narrate_page(scene, &page);
    if (page.question)
        caption_write(story_add(&scene->story, ROLE_KEY, MUST_SHOW), page.question->text,
                      lesson_examiner(&desk->session).history, page.step, &error);
}

void turning_judge(const Desk *desk, Scene *scene, const char *answer)
{
    Page page = lesson_page(&desk->session);
    Examiner examiner = lesson_examiner(&desk->session);
    bool is_right = question_is_right(&page, examiner, answer);
    Text *text = story_add(&scene->story, is_right ? ROLE_GOOD : ROLE_WARNING, MUST_SHOW);
    if (lesson_answer_was_shown(&desk->session))
        text_add(text, "%s %s%s. ", page.question->kind == CUE_TASK ? "One way:" : "The answer:",
                 page.question->kind == CUE_ASK ? "bin " : "", answer);
    else if (page.question->kind == CUE_TASK)
        text_add(text, is_right ? "✓ Done. " : "");
    else
        text_add(text, is_right ? "✓ Yes, %s%s. " : "✗ Not %s%s. ",
                 page.question->kind == CUE_ASK ? "bin " : "", answer);
    question_explain(text, &page, examiner, answer);
}

const Action turning_keys[] = {
    {{K_LEFT, 'h', K_PAGE_UP}, turn_back, "back one page", .hint = {3, "back", NULL}},
    {{K_ESCAPE, 'b'},
     leave_for_start,
     "start screen, and back",
     .hint = {6, "start screen", NULL},
     .topic = TOPIC_FILES},
    {.run = NULL},
};
