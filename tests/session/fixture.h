/* Sessions for tests. */
#ifndef CHROMABIN_TESTS_SESSION_FIXTURE_H
#define CHROMABIN_TESTS_SESSION_FIXTURE_H

#include "chromabin/session/launch.h"
#include "support.h"

/* Takes the instance over. `players` is a list as after -a. */
LaunchOptions launch_with(Instance *instance, const char *players, size_t step);
Session session_with(Instance *instance, const char *players, size_t step);
/* The instance as a .cbp file. The caller frees it. */
char *cbp_of(const Instance *instance);
/* What a save of the session would be opened to, by a new process. */
Session session_reopened(const Session *session);
/* The items, and each run's bin for each. A packing that the search may yet improve is left out.
 * The caller frees it. */
char *runs_as_text(const Session *session);

#endif
