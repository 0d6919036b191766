#include "cli/command.h"

#include "chromabin/io/lesson/grade.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/write/write_csv.h"
#include "cli/input.h"

/* A file that cannot be graded gets its row too. Returns whether it could. */
static bool grade_file(const Instance *lesson, const Player *quizzed, const char *path)
{
    InstanceList list = {0};
    Grade grade = {0};
    Error error;
    const char *status =
        !read_input(path, &(ReadOptions){.layout = "cbp"}, &list, &error)    ? "broken"
        : !grade_answers(lesson, quizzed, list.instances[0], &grade, &error) ? "other lesson"
                                                                             : NULL;
    write_grade_csv(stdout, path, status ? status : "graded", status ? NULL : &grade,
                    status ? error.message : "");
    text_free(&grade.marks);
    instance_list_free(&list);
    return status == NULL;
}

static Status run(const Arguments *arguments, Error *error)
{
    if (arguments->operand_count < 2)
        return status_of(
            FAIL(error, "give the lesson, and then the files that its students saved"));
    InstanceList list = {0};
    Player quizzed;
    bool ok = input_read(arguments, 0, &list, error) &&
              input_player(arguments, list.instances[0], &quizzed, error),
         are_all = true;
    if (ok && !arguments->values[OPTION_NO_HEADER])
        write_grade_csv_header(stdout);
    for (size_t i = 1; ok && i < arguments->operand_count; i++)
        are_all &= grade_file(list.instances[0], &quizzed, arguments->operands[i]);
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
    .most_operands = SIZE_MAX,
    .run = run,
};
