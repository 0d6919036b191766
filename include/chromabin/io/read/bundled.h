/* Reading the files that are compiled into the program. */
#ifndef CHROMABIN_IO_READ_BUNDLED_H
#define CHROMABIN_IO_READ_BUNDLED_H

#include "chromabin/base/bundle.h"
#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/lesson/page.h"

Instance *bundled_read(const Bundled *bundled, Error *error);

/* The instance that a page plays in place of its lesson's, with its players. The caller frees it.
 * NULL on failure, which includes a page that has none. */
Instance *bundled_watched(const Page *page, Lineup *lineup, Error *error);

#endif
