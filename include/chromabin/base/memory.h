/* These functions allocate memory and never return NULL. Running out of memory is the one error
 * that the library does not return to its caller: it ends the program with status 2, from any
 * thread. That thread locks stdout for good, runs the exit handlers, and only then prints the
 * message. */
#ifndef CHROMABIN_BASE_MEMORY_H
#define CHROMABIN_BASE_MEMORY_H

#include <stddef.h>

void *memory_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
/* Grows a block from `old_count` to `count` elements, which must not be fewer, and zeroes the new
 * elements. */
void *memory_extend(void *block, size_t old_count, size_t count, size_t size)
    __attribute__((returns_nonnull));
void *memory_copy(const void *block, size_t count, size_t size) __attribute__((returns_nonnull));
char *string_copy(const char *string) __attribute__((returns_nonnull));
/* Makes GMP allocate with these functions. By default, GMP aborts when memory runs out. */
void memory_install_in_gmp(void);

#define NEW(type, count) ((type *)memory_zeroed(count, sizeof(type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
/* Pass this to a macro that lists rows, such as ALGORITHMS, to get a table of their addresses. */
#define ADDRESS_OF(name) &(name),
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(low, MIN(value, high))

/* Grows `array`, which has `allocated` elements, so that it holds at least `needed` elements. The
 * new elements are not initialized. */
#define RESERVE(array, allocated, needed)                                                          \
    ((needed) <= (allocated)                                                                       \
         ? (void)0                                                                                 \
         : (void)((allocated) = 2 * (size_t)(needed) + 6,                                          \
                  (array) = memory_resize(array, allocated, sizeof(*(array)))))

#endif
