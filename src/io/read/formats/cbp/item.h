/* One item of a .cbp file: a color and a size in either order, and perhaps a name. */
#ifndef CHROMABIN_IO_READ_FORMATS_CBP_ITEM_H
#define CHROMABIN_IO_READ_FORMATS_CBP_ITEM_H

#include "io/read/formats/cbp/lexer.h"
#include "io/read/items/reader_state.h"

/* Adds the item that starts at the lexer's token, and moves past it. */
bool cbp_take_item(Reader *reader, Lexer *lexer, Text *buffer);

/* A list of bare numbers may be something else: a table, or sizes after a count or a capacity. */

/* For items that were each read from one number. Fails where another reading is as likely, and
 * remarks on one that is possible. */
bool bare_numbers_check(Reader *reader);
void offer_table(Remedy *remedy, const char *problem);

#endif
