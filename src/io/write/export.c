#include "chromabin/io/write/export.h"

#include "chromabin/base/memory.h"
#include "io/write/export_svg.h"
#include "io/write/export_text.h"
#include "io/write/export_tikz.h"

static const ExportFormat formats[] = {
    {"svg", "svg", "for slides and the web", export_svg},
    {"tikz", "tex", "for papers in LaTeX", export_tikz},
    {"text", "txt", "for mail and notes", export_text},
};

const ExportFormat *export_format_at(size_t index)
{
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}
