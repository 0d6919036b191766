#include "chromabin/players/rule.h"
#include "chromabin/algorithms/next_fit_inside.h"
#include "chromabin/base/bundle.h"
#include "chromabin/base/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_SOURCE = 1 << 16 };

const char *rule_path(const Rule *rule)
{
    return rule->stamp.exists ? rule->name + strlen(RULE_PREFIX) : NULL;
}

static bool read_source(Text *source, const char *path, Error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return FAIL(error, "%s", strerror(errno));
    char block[4096];
    for (size_t count;
         source->length <= LONGEST_SOURCE && (count = fread(block, 1, sizeof block, file)) > 0;)
        text_add_bytes(source, block, count);
    bool ok = !ferror(file) || FAIL(error, "%s", strerror(errno));
    fclose(file);
    return ok &&
           (source->length <= LONGEST_SOURCE ||
            FAIL(error, "a rule has at most %d kB", LONGEST_SOURCE >> 10)) &&
           (strlen(text_string(source)) == source->length ||
            FAIL(error, "this is no text; a rule is Lua source, in UTF-8"));
}

static bool find_source(Text *source, const Rule *rule, const char *name, Error *error)
{
    if (rule_path(rule))
        return read_source(source, name, error);
    const Bundled *bundled = bundled_rule(name);
    if (bundled)
        text_add_bytes(source, (const char *)bundled->bytes, bundled->length);
    return bundled || FAIL(error, "no such file; the bundled rules are in 'chromabin list'");
}

Script *rule_read(Rule *rule, Error *error)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    const char *name = rule->name + strlen(RULE_PREFIX);
    Text source = {0};
    Script *script = NULL;
    if (find_source(&source, rule, name, error)) {
        const char *code = text_string(&source);
        script =
            script_of_rule(name, code + (strncmp(code, byte_order_mark, 3) == 0 ? 3 : 0), error);
    } else {
        error_prefix(error, "%s: ", rule->name);
    }
    text_free(&source);
    return script;
}

Rule *rulebook_open(Rulebook *book, const char *name, size_t length)
{
    Rule *rule = book->first;
    while (rule && (strlen(rule->name) != length || memcmp(rule->name, name, length) != 0))
        rule = rule->next;
    if (rule)
        return rule;
    rule = NEW(Rule, 1);
    *rule = (Rule){.name = memcpy(NEW(char, length + 1), name, length), .next = book->first};
    rule->stamp = file_stamp(rule->name + strlen(RULE_PREFIX));
    rule->script = rule_read(rule, &rule->error);
    return book->first = rule;
}

void rulebook_free(Rulebook *book)
{
    for (Rule *rule; (rule = book->first);) {
        book->first = rule->next;
        script_free(rule->script);
        free(rule->colors);
        free(rule->name);
        free(rule);
    }
}

/* By falling N, then falling CD. A rule cannot tell the rest apart, and the oldest bin goes first.
 */
static int compare_others(const void *first, const void *second)
{
    const Standing *a = first, *b = second;
    return a->n != b->n            ? b->n - a->n
           : a->cd != b->cd        ? b->cd - a->cd
           : a->oldest < b->oldest ? -1
                                   : 1;
}

static Figures start_figures(Rule *rule, const Instance *instance, size_t d, size_t bins)
{
    RESERVE(rule->colors, rule->colors_allocated, instance_color_slots(instance) + 1);
    return (Figures){rule->colors, 1, d, bins, instance};
}

bool rule_choose(Rule *rule, const Instance *instance, const Packing *packing, Choice *choice,
                 Error *error)
{
    Item item = instance_item(instance, packing->items);
    Figures figures = start_figures(rule, instance, packing->discrepancy.d, packing->pseudo_count);
    rule->colors[0] = packing_standing(packing, item.color);
    for (size_t place = 0; place < packing->tops.ranked; place++)
        if (packing->tops.ranking[place].color != color_to_avoid(item.color))
            rule->colors[figures.count++] = packing_standing_at(packing, place);
    qsort(rule->colors + 1, figures.count - 1, sizeof(Standing), compare_others);

    size_t index;
    if (!script_choose(rule->script, &figures, &index, error)) {
        Text position = {0};
        figures_write(&position, &figures);
        error_append(error, " (item %zu, %.30s, in the position %s)", packing->items + 1,
                     instance_color_name(instance, item.color), text_string(&position));
        text_free(&position);
        return false;
    }
    *choice = next_fit_inside(
        packing, item, choice_of(index > 0 ? rule->colors[index].oldest : NO_BIN, REASON_RULE));
    return true;
}

void rule_recite(Rule *rule, Taken move, Listing *listing, Text *printed)
{
    const Moment *before = move.before;
    const Instance *instance = before->history->instance;
    if (!move.record) {
        script_recite(rule->script, NULL, listing, printed);
        return;
    }
    ColorId color = instance->colors[before->step];
    Figures figures = start_figures(rule, instance, moment_d(before), before->pseudo_count);
    rule->colors[0] = moment_standing(before, color);
    bool *is_listed = NEW(bool, instance_color_slots(instance));
    for (BinId pseudo = 0; pseudo < before->pseudo_count; pseudo++) {
        ColorId top = moment_pseudo_top(before, pseudo);
        if (top != color_to_avoid(color) && !is_listed[top]) {
            rule->colors[figures.count] = moment_standing(before, top);
            rule->colors[figures.count++].oldest = pseudo;
        }
        is_listed[top] = true;
    }
    free(is_listed);
    qsort(rule->colors + 1, figures.count - 1, sizeof(Standing), compare_others);
    script_recite(rule->script, &figures, listing, printed);
}
