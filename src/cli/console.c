#include "cli/console.h"

#include "chromabin/base/unicode.h"
#include "chromabin/players/match.h"

void console_print(FILE *out, const char *format, ...)
{
    Text raw = {0}, printable = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&raw, format, arguments);
    va_end(arguments);
    text_add_printable(&printable, text_string(&raw), !locale_is_utf8());
    fputs(text_string(&printable), out);
    text_free(&raw);
    text_free(&printable);
}

void console_warn_of_stray_lines(const Player *program)
{
    console_print(stderr, "chromabin: warning: %s " STRAY_LINES "\n", program->name);
}

void console_error(const Error *error)
{
    console_print(stderr, "%s%s\n", error->is_located ? "" : "chromabin: ", error->message);
}

void console_note_reading(const Instance *instance)
{
    if (instance->reading.length > 0)
        console_print(stderr, "%s: %s\n", instance->path, text_string(&instance->reading));
}
