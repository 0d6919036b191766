/* This file builds and frees a MissingOption, which describes the input option that would resolve a
 * reader's error, and the values that the user can choose from. */
#include "chromabin/io/read/options.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

void missing_option_offer(MissingOption *missing_option, ReadSetting setting, const char *problem,
                          ...)
{
    if (!missing_option)
        return;
    missing_option_free(missing_option);
    missing_option->setting = setting;
    va_list arguments;
    va_start(arguments, problem);
    text_add_list(&missing_option->problem, problem, arguments);
    va_end(arguments);
}

void missing_option_add(MissingOption *missing_option, const char *value, const char *label,
                        const char *detail)
{
    if (!missing_option)
        return;
    OptionValue choice = {0};
    text_add(&choice.value, "%s", value);
    text_add(&choice.label, "%s", label);
    text_add(&choice.detail, "%s", detail);
    RESERVE(missing_option->choices, missing_option->allocated, missing_option->count + 1);
    missing_option->choices[missing_option->count++] = choice;
}

void missing_option_free(MissingOption *missing_option)
{
    if (!missing_option)
        return;
    for (size_t i = 0; i < missing_option->count; i++) {
        text_free(&missing_option->choices[i].value);
        text_free(&missing_option->choices[i].label);
        text_free(&missing_option->choices[i].detail);
    }
    free(missing_option->choices);
    text_free(&missing_option->problem);
    *missing_option = (MissingOption){0};
}
