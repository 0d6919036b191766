/* An exhibit as a TikZ picture. */
#ifndef CHROMABIN_IO_WRITE_EXPORT_TIKZ_H
#define CHROMABIN_IO_WRITE_EXPORT_TIKZ_H

#include "chromabin/io/write/exhibit.h"

#include <stdio.h>

void export_tikz(FILE *out, const Exhibit *exhibit);

#endif
