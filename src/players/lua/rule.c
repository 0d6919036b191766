/* This file reads a user's Lua rule, from a file or from the rules bundled with the program, and
 * asks it for moves. For each item it builds a Situation, which holds the numbers that the rule
 * may read. The situation comes either from a live packing or from a recorded history.
 *
 * A pseudo bin is a bin of unlimited size, which Next Fit cuts into real bins. Only the newest of
 * these, its open bin, can take items. A situation's `bins` counts pseudo bins, and `used` counts
 * real bins. READS(FITS) means that the rule has read the list of open bins that can take the item,
 * and READS(LB1) that it has read the total size so far. */
#include "chromabin/players/lua/rule.h"
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/bundle.h"
#include "chromabin/base/memory.h"
#include "players/lua/source.h"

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
    while (source->length <= LONGEST_SOURCE) {
        char block[4096];
        size_t count = fread(block, 1, sizeof block, file);
        if (count == 0)
            break;
        text_add_bytes(source, block, count);
    }
    if (ferror(file)) {
        error_set(error, "%s", strerror(errno));
        fclose(file);
        return false;
    }
    fclose(file);
    if (source->length > LONGEST_SOURCE)
        return FAIL(error, "a rule has at most %d kB", LONGEST_SOURCE >> 10);
    return source_decode(source, error);
}

static bool find_source(Text *source, const Rule *rule, const char *name, Error *error)
{
    if (rule_path(rule))
        return read_source(source, name, error);
    const BundledFile *bundled = bundled_rule(name);
    if (!bundled)
        return FAIL(error, "no such file; the bundled rules are in 'chromabin list'");
    text_add_bytes(source, (const char *)bundled->bytes, bundled->length);
    return true;
}

Script *rule_read(Rule *rule, Error *error)
{
    const char *name = rule->name + strlen(RULE_PREFIX);
    Text source = {0};
    Script *script = NULL;
    if (find_source(&source, rule, name, error))
        script = script_of_rule(name, text_string(&source), error);
    else
        error_prefix(error, "%s: ", rule->name);
    text_free(&source);
    return script;
}

bool rule_refresh(Rule *rule, Error *error)
{
    rule->stamp = file_stamp(rule->name + strlen(RULE_PREFIX));
    Script *script = rule_read(rule, error);
    if (!script)
        return false;
    script_free(rule->script);
    rule->script = script;
    rule->error = (Error){0};
    return true;
}

Rule *rule_cache_open(RuleCache *cache, const char *name, size_t length)
{
    for (Rule *known = cache->first; known; known = known->next)
        if (strlen(known->name) == length && memcmp(known->name, name, length) == 0)
            return known;
    Rule *rule = NEW(Rule, 1);
    *rule = (Rule){.name = memcpy(NEW(char, length + 1), name, length), .next = cache->first};
    rule->stamp = file_stamp(rule->name + strlen(RULE_PREFIX));
    rule->script = rule_read(rule, &rule->error);
    cache->first = rule;
    return rule;
}

void rule_cache_free(RuleCache *cache)
{
    while (cache->first) {
        Rule *rule = cache->first;
        cache->first = rule->next;
        script_free(rule->script);
        free(rule->colors);
        free(rule->fits);
        free(rule->name);
        free(rule);
    }
}

/* Returns a situation with room for the top colors and the bins. The caller fills in the first
 * color, which is the item's. */
static Situation start_situation(Rule *rule, const Instance *instance, size_t item, size_t bins)
{
    RESERVE(rule->colors, rule->colors_allocated, instance_color_slots(instance) + 1);
    RESERVE(rule->fits, rule->fits_allocated,
            script_reads(rule->script) & READS(FITS) ? bins + 1 : 1);
    return (Situation){.colors = rule->colors,
                       .count = 1,
                       .bins = bins,
                       .capacity = instance->capacity,
                       .size = instance->sizes[item],
                       .fits = rule->fits,
                       .instance = instance};
}

/* Builds the situation before the packing's next item. The values that need a pass over every
 * bin are left out until the rule has asked for them. */
