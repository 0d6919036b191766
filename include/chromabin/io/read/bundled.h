/* Reading the files that are compiled into the program. */
#ifndef CHROMABIN_IO_READ_BUNDLED_H
#define CHROMABIN_IO_READ_BUNDLED_H

#include "chromabin/base/bundle.h"
#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

Instance *bundled_read(const Bundled *bundled, Error *error);

#endif
