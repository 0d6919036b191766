/* The versions of the .cbp format, and what each one adds. */
#ifndef CHROMABIN_IO_READ_FORMATS_CBP_VERSION_H
#define CHROMABIN_IO_READ_FORMATS_CBP_VERSION_H

#include "chromabin/core/instance.h"

enum { CBP_LATEST_VERSION = 5 };

/* The oldest version that can hold the instance, so that as many releases as possible open it. */
int cbp_version_of(const Instance *instance);
/* Whole seconds are saved like 3:45, if the capacity is one such. Any other durations are numbers,
 * under a `unit:`. */
bool cbp_states_unit(const Instance *instance);
/* A witness is saved only while it is a legal packing of all the items. */
bool cbp_states_witness(const Instance *instance);

#endif
