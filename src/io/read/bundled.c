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
