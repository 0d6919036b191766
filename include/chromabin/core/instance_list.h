/* Instances in a row, owned by the list. */
#ifndef CHROMABIN_CORE_INSTANCE_LIST_H
#define CHROMABIN_CORE_INSTANCE_LIST_H

#include "chromabin/core/instance.h"

/* A zeroed list is empty. */
typedef struct {
    Instance **instances;
    size_t count, allocated;
} InstanceList;

void instance_list_add(InstanceList *list, Instance *instance);
void instance_list_free(InstanceList *list);

#endif
