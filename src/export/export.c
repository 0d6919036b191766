/* This file lists the export formats, and reads the list of parts that an export shows. A part
 * is a piece of the picture that can be hidden, and Parts is a set with one bit for each. */
#include "chromabin/export/export.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/panel_kinds.h"
#include "export/formats.h"

#include <strings.h>

static const ExportFormat formats[] = {
    {"svg", .extension = "svg", .summary = "for slides and the web", .check = export_svg_check,
     .write = export_svg},
    {"tikz", .extension = "tex", .summary = "for papers in LaTeX", .check = export_tikz_check,
     .write = export_tikz},
    {"text", .extension = "txt", .summary = "for mail and notes", .write = export_text},
    {"html", .extension = "html", .summary = "every step, on a page to hand out",
     .is_sequence = true, .check = export_html_check, .write = export_html},
};

const ExportFormat *export_format_at(size_t index)
{
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}

bool export_check(const ExportFormat *format, const ExportRequest *request, Text *notes,
                  Error *error)
{
    static const Part of_screen[] = {PART_CHART, PART_TIMELINE};
    for (size_t i = 0; request->names_parts && i < COUNT_OF(of_screen); i++)
        if (request->presentation.asked & parts_of(of_screen[i]))
            text_add(notes, "'%s' is a part of the screen only\n", part_name(of_screen[i]));
    return !format->check || format->check(request, notes, error);
}

/* The parts from `first` to `last` are the contents of the panel. Naming any of the contents adds
 * the panel, and naming the panel alone adds all of its contents. */
static Parts with_panel(Parts parts, Part panel, Part first, Part last)
{
    Parts contents = parts_of(last + 1) - parts_of(first);
    if (parts & contents)
        return parts | parts_of(panel);
    if (parts & parts_of(panel))
        return parts | contents;
    return parts;
}

bool request_name_parts(ExportRequest *request, const char *list, Error *error)
{
    Parts parts = 0;
    if (strcasecmp(list, "none") != 0 && !parts_named(list, &parts, error))
        return false;
    request->names_parts = true;
    request->presentation.asked = parts == all_parts() ? extra_panels_in_all() : parts;
    parts = with_panel(parts, PART_COLORS, PART_N, PART_GAUGES);
    parts = with_panel(parts, PART_INVARIANTS, PART_MAIN, PART_PROMISE);
    /* The table brings its arrows, and the invariants bring the marks of violations (PART_LOST).
     * The tape of items and the places that the next item takes away both need the items to
     * come. */
    if (parts & parts_of(PART_COLORS))
        parts |= parts_of(PART_CHANGES);
    if (parts & parts_of(PART_INVARIANTS))
        parts |= parts_of(PART_LOST);
    if (parts & (parts_of(PART_TAPE) | parts_of(PART_LOSSES)))
        parts |= parts_of(PART_FUTURE);
    request->presentation.hidden = all_parts() & ~parts & ~parts_of(PART_PLAYER);
    return true;
}
