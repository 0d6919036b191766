#include "io/read/items/remarks.h"

#include "chromabin/base/memory.h"

static const struct {
    const char *before, *after;
} wordings[LINE_KINDS] = {
    [LINE_ABOVE_TABLE] = {"skipped", " above the table"},
    [LINE_OF_UNITS] = {"units from", ""},
    [LINE_OF_COMMENT] = {"skipped the comment on", ""},
    [LINE_OF_HEADER] = {"skipped the repeated header on", ""},
    [LINE_OF_RULING] = {"skipped the ruling on", ""},
    [LINE_OF_TOTALS] = {"skipped the total on", ""},
    [LINE_WITHOUT_COPIES] = {"0 copies, so no item, on", ""},
    [LINE_WITHOUT_COLOR] = {"no color on", ", so it is '(blank)'"},
    [LINE_WITHOUT_COUNT] = {"no count on", ", so it is 1"},
};

void remarks_add(Remarks *remarks, const char *format, ...)
{
    if (remarks->clauses.length > 0)
        text_add(&remarks->clauses, "; ");
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&remarks->clauses, format, arguments);
    va_end(arguments);
    remarks->count++;
}

void remarks_add_line(Remarks *remarks, LineKind kind, size_t line)
{
    size_t index = remarks->lines[kind].count++;
    if (index < LISTED_LINES)
        remarks->lines[kind].first[index] = line;
    remarks->count++;
}

void remarks_note_clauses(const Remarks *remarks, Instance *instance)
{
    if (remarks->clauses.length > 0)
        instance_note(instance, "%s", text_string(&remarks->clauses));
}

void remarks_note_lines(const Remarks *remarks, Instance *instance)
{
    for (LineKind kind = 0; kind < LINE_KINDS; kind++) {
        size_t count = remarks->lines[kind].count;
        if (count == 0)
            continue;
        instance_note(instance, "%s line%s", wordings[kind].before, plural(count));
        for (size_t i = 0; i < MIN(count, LISTED_LINES); i++)
            text_add(&instance->reading, "%s %zu", i > 0 ? "," : "", remarks->lines[kind].first[i]);
        if (count > LISTED_LINES)
            text_add(&instance->reading, " and %zu more", count - LISTED_LINES);
        text_add(&instance->reading, "%s", wordings[kind].after);
    }
}

void remarks_free(Remarks *remarks)
{
    text_free(&remarks->clauses);
    *remarks = (Remarks){0};
}
