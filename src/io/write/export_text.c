#include "io/write/export_text.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/io/write/color_looks.h"
#include "chromabin/players/explain_verdict.h"

#include <stdlib.h>

/* Prints the line, and empties it. */
static void put_line(FILE *out, Text *line)
{
    Text printable = {0};
    text_add_printable(&printable, text_string(line), !locale_is_utf8());
    fprintf(out, "%s\n", text_string(&printable));
    text_free(&printable);
    text_clear(line);
}

/* One bin, lying on its side with the bottom at the left. */
static void add_bin(Text *line, const Moment *moment, const Looks *looks, BinId bin)
{
    const History *history = moment->history;
    const Instance *instance = history->instance;
    size_t height = moment_bin(moment, bin)->height;
    ItemId *items = NEW(ItemId, height);
    for (ItemId item = moment->top_of_bin[bin]; item != NO_ITEM;
         item = history->records[item].below)
        items[history->records[item].height - 1] = item;
    text_add(line, "bin %*u ", snprintf(NULL, 0, "%zu", moment->bin_count), bin + 1);
    if (moment->pseudo_count < moment->bin_count)
        text_add(line, "P%-*u ", snprintf(NULL, 0, "%zu", moment->pseudo_count),
                 moment_pseudo_of(moment, bin) + 1);
    text_add(line, "[");
    for (size_t i = 0; i < height; i++) {
        text_add(line, " ");
        bool has_letter = !instance_is_uncolored(instance),
             has_size = instance_is_sized(instance) || !has_letter;
        if (has_letter)
            text_add(line, "%c%s", look_of(looks, instance->colors[items[i]]).letter,
                     has_size ? "(" : "");
        if (has_size)
            instance_write_size(line, instance, instance->sizes[items[i]]);
        text_add(line, "%s", has_letter && has_size ? ")" : "");
    }
    text_add(line, " ]");
    if (instance_is_sized(instance)) {
        text_add(line, "   free ");
        instance_write_size(line, instance, moment_bin(moment, bin)->room);
    }
    free(items);
}

static void put_colors(FILE *out, const Exhibit *exhibit, const Looks *looks, Text *line)
{
    const Instance *instance = exhibit->moment->history->instance;
    text_add(line, "\n    N_c   CD_c %s  slack  color", locale_is_utf8() ? "   α_c" : " alpha");
    put_line(out, line);
    for (ColorId color = 1; color < instance_color_slots(instance); color++) {
        if (!moment_has_seen(exhibit->moment, color))
            continue;
        Standing standing = moment_standing(exhibit->moment, color);
        text_add(line, "%7d%7d%7d%7d  %c %s%s", standing.n, standing.cd, standing.alpha,
                 slack_of(standing), look_of(looks, color).letter,
                 instance_color_name(instance, color), is_heavy(standing) ? " (heavy)" : "");
        put_line(out, line);
    }
    exhibit_bounds(line, exhibit->moment);
    text_add(line, "\n");
    put_line(out, line);
}

void export_text(FILE *out, const Exhibit *exhibit)
{
    const Moment *moment = exhibit->moment;
    const Instance *instance = moment->history->instance;
    Looks looks = looks_of(instance);
    Text line = {0};
    text_add(&line, "%s\n", *instance->title ? instance->title : instance->name);
    exhibit_heading(&line, exhibit);
    text_add(&line, "\n");
    put_line(out, &line);
    for (BinId bin = 0; bin < moment->bin_count && !ferror(out); bin++) {
        add_bin(&line, moment, &looks, bin);
        put_line(out, &line);
    }
    put_colors(out, exhibit, &looks, &line);
    Judgement judgement = moment_judge(moment);
    for (Invariant i = 0; i < INVARIANTS; i++) {
        text_add(&line, "%-10s %-15s %s: ", invariant_name(i),
                 verdict_name(judgement.invariants[i].verdict), invariant_formula(moment, i));
        explain_invariant(&line, moment, &judgement, i);
        put_line(out, &line);
    }
    text_free(&line);
}
