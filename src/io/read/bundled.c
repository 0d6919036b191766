#include "chromabin/io/read/bundled.h"

#include "chromabin/io/read/content.h"

#include <stdlib.h>
#include <string.h>

const Bundled *bundled_named(const char *name)
{
    for (const Bundled *bundled = bundled_files; bundled->name; bundled++)
        if (strcmp(bundled->name, name) == 0)
            return bundled;
    return NULL;
}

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
