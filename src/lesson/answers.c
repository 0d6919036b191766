/* This file keeps a student's answers in a sorted list, and moves them between that list and the
 * cues of a file. Its second half grades the answers against the teacher's lesson. A cue is a line
 * of the file other than an item, such as 'page:'. An answer in a lesson has the question's number
 * and an empty `player`. A guess is an answer in a quiz: it has an item's number, and the name of
 * the player whose move was guessed. */
#include "chromabin/lesson/answers.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/lesson/question.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static int compare(const Answer *answer, size_t number, const char *player)
{
    int order = strcmp(answer->player, player);
    if (order != 0)
        return order;
    return (answer->number > number) - (answer->number < number);
}

/* Returns the index at which the answer is, or would be inserted. */
static size_t place_of(const Answers *answers, size_t number, const char *player)
{
    size_t low = 0, high = answers->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (compare(&answers->list[middle], number, player) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const Answer *answers_find(const Answers *answers, size_t number, const char *player)
{
    size_t place = place_of(answers, number, player);
    if (place == answers->count || compare(&answers->list[place], number, player) != 0)
        return NULL;
    return &answers->list[place];
}

bool answers_add(Answers *answers, size_t number, const char *player, const char *text)
{
    if (answers_find(answers, number, player))
        return false;
    RESERVE(answers->list, answers->allocated, answers->count + 1);
    size_t place = place_of(answers, number, player);
    Answer *answer = &answers->list[place];
    memmove(answer + 1, answer, (answers->count - place) * sizeof *answer);
    answers->count++;
    answer->number = number;
    snprintf(answer->player, sizeof answer->player, "%s", player);
    snprintf(answer->text, sizeof answer->text, "%s", text);
    return true;
}

void answers_free(Answers *answers)
{
    free(answers->list);
    *answers = (Answers){0};
}

/* Copies the next word. Returns false if there is no word, or if it does not fit. */
static bool take_word(const char **line, char *word, size_t size)
{
    *line += strspn(*line, " ");
    size_t length = strcspn(*line, " ");
    snprintf(word, size, "%.*s", (int)MIN(length, size), *line);
    *line += length;
    return length > 0 && length < size;
}

static bool read_answer_fields(const char *line, bool is_guess, Answer *answer)
{
    enum { MOST_DIGITS = 9 };
    char number[MOST_DIGITS + 1];
    if (!take_word(&line, number, sizeof number) || number[strspn(number, "0123456789")])
        return false;
    if (is_guess && !take_word(&line, answer->player, sizeof answer->player))
        return false;
    if (!take_word(&line, answer->text, sizeof answer->text) || *line)
        return false;
    answer->number = strtoul(number, NULL, 10);
    return answer->number > 0;
}

bool answer_parse(const char *line, bool is_guess, Answer *answer, Error *error)
{
    *answer = (Answer){0};
    if (read_answer_fields(line, is_guess, answer))
        return true;
    if (is_guess)
        return FAIL(error, "a guess names an item, an algorithm and a bin, like 'guess: 7 ff 2'");
    return FAIL(error, "an answer names a question and what was said, like 'answer: 3 12'");
}

typedef struct {
    Answer answer;
    size_t cue;
} Entry;

static int compare_entries(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    int order = compare(&a->answer, b->answer.number, b->answer.player);
    if (order != 0)
        return order;
    return a->cue < b->cue ? -1 : 1;
}

/* The answers are sorted before they are added, so that no order in the file makes this slow. */
Answers answers_take_from(Instance *instance)
{
    Entry *entries = NULL;
    size_t kept = 0, count = 0, allocated = 0;
    for (size_t i = 0; i < instance->cue_count; i++) {
        Cue cue = instance->cues[i];
        Error error;
        if (cue.kind != CUE_ANSWER && cue.kind != CUE_GUESS) {
            instance->cues[kept++] = cue;
            continue;
        }
        RESERVE(entries, allocated, count + 1);
        entries[count].cue = i;
        if (answer_parse(cue.text, cue.kind == CUE_GUESS, &entries[count].answer, &error))
            count++;
        free(cue.text);
    }
    instance->cue_count = kept;
    if (count > 0)
        qsort(entries, count, sizeof *entries, compare_entries);
    Answers answers = {0};
    for (size_t i = 0; i < count; i++)
        answers_add(&answers, entries[i].answer.number, entries[i].answer.player,
                    entries[i].answer.text);
    free(entries);
    return answers;
}

void answers_put_in(const Answers *answers, Instance *instance)
{
    Text line = {0};
    for (size_t i = 0; i < answers->count; i++) {
        const Answer *answer = &answers->list[i];
        text_clear(&line);
        text_add(&line, "%zu %s%s%s", answer->number, answer->player, *answer->player ? " " : "",
                 answer->text);
        instance_add_cue(instance, instance->count, *answer->player ? CUE_GUESS : CUE_ANSWER,
                         text_string(&line));
    }
    text_free(&line);
}

/* Only this many replies to a question are compared, so that a file with very many cannot stall the
 * grading of a class. */
enum { MOST_REPLIES = 16 };

/* Returns whether two sizes, each in its own instance, are the same fraction of a bin. */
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
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!colors_is_named(&a->palette, a->colors[i], instance_color_name(b, b->colors[i])) ||
            !is_same_size(a, a->sizes[i], b, b->sizes[i]))
            return false;
    return true;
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

/* Returns, as text to compare, everything that decides the marks besides the items and the
 * questions' words. */
static Text answer_key_of(const Instance *instance)
{
    Text text = {0};
    CueState state = {0};
    for (Page page = {.instance = instance}; next_question(&page);) {
        cue_state_advance(&state, &page);
        write_cue(&text, state.algorithm);
        write_cue(&text, page_own_cue(&page, CUE_GOAL));
        size_t count = MIN(page_reply_count(&page), MOST_REPLIES);
        for (size_t i = 0; i < count; i++) {
            Reply reply = page_reply(&page, i);
            if (*reply.answer)
                text_add(&text, "%c%s\n", reply.is_right ? '+' : '-', reply.answer);
            free(reply.answer);
        }
    }
    return text;
}

LessonMatch grade_match_lesson(const Instance *lesson, const Instance *student)
{
    if (!have_same_items(lesson, student) || !have_same_questions(lesson, student))
        return LESSON_MATCH_NONE;
    Text ours = answer_key_of(lesson), theirs = answer_key_of(student);
    bool is_same = strcmp(text_string(&ours), text_string(&theirs)) == 0;
    text_free(&ours);
    text_free(&theirs);
    return is_same ? LESSON_MATCH_EDITION : LESSON_MATCH_QUESTIONS;
}

static void mark(Grade *grade, const Answer *answer, bool is_right)
{
    grade->questions++;
    grade->answered += answer != NULL;
    grade->right += is_right;
    const char *word = "open";
    if (answer)
        word = is_right ? "right" : "wrong";
    text_add(&grade->marks, "%s%s", grade->questions > 1 ? " " : "", word);
}

static bool grade_lesson(LessonRun *runs, const Answers *answers, Grade *grade, Error *error)
{
    CueState state = {0};
    for (Page page = {.instance = runs->instance}; next_question(&page);) {
        const Answer *answer = answers_find(answers, grade->questions + 1, "");
        cue_state_advance(&state, &page);
        LessonRun *lesson_run = cue_state_run(&state, runs, error);
        if (!lesson_run)
            return false;
        mark(grade, answer, answer && question_is_right(&page, lesson_run, answer->text));
    }
    return true;
}

static bool grade_quiz(LessonRun *runs, const Player *player, const Answers *answers, Grade *grade,
                       Error *error)
{
    LessonRun *lesson_run = lesson_run_for(runs, player, error);
    if (!lesson_run)
        return false;
    for (size_t item = 0; item < lesson_run->history->count; item++) {
        const Answer *guess = answers_find(answers, item + 1, player_move_name(player));
        Page page = quiz_page(runs->instance, item);
        mark(grade, guess, guess && question_is_right(&page, lesson_run, guess->text));
    }
    bool quiz_was_on_another =
        grade->answered == 0 && answers->count > 0 && *answers->list[0].player;
    if (!quiz_was_on_another)
        return true;
    return FAIL(error, "the quiz was on %s, not on %s; -a names the one to grade",
                answers->list[0].player, player_move_name(player));
}

bool grade_answers(LessonRun *runs, const Player *quizzed, Instance *student, Grade *grade,
                   Error *error)
{
    const Instance *lesson = runs->instance;
    *grade = (Grade){0};
    if (!have_same_items(lesson, student))
        return FAIL(error, "it has other items");
    if (!have_same_questions(lesson, student))
        return FAIL(error, "it has other questions");
    Answers answers = answers_take_from(student);
    bool only_guesses = answers.count > 0;
    for (size_t i = 0; i < answers.count; i++)
        only_guesses = only_guesses && *answers.list[i].player;
    bool ok;
    if (only_guesses || question_count(lesson) == 0)
        ok = grade_quiz(runs, quizzed, &answers, grade, error);
    else
        ok = grade_lesson(runs, &answers, grade, error);
    answers_free(&answers);
    return ok;
}
