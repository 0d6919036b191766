/* The command `export` draws steps of a run, or the pages of a lesson, as SVG, TikZ, HTML or text.
 * This file turns the options into one ExportRequest for each input, and records the runs that the
 * request needs. The drawing is done in src/export.
 *
 * A lineup is a list of players. A cue is a directive between two items of a file, which may name
 * the players. A step of a lesson may have several pages. A sequence draws every page of its steps,
 * and any other request draws only the last page. */
#include "chromabin/export/export.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/lesson/page.h"
#include "chromabin/picture/run.h"
#include "chromabin/players/match.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"

#include <stdlib.h>
#include <string.h>

static const ExportFormat *choose_format(const Arguments *arguments, Error *error)
{
    if (!option_required(arguments, OPTION_FORMAT, error))
        return NULL;
    for (size_t i = 0; export_format_at(i); i++)
        if (strcmp(export_format_at(i)->name, arguments->values[OPTION_FORMAT]) == 0)
            return export_format_at(i);
    error_set(error, "unknown format '%.40s'; choose svg, tikz, text or html",
              arguments->values[OPTION_FORMAT]);
    return NULL;
}

/* Reads a number and advances the text past it. Leaves the step as it is if the text starts with no
 * digit. */
static void read_step(const char **text, size_t *step)
{
    size_t digits = strspn(*text, "0123456789");
    if (digits > 0)
        *step = (size_t)strtoull(*text, NULL, 10);
    *text += digits;
}

/* Reads a range of steps, which is "3-7", "3-", "-7", or "3" for that step alone. */
static bool read_steps(const char *text, size_t count, ExportRequest *request, Error *error)
{
    const char *at = text;
    read_step(&at, &request->first);
    if (*at == '-') {
        at++;
        read_step(&at, &request->last);
    } else {
        request->last = request->first;
    }
    bool is_well_formed = *text && !*at;
    if (!is_well_formed || request->first > request->last || request->last > count)
        return FAIL(error, "--steps needs A-B with 0 <= A <= B <= %zu, not '%.40s'", count, text);
    return true;
}

static bool choose_steps(const Arguments *arguments, const Instance *instance,
                         const ExportFormat *format, ExportRequest *request, Error *error)
{
    const char *steps = arguments->values[OPTION_STEPS];
    request->is_sequence |= steps || format->is_sequence;
    request->last = instance->count;
    if (!options_exclude(arguments, OPTION_STEP, OPTION_STEPS, error) ||
        !input_step(arguments, instance, &request->last, error))
        return false;
    request->first = request->is_sequence && !arguments->values[OPTION_STEP] ? 0 : request->last;
    return !steps || read_steps(steps, instance->count, request, error);
}

/* Adds the players that a page names, as many as fit side by side. */
static bool add_cued(Lineup *lineup, const Page *page, Error *error)
{
    Lineup cued;
    if (!page_lineup(page, &cued, error))
        return false;
    for (size_t i = 0; i < MIN(cued.count, RUN_LIMIT); i++) {
        if (lineup_find(lineup, &cued.players[i]) < lineup->count)
            continue;
        if (lineup->count == PLAYER_LIMIT)
            return FAIL(error, "the file names more than %d algorithms; choose with -a",
                        PLAYER_LIMIT);
        lineup->players[lineup->count++] = cued.players[i];
    }
    return true;
}

static bool choose_players(const Arguments *arguments, const Instance *instance,
                           ExportRequest *request, Error *error)
{
    request->follows_cues = arguments->algorithms.count == 0;
    if (!request->follows_cues) {
        if (!input_lineup(arguments, instance, &request->lineup, error))
            return false;
        if (request->lineup.count > RUN_LIMIT)
            return FAIL(error,
                        "at most %d algorithms fit side by side, and -a names %zu; give fewer",
                        RUN_LIMIT, request->lineup.count);
        return true;
    }
    for (size_t step = request->first; step <= request->last; step++) {
        /* A cue that follows a step's last page takes effect at the next step. */
        if (step > request->first && !instance_has_cue(instance, step, CUE_ALGORITHM) &&
            !instance_has_cue(instance, step - 1, CUE_ALGORITHM))
            continue;
        size_t pages = page_count(instance, step);
        for (size_t index = request->is_sequence ? 0 : pages - 1; index < pages; index++) {
            Page page = page_at(instance, step, index);
            if (!add_cued(&request->lineup, &page, error))
                return false;
        }
    }
    return true;
}

/* Records each player's run, and makes sure that the user's invariant raises no error on it. The
 * caller frees the histories. */
