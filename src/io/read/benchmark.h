/* These functions detect and read the layouts of the classical bin packing benchmarks, OR-Library
 * and BPPLIB. Their items have no color. */
#ifndef CHROMABIN_IO_READ_BENCHMARK_H
#define CHROMABIN_IO_READ_BENCHMARK_H

#include "io/read/reader.h"

/* Each of these functions reads the reader's whole text. */
bool read_orlib(Reader *reader);
bool read_bpplib(Reader *reader);

typedef enum { LAYOUT_DIFFERS, LAYOUT_MATCHES, LAYOUT_UNCLEAR } LayoutMatch;

bool looks_like_orlib(Slice text);
/* Sets the reader's error, which says why, if the result is LAYOUT_UNCLEAR. */
LayoutMatch match_bpplib(Reader *reader);

#endif
