/* What a reading took and what it left, collected while it goes on. */
#ifndef CHROMABIN_IO_READ_ITEMS_REMARKS_H
#define CHROMABIN_IO_READ_ITEMS_REMARKS_H

#include "chromabin/core/instance.h"

typedef enum {
    LINE_ABOVE_TABLE,
    LINE_OF_UNITS,
    LINE_OF_COMMENT,
    LINE_OF_HEADER,
    LINE_OF_RULING,
    LINE_OF_TOTALS,
    LINE_WITHOUT_COPIES,
    LINE_WITHOUT_COLOR,
    LINE_WITHOUT_COUNT,
    LINE_KINDS
} LineKind;

enum { LISTED_LINES = 3 };

/* A zeroed one is empty. */
typedef struct {
    Text clauses;
    struct {
        size_t count, first[LISTED_LINES];
    } lines[LINE_KINDS];
    size_t count; /* of clauses and lines */
} Remarks;

void remarks_add(Remarks *remarks, const char *format, ...) PRINTF_LIKE(2);
void remarks_add_line(Remarks *remarks, LineKind kind, size_t line);
/* These add to the instance's `reading`. */
void remarks_note_clauses(const Remarks *remarks, Instance *instance);
void remarks_note_lines(const Remarks *remarks, Instance *instance);
/* Leaves it empty. */
void remarks_free(Remarks *remarks);

#endif
