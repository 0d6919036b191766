#include "chromabin/io/lesson/sheet.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const Answer *sheet_find(const Sheet *sheet, size_t number, const char *player)
{
    for (size_t i = 0; i < sheet->count; i++)
        if (sheet->answers[i].number == number && strcmp(sheet->answers[i].player, player) == 0)
            return &sheet->answers[i];
    return NULL;
}

bool sheet_add(Sheet *sheet, size_t number, const char *player, const char *text)
{
    if (sheet_find(sheet, number, player))
        return false;
    RESERVE(sheet->answers, sheet->allocated, sheet->count + 1);
    Answer *answer = &sheet->answers[sheet->count++];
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

Sheet sheet_take_from(Instance *instance)
{
    Sheet sheet = {0};
    size_t kept = 0;
    for (size_t i = 0; i < instance->cue_count; i++) {
        Cue cue = instance->cues[i];
        Answer answer;
        Error error;
        if (cue.kind != CUE_ANSWER && cue.kind != CUE_GUESS) {
            instance->cues[kept++] = cue;
            continue;
        }
        if (answer_parse(cue.text, cue.kind == CUE_GUESS, &answer, &error))
            sheet_add(&sheet, answer.number, answer.player, answer.text);
        free(cue.text);
    }
    instance->cue_count = kept;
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
