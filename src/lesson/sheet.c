#include "chromabin/lesson/sheet.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int compare(const Answer *answer, size_t number, const char *player)
{
    int order = strcmp(answer->player, player);
    return order != 0 ? order : (answer->number > number) - (answer->number < number);
}

/* Where the answer is, or belongs. */
static size_t place_of(const Sheet *sheet, size_t number, const char *player)
{
    size_t low = 0, high = sheet->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (compare(&sheet->answers[middle], number, player) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const Answer *sheet_find(const Sheet *sheet, size_t number, const char *player)
{
    size_t place = place_of(sheet, number, player);
    return place < sheet->count && compare(&sheet->answers[place], number, player) == 0
               ? &sheet->answers[place]
               : NULL;
}

bool sheet_add(Sheet *sheet, size_t number, const char *player, const char *text)
{
    if (sheet_find(sheet, number, player))
        return false;
    RESERVE(sheet->answers, sheet->allocated, sheet->count + 1);
    Answer *answer = &sheet->answers[place_of(sheet, number, player)];
    memmove(answer + 1, answer,
            (size_t)(sheet->answers + sheet->count++ - answer) * sizeof *answer);
    answer->number = number;
    snprintf(answer->player, sizeof answer->player, "%s", player);
    snprintf(answer->text, sizeof answer->text, "%s", text);
    return true;
}

void sheet_free(Sheet *sheet)
{
    free(sheet->answers);
    *sheet = (Sheet){0};
}

/* Copies the next word, if there is one and it fits. */
static bool take_word(const char **line, char *word, size_t size)
{
    *line += strspn(*line, " ");
    size_t length = strcspn(*line, " ");
    snprintf(word, size, "%.*s", (int)MIN(length, size), *line);
    *line += length;
    return length > 0 && length < size;
}

bool answer_parse(const char *line, bool is_guess, Answer *answer, Error *error)
{
    char number[10];
    *answer = (Answer){0};
    bool ok = take_word(&line, number, sizeof number) && !number[strspn(number, "0123456789")] &&
              (!is_guess || take_word(&line, answer->player, sizeof answer->player)) &&
              take_word(&line, answer->text, sizeof answer->text) && !*line;
    answer->number = ok ? strtoul(number, NULL, 10) : 0;
    return answer->number > 0 ||
           FAIL(error, is_guess
                           ? "a guess names an item, an algorithm and a bin, like 'guess: 7 ff 2'"
                           : "an answer names a question and what was said, like 'answer: 3 12'");
}

typedef struct {
    Answer answer;
    size_t cue;
} Entry;

static int compare_entries(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    int order = compare(&a->answer, b->answer.number, b->answer.player);
    return order != 0 ? order : a->cue < b->cue ? -1 : 1;
}

/* They are sorted first, so that no order in the file makes it slow. */
Sheet sheet_take_from(Instance *instance)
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
        count += answer_parse(cue.text, cue.kind == CUE_GUESS, &entries[count].answer, &error);
        free(cue.text);
    }
    instance->cue_count = kept;
    if (count > 0)
        qsort(entries, count, sizeof *entries, compare_entries);
    Sheet sheet = {0};
    for (size_t i = 0; i < count; i++)
        sheet_add(&sheet, entries[i].answer.number, entries[i].answer.player,
                  entries[i].answer.text);
    free(entries);
    return sheet;
}

void sheet_put_in(const Sheet *sheet, Instance *instance)
{
    Text line = {0};
    for (const Answer *answer = sheet->answers; answer && answer < sheet->answers + sheet->count;
         answer++) {
        text_clear(&line);
        text_add(&line, "%zu %s%s%s", answer->number, answer->player, *answer->player ? " " : "",
                 answer->text);
        instance_add_cue(instance, instance->count, *answer->player ? CUE_GUESS : CUE_ANSWER,
                         text_string(&line));
    }
    text_free(&line);
}
