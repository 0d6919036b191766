#include "chromabin/optimum/range.h"

Player optimum_player(const Optimum *optimum, size_t count)
{
    Player player = the_optimum;
    if (optimum->lower < optimum->upper)
        player.name = "best-found";
    player.plan = optimum->assignment;
    player.plan_length = count;
    return player;
}

void optimum_write_range(Text *text, size_t lower, size_t upper)
{
    text_add(text, "OPT %zu", lower);
    if (upper > lower)
        text_add(text, "–%zu", upper);
}
