#include "chromabin/io/read/inquiry.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/read/typed.h"

#include <stdlib.h>
#include <string.h>

Inquiry inquiry_of(InputKind kind, const char *input)
{
    return (Inquiry){.kind = kind, .input = string_copy(input)};
}

Inquiry inquiry_answered(const Inquiry *inquiry, const char *answer)
{
    Inquiry next = inquiry_of(inquiry->kind, inquiry->input);
    for (ReadSetting setting = 0; setting < SETTINGS; setting++) {
        const char *value =
            setting == inquiry->question.setting ? answer : inquiry->answers[setting];
        next.answers[setting] = value ? string_copy(value) : NULL;
    }
    return next;
}

void inquiry_free(Inquiry *inquiry)
{
    free(inquiry->input);
    for (ReadSetting setting = 0; setting < SETTINGS; setting++)
        free(inquiry->answers[setting]);
    remedy_free(&inquiry->question);
    *inquiry = (Inquiry){0};
}

/* "abcab" and "bbb wrw" are a letter for each item; "red" and "rock pop" are names. */
static bool is_letters(const char *typed)
{
    static const char separators[] = " ,\t\n";
    size_t words = 0;
    bool all_usual = true;
    while (*(typed += strspn(typed, separators))) {
        size_t length = strcspn(typed, separators);
        if (is_usual_color(typed, length))
            return false;
        for (words++; length-- > 0; typed++) {
            char letter = (char)(*typed | 0x20);
            if (letter < 'a' || letter > 'z')
                return false;
            all_usual = all_usual && color_name_of_letter(letter);
        }
    }
    return words == 1 || all_usual;
}

/* The translation is read as a file is, so that sizes above 1 lead to a question on the capacity.
 */
static bool read_notation(const char *typed, const ReadOptions *options, InstanceList *list,
                          Error *error)
{
    ReadOptions as_cbp = *options;
    as_cbp.layout = "cbp";
    Text items = {0};
    bool ok = notation_translate(typed, &(Alphabet){0}, &items, error) &&
              read_bytes(TYPED_ITEMS, text_string(&items), items.length, &as_cbp, list, error);
    text_free(&items);
    return ok;
}

static bool read_typed(const char *typed, const ReadOptions *options, InstanceList *list,
                       Error *error)
{
    if (notation_is_meant(typed, &(Alphabet){0}))
        return read_notation(typed, options, list, error);
    if (!is_letters(typed))
        return read_bytes(TYPED_ITEMS, typed, strlen(typed), options, list, error);
    if (!read_letters(typed, list, error))
        return false;
    Instance *instance = list->instances[0];
    free(instance->name);
    free(instance->path);
    instance->name = string_copy(TYPED_ITEMS);
    instance->path = string_copy(TYPED_ITEMS);
    return true;
}

static void ask_which(Remedy *question, const InstanceList *list)
{
    remedy_offer(question, SETTING_INSTANCE, "There are %zu instances in it.", list->count);
    for (size_t i = 0; i < list->count; i++) {
        const Instance *instance = list->instances[i];
        Text detail = {0};
        text_add(&detail, "%zu item%s", instance->count, plural(instance->count));
        remedy_add(question, instance->name, instance->name, text_string(&detail));
        text_free(&detail);
    }
}

static Instance *take_one(Inquiry *inquiry, InstanceList *list, Error *error)
{
    Instance *first = list->instances[0];
    if (list->count > 1 && !inquiry->answers[SETTING_INSTANCE]) {
        ask_which(&inquiry->question, list);
        error_set(error, "%s", text_string(&inquiry->question.problem));
        return NULL;
    }
    if (first->count == 0 && inquiry->kind == INPUT_TYPED) {
        error_set(error, "there are no items in it; type some, like bbwr");
        return NULL;
    }
    list->instances[0] = NULL;
    return first;
}

Instance *inquiry_read(Inquiry *inquiry, const Progress *progress, Error *error)
{
    const ReadOptions options = {
        .capacity = inquiry->answers[SETTING_CAPACITY],
        .color_column = inquiry->answers[SETTING_COLOR_COLUMN],
        .size_column = inquiry->answers[SETTING_SIZE_COLUMN],
        .count_column = inquiry->answers[SETTING_COUNT_COLUMN],
        .instance = inquiry->answers[SETTING_INSTANCE],
        .layout = inquiry->answers[SETTING_LAYOUT],
        .decimal = inquiry->answers[SETTING_DECIMAL],
        .progress = progress,
        .remedy = &inquiry->question,
    };
    InstanceList list = {0};
    remedy_free(&inquiry->question);
    bool ok = inquiry->kind == INPUT_FILE
                  ? read_regular_file(inquiry->input, &options, &list, error)
                  : read_typed(inquiry->input, &options, &list, error);
    Instance *instance = ok ? take_one(inquiry, &list, error) : NULL;
    instance_list_free(&list);
    return instance;
}