static Situation situation_in(Rule *rule, const Instance *instance, const Packing *packing,
                              SizePool *pool)
{
    Item item = instance_item(instance, packing->items);
    NameSet reads = script_reads(rule->script);
    Situation situation = start_situation(rule, instance, packing->items, packing->pseudo_count);
    situation.d = packing->discrepancy.d;
    situation.used = packing->bin_count;
    situation.colors[0] = packing_stats(packing, item.color);
    for (size_t place = 0; place < packing->tops.ranked; place++)
        situation.colors[situation.count++] = packing_stats_at(packing, place);
    for (BinId pseudo = 0; reads & READS(FITS) && pseudo < packing->pseudo_count; pseudo++) {
        BinId bin = packing_open_bin(packing, pseudo);
        if (packing_fit(packing, item, bin) == FITS)
            situation.fits[situation.fit_count++] =
                (OpenBin){.bin = bin,
                          .pseudo = pseudo,
                          .top = packing->bins[bin].top,
                          .level = size_subtract(pool, packing->capacity, packing->bins[bin].room),
                          .first = instance->sizes[packing->bottoms[bin]]};
    }
    for (BinId bin = 0; reads & READS(LB1) && bin < packing->bin_count; bin++)
        situation.load = size_add(pool, situation.load,
                                  size_subtract(pool, packing->capacity, packing->bins[bin].room));
    return situation;
}

bool rule_choose(Rule *rule, const Instance *instance, const Packing *packing, Choice *choice,
                 Error *error)
{
    Item item = instance_item(instance, packing->items);
    NameSet shown = script_reads(rule->script);
    SizePool pool = {0};
    Situation situation = situation_in(rule, instance, packing, &pool);
    RuleAnswer pick;
    bool ok = script_choose(rule->script, &situation, &pick, error);
    size_pool_free(&pool);
    /* If the rule read a value that was left out, it runs again with that value. */
    if (script_reads(rule->script) & ~shown & (READS(FITS) | READS(LB1)))
        return rule_choose(rule, instance, packing, choice, error);
    if (!ok) {
        Text position = {0};
        situation_write(&position, &situation);
        error_append(error, " (item %zu, %.30s, in the position %s)", packing->items + 1,
                     instance_color_name(instance, item.color), text_string(&position));
        text_free(&position);
        return false;
    }
    *choice = next_fit_inside(
        packing, item, choice_of(pick.pseudo, pick.saw_sizes ? REASON_RULE_BY_SIZE : REASON_RULE));
    return true;
}

/* Builds the situation before the cursor's next item. */
static Situation situation_at(Rule *rule, const HistoryCursor *cursor, SizePool *pool)
{
    const History *history = cursor->history;
    const Instance *instance = history->instance;
    Item item = instance_item(instance, cursor->step);
    NameSet reads = script_reads(rule->script);
    Situation situation = start_situation(rule, instance, cursor->step, cursor->pseudo_count);
    situation.d = cursor_d(cursor);
    situation.used = cursor->bin_count;
    situation.load = history_lb1(history, cursor->step, pool).numerator;
    situation.colors[0] = cursor_stats(cursor, item.color);
    bool *is_listed = NEW(bool, instance_color_slots(instance));
    for (BinId pseudo = 0; pseudo < cursor->pseudo_count; pseudo++) {
        ColorId top = cursor_pseudo_top(cursor, pseudo);
        BinId bin = reads & READS(FITS) ? cursor_open_bin(cursor, pseudo) : NO_BIN;
        if (!is_listed[top]) {
            situation.colors[situation.count] = cursor_stats(cursor, top);
            situation.colors[situation.count++].oldest = pseudo;
        }
        is_listed[top] = true;
        if (bin != NO_BIN && cursor_fit(cursor, item, bin) == FITS)
            situation.fits[situation.fit_count++] = (OpenBin){
                .bin = bin,
                .pseudo = pseudo,
                .top = top,
                .level = size_subtract(pool, instance->capacity, cursor_bin(cursor, bin)->room),
                .first = instance->sizes[history_bottom(history, bin)]};
    }
    free(is_listed);
    return situation;
}

void rule_pseudocode(Rule *rule, RecordedMove move, Listing *listing, Text *printed)
{
    SizePool pool = {0};
    Situation situation = move.record ? situation_at(rule, move.before, &pool) : (Situation){0};
    script_pseudocode(rule->script, move.record ? &situation : NULL, listing, printed);
    size_pool_free(&pool);
}
