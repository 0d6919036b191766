/* This file adds paragraphs to a scene's messages: captions, pages of lessons, the reasons for a
 * move, and the explanations of violations. A violation breaks an invariant of the paper or its
 * bound of ⌈1.5·d⌉ bins, and its onset is the step at which it begins. A failure breaks the
 * invariant that the user has stated. A cue is a direction in an input file, and a page is a range
 * of cues. */
#include "ui/views/narration.h"

#include "chromabin/lesson/caption.h"
#include "chromabin/picture/words.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>
#include <string.h>

void write_caption(Text *text, const Scene *scene, const Page *page, const char *caption)
{
    LessonRun lesson_run = lesson_run_of(NULL, scene->runs->list[0].history);
    Error error;
    caption_write(text, caption, &lesson_run, page->step, &error);
    lesson_run_free(&lesson_run);
}

bool narrate_page(Scene *scene, const Page *page)
{
    Text words = {0};
    LessonRun lesson_run = lesson_run_of(NULL, scene->runs->list[0].history);
    page_write_captions(&words, page, &lesson_run);
    if (scene->lesson && !scene->has_words_cue) {
        Text claim = {0};
        page_write_claim(&claim, page, &lesson_run);
        messages_add_claim(&scene->messages, claim);
    }
    Board board = board_of(page, &lesson_run);
    lesson_run_free(&lesson_run);
    if (words.length == 0) {
        text_free(&words);
        board_free(&board);
        return false;
    }
    /* On a page without a picture, the first of several lines is the heading. */
    const char *rest = scene->has_words_cue ? strchr(words.chars, '\n') : NULL;
    if (rest)
        text_add(messages_add(&scene->messages, ROLE_KEY, MUST_SHOW), "%.*s",
                 (int)(rest - words.chars), words.chars);
    Role role = scene->lesson ? ROLE_PLAIN : ROLE_STRONG;
    text_add(messages_add(&scene->messages, role, MUST_SHOW), "%s", rest ? rest : words.chars);
    messages_add_board(&scene->messages, board);
    text_free(&words);
    return true;
}

/* A file's captions describe the first algorithm that the file names. Returns whether that
 * algorithm is not on show, in which case the captions would be false. */
static bool is_about_others(const Scene *scene, const Page *page)
{
    Lineup cued, shown = runs_lineup(scene->runs);
    Error error;
    bool is_unedited = scene->session->revision == 0;
    return is_unedited && page_cue_in_force(page, CUE_ALGORITHM) &&
           page_lineup(page, &cued, &error) && lineup_find(&shown, &cued.players[0]) == shown.count;
}

bool narrate_captions(Scene *scene)
{
    Page page = page_at(scene->runs->instance, scene->runs->step, 0);
    /* A page at which playback stops belongs to a lesson, whose mode narrates it. */
    if (page.end <= page.first || page_is_stop(&page) || is_about_others(scene, &page))
        return false;
    return narrate_page(scene, &page);
}

void narrate_choices(Scene *scene, const Page *page, size_t chosen, bool only_that)
{
    Text *text = messages_add(&scene->messages, ROLE_PLAIN, MUST_SHOW);
    Reply reply;
    for (size_t i = 0; (reply = page_reply(page, i)).answer; free(reply.answer), i++) {
        if (only_that && i + 1 != chosen)
            continue;
        markup_add(text, "%s⟦%s%zu⟧ ", text->length > 0 ? "\n" : "", i + 1 == chosen ? "▸" : " ",
                   i + 1);
        write_caption(text, scene, page, reply.answer);
    }
}

void narrate_overlay(Scene *scene)
{
    if (scene->picture.presentation.overlay != OVERLAY_NONE &&
        (scene->pages == 0 || scene_shows(scene, PART_REASONS)))
        words_of_overlay(messages_add(&scene->messages, ROLE_ACCENT, MUST_SHOW), &scene->picture);
}

