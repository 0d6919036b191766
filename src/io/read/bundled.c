#include "chromabin/io/read/bundled.h"

#include "chromabin/io/read/content.h"

#include <stdlib.h>
#include <string.h>

Instance *bundled_read(const Bundled *bundled, Error *error)
{
    InstanceList list = {0};
    if (!read_bytes(bundled->name, (const char *)bundled->bytes, bundled->length, &(ReadOptions){0},
                    &list, error))
        return NULL;
    Instance *instance = list.instances[0];
    free(list.instances);
    return instance;
}

Instance *bundled_watched(const Page *page, Lineup *lineup, Error *error)
{
    const Cue *watch = page_own_cue(page, CUE_WATCH);
    const char *players;
    const Bundled *bundled = watch ? watch_parse(watch->text, &players) : NULL;
    if (!bundled) {
        error_set(error, "the page watches no bundled instance");
        return NULL;
    }
    Instance *watched = bundled_read(bundled, error);
    lineup->count = 0;
    if (watched && (*players ? lineup_add(lineup, players, watched, NULL, error)
                             : lineup_of_instance(lineup, watched, 0, error)))
        return watched;
    instance_free(watched);
    return NULL;
}
