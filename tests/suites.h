#ifndef CHROMABIN_TESTS_SUITES_H
#define CHROMABIN_TESTS_SUITES_H

#include <check.h>

/* Of the library. */
Suite *size_suite(void);
Suite *indexes_suite(void);
Suite *history_suite(void);
Suite *rules_suite(void);
Suite *players_suite(void);
Suite *read_suite(void);
Suite *write_suite(void);
Suite *lessons_suite(void);
Suite *constructions_suite(void);
Suite *optimum_suite(void);
Suite *evidence_suite(void);

/* Of the built program. */
Suite *commands_suite(void);
Suite *watching_suite(void);
Suite *classroom_suite(void);
Suite *terminals_suite(void);

#endif
