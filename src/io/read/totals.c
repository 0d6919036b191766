#include "io/read/totals.h"

#include "chromabin/base/memory.h"

typedef enum { NO_LABEL, LABEL_AND_MORE, LABEL_OF_ALL, LABEL_OF_SOME } Label;

static Label label_of(Slice cell)
{
    static const struct {
        const char *word;
        Label label;
    } labels[] = {{"total", LABEL_OF_ALL},       {"totals", LABEL_OF_ALL},
                  {"grand total", LABEL_OF_ALL}, {"sum", LABEL_OF_ALL},
                  {"summe", LABEL_OF_ALL},       {"gesamt", LABEL_OF_ALL},
                  {"subtotal", LABEL_OF_SOME},   {"sub-total", LABEL_OF_SOME}};
    cell.length -= cell.length > 0 && cell.start[cell.length - 1] == ':';
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (slice_is(cell, labels[i].word))
            return labels[i].label;
    return slice_starts_with(cell, "total ") ? LABEL_AND_MORE : NO_LABEL;
}

bool is_label_of_total(Slice cell)
{
    return label_of(cell) != NO_LABEL;
}

/* The color if there is one, else the first cell that is no number. */
static Slice first_text(const Row *row, const Columns *columns)
{
    Slice text = row_cell(row, columns->of[COLOR_COLUMN]);
    for (size_t column = 0; text.length == 0 && column < row->width; column++)
        if (!quantity_is_meant(row_cell(row, column)))
            text = row_cell(row, column);
    return text;
}

static Size sum_so_far(Totals *totals, Instance *instance)
{
    SizePool *pool = &instance->pool;
    if (totals->count > 0)
        totals->sum =
            size_multiply(pool, totals->sum, size_divide(pool, instance->unit, totals->unit));
    totals->sum =
        size_add(pool, totals->sum, instance_load(instance, totals->count, instance->count, pool));
    totals->count = instance->count;
    totals->unit = instance->unit;
    return totals->sum;
}

/* A track may be named "Total", so the size must bear the label out: it is at least the largest
 * item's, and where the label is unclear or missing, exactly the sum. */
bool row_is_total(Totals *totals, Reader *reader, const Columns *columns, const Row *row)
{
    Instance *instance = reader->instance;
    Slice text = first_text(row, columns);
    Label label = label_of(text);
    if (label == NO_LABEL && label_of(row_cell(row, 0)) != NO_LABEL)
        label = LABEL_AND_MORE;
    bool is_unlabelled = text.length == 0 && columns->of[NAME_COLUMN] != NO_COLUMN;
    if (instance->count == 0 || (label == NO_LABEL && !is_unlabelled))
        return false;
    SizePool pool = {0};
    Ratio size;
    bool is_total = label >= LABEL_OF_ALL;
    if (label != LABEL_OF_SOME &&
        reader_peek(reader, row_cell(row, columns->of[SIZE_COLUMN]), &pool, &size)) {
        builder_finish(&reader->builder);
        Size own = size_multiply(&pool, size.numerator, instance->unit);
        if (label == LABEL_OF_ALL)
            is_total = !size_less(own, size_multiply(&pool, instance->largest, size.denominator));
        else
            is_total = instance->count > 1 && !size_is_zero(own) &&
                       size_equal(own, size_multiply(&pool, sum_so_far(totals, instance),
                                                     size.denominator));
    }
    size_pool_free(&pool);
    return is_total;
}
