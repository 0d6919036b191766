/* This file builds and frees a MissingOption, which describes the input option that would resolve a
 * reader's error, and the values that the user can choose from. */
#include "chromabin/io/read/options.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

void missing_option_offer(MissingOption *missing, ReadSetting setting, const char *problem, ...)
{
    if (!missing)
        return;
    missing_option_free(missing);
    missing->setting = setting;
    va_list arguments;
    va_start(arguments, problem);
    text_add_list(&missing->problem, problem, arguments);
    va_end(arguments);
}

void missing_option_add(MissingOption *missing, const char *value, const char *label,
                        const char *detail)
{
    if (!missing)
        return;
    OptionValue choice = {0};
    text_add(&choice.value, "%s", value);
    text_add(&choice.label, "%s", label);
    text_add(&choice.detail, "%s", detail);
    RESERVE(missing->choices, missing->allocated, missing->count + 1);
    missing->choices[missing->count++] = choice;
}

void missing_option_free(MissingOption *missing)
{
    if (!missing)
        return;
    for (size_t i = 0; i < missing->count; i++) {
        text_free(&missing->choices[i].value);
        text_free(&missing->choices[i].label);
        text_free(&missing->choices[i].detail);
    }
    free(missing->choices);
    text_free(&missing->problem);
    *missing = (MissingOption){0};
}
