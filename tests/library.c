#include "chromabin/memory.h"
#include "suites.h"
#include "support.h"

int main(void)
{
    static Suite *(*const suites[])(void) = {
        size_suite,  indexes_suite, history_suite,       rules_suite,   players_suite,  read_suite,
        write_suite, lessons_suite, constructions_suite, optimum_suite, evidence_suite,
    };
    return run_suites(suites, COUNT_OF(suites));
}
