#include "io/read/formats/table/totals.h"

#include "chromabin/base/memory.h"
#include "io/read/items/sizes.h"

typedef enum { NO_LABEL, LABEL_AND_MORE, LABEL_OF_ALL, LABEL_OF_SOME } Label;

/* The "time" of "Total time", as against the "Recall" of "Total Recall". */
static bool names_quantity(Slice words)
{
    return words.length > 0 &&
           (strchr("([0123456789", *words.start) || column_is_named_as_time(words) ||
            column_naming(words, SIZE_COLUMN, &(ReadOptions){0}) != NAMED_NOT);
}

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
    return slice_starts_with(cell, "total ") &&
                   names_quantity(slice_trimmed(slice_from(cell, strlen("total "))))
               ? LABEL_AND_MORE
               : NO_LABEL;
}

bool is_label_of_total(Slice cell)
{
    return label_of(cell) != NO_LABEL;
}

/* The cells of a row, other than its size, that are not figures. */
typedef struct {
    Label label;
    size_t blanks, words;
} Wording;

static Wording wording_of(const Row *row, const Columns *columns, size_t width)
{
    Wording wording = {NO_LABEL, 0, 0};
    for (size_t column = 0; column < width; column++) {
        Slice cell = row_cell(row, column);
        if (column == columns->of[SIZE_COLUMN] || column == columns->of[UNIT_COLUMN] ||
            is_digit(*cell.start))
            continue;
        if (wording.label == NO_LABEL && label_of(cell) != NO_LABEL)
            wording.label = label_of(cell);
        else if (cell.length > 0 && !slice_is(cell, "-"))
            wording.words++;
        else
            wording.blanks += column != columns->of[COUNT_COLUMN];
    }
    return wording;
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

/* A track or an artist may be named "Total". So the row must have no other word, and its size must
 * bear the label out: it is the sum, or fits no bin; or cells are blank, and no item is larger. */
static bool size_is_total(Totals *totals, Reader *reader, Slice cell, Wording wording)
{
    Instance *instance = reader->instance;
    SizePool pool = {0};
    Ratio size;
    bool is_total = wording.label != NO_LABEL;
    if (wording.label != LABEL_OF_SOME && reader_peek(reader, cell, &pool, &size)) {
        builder_finish(&reader->builder);
        Size own = size_multiply(&pool, size.numerator, instance->unit);
        bool is_sum = !size_is_zero(own) &&
                      size_equal(own, size_multiply(&pool, sum_so_far(totals, instance),
                                                    size.denominator)),
             is_largest =
                 !size_less(own, size_multiply(&pool, instance->largest, size.denominator)),
             is_oversized =
                 size_less(size_multiply(&pool, instance->capacity, size.denominator), own);
        is_total = wording.label == NO_LABEL
                       ? is_sum && instance->count > 1
                       : is_sum || (is_largest && (is_oversized || wording.blanks > 0));
    }
    size_pool_free(&pool);
    return is_total;
}

bool row_is_total(Totals *totals, Reader *reader, const Columns *columns, const Row *header,
                  const Row *row)
{
    Wording wording = wording_of(row, columns, header->width);
    bool is_unlabelled = columns->of[NAME_COLUMN] != NO_COLUMN &&
                         row_cell(row, columns->of[NAME_COLUMN]).length == 0 &&
                         row_cell(row, columns->of[COLOR_COLUMN]).length == 0;
    if (reader->instance->count == 0 || wording.words > 0 ||
        (wording.label == NO_LABEL && !is_unlabelled))
        return false;
    if (size_is_total(totals, reader, row_cell(row, columns->of[SIZE_COLUMN]), wording))
        return true;
    if (wording.label != NO_LABEL && totals->lookalikes++ == 0)
        remarks_add(&reader->remarks, "line %zu is not the sum of those above, so it is an item",
                    row->line);
    return false;
}
