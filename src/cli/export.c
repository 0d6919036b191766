#include "chromabin/io/write/export.h"

#include "cli/command.h"
#include "cli/input.h"

#include <string.h>

static const ExportFormat *choose_format(const Arguments *arguments, Error *error)
{
    if (!option_required(arguments, OPTION_FORMAT, error))
        return NULL;
    for (size_t i = 0; export_format_at(i); i++)
        if (strcmp(export_format_at(i)->name, arguments->values[OPTION_FORMAT]) == 0)
            return export_format_at(i);
    error_set(error, "unknown format '%.40s'; choose svg, tikz or text",
              arguments->values[OPTION_FORMAT]);
    return NULL;
}

static Status run(const Arguments *arguments, Error *error)
{
    BinView view = VIEW_AUTO;
    const ExportFormat *format = choose_format(arguments, error);
    if (!format || (arguments->values[OPTION_VIEW] &&
                    !view_named(arguments->values[OPTION_VIEW], &view, error)))
        return STATUS_BAD;
    Instance *instance = input_read_one(arguments, error);
    size_t step = instance ? instance->count : 0;
    Player player;
    History *history = instance && input_step(arguments, instance, &step, error)
                           ? input_record(arguments, instance, &player, error)
                           : NULL;
    Status status = status_of(history != NULL);
    if (history) {
        Moment moment = moment_new(history);
        moment_seek(&moment, step);
        format->write(stdout, &(Exhibit){&moment, &player, view});
        moment_free(&moment);
    }
    history_free(history);
    instance_free(instance);
    return status;
}

const Command export_command = {
    .name = "export",
    .synopsis = "INPUT [-a ALG] [--step K] --format svg|tikz|text",
    .summary = "draw the packing at a step, for slides or a paper",
    .examples = "  chromabin export why-case-2 -a greedy --step 18 --format svg > slide.svg\n"
                "  chromabin export radio -a opt --format tikz > figure.tex\n",
    .options = INPUT_OPTIONS | WITH(ALGORITHM) | WITH(STEP) | WITH(FORMAT) | WITH(VIEW) |
               WITH(TIME_LIMIT) | WITH(ASCII),
    .most_operands = 1,
    .run = run,
};
