/* This file wraps the C allocator, so that running out of memory ends the program with a message
 * and no caller has to test for NULL. */
#include "chromabin/base/memory.h"

#include <gmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Asks for huge pages for a large block. Large arrays are read in random order, and such reads miss
 * the TLB far less often on huge pages. */
static void advise_huge_pages(void *block, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    enum { PAGE = 4096, SMALLEST_ADVISED = 3 << 20 };
    size_t offset = (uintptr_t)block % PAGE;
    if (bytes >= SMALLEST_ADVISED)
        madvise((char *)block - offset, bytes + offset, MADV_HUGEPAGE);
#endif
    (void)block;
    (void)bytes;
}

static volatile sig_atomic_t has_run_out;

/* Destructors run after the exit handlers, so the message comes once the terminal is restored. */
__attribute__((destructor)) static void report_running_out(void)
{
    if (has_run_out)
        fputs("chromabin: out of memory; try a smaller instance\n", stderr);
}

static _Noreturn void run_out(void)
{
    flockfile(stdout);
    has_run_out = 1;
    exit(2);
}

static void *checked_block(void *block, size_t bytes)
{
    if (!block)
        run_out();
    advise_huge_pages(block, bytes);
    return block;
}

void *memory_zeroed(size_t count, size_t size)
{
    return checked_block(calloc(MAX(count, 1), size), count * size);
}

void *memory_resize(void *block, size_t count, size_t size)
{
    if (count > SIZE_MAX / size)
        run_out();
    return checked_block(realloc(block, MAX(count, 1) * size), count * size);
}

void *memory_extend(void *block, size_t old_count, size_t count, size_t size)
{
    char *bytes = memory_resize(block, count, size);
    memset(bytes + old_count * size, 0, (count - old_count) * size);
    return bytes;
}

void *memory_copy(const void *block, size_t count, size_t size)
{
    void *copy = memory_resize(NULL, count, size);
    if (count > 0)
        memcpy(copy, block, count * size);
    return copy;
}

char *string_copy(const char *string)
{
    return memory_copy(string, strlen(string) + 1, 1);
}

static void *allocate_for_gmp(size_t bytes)
{
    return memory_resize(NULL, bytes, 1);
}

static void *resize_for_gmp(void *block, size_t old_bytes, size_t bytes)
{
    (void)old_bytes;
    return memory_resize(block, bytes, 1);
}

void memory_install_in_gmp(void)
{
    mp_set_memory_functions(allocate_for_gmp, resize_for_gmp, NULL);
}
