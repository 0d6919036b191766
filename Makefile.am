AM_CPPFLAGS = -include config.h -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests \
  $(CURSES_CFLAGS) $(LUA_CFLAGS) $(CHECK_CFLAGS) $(VTERM_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra
LDADD = libchromabin.a $(LUA_LIBS)

# libchromabin.a neither prints nor draws; libui.a is the screen.
noinst_LIBRARIES = libchromabin.a libui.a
nodist_libchromabin_a_SOURCES = bundled-files.c
bin_PROGRAMS = chromabin
chromabin_LDADD = libui.a $(LDADD) $(CURSES_LIBS)

# Each folder lists its sources, headers and tests.
libchromabin_a_SOURCES =
libui_a_SOURCES =
chromabin_SOURCES =
unit_tests = tests/support.c tests/support.h tests/naive.c tests/naive.h
program_tests = tests/support.c tests/support.h
include src/base/files.am
include src/core/files.am
include src/algorithms/files.am
include src/players/files.am
include src/optimum/files.am
include src/theory/files.am
include src/lesson/files.am
include src/io/files.am
include src/picture/files.am
include src/export/files.am
include src/session/files.am
include src/ui/files.am
include src/cli/files.am

# These are compiled in, in this order, and also installed to be read and copied.
rulesdir = $(pkgdatadir)/rules
dist_rules_DATA = rules/baf.lua rules/greedy.lua rules/least-slack.lua rules/worst-fit.lua \
  rules/harmonic.lua
lessonsdir = $(pkgdatadir)/lessons
dist_lessons_DATA = \
  instances/lessons/lesson-1.cbp instances/lessons/lesson-2.cbp \
  instances/lessons/lesson-3.cbp instances/lessons/lesson-4.cbp \
  instances/lessons/lesson-5.cbp instances/lessons/lesson-6.cbp \
  instances/lessons/lesson-7.cbp instances/lessons/lesson-8.cbp \
  instances/lessons/lesson-9.cbp instances/lessons/lesson-10.cbp \
  instances/lessons/lesson-11.cbp instances/lessons/lesson-12.cbp \
  instances/lessons/lesson-13.cbp instances/lessons/lesson-14.cbp \
  instances/lessons/lesson-15.cbp instances/lessons/lesson-16.cbp \
  instances/lessons/lesson-17.cbp
lecturedir = $(pkgdatadir)/lecture
# The parts are shown in this order. A part keeps its number when another is put before it.
dist_lecture_DATA = \
  instances/lecture/lecture-1.cbp instances/lecture/lecture-2.cbp \
  instances/lecture/lecture-3.cbp instances/lecture/lecture-11.cbp \
  instances/lecture/lecture-4.cbp instances/lecture/lecture-5.cbp \
  instances/lecture/lecture-6.cbp instances/lecture/lecture-12.cbp \
  instances/lecture/lecture-7.cbp instances/lecture/lecture-13.cbp \
  instances/lecture/lecture-8.cbp instances/lecture/lecture-9.cbp \
  instances/lecture/lecture-10.cbp
dist_pkgdata_DATA = \
  instances/why-case-2.cbp instances/warm-up.cbp instances/radio.cbp instances/columns.cbp \
  instances/ff-trap.cbp instances/wf-trap.cbp instances/nf-trap.cbp instances/pseudo-tight.cbp \
  instances/pseudo-baf-tight.cbp instances/ff-tight.cbp instances/wf-tight.cbp \
  instances/greedy-tight.cbp instances/forced-zero.cbp instances/forced-two.cbp \
  instances/forced-three.cbp instances/classical.cbp

answer_keys = \
  instances/answer-keys/3/lesson-1.cbp instances/answer-keys/3/lesson-2.cbp \
  instances/answer-keys/3/lesson-3.cbp instances/answer-keys/3/lesson-4.cbp \
  instances/answer-keys/3/lesson-5.cbp instances/answer-keys/3/lesson-6.cbp \
  instances/answer-keys/3/lesson-7.cbp instances/answer-keys/3/lesson-8.cbp \
  instances/answer-keys/3/lesson-9.cbp instances/answer-keys/3/lesson-10.cbp \
  instances/answer-keys/3/lesson-11.cbp instances/answer-keys/3/lesson-12.cbp \
  instances/answer-keys/3/lesson-13.cbp instances/answer-keys/3/lesson-14.cbp \
  instances/answer-keys/3/lecture-1.cbp instances/answer-keys/3/lecture-2.cbp \
  instances/answer-keys/3/lecture-3.cbp instances/answer-keys/3/lecture-4.cbp \
  instances/answer-keys/3/lecture-5.cbp instances/answer-keys/3/lecture-6.cbp \
  instances/answer-keys/3/lecture-7.cbp instances/answer-keys/3/lecture-8.cbp \
  instances/answer-keys/3/lecture-9.cbp \
  instances/answer-keys/2/lesson-1.cbp instances/answer-keys/2/lesson-2.cbp \
  instances/answer-keys/2/lesson-3.cbp instances/answer-keys/2/lesson-4.cbp \
  instances/answer-keys/2/lesson-5.cbp instances/answer-keys/2/lesson-6.cbp \
  instances/answer-keys/2/lesson-7.cbp instances/answer-keys/2/lesson-8.cbp \
  instances/answer-keys/2/lesson-9.cbp instances/answer-keys/2/lesson-10.cbp \
  instances/answer-keys/2/lesson-11.cbp instances/answer-keys/1/lesson-1.cbp \
  instances/answer-keys/1/lesson-2.cbp instances/answer-keys/1/lesson-3.cbp \
  instances/answer-keys/1/lesson-4.cbp instances/answer-keys/1/lesson-5.cbp \
  instances/answer-keys/1/lesson-6.cbp instances/answer-keys/1/lesson-7.cbp \
  instances/answer-keys/1/lesson-8.cbp instances/answer-keys/1/lesson-9.cbp \
  instances/answer-keys/1/lesson-10.cbp instances/answer-keys/1/lesson-11.cbp

bundled = $(dist_lessons_DATA) $(dist_lecture_DATA) $(dist_pkgdata_DATA) $(dist_rules_DATA) $(answer_keys)
bundled-files.c: src/base/bundle.sh $(bundled) Makefile
	$(AM_V_GEN)$(SHELL) $(srcdir)/src/base/bundle.sh $(srcdir) $(bundled) > $@.tmp && mv $@.tmp $@

dist_man_MANS = man/chromabin.1 man/chromabin.5 man/chromabin.7
dist_doc_DATA = README.md docs/architecture.md docs/contributing.md docs/optimum.md docs/performance.md \
  docs/exports.md docs/hunt.md docs/own-rule.md docs/schedules.md docs/web.md docs/first-fit.py

completiondir = $(datadir)/bash-completion/completions

install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(completiondir)"
	$(INSTALL_DATA) $(srcdir)/man/chromabin.bash "$(DESTDIR)$(completiondir)/chromabin"

uninstall-hook:
	rm -f "$(DESTDIR)$(completiondir)/chromabin"
	rmdir "$(DESTDIR)$(lessonsdir)" "$(DESTDIR)$(lecturedir)" "$(DESTDIR)$(rulesdir)" "$(DESTDIR)$(pkgdatadir)" \
	  "$(DESTDIR)$(docdir)" 2>/dev/null || :

clean-local:
	rm -rf wasm chromabin.html

CLEANFILES = bundled-files.c unit-suites.c program-suites.c
EXTRA_DIST = $(answer_keys) bootstrap src/base/bundle.sh tests/list-suites.sh tests/fuzz/readers.dict \
  man/chromabin.bash docs/screen.png docs/demo.gif docs/take-pictures.sh \
  web/assemble.sh web/fetch-libraries.sh web/gmp.h web/grid.js web/input.js web/opt_thread.c \
  web/page.html web/page.js web/searches.js web/terminal.c web/web.mk

if CAN_TEST
check_PROGRAMS = tests/check-units tests/check-program
check-local: run-units run-program
else
check-local:
	@echo "The tests need these packages:$(missing_for_tests). Then configure again." >&2; exit 1
endif

# With make -j, the two run side by side.
test_environment = PATH="$(abs_builddir):$$PATH" srcdir="$(abs_srcdir)"
run-units: tests/check-units$(EXEEXT)
	$(test_environment) tests/check-units$(EXEEXT)
run-program: tests/check-program$(EXEEXT) chromabin$(EXEEXT)
	$(test_environment) tests/check-program$(EXEEXT)

# The unit tests need no terminal; the others run the built program.
tests_check_units_SOURCES = $(unit_tests)
nodist_tests_check_units_SOURCES = unit-suites.c
tests_check_units_LDADD = libui.a $(LDADD) $(CHECK_LIBS)

tests_check_program_SOURCES = $(program_tests)
nodist_tests_check_program_SOURCES = program-suites.c
tests_check_program_LDADD = $(LDADD) $(CHECK_LIBS) $(VTERM_LIBS) $(PTY_LIBS)

list_suites = $(SHELL) $(srcdir)/tests/list-suites.sh $(srcdir)
unit-suites.c: $(unit_tests) Makefile
	$(AM_V_GEN)$(list_suites) $(unit_tests) > $@.tmp && mv $@.tmp $@
program-suites.c: $(program_tests) Makefile
	$(AM_V_GEN)$(list_suites) $(program_tests) > $@.tmp && mv $@.tmp $@

# Outside `make check`: the benchmark, and a libFuzzer target for the readers.
EXTRA_PROGRAMS = tests/benchmark tests/fuzz-readers
CLEANFILES += $(EXTRA_PROGRAMS)

tests_benchmark_SOURCES = \
  tests/bench/baselines.c tests/bench/bench.h tests/bench/commands.c tests/bench/main.c \
  tests/bench/following.c tests/bench/hunting.c tests/bench/packing.c tests/bench/screen.c
tests_benchmark_LDADD = $(LDADD) $(PTY_LIBS)

bench: chromabin$(EXEEXT) tests/benchmark$(EXEEXT)
	PATH="$(abs_builddir):$$PATH" tests/benchmark$(EXEEXT) $(BENCH)

tests_fuzz_readers_SOURCES = tests/fuzz/readers.c
tests_fuzz_readers_LDFLAGS = -fsanitize=fuzzer

FUZZ_SECONDS = 600
fuzz: tests/fuzz-readers$(EXEEXT)
	$(MKDIR_P) fuzz-corpus
	tests/fuzz-readers$(EXEEXT) -max_total_time=$(FUZZ_SECONDS) -max_len=2000 -timeout=60 \
	  -rss_limit_mb=6000 -dict=$(srcdir)/tests/fuzz/readers.dict fuzz-corpus $(srcdir)/instances

.PHONY: bench fuzz run-units run-program
