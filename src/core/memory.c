#include "chromabin/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *granted(void *block)
{
    if (!block) {
        fputs("chromabin: out of memory; try a smaller instance\n", stderr);
        exit(2);
    }
    return block;
}

void *memory_zeroed(size_t count, size_t size)
{
    return granted(calloc(MAX(count, 1), size));
}

void *memory_resize(void *block, size_t count, size_t size)
{
    return granted(count > SIZE_MAX / size ? NULL : realloc(block, MAX(count, 1) * size));
}

void *memory_copy(const void *block, size_t count, size_t size)
{
    void *copy = memory_resize(NULL, count, size);
    return count > 0 ? memcpy(copy, block, count * size) : copy;
}

char *string_copy(const char *string)
{
    return memory_copy(string, strlen(string) + 1, 1);
}
