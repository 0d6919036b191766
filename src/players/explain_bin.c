#include "chromabin/players/explain.h"

#include "chromabin/base/unicode.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* With more than MOST_LETTERED colors, every subscript is a whole name. */
enum { NAME_CELLS = 40, MOST_LETTERED = 26 };

/* Returns 'b' for "black" and for "b", and 0 for a name that no letter stands for. */
static char letter_of_name(const char *name)
{
    if (strlen(name) == 1 && isascii(*name) && isalpha(*name))
        return (char)tolower(*name);
    char initial = (char)tolower((unsigned char)*name);
    const char *owner = color_name_of_letter(initial);
    if (owner && strcasecmp(name, owner) == 0)
        return initial;
    return 0;
}

/* Returns the color's letter, or 0 if it has none or another color has the same one. */
static char own_letter(const Instance *instance, ColorId color)
{
    char letter = letter_of_name(instance_color_name(instance, color));
    if (letter == 0 || instance->palette.count > MOST_LETTERED)
        return 0;
    for (ColorId other = 1; other <= instance->palette.count; other++)
        if (other != color && letter_of_name(instance_color_name(instance, other)) == letter)
            return 0;
    return letter;
}

Text explain_subscript(const Instance *instance, ColorId color)
{
    Text subscript = {0};
    char letter = own_letter(instance, color);
    if (letter != 0)
        text_add(&subscript, "_%c", letter);
    else
        text_add(&subscript, "(%s)", instance_color_name(instance, color));
    return subscript;
}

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

static void add_contents(Text *text, const Moment *moment, BinId bin)
{
    const Instance *instance = moment->history->instance;
    const Record *top = moment_bin(moment, bin);
    text_add(text, "Bin %u holds %u item%s", bin + 1, top->height, plural(top->height));
    if (instance_is_sized(instance)) {
        SizePool pool = {0};
        text_add(text, ", with level ");
        instance_write_size(text, instance, size_subtract(&pool, instance->capacity, top->room));
        text_add(text, " and room for ");
        instance_write_size(text, instance, top->room);
        size_pool_free(&pool);
    }
    text_add(text, ".");
}

static void add_pseudo_bin(Text *text, const Moment *moment, BinId bin)
{
    BinId pseudo = moment_pseudo_of(moment, bin);
    if (moment_open_bin(moment, pseudo) == bin)
        text_add(text, " It is the open bin of pseudo bin %u.", pseudo + 1);
    else
        text_add(text, " It is a closed bin of pseudo bin %u.", pseudo + 1);
}

void explain_bin(Text *text, const Moment *moment, BinId bin, const char *separator, size_t limit)
{
    const History *history = moment->history;
    const Instance *instance = history->instance;
    add_contents(text, moment, bin);
    bool has_pseudo_bins = moment->pseudo_count < moment->bin_count;
    if (has_pseudo_bins)
        add_pseudo_bin(text, moment, bin);
    text_add(text, " From the top:");
    /* The sentence about the pseudo bin already takes a second line, so a list that runs on
     * continues there. */
    bool continues_line = has_pseudo_bins && strcmp(separator, "\n") != 0;
    const char *before_first = continues_line ? " " : "\n";
    ItemId item = moment->top_of_bin[bin];
    for (size_t listed = 0; item != NO_ITEM && listed < limit;
         listed++, item = history->records[item].below) {
        text_add(text, "%s#%u %s", listed > 0 ? separator : before_first, item + 1,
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
    ColorId color = instance->colors[before->step];
    text_add(text, "Item %zu", before->step + 1);
    explain_name(text, " ", instance, before->step);
    if (color != UNCOLORED)
        text_add(text, " is %s and", instance_color_name(instance, color));
    if (record->below == NO_ITEM)
        text_add(text, " opened bin %u.", record->bin + 1);
    else if (color == UNCOLORED)
        text_add(text, " went into bin %u.", record->bin + 1);
    else
        text_add(text, " went on %s in bin %u.",
                 instance_color_name(instance, instance->colors[record->below]), record->bin + 1);
}
