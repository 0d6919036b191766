/* The command `list` names the lessons, instances, algorithms and rules that are bundled in the
 * program. Given one of those names, it prints that file. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/io/read/input.h"
#include "cli/command.h"
#include "cli/console.h"

typedef enum { INSTANCES, LESSONS } FileKind;

static bool add_bundled(Table *table, const BundledFile *files, FileKind kind, Error *error)
{
    for (const BundledFile *bundled = files; bundled->name; bundled++) {
        if (bundled->is_lesson != (kind == LESSONS))
            continue;
        Instance *instance = bundled_read(bundled, error);
        if (!instance)
            return false;
        table_add(table, "  %s", bundled->name);
        table_add(table, "%s", instance->title);
        instance_free(instance);
    }
    return true;
}

static void add_row(Table *table, const char *indent, const char *name, const char *summary)
{
    table_add(table, "%s%s", indent, name);
    table_add(table, "%s", summary);
}

/* Prints a bundled file, so that a user can copy it without knowing where it is installed. */
static Status print_file(const char *name, Error *error)
{
    const BundledFile *file = strncmp(name, RULE_PREFIX, strlen(RULE_PREFIX)) == 0
                                  ? bundled_rule(name + strlen(RULE_PREFIX))
                                  : bundled_named(name);
    if (strcmp(name, LECTURE) == 0)
        return status_of(
            FAIL(error, "the lecture has several parts; name one, like %s", file->name));
    if (!file)
        return status_of(
            FAIL(error, "'%.40s' is no bundled rule or instance; see 'chromabin list'", name));
    fwrite(file->bytes, 1, file->length, stdout);
    return STATUS_DONE;
}

static Status run(const Arguments *arguments, Error *error)
{
    if (arguments->operand_count > 0)
        return print_file(arguments->operands[0], error);
    Table table = {.columns = 2};
    table_add(&table, "Lessons:");
    table_add(&table, "1 to %d are the course, and the others are further reading", COURSE_LESSONS);
    bool ok = add_bundled(&table, bundled_files, LESSONS, error);
    add_row(&table, "", "The lecture:", "'chromabin " LECTURE "' shows these in turn");
    ok = ok && add_bundled(&table, bundled_lecture, LESSONS, error);
    add_row(&table, "", "Instances:", "");
    ok = ok && add_bundled(&table, bundled_files, INSTANCES, error);
    add_row(&table, "", "Algorithms:", "");
    for (size_t i = 0; algorithm_at(i); i++)
        add_row(&table, "  ", algorithm_at(i)->name, algorithm_at(i)->summary);
    add_row(&table, "  ", the_optimum.name, OPTIMUM_SUMMARY);
    for (const BundledFile *rule = bundled_rules; rule->name; rule++)
        add_row(&table, "  " RULE_PREFIX, rule->name, "in Lua; name it after 'list' to copy it");
    add_row(&table, "  ", RULE_PREFIX "FILE", "your own rule, in Lua; see chromabin(5)");
    add_row(&table, "  ", "exec:COMMAND", "your own program; see chromabin(5)");
    table_print(&table, stdout);
    table_free(&table);
    return status_of(ok);
}

const Command list_command = {
    .name = "list",
    .synopsis = "[NAME]",
    .summary = "list the bundled lessons, instances and algorithms, or print one",
    .examples = "  chromabin list\n"
                "  chromabin list rule:least-slack > mine.lua\n"
                "  chromabin list lecture-3 > part3.cbp\n",
    .most_operands = 1,
    .run = run,
};
