/* An exhibit as an SVG image. */
#ifndef CHROMABIN_IO_WRITE_EXPORT_SVG_H
#define CHROMABIN_IO_WRITE_EXPORT_SVG_H

#include "chromabin/io/write/exhibit.h"

#include <stdio.h>

void export_svg(FILE *out, const Exhibit *exhibit);

#endif
