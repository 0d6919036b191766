/* pack --follow: a row of the schedule for each item, as it arrives. */
#ifndef CHROMABIN_CLI_PACK_FOLLOW_H
#define CHROMABIN_CLI_PACK_FOLLOW_H

#include "cli/options.h"

/* Goes on until the input ends, the output's reader leaves, or SIGINT or SIGTERM comes. Also fails
 * if a line was left out. */
bool pack_follow(const Arguments *arguments, Error *error);

#endif