/* Adds the sentence as a paragraph, and frees the sentence. */
static void add_sentence(Scene *scene, Sentence *sentence, Role role, Priority priority)
{
    Text *text = messages_add(&scene->messages, role, priority);
    if (sentence->subject)
        markup_add(text, "⟦%s:⟧ ", sentence->subject);
    text_add(text, "%s", text_string(&sentence->text));
    text_free(&sentence->text);
}

void narrate_reasons(Scene *scene, Priority priority)
{
    Sentence sentence;
    if (words_of_step(&sentence, &scene->picture))
        add_sentence(scene, &sentence, ROLE_PLAIN, priority);
}

static void narrate_failure(Scene *scene)
{
    Sentence sentence;
    Picture reached = scene_reached(scene);
    if (words_of_failure(&sentence, &reached))
        add_sentence(scene, &sentence, ROLE_WARNING, MUST_SHOW);
}

bool narrate_violation(Scene *scene, Priority priority)
{
    Sentence cause;
    Sentence cost = {0};
    Picture reached = scene_reached(scene);
    bool is_violated = words_of_violation(&cause, &cost.text, &reached);
    /* With a run's name before it, the cause is longer than a line, so the cost joins its
     * paragraph. */
    if (is_violated && cause.subject) {
        text_add(&cause.text, " %s", text_string(&cost.text));
        text_clear(&cost.text);
    }
    if (is_violated) {
        add_sentence(scene, &cause, ROLE_STRONG, priority);
        add_sentence(scene, &cost, ROLE_PLAIN, priority);
    }
    narrate_failure(scene);
    return is_violated;
}

void narrate_inspection(Scene *scene)
{
    const Run *run = runs_active(scene->runs);
    Messages *messages = &scene->messages;
    narrate_failure(scene);
    if (!run_violations(run)) {
        if (history_is_judged(run->history, scene->runs->step))
            text_add(messages_add(messages, ROLE_GOOD, MUST_SHOW),
                     "Both invariants of the paper and the bound hold after item %zu.",
                     scene->runs->step);
        text_add(messages_add(messages, ROLE_PLAIN, MAY_BE_OMITTED), "%s",
                 text_string(&run->reason));
        return;
    }
    words_of_cause(messages_add(messages, ROLE_STRONG, MUST_SHOW), &scene->picture, run);
    Text *text = messages_add(messages, ROLE_PLAIN, MUST_SHOW);
    if (run->onset == scene->runs->step)
        words_of_cost(text, &scene->picture, run);
    else
        text_add(text, "The first violation came earlier. %s", text_string(&run->violating_move));
    text_add(text, " %s", text_string(&run->advice));
}

void write_held_item(Text *text, const Scene *scene)
{
    const Instance *instance = scene->runs->instance;
    Item item = instance_item(instance, scene->runs->step);
    text_add(text, "this %s%s", instance_color_name(instance, item.color),
             item.color == UNCOLORED ? "" : " item");
    if (instance_item_name(instance, scene->runs->step))
        text_add(text, ", “%s”,", instance_item_name(instance, scene->runs->step));
    if (instance_is_sized(instance)) {
        text_add(text, " of size ");
        instance_write_size(text, instance, item.size);
    }
}

void write_aim(Text *text, const Scene *scene)
{
    const HistoryCursor *cursor = &runs_active(scene->runs)->cursor;
    if (!instance_is_sized(scene->runs->instance) || scene->marked >= cursor->bin_count)
        return;
    Item item = instance_item(scene->runs->instance, scene->runs->step);
    if (cursor_fit(cursor, item, scene->marked) == SAME_COLOR) {
        text_add(text, " Bin %u has that color on top.", scene->marked + 1);
        return;
    }
    text_add(text, " Bin %u has room for ", scene->marked + 1);
    instance_write_size(text, scene->runs->instance, cursor_bin(cursor, scene->marked)->room);
    text_add(text, ".");
}
