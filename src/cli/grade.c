/* The command `grade` judges the answers that students saved from a lesson, and prints a CSV row
 * for each student's file. A bundled lesson may have changed since a student took it, so its
 * earlier editions are bundled too, as answer keys. */
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/lesson/answers.h"
#include "cli/command.h"
#include "cli/input.h"

#include <stdlib.h>

enum { SECONDS_A_FILE = 5 };

typedef struct {
    Instance *key; /* This is NULL for the current edition of the lesson. */
    LessonRun runs;
} Edition;

/* A grader holds the lesson, followed by its earlier editions if the lesson is bundled. */
typedef struct {
    Edition *editions;
    size_t count, allocated;
    Player quizzed; /* A quiz asks for the moves of this player. */
} Grader;

static void add_edition(Grader *grader, const Instance *lesson, Instance *key)
{
    RESERVE(grader->editions, grader->allocated, grader->count + 1);
    grader->editions[grader->count++] = (Edition){.key = key, .runs = {.instance = lesson}};
}

static Grader grader_new(const Instance *lesson, const Player *quizzed)
{
    Grader grader = {.quizzed = *quizzed};
    add_edition(&grader, lesson, NULL);
    /* A lesson that comes from a file is not bundled, so it has no earlier editions. */
    if (file_stamp(lesson->path).is_regular)
        return grader;
    for (const BundledFile *each = bundled_answer_keys; each->name; each++) {
        if (strcmp(each->name, lesson->path) != 0)
            continue;
        Error error;
        Instance *key = bundled_read(each, &error);
        if (key)
            add_edition(&grader, key, key);
    }
    return grader;
}

static void grader_free(Grader *grader)
{
    for (size_t i = 0; i < grader->count; i++) {
        lesson_run_free(&grader->editions[i].runs);
        instance_free(grader->editions[i].key);
    }
    free(grader->editions);
}

/* This is a Progress callback, whose context points to the deadline. */
static bool is_in_time(void *context, const char *task, size_t done, size_t total)
{
    (void)task, (void)done, (void)total;
    return clock_now() < *(const double *)context;
}

/* Reads a student's file. No file may stall the grading of a class, so reading has a time limit and
 * accepts only a regular file. The exception is a pipe that the teacher names as "-" or by a path
 * in /dev. */
static bool read_answers(const char *path, InstanceList *list, Error *error)
{
    double deadline = clock_now() + SECONDS_A_FILE;
    ReadOptions options = {.layout = "cbp", .skips_runs = true};
    if (strcmp(path, "-") == 0 || strncmp(path, "/dev/", strlen("/dev/")) == 0 ||
        !file_stamp(path).exists)
        return read_input(path, &options, list, error);
    Progress time_limit = {is_in_time, &deadline};
    options.progress = &time_limit;
    return read_regular_file(path, &options, list, error);
}

/* Grades a file by the edition that it resembles most. In a tie, the newest edition is used. */
static bool judge(Grader *grader, Instance *student, Grade *grade, Error *error)
{
    LessonRun *best = &grader->editions[0].runs;
    LessonMatch most = LESSON_MATCH_NONE;
    for (size_t i = 0; i < grader->count; i++) {
        LessonMatch likeness = grade_match_lesson(grader->editions[i].runs.instance, student);
        if (likeness > most) {
            best = &grader->editions[i].runs;
            most = likeness;
        }
    }
    return grade_answers(best, &grader->quizzed, student, grade, error);
}

/* Prints a file's row, even if the file cannot be graded. Returns whether the file was graded. */
static bool grade_file(Grader *grader, const char *path)
{
    InstanceList list = {0};
    Grade grade = {0};
    Error error;
    bool is_graded = false;
    if (!read_answers(path, &list, &error)) {
        write_grade_csv(stdout, path, "broken", NULL, error.message);
    } else if (!judge(grader, list.instances[0], &grade, &error)) {
        write_grade_csv(stdout, path, "other lesson", NULL, error.message);
    } else {
        write_grade_csv(stdout, path, "graded", &grade, "");
        is_graded = true;
    }
    fflush(stdout);
    text_free(&grade.marks);
    instance_list_free(&list);
    return is_graded;
}

static bool grade_class(const Arguments *arguments, const Instance *lesson, const Player *quizzed)
{
    Grader grader = grader_new(lesson, quizzed);
    bool all_graded = true;
    if (!arguments->values[OPTION_NO_HEADER])
        write_grade_csv_header(stdout);
    for (size_t i = 1; i < arguments->operand_count; i++)
        all_graded &= grade_file(&grader, arguments->operands[i]);
    grader_free(&grader);
    return all_graded;
}

static Status run(const Arguments *arguments, Error *error)
{
    if (arguments->operand_count < 2)
        return status_of(
            FAIL(error, "give the lesson, and then the files that its students saved"));
    InstanceList list = {0};
    Player quizzed;
    Status status = STATUS_BAD;
    if (input_read(arguments, 0, &list, error) &&
        input_player(arguments, list.instances[0], &quizzed, error))
        status =
            grade_class(arguments, list.instances[0], &quizzed) ? STATUS_DONE : STATUS_NEGATIVE;
    instance_list_free(&list);
    return status;
}

const Command grade_command = {
    .name = "grade",
    .synopsis = "LESSON ANSWERS...",
    .summary = "grade the answers that students saved, with a CSV row for each",
    .examples = "  chromabin grade lesson-4 handed-in/*.cbp > marks.csv\n"
                "  chromabin grade why-case-2 quiz/*.cbp -a baf\n",
    .options = (INPUT_OPTIONS & ~WITH(LETTERS)) | WITH(ALGORITHM) | WITH(NO_HEADER),
    .unlisted = INPUT_OPTIONS,
    .most_operands = SIZE_MAX,
    .run = run,
};
