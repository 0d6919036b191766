#include "chromabin/base/text.h"

#include "chromabin/base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void text_add_list(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int measured = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t length = (size_t)MAX(measured, 0);
    RESERVE(text->chars, text->allocated, text->length + length + 1);
    vsnprintf(text->chars + text->length, length + 1, format, arguments);
    text->length += length;
}

void text_add(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add_list(text, format, arguments);
    va_end(arguments);
}

void text_add_bytes(Text *text, const char *bytes, size_t count)
{
    RESERVE(text->chars, text->allocated, text->length + count + 1);
    memcpy(text->chars + text->length, bytes, count);
    text->length += count;
    text->chars[text->length] = '\0';
}

void text_clear(Text *text)
{
    text->length = 0;
}

void text_free(Text *text)
{
    free(text->chars);
    *text = (Text){0};
}

const char *text_string(const Text *text)
{
    return text->length > 0 ? text->chars : "";
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}
