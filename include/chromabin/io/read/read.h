/* All of reading. */
#ifndef CHROMABIN_IO_READ_READ_H
#define CHROMABIN_IO_READ_READ_H

#include "chromabin/io/read/bundled.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/read/typed.h"

#endif
