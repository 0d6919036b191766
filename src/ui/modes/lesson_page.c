#include "ui/modes/lesson_page.h"

#include "chromabin/session/lesson.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/narration.h"

#include <string.h>

static void turn_to(App *app, const Page *page)
{
    Error error;
    app->playback.playing = false;
    app->retold_page = 0;
    app_check(app, lesson_turn_to(&app->session, page->step, page->index, &error), &error);
}

/* How many items after the page are on show already. SIZE_MAX if a task has played others. */
static size_t items_played(const Session *session, const Page *page, const Page *next)
{
    if (!page->question || page->question->kind != CUE_TASK)
        return lesson_has_landed(session);
    Letters sent = lesson_sent(session);
    size_t count = strlen(sent.letters);
    return task_is_continued(page, sent.letters) && page->step + count <= next->step ? count
                                                                                     : SIZE_MAX;
}

void turn_forward(App *app)
{
    Page page = lesson_page(&app->session), next = page;
    if (!page_next_stop(&next))
        next = page_at(page.instance, page.instance->count, SIZE_MAX);
    if (next.step == page.step && next.index == page.index) {
        if (!cross_to_neighbor(app, true))
            app_notice(app, ROLE_PLAIN, "This is the last page. ⟦Esc⟧ leaves the lesson.");
        return;
    }
    size_t played = items_played(&app->session, &page, &next);
    bool is_retold = played == SIZE_MAX, is_shown = !is_retold && played > 0;
    /* The first item leaves the page behind, on which nothing may play. */
    size_t first = page.step + (is_shown ? played : 1);
    bool plays = next.step > first && !app->playback.playing;
    turn_to(app, plays ? &(Page){.step = first} : &next);
    app->retold_page = is_retold ? next.end : 0;
    if (plays) {
        playback_rush(app, next.step);
        app->playback.due += !is_shown / playback_rate(&app->playback);
    }
    if (app->session.runs.step == page.step + 1 && !is_shown)
        playback_fly(app, FROM_TAPE);
}

void show_page_answer(App *app)
{
    Error error;
    if (!app_check(app, lesson_show_answer(&app->session, &error), &error))
        turn_forward(app);
}

void step_one_item(App *app)
{
    size_t step = app->session.runs.step;
    if (lesson_has_landed(&app->session)) {
        step = lesson_page(&app->session).step;
        turn_to(app, &(Page){.step = app->key == '>' ? step + 1 : step - (step > 0)});
        return;
    }
    playback_jump(app, app->key == '>' ? step + 1 : step - (step > 0));
}

static void turn_back(App *app)
{
    Page page = lesson_page(&app->session);
    size_t step = page.step;
    Page before = page, opening = page_opening(page.instance);
    if (step <= opening.step && !lesson_has_landed(&app->session) && !page_previous_stop(&before) &&
        cross_to_neighbor(app, false))
        return;
    if (app->session.quiz.is_on)
        page.step -= step > 0 && !lesson_has_landed(&app->session);
    else if (!page_previous_stop(&page))
        page = opening;
    turn_to(app, &page);
    if (page.step + 1 == step)
        playback_fly(app, BACK_TO_TAPE);
}

/* The pages of a lecture are numbered through. The lines of a derivation share a number. */
static void count_pages(const Playlist *playlist, const Page *page, Scene *scene)
{
    bool is_alone = playlist->is_course || playlist->list.count == 0;
    for (size_t i = is_alone ? playlist->at : 0;
         i <= playlist->at || (!is_alone && i < playlist->list.count); i++) {
        Page each;
        for (bool more = page_first_stop(
                 i == playlist->at ? page->instance : playlist->list.instances[i], &each);
             more; more = page_next_stop(&each)) {
            if (page_only_adds_line(&each))
                continue;
            scene->pages++;
            scene->page += i < playlist->at || (i == playlist->at && each.first <= page->first &&
                                                each.step <= page->step);
        }
    }
}

void describe_page(const App *app, Scene *scene)
{
    Page page = lesson_page(&app->session);
    scene->lesson = page.instance;
    count_pages(&app->playlist, &page, scene);
    scene->has_words_cue = !page_has_picture(&page);
    scene_point(scene, page_pointer(&page));
    scene->picture.shows_next = page_names_next_item(&page) && !app->session.parked.instance;
    if (app->retold_page == page.end && page.end > 0 && !scene->has_words_cue &&
        !app->session.parked.instance)
        text_add(messages_add(&scene->messages, ROLE_FAINT, MUST_SHOW),
                 "The task's items are taken back, and the lesson goes on with its own.");
    narrate_page(scene, &page);
    if (page.question)
        write_caption(messages_add(&scene->messages, ROLE_KEY, MUST_SHOW), scene, &page,
                      page.question->text);
}

void describe_verdict(const App *app, Scene *scene, const char *answer)
{
    Text verdict = {0};
    bool is_right = lesson_write_verdict(&verdict, &app->session, answer);
    *messages_add(&scene->messages, is_right ? ROLE_GOOD : ROLE_WARNING, MUST_SHOW) = verdict;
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
