/* This file turns, numbers and describes the pages of a lesson. An item has "landed" when it lies
 * in the bin that the student gave as a right answer. Each page belongs to a step, and a stop is a
 * page at which playback pauses. A page's `first` and `end` delimit its cues, which are the
 * directions in the lesson's file. */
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
    app->task_undone_page = 0;
    app_check(app, lesson_turn_to(&app->session, page->step, page->index, &error), &error);
}

/* Returns how many of the items after the page are already shown, or SIZE_MAX if the student's task
 * sent other items than the lesson goes on with. */
static size_t items_played(const Session *session, const Page *page, const Page *next)
{
    if (!page->question || page->question->kind != CUE_TASK)
        return lesson_item_is_placed(session);
    Letters sent = lesson_sent(session);
    size_t count = strlen(sent.letters);
    if (task_is_continued(page, sent.letters) && page->step + count <= next->step)
        return count;
    return SIZE_MAX;
}

void turn_forward(App *app)
{
    Page page = lesson_page(&app->session), next = page;
    if (!page_next_stop(&next))
        /* After the last stop comes the last page of the last step. */
        next = page_at(page.instance, page.instance->count, SIZE_MAX);
    if (next.step == page.step && next.index == page.index) {
        if (!open_adjacent_input(app, true))
            app_notice(app, ROLE_PLAIN, "This is the last page. ⟦Esc⟧ leaves the lesson.");
        return;
    }
    size_t played = items_played(&app->session, &page, &next);
    bool undoes_task = played == SIZE_MAX;
    bool is_shown = !undoes_task && played > 0;
    /* The first item is packed at once, because the current page's mode may not allow playback. */
    size_t first = page.step + (is_shown ? played : 1);
    bool plays = next.step > first && !app->playback.playing;
    turn_to(app, plays ? &(Page){.step = first} : &next);
    app->task_undone_page = undoes_task ? next.end : 0;
    if (plays) {
        playback_fast_forward(app, next.step);
        if (!is_shown)
            app->playback.due += 1 / playback_rate(&app->playback);
    }
    if (app->session.runs.step == page.step + 1 && !is_shown)
        playback_start_flight(app, FROM_TAPE);
}

void show_page_answer(App *app)
{
    Error error;
    if (!app_check(app, lesson_show_answer(&app->session, &error), &error))
        turn_forward(app);
}

static size_t adjacent_step(size_t step, bool forward)
{
    if (forward)
        return step + 1;
    return step > 0 ? step - 1 : 0;
}

void step_one_item(App *app)
{
    bool forward = app->key == '>';
    if (lesson_item_is_placed(&app->session))
        turn_to(app, &(Page){.step = adjacent_step(lesson_page(&app->session).step, forward)});
    else
        playback_jump(app, adjacent_step(app->session.runs.step, forward));
}

static void turn_back(App *app)
{
    Page page = lesson_page(&app->session);
    size_t step = page.step;
    Page before = page, opening = page_opening(page.instance);
    bool has_landed = lesson_item_is_placed(&app->session);
    bool is_first_page = step <= opening.step && !has_landed && !page_previous_stop(&before);
    if (is_first_page && open_adjacent_input(app, false))
        return;
    if (app->session.quiz.is_on) {
        if (step > 0 && !has_landed)
            page.step--;
    } else if (!page_previous_stop(&page)) {
        page = opening;
    }
    turn_to(app, &page);
    if (page.step + 1 == step)
        playback_start_flight(app, BACK_TO_TAPE);
}

/* Counts the instance's pages, or only those up to `last` if that is not NULL. The lines of a
 * derivation share a page number. */
static size_t count_pages(const Instance *instance, const Page *last)
{
    size_t count = 0;
    Page page;
    for (bool more = page_first_stop(instance, &page); more; more = page_next_stop(&page)) {
        bool is_in_range = !last || (page.first <= last->first && page.step <= last->step);
        if (is_in_range && !page_only_adds_line(&page))
            count++;
    }
    return count;
}

/* The page numbers of a lecture run on through all its files. */
static void number_page(const InputSequence *sequence, const Page *page, Scene *scene)
{
    scene->page += count_pages(page->instance, page);
    scene->pages += count_pages(page->instance, NULL);
    if (sequence->is_course)
        return;
    for (size_t i = 0; i < sequence->list.count; i++) {
        if (i == sequence->at)
            continue;
        size_t count = count_pages(sequence->list.instances[i], NULL);
        scene->pages += count;
        if (i < sequence->at)
            scene->page += count;
    }
}

void describe_page(const App *app, Scene *scene)
{
    Page page = lesson_page(&app->session);
    scene->lesson = page.instance;
    number_page(&app->sequence, &page, scene);
    scene->has_words_cue = !page_has_picture(&page);
    scene_point(scene, page_point_target(&page));
    /* The lesson's instance is parked, or set aside, while other items are on show. */
    bool shows_own_items = !app->session.parked.instance;
    bool follows_undone_task = app->task_undone_page == page.end && page.end > 0;
    scene->picture.shows_next = page_names_next_item(&page) && shows_own_items;
    if (follows_undone_task && !scene->has_words_cue && shows_own_items)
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

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action page_keys[] = {
    {{K_LEFT, 'h', K_PAGE_UP}, turn_back, "back one page", .hint = {3, "back", NULL}},
    {{K_ESCAPE, 'b'},
     show_start_screen,
     "start screen, and back",
     .hint = {6, "start screen", NULL},
     .topic = TOPIC_FILES},
    {.run = NULL},
};
