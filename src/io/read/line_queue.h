/* Bytes that arrive in any pieces, handed out as whole lines. */
#ifndef CHROMABIN_IO_READ_LINE_QUEUE_H
#define CHROMABIN_IO_READ_LINE_QUEUE_H

#include "io/read/slice.h"

/* A zeroed queue is empty. A line may end in LF, CRLF or CR; here it ends in LF. Of a line over
 * LINE_LIMIT, only enough is kept to see that. */
typedef struct {
    Text bytes;
    size_t start, end; /* of the whole lines that have not been dropped */
    bool after_return;
} LineQueue;

void line_queue_give(LineQueue *queue, const char *bytes, size_t length);
/* Ends a last line that has no end. */
void line_queue_end(LineQueue *queue);
/* The line at `offset` bytes from the start, with its end. False if it is not whole yet. */
bool line_queue_peek(const LineQueue *queue, size_t offset, Slice *line);
void line_queue_drop(LineQueue *queue, size_t lines);

#endif
