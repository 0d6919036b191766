/* A list of bare numbers may be something else: a table, or sizes after a count or a capacity. */
#ifndef CHROMABIN_IO_READ_FORMATS_CBP_BARE_NUMBERS_H
#define CHROMABIN_IO_READ_FORMATS_CBP_BARE_NUMBERS_H

#include "io/read/items/reader_state.h"

/* For items that were each read from one number. Fails where another reading is as likely, and
 * remarks on one that is possible. */
bool bare_numbers_check(Reader *reader);
void offer_table(Remedy *remedy, const char *problem);

#endif
