/* The "name: value" lines of a .cbp file. */
#ifndef CHROMABIN_IO_READ_FORMATS_CBP_DIRECTIVES_H
#define CHROMABIN_IO_READ_FORMATS_CBP_DIRECTIVES_H

#include "io/read/items/reader_state.h"

/* Whether the line is "word: …", or a capacity without its colon. */
bool directive_split(Slice line, Slice *name, Slice *value);
bool directive_is_known(Slice name);
bool directive_apply(Reader *reader, Slice name, Slice value);
/* Whether its value is free text, in which a comment needs a blank on both sides of its #. */
bool directive_is_prose(const char *name);
/* The directive that writes a kind of cue. */
const char *directive_of_cue(CueKind kind);

#endif
