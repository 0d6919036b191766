#include "chromabin/export/export.h"

#include "chromabin/base/memory.h"
#include "export/html.h"
#include "export/svg.h"
#include "export/text.h"
#include "export/tikz.h"

static const ExportFormat formats[] = {
    {"svg", "svg", "for slides and the web", false, export_svg_check, export_svg},
    {"tikz", "tex", "for papers in LaTeX", false, export_tikz_check, export_tikz},
    {"text", "txt", "for mail and notes", false, NULL, export_text},
    {"html", "html", "every step, on a page to hand out", true, export_html_check, export_html},
};

const ExportFormat *export_format_at(size_t index)
{
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}

bool export_check(const ExportFormat *format, const Show *show, Error *error)
{
    return !format->check || format->check(show, error);
}
