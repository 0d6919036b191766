#include "chromabin/core/instance_list.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

void instance_list_add(InstanceList *list, Instance *instance)
{
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the elements are pointers */
    RESERVE(list->instances, list->allocated, list->count + 1);
    list->instances[list->count++] = instance;
}

void instance_list_free(InstanceList *list)
{
    for (size_t i = 0; i < list->count; i++)
        instance_free(list->instances[i]);
    free(list->instances);
    *list = (InstanceList){0};
}
