#include "chromabin/lesson/grade.h"
#include "chromabin/base/progress.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/write/write_csv.h"
#include "cli/command.h"
#include "cli/input.h"

enum { SECONDS_A_FILE = 5 };

/* The lesson's runs, and those of its questions in format 2 if it is bundled. */
typedef struct {
    Examiner lesson, key;
    Player quizzed;
} Grader;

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

static bool judge(Grader *grader, Instance *student, Grade *grade, Error *error)
{
    bool is_older = grader->key.instance && student->format < 3;
    return grade_answers(is_older ? &grader->key : &grader->lesson, &grader->quizzed, student,
                         grade, error);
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
    Error error;
    FileStamp file = file_stamp(lesson->path);
    const Bundled *bundled =
        lesson->format >= 3 && !file.is_regular ? bundled_answer_key(lesson->path) : NULL;
    Instance *key = bundled ? bundled_read(bundled, &error) : NULL;
    Grader grader = {{.instance = lesson}, {.instance = key}, *quizzed};
    bool are_all = true;
    if (!arguments->values[OPTION_NO_HEADER])
        write_grade_csv_header(stdout);
    for (size_t i = 1; i < arguments->operand_count; i++)
        are_all &= grade_file(&grader, arguments->operands[i]);
    examiner_free(&grader.lesson);
    examiner_free(&grader.key);
    instance_free(key);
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
