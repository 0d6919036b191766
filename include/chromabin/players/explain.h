/* All the explanations. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_H
#define CHROMABIN_PLAYERS_EXPLAIN_H

#include "chromabin/players/explain_bin.h"
#include "chromabin/players/explain_move.h"
#include "chromabin/players/explain_verdict.h"

#endif
