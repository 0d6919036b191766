/* A RoomOrder holds the bins sorted by free room, and then by age. It serves Best Fit. Every
 * operation is O(log bins). */
#ifndef CHROMABIN_CORE_ROOM_ORDER_H
#define CHROMABIN_CORE_ROOM_ORDER_H

#include "chromabin/core/instance.h"

typedef struct RoomOrder RoomOrder;

RoomOrder *room_order_new(void);
void room_order_free(RoomOrder *order);
void room_order_insert(RoomOrder *order, BinId bin, Size room, ColorId top);
/* Removes a bin, which must be in the order with exactly that room. */
void room_order_remove(RoomOrder *order, BinId bin, Size room);
/* Returns the fullest bin that has room for `size` and whose top color is not `avoid`, or NO_BIN.
 * Of equally full bins, it returns the oldest. */
BinId room_order_tightest(const RoomOrder *order, Size size, ColorId avoid);

#endif
