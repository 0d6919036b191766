#ifndef CHROMABIN_IO_READ_DIRECTIVES_H
#define CHROMABIN_IO_READ_DIRECTIVES_H

#include "chromabin/core/instance.h"
#include "io/read/reader.h"

/* The versions of the .cbp format, and what each one adds. */

enum { CBP_LATEST_VERSION = 5 };

/* The oldest version that can hold the instance, so that as many releases as possible open it. */
int cbp_version_of(const Instance *instance);
/* Whole seconds are saved like 3:45, if the capacity is one such. Any other durations are numbers,
 * under a `unit:`. */
bool cbp_states_unit(const Instance *instance);
/* A witness is saved only while it is a legal packing of all the items. */
bool cbp_states_witness(const Instance *instance);

/* The "name: value" lines of a .cbp file. */

/* Whether the line is "word: …", or a capacity without its colon. */
bool directive_split(Slice line, Slice *name, Slice *value);
bool directive_is_known(Slice name);
bool directive_apply(Reader *reader, Slice name, Slice value);
/* Whether its value is free text, in which a comment needs a blank on both sides of its #. */
bool directive_is_prose(const char *name);
/* The directive that writes a kind of cue. */
const char *directive_of_cue(CueKind kind);

#endif
