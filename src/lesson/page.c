/* This file cuts a lesson's cues into pages, moves between the pages, and reads their captions and
 * replies. A page is a range of the cues of one step, which is found again whenever it is needed. A
 * cue is a line of the file other than an item, such as 'page:'. A stop is a cue at which playback
 * waits, and a reply is a line 'right:' or 'wrong:'. A derivation is a list of formulas under a
 * page's text. Each of its lines is a page of its own, so that the lines appear one at a time. */
#include "chromabin/lesson/page.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/lesson/caption.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* From this format on, a lesson with no words before its first item opens at its first stop. */
enum { OPENS_AT_STOP_FORMAT = 4 };

bool instance_is_lesson(const Instance *instance)
{
    Page page;
    return page_first_stop(instance, &page);
}

static bool has_words(const Cue *cue)
{
    return cue->kind == CUE_SAY || cue_is_stop(cue);
}

static bool belongs_to_question(const Cue *cue)
{
    return cue->kind == CUE_RIGHT || cue->kind == CUE_WRONG || cue->kind == CUE_GOAL ||
           cue->kind == CUE_COMMENT;
}

/* Sets the end and the question of the page that starts at `page->first`, and returns whether the
 * page has words. A page ends with its 'page:' or its question, and the replies after that. An
 * 'ask:' is about the next item, so its page takes all the remaining cues of the step. */
static bool find_end(Page *page, size_t step_end)
{
    const Cue *cues = page->instance->cues;
    bool has_any_words = false;
    page->question = NULL;
    for (page->end = page->first; page->end < step_end;) {
        const Cue *cue = &cues[page->end++];
        has_any_words |= has_words(cue);
        if (page->question || !(cue_is_question(cue) || cue_is_page(cue)))
            continue;
        if (cue_is_question(cue))
            page->question = cue;
        if (cue->kind == CUE_ASK)
            continue;
        while (page->end < step_end && belongs_to_question(&cues[page->end]))
            page->end++;
        break;
    }
    return has_any_words;
}

static bool turn_within(Page *page, size_t step_end)
{
    Page next = {.instance = page->instance,
                 .step = page->step,
                 .index = page->index + 1,
                 .first = page->end};
    if (!find_end(&next, step_end))
        return false;
    *page = next;
    return true;
}

bool page_turn(Page *page)
{
    return turn_within(page, instance_cues_from(page->instance, page->step + 1));
}

/* An index past the last page, such as SIZE_MAX, means the last page of the step. */
Page page_at(const Instance *instance, size_t step, size_t index)
{
    size_t step_end = instance_cues_from(instance, step + 1);
    Page page = {.instance = instance, .step = step, .first = instance_cues_from(instance, step)};
    find_end(&page, step_end);
    while (page.index < index && turn_within(&page, step_end))
        continue;
    return page;
}

size_t page_count(const Instance *instance, size_t step)
{
    return page_at(instance, step, SIZE_MAX).index + 1;
}

bool page_is_stop(const Page *page)
{
    for (size_t i = page->first; i < page->end; i++)
        if (cue_is_stop(&page->instance->cues[i]))
            return true;
    return false;
}

/* Moves to the page that has the cue of this index. */
static void turn_to_cue(Page *page, size_t cue)
{
    size_t step = page->instance->cues[cue].step;
    if (step != page->step || cue < page->end || page->end == 0)
        *page = page_at(page->instance, step, 0);
    while (page->end <= cue && page_turn(page))
        continue;
}

bool page_next_stop(Page *page)
{
    for (size_t i = page->end; i < page->instance->cue_count; i++)
        if (cue_is_stop(&page->instance->cues[i])) {
            turn_to_cue(page, i);
            return true;
        }
    return false;
}

bool page_previous_stop(Page *page)
{
    for (size_t i = page->first; i-- > 0;)
        if (cue_is_stop(&page->instance->cues[i])) {
            turn_to_cue(page, i);
            return true;
        }
    return false;
}

bool page_first_stop(const Instance *instance, Page *page)
{
    *page = (Page){.instance = instance};
    return page_next_stop(page);
}

const Cue *page_line(const Page *page)
{
    for (size_t i = page->first; i < page->end; i++)
        if (cue_is_line(&page->instance->cues[i]))
            return &page->instance->cues[i];
    return NULL;
}

static bool is_caption(const Cue *cue)
{
    return has_words(cue) && !cue_is_line(cue) && !cue_is_question(cue);
}

static bool has_caption(const Page *page)
{
    for (size_t i = page->first; i < page->end; i++)
        if (is_caption(&page->instance->cues[i]))
            return true;
    return false;
}

bool page_only_adds_line(const Page *page)
{
    return page_line(page) && !has_caption(page);
}

/* Returns the page whose text this page shows: the page itself, unless it continues a
 * derivation. */
Page page_head(const Page *page)
{
    const Cue *cues = page->instance->cues;
    bool has_lines = false;
    if (has_caption(page))
        return *page;
    for (size_t i = page->end; i-- > 0 && cues[i].step == page->step;) {
        has_lines |= cue_is_line(&cues[i]);
        /* The numbers of a derivation would be false under the picture of another algorithm. */
        if (!has_lines && cues[i].kind == CUE_ALGORITHM)
            break;
        if (!is_caption(&cues[i]))
            continue;
        if (!has_lines)
            break;
        Page head = {.instance = page->instance};
        turn_to_cue(&head, i);
        return head;
    }
    return *page;
}

Page page_completed(const Page *page)
{
    Page last = *page;
    for (Page next = last; page_turn(&next) && page_only_adds_line(&next);)
        last = next;
    return last;
}

