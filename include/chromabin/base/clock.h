/* The time, for deadlines and animation. */
#ifndef CHROMABIN_BASE_CLOCK_H
#define CHROMABIN_BASE_CLOCK_H

/* Seconds on a clock that never goes back. */
double clock_now(void);

#endif