static bool record_all(const Arguments *arguments, const Instance *instance, ExportRequest *request,
                       History **histories, Error *error)
{
    size_t reached = request->first; /* A person's run may end before the last item. */
    bool ok = true;
    console_note_reading(instance);
    for (size_t i = 0; ok && i < request->lineup.count; i++) {
        request->named[i] = request->lineup.players[i];
        histories[i] = input_record(arguments, instance, &request->named[i], error);
        request->histories[i] = histories[i];
        ok = histories[i] != NULL;
        if (ok && request->invariant) {
            Failures failures = {0};
            ok = failures_find(&failures, request->invariant, histories[i], NULL, error);
            failures_free(&failures);
        }
        if (ok)
            reached = MAX(reached, histories[i]->count);
    }
    request->last = MIN(request->last, reached);
    return ok;
}

static bool write_document(const ExportFormat *format, const ExportRequest *request, Error *error)
{
    Text notes = {0};
    bool ok = export_check(format, request, &notes, error);
    for (const char *note = text_string(&notes); ok && *note; note = strchr(note, '\n') + 1)
        console_print(stderr, "chromabin: %.*s\n", (int)strcspn(note, "\n"), note);
    text_free(&notes);
    if (ok)
        format->write(stdout, request);
    return ok;
}

/* Writes all the instances as one document. `common` holds the settings that the options give for
 * every input. */
static bool export_all(const Arguments *arguments, const InstanceList *list,
                       const ExportFormat *format, const ExportRequest *common, Error *error)
{
    ExportRequest *requests = NEW(ExportRequest, list->count);
    History **histories = NEW(History *, list->count * PLAYER_LIMIT);
    bool ok = true;
    for (size_t i = 0; ok && i < list->count; i++) {
        const Instance *instance = list->instances[i];
        requests[i] = *common;
        requests[i].is_sequence = list->count > 1 || common->has_answers;
        requests[i].next = i + 1 < list->count ? &requests[i + 1] : NULL;
        ok = choose_steps(arguments, instance, format, &requests[i], error) &&
             choose_players(arguments, instance, &requests[i], error) &&
             record_all(arguments, instance, &requests[i], histories + i * PLAYER_LIMIT, error);
        if (!ok && list->count > 1)
            error_append(error, " (in %s)", instance->path);
    }
    if (ok)
        ok = write_document(format, requests, error);
    for (size_t i = 0; i < list->count * PLAYER_LIMIT; i++)
        history_free(histories[i]);
    free((void *)histories);
    free(requests);
    return ok;
}

static Status run(const Arguments *arguments, Error *error)
{
    ExportRequest request = {.has_answers = arguments->values[OPTION_ANSWERS] != NULL};
    const char *view = arguments->values[OPTION_VIEW], *overlay = arguments->values[OPTION_OVERLAY],
               *parts = arguments->values[OPTION_SHOW];
    const ExportFormat *format = choose_format(arguments, error);
    if (!format)
        return STATUS_BAD;
    if (view && !view_named(view, &request.presentation.view, error))
        return STATUS_BAD;
    if (overlay && !overlay_named(overlay, &request.presentation.overlay, error))
        return STATUS_BAD;
    if (parts && !request_name_parts(&request, parts, error))
        return STATUS_BAD;
    if (!input_invariant(arguments, &request.invariant, error))
        return STATUS_BAD;
    InstanceList list = {0};
    bool ok = input_read_each(arguments, &list, error) &&
              export_all(arguments, &list, format, &request, error);
    instance_list_free(&list);
    condition_free(request.invariant);
    return status_of(ok);
}

const Command export_command = {
    .name = "export",
    .synopsis = "INPUT... [-a ALG,...] [--step K | --steps A-B] --format FORMAT",
    .summary = "draw a packing or a lesson for slides, a paper or a handout",
    .examples = "  chromabin export why-case-2 -a greedy --step 18 --format svg > slide.svg\n"
                "  chromabin export radio -a opt --format tikz > figure.tex\n"
                "  chromabin export why-case-2 -a baf,greedy --steps 16-20 --format tikz > f.tex\n"
                "  chromabin export lesson-5 --answers --format html > handout.html\n"
                "  chromabin export lecture --format tikz > slides.tex\n",
    .options = INPUT_OPTIONS | WITH(ALGORITHM) | WITH(STEP) | WITH(STEPS) | WITH(FORMAT) |
               WITH(VIEW) | WITH(SHOW) | WITH(OVERLAY) | WITH(TIME_LIMIT) | WITH(ASCII) |
               WITH(INVARIANT) | WITH(ANSWERS),
    .most_operands = SIZE_MAX,
    .run = run,
};
