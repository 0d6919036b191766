/* All of writing. */
#ifndef CHROMABIN_IO_WRITE_WRITE_H
#define CHROMABIN_IO_WRITE_WRITE_H

#include "chromabin/core/moment.h"
#include "chromabin/io/write/atomic_file.h"
#include "chromabin/io/write/write_cbp.h"
#include "chromabin/io/write/write_csv.h"
#include "chromabin/io/write/write_json.h"
#include "chromabin/io/write/write_lp.h"

#endif
