/* A directive is a line like "capacity: 10" in a .cbp file. These functions read directives, and
 * work out which version of the format an instance needs. */
#ifndef CHROMABIN_IO_READ_DIRECTIVES_H
#define CHROMABIN_IO_READ_DIRECTIVES_H

#include "chromabin/core/instance.h"
#include "io/read/reader.h"

enum { CBP_LATEST_VERSION = 5 };

/* Returns the oldest version that can hold the instance, so that as many releases as possible can
 * open the file. */
int cbp_version_of(const Instance *instance);
/* Returns whether the saved file needs a `unit:` line. Durations are saved like 3:45 if they and
 * the capacity are whole seconds. Any other durations are saved as numbers with a stated unit. */
bool cbp_states_unit(const Instance *instance);
/* A witness is saved only while it is a legal packing of all the items. */
bool cbp_states_witness(const Instance *instance);

/* Splits the line, and returns whether it is like "word: value", or is a capacity without its
 * colon. */
bool directive_split(Slice line, Slice *name, Slice *value);
bool directive_is_known(Slice name);
bool directive_apply(Reader *reader, Slice name, Slice value);
/* Returns whether the directive's value is free text, in which a comment needs a blank on both
 * sides of its #. */
bool directive_is_prose(const char *name);
/* Returns the name of the directive that writes this kind of cue. */
const char *directive_of_cue(CueKind kind);

#endif
