#include "chromabin/algorithms/table.h"
#include "chromabin/io/read/bundled.h"
#include "cli/command.h"
#include "cli/text_table.h"

static bool add_bundled(Table *table, bool lessons, Error *error)
{
    for (const Bundled *bundled = bundled_files; bundled->name; bundled++) {
        if (bundled->is_lesson != lessons)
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

static Status run(const Arguments *arguments, Error *error)
{
    (void)arguments;
    Table table = {.columns = 2};
    add_row(&table, "", "Lessons:", "");
    bool ok = add_bundled(&table, true, error);
    add_row(&table, "", "Instances:", "");
    ok = ok && add_bundled(&table, false, error);
    add_row(&table, "", "Algorithms:", "");
    for (size_t i = 0; algorithm_at(i); i++)
        add_row(&table, "  ", algorithm_at(i)->name, algorithm_at(i)->summary);
    add_row(&table, "  ", the_optimum.name, OPTIMUM_SUMMARY);
    add_row(&table, "  ", "exec:COMMAND", "your own program; see chromabin(5)");
    table_print(&table, stdout);
    table_free(&table);
    return status_of(ok);
}

const Command list_command = {
    .name = "list",
    .synopsis = "",
    .summary = "name the lessons, bundled instances and algorithms",
    .examples = "  chromabin list\n",
    .run = run,
};
