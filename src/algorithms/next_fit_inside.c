#include "chromabin/algorithms/next_fit_inside.h"

void next_fit_inside_recite(Listing *listing, Taken move)
{
    static const char *const lines[] = {"use its open bin", "or open a new one", NULL};
    if (!instance_is_sized(move.before->history->instance))
        return;
    ListingLine *line = listing_add(listing, lines);
    if (move.record && move.record->covered != NO_ITEM)
        listing_light_room(&line[move.record->below == NO_ITEM], move,
                           move.before->history->records[move.record->covered].bin);
}
