/* The suites that run the built program. `make check` puts it on PATH and sets $srcdir. */
#include "chromabin/memory.h"
#include "suites.h"
#include "support.h"

int main(void)
{
    static Suite *(*const suites[])(void) = {commands_suite, watching_suite, classroom_suite,
                                             terminals_suite};
    return run_suites(suites, COUNT_OF(suites));
}
