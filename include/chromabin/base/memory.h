/* Allocation that never returns NULL. Running out of memory is the one error that the library
 * does not hand to its caller: it ends the program with status 2, from any thread. That thread
 * takes the lock of stdout for good, runs the exit handlers, and only then prints the message. */
#ifndef CHROMABIN_BASE_MEMORY_H
#define CHROMABIN_BASE_MEMORY_H

#include <stddef.h>

void *memory_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
/* Resizes from `old_count` elements to no fewer, and zeroes the new ones. */
void *memory_extend(void *block, size_t old_count, size_t count, size_t size)
    __attribute__((returns_nonnull));
void *memory_copy(const void *block, size_t count, size_t size) __attribute__((returns_nonnull));
char *string_copy(const char *string) __attribute__((returns_nonnull));
/* Has GMP allocate in this way too; by itself it aborts. */
void memory_serve_gmp(void);

#define NEW(type, count) ((type *)memory_zeroed(count, sizeof(type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
/* For a list of rows, to make a table of them. */
#define ADDRESS_OF(name) &(name),
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(low, MIN(value, high))

/* Makes `array`, which has `allocated` elements, hold at least `needed`. New ones are not set. */
#define RESERVE(array, allocated, needed)                                                          \
    ((needed) <= (allocated)                                                                       \
         ? (void)0                                                                                 \
         : (void)((allocated) = 2 * (size_t)(needed) + 6,                                          \
                  (array) = memory_resize(array, allocated, sizeof(*(array)))))

#endif
