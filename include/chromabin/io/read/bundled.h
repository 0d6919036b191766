/* Reading the files that are compiled into the program. */
#ifndef CHROMABIN_IO_READ_BUNDLED_H
#define CHROMABIN_IO_READ_BUNDLED_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/bundle.h"

Instance *bundled_read(const Bundled *bundled, Error *error);

#endif
