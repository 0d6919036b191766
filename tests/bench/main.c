#include "bench/bench.h"
#include "chromabin/base/memory.h"
#include "chromabin/theory/families.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void report(const char *what, double figure, const char *unit, double target)
{
    printf("%-58s %9.2f %-6s", what, figure, unit);
    if (target != 0)
        printf(" %s %-6g %s", target > 0 ? "<=" : ">=", target > 0 ? target : -target,
               (target > 0 ? figure <= target : figure >= -target) ? "met" : "MISSED");
    printf("\n");
    fflush(stdout);
}

void give_up(const char *why)
{
    fprintf(stderr, "benchmark: %s\n", why);
    exit(EXIT_FAILURE);
}

Instance *usual_instance(size_t items, size_t colors)
{
    return random_instance(&(RandomRecipe){.items = items,
                                           .colors = colors,
                                           .smallest = 1,
                                           .largest = MILLION,
                                           .capacity = MILLION,
                                           .unit = 1,
                                           .seed = 1});
}

static void write_inputs(void)
{
    cost_of("gen='chromabin gen random --capacity 1000000'; $gen -n 1000000 > usual.cbp && $gen -n "
            "10000000 > long.cbp"
            " && $gen -n 1000000 --colors 1000000 > colorful.cbp && $gen -n 1000000 --burst 0.999 "
            "> runs.cbp"
            " && $gen -n 1000000 --zero-sizes > zero.cbp && $gen -n 1000000 --zero-sizes --burst "
            "0.999 --colors 25 > zero-runs.cbp"
            " && (echo color,size; tail -n +4 usual.cbp | tr ' ' ,) > usual.csv",
            1);
}

/* With an argument, only the part of that name. The program's parts come first: a child starts
 * with its parent's memory, which would count as its own. */
int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } parts[] = {{"commands", bench_commands},
                 {"following", bench_following},
                 {"hunting", bench_hunting},
                 {"screen", bench_screen},
                 {"packing", bench_packing}};
    char folder[] = "/tmp/chromabin-bench-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0)
        give_up("no scratch folder");
    setenv("SCRATCH", folder, 1);
    if (argc < 2 || strcmp(argv[1], "packing") != 0)
        write_inputs();
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (argc < 2 || strcmp(argv[1], parts[i].name) == 0) {
            printf("\n# %s\n", parts[i].name);
            parts[i].run();
        }
    cost_of("rm -r \"$SCRATCH\"", 1);
    return EXIT_SUCCESS;
}
