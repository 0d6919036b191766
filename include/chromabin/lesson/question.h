/* Judging answers. The screen and `chromabin grade` both ask here. */
#ifndef CHROMABIN_LESSON_QUESTION_H
#define CHROMABIN_LESSON_QUESTION_H

#include "chromabin/lesson/page.h"

/* What a quiz asks at any step: an 'ask:' with no words of its own. */
Page quiz_page(const Instance *instance, size_t step);

/* Whether the 'right:' of an 'ask:' gives a bin, so that no other is right. */
bool reply_names_bin(const char *reply);

/* Questions count from 1. 0 if the page has none. */
size_t question_number(const Page *page);
size_t question_count(const Instance *instance);
/* Fails if the answer is not of the kind that the question asks for, so that it is no try. */
bool question_accepts(const Page *page, Examiner *examiner, const char *answer, Error *error);
/* The answer is a bin's number, a number, a choice's number, or the letters sent in a task. */
bool question_is_right(const Page *page, Examiner *examiner, const char *answer);
/* Appends a right answer. False if none is found. */
bool question_solve(Text *answer, const Page *page, Examiner *examiner);
/* What stands before an answer in a sentence: "bin ", "choice " or nothing. */
const char *question_noun(const Page *page);
/* "The answer: bin 2. " */
void question_write_answer(Text *text, const Page *page, const char *answer);
/* Says why the answer is right or wrong, without giving the right one away. */
void question_explain(Text *text, const Page *page, Examiner *examiner, const char *answer);

#endif
