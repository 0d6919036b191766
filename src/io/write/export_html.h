/* A show as one web page that needs no other file. Its script only turns the slides. */
#ifndef CHROMABIN_IO_WRITE_EXPORT_HTML_H
#define CHROMABIN_IO_WRITE_EXPORT_HTML_H

#include "chromabin/io/write/show.h"

#include <stdio.h>

bool export_html_check(const Show *show, Error *error);
void export_html(FILE *out, const Show *show);

#endif
