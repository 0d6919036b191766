#include "chromabin/base/error.h"

#include <stdio.h>
#include <string.h>

void error_set(Error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void error_prefix(Error *error, const char *format, ...)
{
    Text whole = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&whole, format, arguments);
    va_end(arguments);
    text_add(&whole, "%s", error->message);
    error_set(error, "%s", text_string(&whole));
    text_free(&whole);
}

void error_append(Error *error, const char *format, ...)
{
    size_t length = strlen(error->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message + length, sizeof error->message - length, format, arguments);
    va_end(arguments);
}
