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
    Instance *key; /* NULL for the lesson as it is now */
    LessonRun runs;
} Edition;

/* The lesson, and then its earlier editions if it is bundled. */
typedef struct {
    Edition *editions;
    size_t count, allocated;
    Player quizzed;
} Grader;

static void add_edition(Grader *grader, const Instance *lesson, Instance *key)
{
    RESERVE(grader->editions, grader->allocated, grader->count + 1);
    grader->editions[grader->count++] = (Edition){key, {.instance = lesson}};
}

static Grader grader_new(const Instance *lesson, const Player *quizzed)
{
    Grader grader = {.quizzed = *quizzed};
    add_edition(&grader, lesson, NULL);
    if (file_stamp(lesson->path).is_regular)
        return grader;
    for (const Bundled *each = bundled_answer_keys; each->name; each++) {
        Error error;
        Instance *key = strcmp(each->name, lesson->path) == 0 ? bundled_read(each, &error) : NULL;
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

/* The context is the deadline. */
static bool is_in_time(void *context, const char *task, size_t done, size_t total)
{
    (void)task, (void)done, (void)total;
    return clock_now() < *(const double *)context;
}

/* No file may stall the class. A pipe is read only if it is the teacher's own. */
static bool read_answers(const char *path, InstanceList *list, Error *error)
{
    double deadline = clock_now() + SECONDS_A_FILE;
    ReadOptions options = {
        .layout = "cbp", .skips_runs = true, .progress = &(Progress){is_in_time, &deadline}};
    if (strcmp(path, "-") == 0 || strncmp(path, "/dev/", 5) == 0 || !file_stamp(path).exists)
        options.progress = NULL;
    return (options.progress ? read_regular_file : read_input)(path, &options, list, error);
}

/* By the edition that the file is most like, and of several by the newest. */
static bool judge(Grader *grader, Instance *student, Grade *grade, Error *error)
{
    LessonRun *best = &grader->editions[0].runs;
    Likeness most = LIKENESS_NONE;
    for (size_t i = 0; i < grader->count; i++) {
        Likeness likeness = grade_likeness(grader->editions[i].runs.instance, student);
        best = likeness > most ? &grader->editions[i].runs : best;
        most = MAX(most, likeness);
    }
    return grade_answers(best, &grader->quizzed, student, grade, error);
}

/* A file that cannot be graded gets its row too. Returns whether it could. */
static bool grade_file(Grader *grader, const char *path)
{
    InstanceList list = {0};
    Grade grade = {0};
    Error error;
    const char *status = !read_answers(path, &list, &error)                  ? "broken"
                         : !judge(grader, list.instances[0], &grade, &error) ? "other lesson"
                                                                             : NULL;
    write_grade_csv(stdout, path, status ? status : "graded", status ? NULL : &grade,
                    status ? error.message : "");
    fflush(stdout);
    text_free(&grade.marks);
    instance_list_free(&list);
    return status == NULL;
}

static bool grade_class(const Arguments *arguments, const Instance *lesson, const Player *quizzed)
{
    Grader grader = grader_new(lesson, quizzed);
    bool are_all = true;
    if (!arguments->values[OPTION_NO_HEADER])
        write_grade_csv_header(stdout);
    for (size_t i = 1; i < arguments->operand_count; i++)
        are_all &= grade_file(&grader, arguments->operands[i]);
    grader_free(&grader);
    return are_all;
}

static Status run(const Arguments *arguments, Error *error)
{
    if (arguments->operand_count < 2)
        return status_of(
            FAIL(error, "give the lesson, and then the files that its students saved"));
    InstanceList list = {0};
    Player quizzed;
    bool ok = input_read(arguments, 0, &list, error) &&
              input_player(arguments, list.instances[0], &quizzed, error);
    bool are_all = ok && grade_class(arguments, list.instances[0], &quizzed);
    instance_list_free(&list);
    return !ok ? STATUS_BAD : are_all ? STATUS_DONE : STATUS_NEGATIVE;
}

const Command grade_command = {
    .name = "grade",
    .synopsis = "LESSON ANSWERS...",
    .summary = "judge the answers that students saved, a CSV row for each",
    .examples = "  chromabin grade lesson-4 handed-in/*.cbp > marks.csv\n"
                "  chromabin grade why-case-2 quiz/*.cbp -a baf\n",
    .options = (INPUT_OPTIONS & ~WITH(LETTERS)) | WITH(ALGORITHM) | WITH(NO_HEADER),
    .unlisted = INPUT_OPTIONS,
    .most_operands = SIZE_MAX,
    .run = run,
};
