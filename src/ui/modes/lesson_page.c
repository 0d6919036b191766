#include "ui/modes/lesson_page.h"

#include "chromabin/session/lesson.h"
#include "ui/modes/playback.h"
#include "ui/modes/step_keys.h"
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
    bool has_landed = lesson_has_landed(&desk->session);
    if (!page_next_stop(&next))
        next = page_at(page.instance, page.instance->count, SIZE_MAX);
    if (next.step == page.step && next.index == page.index) {
        desk_notice(desk, ROLE_PLAIN, "This is the last page. ⟦Esc⟧ leaves the lesson.");
        return;
    }
    /* The first item leaves the page behind, on which nothing may play. */
    bool plays = next.step > page.step + 1 && !desk->playback.playing;
    turn_to(desk, plays ? &(Page){.step = page.step + 1} : &next);
    if (plays) {
        playback_rush(desk, next.step);
        desk->playback.due += !has_landed / playback_rate(&desk->playback);
    }
    if (desk->session.runs.step == page.step + 1 && !has_landed)
        playback_fly(desk, FROM_TAPE);
}

void show_page_answer(Desk *desk)
{
    Error error;
    if (!desk_check(desk, lesson_show_answer(&desk->session, &error), &error))
        turn_forward(desk);
}

void step_one_item(Desk *desk)
{
    size_t step = desk->session.runs.step;
    if (lesson_has_landed(&desk->session)) {
        step = lesson_page(&desk->session).step;
        turn_to(desk, &(Page){.step = desk->key == '>' ? step + 1 : step - (step > 0)});
        return;
    }
    playback_jump(desk, desk->key == '>' ? step + 1 : step - (step > 0));
}

static void turn_back(Desk *desk)
{
    Page page = lesson_page(&desk->session);
    size_t step = page.step;
    if (desk->session.quiz.is_on)
        page.step -= step > 0 && !lesson_has_landed(&desk->session);
    else if (!page_previous_stop(&page))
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

void describe_page(const Desk *desk, Scene *scene)
{
    Page page = lesson_page(&desk->session);
    scene->lesson = page.instance;
    count_pages(&page, scene);
    scene_point(scene, page_pointer(&page));
    scene->picture.shows_next = page_names_next_item(&page) && !desk->session.parked.instance;
    narrate_page(scene, &page);
    if (page.question)
        write_caption(story_add(&scene->story, ROLE_KEY, MUST_SHOW), scene, &page,
                      page.question->text);
}

void describe_verdict(const Desk *desk, Scene *scene, const char *answer)
{
    Text verdict = {0};
    bool is_right = lesson_write_verdict(&verdict, &desk->session, answer);
    *story_add(&scene->story, is_right ? ROLE_GOOD : ROLE_WARNING, MUST_SHOW) = verdict;
}

const Action page_keys[] = {
    {{K_LEFT, 'h', K_PAGE_UP}, turn_back, "back one page", .hint = {3, "back", NULL}},
    {{K_ESCAPE, 'b'},
     leave_for_start,
     "start screen, and back",
     .hint = {6, "start screen", NULL},
     .topic = TOPIC_FILES},
    {.run = NULL},
};
