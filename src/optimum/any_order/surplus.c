#include "optimum/any_order/methods.h"

/* Boyer and Moore's vote finds the only color that can have a majority. */
size_t color_surplus(const ColorId *colors, const ItemId *items, size_t count)
{
    ColorId leader = UNCOLORED;
    size_t lead = 0, own = 0;
    for (size_t i = 0; i < count; i++) {
        if (lead == 0)
            leader = colors[items[i]];
        lead = colors[items[i]] == leader ? lead + 1 : lead - 1;
    }
    if (leader == UNCOLORED || lead == 0)
        return 0;
    for (size_t i = 0; i < count; i++)
        own += colors[items[i]] == leader;
    return 2 * own > count ? 2 * own - count : 0;
}