bool page_has_picture(const Page *page)
{
    Page head = page_head(page);
    return !page_own_cue(&head, CUE_WORDS);
}

void page_write_claim(Text *text, const Page *page, LessonRun *lesson_run)
{
    const Cue *claim = page_cue_in_force(page, CUE_CLAIM);
    Error error;
    if (claim && strcasecmp(claim->text, "none") != 0)
        caption_write(text, claim->text, lesson_run, page->step, &error);
}

Page page_opening(const Instance *instance)
{
    Page start = page_at(instance, 0, 0), stop;
    for (size_t i = start.first; i < start.end; i++)
        if (has_words(&instance->cues[i]))
            return start;
    if (instance->format >= OPENS_AT_STOP_FORMAT && page_first_stop(instance, &stop))
        return stop;
    return start;
}

const Cue *page_cue_in_force(const Page *page, CueKind kind)
{
    for (size_t i = page->end; i-- > 0;)
        if (page->instance->cues[i].kind == kind)
            return &page->instance->cues[i];
    return NULL;
}

const Cue *page_own_cue(const Page *page, CueKind kind)
{
    for (size_t i = page->end; i-- > page->first;)
        if (page->instance->cues[i].kind == kind)
            return &page->instance->cues[i];
    return NULL;
}

bool point_target_parse(const char *text, const Instance *instance, PointTarget *pointer,
                        Error *error)
{
    *pointer = NO_POINT_TARGET;
    if (strncasecmp(text, "bin ", strlen("bin ")) == 0) {
        char *end;
        unsigned long bin = strtoul(text + strlen("bin "), &end, 10);
        if (bin > 0 && bin <= ITEM_LIMIT && !*end) {
            pointer->bin = (BinId)bin - 1;
            return true;
        }
    }
    size_t length = strcspn(text, " ");
    for (Part part = PART_N; part <= PART_PROMISE; part++)
        if (strlen(part_name(part)) == length && strncasecmp(text, part_name(part), length) == 0)
            pointer->part = part;
    const char *name = pointer->part == PARTS ? text : text + length + strspn(text + length, " ");
    pointer->color = caption_color(instance, name);
    if (pointer->color != NO_COLOR || (pointer->part != PARTS && !*name))
        return true;
    return FAIL(error,
                "'%.40s' is nothing to point at; write it like 'bin 2', 'black', 'cd black' or "
                "'main'",
                text);
}

PointTarget page_point_target(const Page *page)
{
    PointTarget pointer = NO_POINT_TARGET;
    Error error;
    const Cue *cue = page_own_cue(page, CUE_POINT);
    if (!cue && page_line(page)) {
        /* What the text points at stays marked while the lines of its derivation appear. */
        Page derivation = *page;
        derivation.first = page_head(page).first;
        cue = page_own_cue(&derivation, CUE_POINT);
    }
    if (cue)
        point_target_parse(cue->text, page->instance, &pointer, &error);
    return pointer;
}

/* Copies a cue's text. In a 'page:', a backslash and an n start a new line. */
static void break_lines(Text *text, const Cue *cue)
{
    for (const char *at = cue->text; *at; at++) {
        bool is_break = cue_is_page(cue) && at[0] == '\\' && at[1] == 'n';
        text_add_bytes(text, is_break ? "\n" : at, 1);
        if (is_break)
            at++;
    }
}

void page_write_captions(Text *text, const Page *page, LessonRun *lesson_run)
{
    size_t start = text->length;
    Page head = page_head(page);
    Error error;
    for (size_t i = head.first; i < head.end; i++) {
        const Cue *cue = &page->instance->cues[i];
        if (!is_caption(cue))
            continue;
        text_add(text, "%s", text->length > start ? " " : "");
        Text lines = {0};
        break_lines(&lines, cue);
        caption_write(text, text_string(&lines), lesson_run, page->step, &error);
        text_free(&lines);
    }
}

bool page_names_next_item(const Page *page)
{
    for (size_t i = page_head(page).first; i < page->end; i++) {
        const Cue *cue = &page->instance->cues[i];
        if (has_words(cue) &&
            (strstr(cue->text, "{next color}") || strstr(cue->text, "{next size}")))
            return true;
    }
    return false;
}

static bool is_reply(const Cue *cue)
{
    return cue->kind == CUE_RIGHT || cue->kind == CUE_WRONG;
}

Reply page_reply(const Page *page, size_t index)
{
    for (size_t i = page->first; i < page->end; i++) {
        const Cue *cue = &page->instance->cues[i];
        if (!is_reply(cue))
            continue;
        if (index > 0) {
            index--;
            continue;
        }
        size_t length = strcspn(cue->text, "|");
        const char *why = cue->text + length + (cue->text[length] == '|');
        while (length > 0 && cue->text[length - 1] == ' ')
            length--;
        char *answer = memory_copy(cue->text, length + 1, 1);
        answer[length] = '\0';
        return (Reply){answer, why + strspn(why, " "), cue->kind == CUE_RIGHT};
    }
    return (Reply){0};
}

size_t page_reply_count(const Page *page)
{
    size_t count = 0;
    for (size_t i = page->first; i < page->end; i++)
        count += is_reply(&page->instance->cues[i]);
    return count;
}

const BundledFile *watch_parse(const char *text, const char **players)
{
    char name[64];
    size_t length = strcspn(text, " ");
    snprintf(name, sizeof name, "%.*s", (int)MIN(length, sizeof name), text);
    *players = text + length + strspn(text + length, " ");
    return bundled_named(name);
}
