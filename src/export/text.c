#include "export/text.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "export/slides.h"
#include "export/text_lane.h"

#include <string.h>

/* A longer line pushes the next column aside, rather than have every line padded to match it. */
enum { GUTTER = 4, WIDEST_COLUMN = 200 };

static void put_words(FILE *out, const char *words, const char *end)
{
    Text printable = {0};
    text_add_printable(&printable, words, !locale_is_utf8());
    fprintf(out, "%s%s", text_string(&printable), end);
    text_free(&printable);
}

/* Copies the next line, if there is one, and moves past it. */
static void take_line(Text *line, const char **lines)
{
    text_clear(line);
    text_add_bytes(line, *lines, strcspn(*lines, "\n"));
    *lines += line->length + (**lines != '\0');
}

static void put_columns(FILE *out, const Text *lanes, size_t count)
{
    const char *next[SIDE_BY_SIDE_LIMIT];
    size_t starts[SIDE_BY_SIDE_LIMIT + 1] = {0};
    Text line = {0};
    for (size_t i = 0; i < count; i++) {
        size_t width = 0;
        next[i] = text_string(&lanes[i]);
        for (const char *at = next[i]; *at;) {
            take_line(&line, &at);
            width = MAX(width, utf8_width(text_string(&line)));
        }
        starts[i + 1] = starts[i] + MIN(width, WIDEST_COLUMN) + GUTTER;
    }
    for (bool more = true; more && !ferror(out); putc('\n', out)) {
        more = false;
        for (size_t i = 0, column = 0; i < count; i++) {
            take_line(&line, &next[i]);
            more |= *next[i] != '\0';
            if (line.length == 0)
                continue;
            size_t start = MAX(starts[i], column > 0 ? column + GUTTER : 0);
            fprintf(out, "%*s%s", (int)(start - column), "", text_string(&line));
            column = start + utf8_width(text_string(&line));
        }
    }
    text_free(&line);
}

static void put_step(FILE *out, const Slide *slide)
{
    Text lanes[SIDE_BY_SIDE_LIMIT] = {0};
    for (size_t i = 0; i < slide->count; i++)
        text_lane_write(&lanes[i], &slide->exhibits[i]);
    put_columns(out, lanes, slide->count);
    for (size_t i = 0; i < slide->count; i++) {
        const Exhibit *exhibit = &slide->exhibits[i];
        text_free(&lanes[i]);
        if (!exhibit->reason || !*exhibit->reason || !exhibit_shows(exhibit, PART_REASONS))
            continue;
        fputs(i == 0 ? "\n" : "", out);
        put_words(out, exhibit->player->name, ": ");
        put_words(out, exhibit->reason, "\n");
    }
}

void export_text(FILE *out, const Show *show)
{
    Slides slides = slides_of(show);
    put_words(out, show_title(show), "\n");
    while (!ferror(out) && slides_next(&slides)) {
        const Slide *slide = &slides.slide;
        if (slide->page == 0) {
            if (show->is_sequence)
                fprintf(out, "\n== Step %zu ==\n", slide->step);
            put_step(out, slide);
        }
        if (*slide->caption) {
            putc('\n', out);
            put_words(out, slide->caption, "\n");
        }
    }
    slides_free(&slides);
}
