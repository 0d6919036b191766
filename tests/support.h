/* What the suites share. */
#ifndef CHROMABIN_TESTS_SUPPORT_H
#define CHROMABIN_TESTS_SUPPORT_H

#include "chromabin/core/history.h"
#include "chromabin/players/match.h"
#include "chromabin/players/player.h"

#include <check.h>
#include <stdio.h>
#include <string.h>

/* Every suite has one test case, to which this adds. */
TCase *suite_case(Suite *suite);
/* Runs the suites, each test in a process of its own and with an empty XDG_STATE_HOME. Returns the
 * exit status. */
int run_suites(Suite *(*const *suites)(void), size_t count);
/* Makes an empty folder both the current one and HOME. It is removed after the last test. */
void enter_empty_home(void);
void write_text_file(const char *path, const char *text);

#define assert_contains(text, part)                                                                \
    ck_assert_msg(strstr(text, part), "no \"%s\" in:\n%.1500s", part, text)
#define assert_ok(call, error) ck_assert_msg(call, "%s", (error).message)

/* Lasts as long as the test. */
RuleCache *test_rules(void);

/* Saves the source as mine.lua, in the current folder. A test may do this once. */
Player player_of_source(const char *source);

/* These fail the test if the input is refused. */
Instance *instance_of_text(const char *cbp);
Instance *instance_of_letters(const char *letters);
Instance *instance_of_bundled(const char *name);
/* A seeded instance that is hard on ties: few sizes, zeros among them, and runs of one color. */
Instance *awkward_instance(uint64_t seed, size_t most_items);

/* Packs, and checks the packing with the independent validator. The caller frees the assignment. */
Outcome validated_outcome(const Instance *instance, const char *algorithm);
size_t bins_used(const Instance *instance, const char *algorithm);
History *history_of(const Instance *instance, const char *algorithm);

typedef struct {
    Instance *instance;
    History *history;
    HistoryCursor cursor;
    Player player;
} TestRun;

/* Takes the instance. A step past the end means the end. */
TestRun test_run_of(Instance *instance, const char *algorithm, size_t step);
void test_run_free(TestRun *run);

/* The items as "black 1/3,white 0", and the initials of their colors. The caller frees these. */
char *items_as_text(const Instance *instance);
char *items_as_letters(const Instance *instance);

#endif
