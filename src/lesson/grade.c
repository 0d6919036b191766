#include "chromabin/lesson/grade.h"

#include "chromabin/lesson/question.h"
#include "chromabin/lesson/sheet.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Of a question, those that tell editions apart. A file with very many must not stall a class. */
enum { MOST_REPLIES = 16 };

static bool is_same_size(const Instance *a, Size in_a, const Instance *b, Size in_b)
{
    SizePool pool = {0};
    bool is_same = size_equal(size_multiply(&pool, in_a, b->capacity),
                              size_multiply(&pool, in_b, a->capacity));
    size_pool_free(&pool);
    return is_same;
}

static bool have_same_items(const Instance *a, const Instance *b)
{
    for (size_t i = 0; a->count == b->count && i < a->count; i++)
        if (!colors_is_named(&a->palette, a->colors[i], instance_color_name(b, b->colors[i])) ||
            !is_same_size(a, a->sizes[i], b, b->sizes[i]))
            return false;
    return a->count == b->count;
}

static bool next_question(Page *page)
{
    while (page_next_stop(page))
        if (page->question)
            return true;
    return false;
}

static bool have_same_questions(const Instance *a, const Instance *b)
{
    Page in_a = {.instance = a}, in_b = {.instance = b};
    while (next_question(&in_a))
        if (!next_question(&in_b) || in_a.step != in_b.step ||
            in_a.question->kind != in_b.question->kind ||
            strcmp(in_a.question->text, in_b.question->text) != 0)
            return false;
    return !next_question(&in_b);
}

static void write_cue(Text *text, const Cue *cue)
{
    text_add(text, "%s\n", cue ? cue->text : "");
}

/* All that decides the marks besides the items and the questions' words. */
static Text marking_of(const Instance *instance)
{
    Text text = {0};
    Setting setting = {0};
    for (Page page = {.instance = instance}; next_question(&page);) {
        setting_advance(&setting, &page);
        write_cue(&text, setting.algorithm);
        write_cue(&text, page_own_cue(&page, CUE_GOAL));
        Reply reply;
        for (size_t i = 0; i < MOST_REPLIES && (reply = page_reply(&page, i)).answer; i++) {
            if (*reply.answer)
                text_add(&text, "%c%s\n", reply.is_right ? '+' : '-', reply.answer);
            free(reply.answer);
        }
    }
    return text;
}

Likeness grade_likeness(const Instance *lesson, const Instance *student)
{
    if (!have_same_items(lesson, student) || !have_same_questions(lesson, student))
        return LIKENESS_NONE;
    Text ours = marking_of(lesson), theirs = marking_of(student);
    bool is_same = strcmp(text_string(&ours), text_string(&theirs)) == 0;
    text_free(&ours);
    text_free(&theirs);
    return is_same ? LIKENESS_EDITION : LIKENESS_QUESTIONS;
}

static void mark(Grade *grade, const Answer *answer, bool is_right)
{
    grade->questions++;
    grade->answered += answer != NULL;
    grade->right += is_right;
    text_add(&grade->marks, "%s%s", grade->questions > 1 ? " " : "",
             !answer    ? "open"
             : is_right ? "right"
                        : "wrong");
}

static bool grade_lesson(Examiner *runs, const Sheet *sheet, Grade *grade, Error *error)
{
    Setting setting = {0};
    for (Page page = {.instance = runs->instance}; next_question(&page);) {
        const Answer *answer = sheet_find(sheet, grade->questions + 1, "");
        setting_advance(&setting, &page);
        Examiner *examiner = setting_examiner(&setting, runs, error);
        if (!examiner)
            return false;
        mark(grade, answer, answer && question_is_right(&page, examiner, answer->text));
    }
    return true;
}

static bool grade_quiz(Examiner *runs, const Player *player, const Sheet *sheet, Grade *grade,
                       Error *error)
{
    Examiner *examiner = examiner_for(runs, player, error);
    if (!examiner)
        return false;
    for (size_t item = 0; item < examiner->history->count; item++) {
        const Answer *guess = sheet_find(sheet, item + 1, player_move_name(player));
        Page page = quiz_page(runs->instance, item);
        mark(grade, guess, guess && question_is_right(&page, examiner, guess->text));
    }
    return grade->answered > 0 || sheet->count == 0 || !*sheet->answers[0].player ||
           FAIL(error, "the quiz was on %s, not on %s; -a names the one to grade",
                sheet->answers[0].player, player_move_name(player));
}

bool grade_answers(Examiner *runs, const Player *quizzed, Instance *student, Grade *grade,
                   Error *error)
{
    const Instance *lesson = runs->instance;
    *grade = (Grade){0};
    if (!have_same_items(lesson, student))
        return FAIL(error, "it has other items");
    if (!have_same_questions(lesson, student))
        return FAIL(error, "it has other questions");
    Sheet sheet = sheet_take_from(student);
    bool only_guesses = sheet.count > 0;
    for (size_t i = 0; i < sheet.count; i++)
        only_guesses = only_guesses && *sheet.answers[i].player;
    bool ok = only_guesses || question_count(lesson) == 0
                  ? grade_quiz(runs, quizzed, &sheet, grade, error)
                  : grade_lesson(runs, &sheet, grade, error);
    sheet_free(&sheet);
    return ok;
}
