/* Reading what a command line names as its input. */
#ifndef CHROMABIN_IO_READ_INPUT_H
#define CHROMABIN_IO_READ_INPUT_H

#include "chromabin/base/bundle.h"
#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/read_options.h"
#include "chromabin/lesson/page.h"

/* `input` is a path, "-" for standard input, or the name of a bundled instance. The result and
 * the errors are those of read_bytes(). */
bool read_input(const char *input, const ReadOptions *options, InstanceList *list, Error *error);
/* Takes only a path, and refuses whatever could block or never end: a pipe, a terminal, a device.
 */
bool read_regular_file(const char *path, const ReadOptions *options, InstanceList *list,
                       Error *error);

/* Reading the files that are compiled into the program. */

Instance *bundled_read(const Bundled *bundled, Error *error);

/* The instance that a page plays in place of its lesson's, with its players. The caller frees it.
 * NULL on failure, which includes a page that has none. */
Instance *bundled_watched(const Page *page, Lineup *lineup, Error *error);

#endif
