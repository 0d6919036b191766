/* Saving an instance.
 * Errors of the stream are left in it, for the caller's ferror() or fclose(). */
#ifndef CHROMABIN_IO_WRITE_WRITE_CBP_H
#define CHROMABIN_IO_WRITE_WRITE_CBP_H

#include "chromabin/core/instance.h"

#include <stdio.h>

/* A .cbp file that reads back as the same instance, cues, moves and comments included. */
void write_cbp(FILE *out, const Instance *instance);

#endif
