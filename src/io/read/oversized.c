#include "io/read/oversized.h"

/* As --capacity would take it. */
static void write_size(Text *text, const Instance *instance, const Measure *measure, Size size)
{
    if (measure->unit == unit_seconds() &&
        (measure->source == UNIT_OF_A_CLOCK || measure->capacity.number.colons > 0))
        instance_write_size(text, instance, size);
    else
        ratio_write_short(text, (Ratio){size, instance->unit});
}

static void offer_capacity(const Instance *instance, const Measure *measure, Remedy *remedy)
{
    Text problem = {0};
    text_add(&problem, "The largest item has size ");
    write_size(&problem, instance, measure, instance->largest);
    if (measure->has_capacity) {
        text_add(&problem, ", which is more than the capacity of ");
        write_size(&problem, instance, measure, instance->capacity);
    } else {
        text_add(&problem, ", and no capacity is stated");
    }
    remedy_offer(remedy, SETTING_CAPACITY, "%s.", text_string(&problem));
    text_free(&problem);
}

size_t oversized_complain(const Instance *instance, const Measure *measure, const uint32_t *lines,
                          Remedy *remedy, Error *error)
{
    Text message = {0};
    size_t found = 0, line = 0;
    offer_capacity(instance, measure, remedy);
    for (size_t i = 0; i < instance->count; i++) {
        if (!size_less(instance->capacity, instance->sizes[i]))
            continue;
        if (found++ == 0) {
            line = lines[i];
            text_add(&message, "the size ");
            write_size(&message, instance, measure, instance->sizes[i]);
            text_add(&message, " is larger than a bin, whose capacity is ");
            if (measure->has_capacity)
                write_size(&message, instance, measure, instance->capacity);
            else
                text_add(&message, "1");
        } else if (found == 2 && lines[i] > 0) {
            text_add(&message, " (also on line %u)", lines[i]);
        }
    }
    if (found > 2)
        text_add(&message, ", as are %zu items in all", found);
    text_add(&message, measure->has_capacity
                           ? "; correct the size, or raise --capacity to at least "
                           : "; no capacity is stated, so give --capacity, of at least ");
    write_size(&message, instance, measure, instance->largest);
    error_set(error, "%s", text_string(&message));
    text_free(&message);
    return line;
}
