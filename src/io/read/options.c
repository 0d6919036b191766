#include "chromabin/io/read/options.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

void remedy_offer(Remedy *remedy, ReadSetting setting, const char *problem, ...)
{
    if (!remedy)
        return;
    remedy_free(remedy);
    remedy->setting = setting;
    va_list arguments;
    va_start(arguments, problem);
    text_add_list(&remedy->problem, problem, arguments);
    va_end(arguments);
}

void remedy_add(Remedy *remedy, const char *value, const char *label, const char *detail)
{
    if (!remedy)
        return;
    RemedyChoice choice = {0};
    text_add(&choice.value, "%s", value);
    text_add(&choice.label, "%s", label);
    text_add(&choice.detail, "%s", detail);
    RESERVE(remedy->choices, remedy->allocated, remedy->count + 1);
    remedy->choices[remedy->count++] = choice;
}

void remedy_free(Remedy *remedy)
{
    if (!remedy)
        return;
    for (size_t i = 0; i < remedy->count; i++) {
        text_free(&remedy->choices[i].value);
        text_free(&remedy->choices[i].label);
        text_free(&remedy->choices[i].detail);
    }
    free(remedy->choices);
    text_free(&remedy->problem);
    *remedy = (Remedy){0};
}
