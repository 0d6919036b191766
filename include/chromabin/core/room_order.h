/* The bins sorted by free room, then by age. Every operation is O(log bins). */
#ifndef CHROMABIN_CORE_ROOM_ORDER_H
#define CHROMABIN_CORE_ROOM_ORDER_H

#include "chromabin/core/instance.h"

typedef struct RoomOrder RoomOrder;

RoomOrder *room_order_new(void);
void room_order_free(RoomOrder *order);
void room_order_insert(RoomOrder *order, BinId bin, Size room, ColorId top);
/* The bin must be there, with that room. */
void room_order_remove(RoomOrder *order, BinId bin, Size room);
/* The first bin with room for `size` whose top is not `avoid`, or NO_BIN. */
BinId room_order_tightest(const RoomOrder *order, Size size, ColorId avoid);

#endif
