#include "io/read/line_queue.h"

#include "chromabin/base/memory.h"
#include "io/read/source.h"

/* Moves no more bytes than were dropped. */
static void reclaim(LineQueue *queue)
{
    Text *bytes = &queue->bytes;
    if (queue->start == 0 || queue->start < bytes->length - queue->start)
        return;
    bytes->length -= queue->start;
    memmove(bytes->chars, bytes->chars + queue->start, bytes->length);
    queue->end -= queue->start;
    queue->start = 0;
}

void line_queue_give(LineQueue *queue, const char *bytes, size_t length)
{
    Text *own = &queue->bytes;
    reclaim(queue);
    RESERVE(own->chars, own->allocated, own->length + length + 1);
    for (size_t i = 0; i < length; i++) {
        bool ends_line = bytes[i] == '\r' || (bytes[i] == '\n' && !queue->after_return);
        queue->after_return = bytes[i] == '\r';
        if (ends_line) {
            own->chars[own->length++] = '\n';
            queue->end = own->length;
        } else if (bytes[i] != '\n' && own->length - queue->end <= LINE_LIMIT) {
            own->chars[own->length++] = bytes[i];
        }
    }
    own->chars[own->length] = '\0';
}

void line_queue_end(LineQueue *queue)
{
    if (queue->end < queue->bytes.length)
        line_queue_give(queue, "\n", 1);
}

bool line_queue_peek(const LineQueue *queue, size_t offset, Slice *line)
{
    size_t start = queue->start + offset;
    if (start == queue->end)
        return false;
    Slice rest = {queue->bytes.chars + start, queue->end - start};
    slice_next_line(&rest, line);
    line->length++;
    return true;
}

void line_queue_drop(LineQueue *queue, size_t lines)
{
    for (Slice line; lines > 0 && line_queue_peek(queue, 0, &line); lines--)
        queue->start += line.length;
}
