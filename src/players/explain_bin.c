#include "chromabin/players/explain.h"

#include "chromabin/base/unicode.h"

enum { NAME_CELLS = 40 };

void explain_name(Text *text, const char *before, const Instance *instance, size_t item)
{
    const char *name = instance_item_name(instance, item);
    if (!name)
        return;
    text_add(text, "%s“", before);
    utf8_add_clipped(text, name, NAME_CELLS);
    text_add(text, "”");
}

void explain_level(Text *text, const Moment *moment, BinId bin)
{
    const Instance *instance = moment->history->instance;
    const Record *top = moment_bin(moment, bin);
    SizePool pool = {0};
    text_add(text, "%u item%s, level ", top->height, plural(top->height));
    instance_write_size(text, instance, size_subtract(&pool, instance->capacity, top->room));
    text_add(text, ", free ");
    instance_write_size(text, instance, top->room);
    size_pool_free(&pool);
}

void explain_bin(Text *text, const Moment *moment, BinId bin, const char *separator, size_t limit)
{
    const History *history = moment->history;
    const Instance *instance = history->instance;
    text_add(text, "Bin %u", bin + 1);
    if (moment->pseudo_count < moment->bin_count)
        text_add(text, ", in pseudo bin %u", moment_pseudo_of(moment, bin) + 1);
    text_add(text, ": ");
    explain_level(text, moment, bin);
    text_add(text, ". From the top:");
    ItemId item = moment->top_of_bin[bin];
    for (size_t listed = 0; item != NO_ITEM && listed < limit;
         listed++, item = history->records[item].below) {
        text_add(text, "%s#%u %s", listed > 0 ? separator : "\n", item + 1,
                 instance_color_name(instance, instance->colors[item]));
        if (instance_is_sized(instance)) {
            text_add(text, " ");
            instance_write_size(text, instance, instance->sizes[item]);
        }
        explain_name(text, " ", instance, item);
    }
    if (item != NO_ITEM)
        text_add(text, "%sand %u more", separator, history->records[item].height);
}

void explain_placement(Text *text, const Moment *before)
{
    const Instance *instance = before->history->instance;
    const Record *record = &before->history->records[before->step];
    text_add(text, "item %zu", before->step + 1);
    explain_name(text, ", ", instance, before->step);
    text_add(text, ", %s, ", instance_color_name(instance, instance->colors[before->step]));
    if (record->below == NO_ITEM)
        text_add(text, "opened bin %u.", record->bin + 1);
    else
        text_add(text, "went on %s in bin %u.",
                 instance_color_name(instance, instance->colors[record->below]), record->bin + 1);
}
