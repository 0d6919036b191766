AM_CPPFLAGS = -include config.h -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests \
  $(CURSES_CFLAGS) $(CHECK_CFLAGS) $(VTERM_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra
LDADD = libchromabin.a

# The internal library: everything that neither prints nor draws.
noinst_LIBRARIES = libchromabin.a
libchromabin_a_SOURCES = \
  include/chromabin/accounts.h include/chromabin/adversary.h include/chromabin/algorithm.h \
  include/chromabin/builder.h include/chromabin/claims.h include/chromabin/colors.h \
  include/chromabin/discrepancy.h include/chromabin/explain.h include/chromabin/export.h \
  include/chromabin/family.h include/chromabin/history.h include/chromabin/hunt.h \
  include/chromabin/instance.h include/chromabin/invariants.h include/chromabin/looks.h \
  include/chromabin/memory.h include/chromabin/moment.h include/chromabin/optimum.h \
  include/chromabin/packing.h include/chromabin/player.h include/chromabin/presentation.h \
  include/chromabin/progress.h include/chromabin/random.h include/chromabin/read.h \
  include/chromabin/room_index.h include/chromabin/room_order.h include/chromabin/size.h \
  include/chromabin/text.h include/chromabin/tops.h include/chromabin/unicode.h \
  include/chromabin/validate.h include/chromabin/write.h \
  src/core/builder.c src/core/colors.c src/core/cues.c src/core/discrepancy.c \
  src/core/history.c src/core/instance.c src/core/invariants.c src/core/judgement.c \
  src/core/memory.c src/core/moment.c src/core/packing.c src/core/presentation.c \
  src/core/progress.c src/core/room_index.c src/core/room_order.c src/core/room_tournament.c \
  src/core/room_trees.h src/core/room_wide_tree.c src/core/size.c src/core/text.c \
  src/core/tops.c src/core/unicode.c src/core/validate.c \
  src/algorithms/baf.c src/algorithms/best_fit.c src/algorithms/explain_bin.c \
  src/algorithms/explain_move.c src/algorithms/explain_verdict.c src/algorithms/first_fit.c \
  src/algorithms/greedy.c src/algorithms/match.c src/algorithms/next_fit.c \
  src/algorithms/player.c src/algorithms/program.c src/algorithms/program.h \
  src/algorithms/pseudo.c src/algorithms/pseudo_baf.c src/algorithms/random_fit.c \
  src/algorithms/table.c src/algorithms/ties.c src/algorithms/worst_fit.c \
  src/theory/accounts.c src/theory/adversary.c src/theory/brute_force.c src/theory/claims.c \
  src/theory/claims_by_color.c src/theory/claims_by_size.c src/theory/evidence.c \
  src/theory/evidence.h src/theory/families.c src/theory/hunt.c src/theory/knapsack.c \
  src/theory/optimum.c src/theory/pack_by_color.c src/theory/random_instance.c \
  src/theory/relaxation.c src/theory/repack.c src/theory/search.c src/theory/simplex.c \
  src/theory/simplex.h src/theory/size_bounds.c src/theory/solver.h src/theory/state_set.c \
  src/theory/state_set.h \
  src/io/atomic_file.c src/io/cbp_lexer.c src/io/cbp_lexer.h src/io/directives.c \
  src/io/export.c src/io/export_svg.c src/io/export_text.c src/io/export_tikz.c \
  src/io/figure.c src/io/figure.h src/io/looks.c src/io/number.c src/io/number.h src/io/read.c \
  src/io/read_benchmark.c src/io/read_cbp.c src/io/read_table.c src/io/read_typed.c \
  src/io/reader.c src/io/reader.h src/io/rows.c src/io/rows.h src/io/slice.c src/io/slice.h \
  src/io/source.c src/io/source.h src/io/table_columns.c src/io/table_shape.c \
  src/io/table_shape.h src/io/write_cbp.c src/io/write_csv.c src/io/write_json.c \
  src/io/write_lp.c
nodist_libchromabin_a_SOURCES = bundled-files.c

bin_PROGRAMS = chromabin
ui_sources = \
  src/ui/actions.c src/ui/app.c src/ui/app.h src/ui/canvas.c src/ui/canvas.h src/ui/column.c \
  src/ui/comparison.c src/ui/dialog.c src/ui/dialog.h src/ui/dialog_box.c src/ui/draw.h \
  src/ui/files.c src/ui/footer.c src/ui/help.c src/ui/holding.c src/ui/inspector.c \
  src/ui/items.c src/ui/keyboard.c src/ui/keyboard.h src/ui/labels.c src/ui/lane.c \
  src/ui/lane.h src/ui/lesson.c src/ui/lineup.c src/ui/looking.c src/ui/mouse.c \
  src/ui/oracle.c src/ui/oracle.h src/ui/overview.c src/ui/panel_bin.c src/ui/panel_chart.c \
  src/ui/panel_colors.c src/ui/panel_invariants.c src/ui/play.c src/ui/playback.c \
  src/ui/queue.c src/ui/quiz.c src/ui/screen.c src/ui/send.c src/ui/session.c src/ui/session.h \
  src/ui/sidebar.c src/ui/signals.c src/ui/signals.h src/ui/stage.c src/ui/stage.h \
  src/ui/start.c src/ui/story.c src/ui/terminal.c src/ui/terminal.h src/ui/theme.c \
  src/ui/timeline.c src/ui/title_bar.c src/ui/typeset.c src/ui/ui.h src/ui/watch.c \
  src/ui/what_if.c
chromabin_SOURCES = \
  src/cli/adversary.c src/cli/cli.h src/cli/console.c src/cli/export.c src/cli/gen.c \
  src/cli/hunt.c src/cli/input.c src/cli/list.c src/cli/main.c src/cli/opt.c src/cli/options.c \
  src/cli/run.c src/cli/screen.c src/cli/table.c src/cli/trace.c src/cli/verify.c
chromabin_SOURCES += $(ui_sources)
chromabin_LDADD = $(LDADD) $(CURSES_LIBS)

# Lessons and instances are compiled in, in this order, and also installed to be read and copied.
lessonsdir = $(pkgdatadir)/lessons
dist_lessons_DATA = \
  instances/lessons/lesson-1.cbp instances/lessons/lesson-2.cbp instances/lessons/lesson-3.cbp \
  instances/lessons/lesson-4.cbp instances/lessons/lesson-5.cbp instances/lessons/lesson-6.cbp \
  instances/lessons/lesson-7.cbp instances/lessons/lesson-8.cbp
dist_pkgdata_DATA = \
  instances/why-case-2.cbp instances/warm-up.cbp instances/radio.cbp instances/columns.cbp \
  instances/ff-trap.cbp instances/wf-trap.cbp instances/nf-trap.cbp instances/pseudo-tight.cbp \
  instances/pseudo-baf-tight.cbp instances/ff-tight.cbp instances/wf-tight.cbp \
  instances/classical.cbp

bundled-files.c: src/io/bundle.sh $(dist_lessons_DATA) $(dist_pkgdata_DATA) Makefile
	$(AM_V_GEN)$(SHELL) $(srcdir)/src/io/bundle.sh $(srcdir) \
	  $(dist_lessons_DATA) $(dist_pkgdata_DATA) > $@.tmp && mv $@.tmp $@

dist_man_MANS = man/chromabin.1 man/chromabin.5 man/chromabin.7
dist_doc_DATA = README.md docs/architecture.md docs/optimum.md docs/performance.md \
  docs/first-fit.py

completiondir = $(datadir)/bash-completion/completions

install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(completiondir)"
	$(INSTALL_DATA) $(srcdir)/man/chromabin.bash "$(DESTDIR)$(completiondir)/chromabin"

uninstall-hook:
	rm -f "$(DESTDIR)$(completiondir)/chromabin"
	rmdir "$(DESTDIR)$(lessonsdir)" "$(DESTDIR)$(pkgdatadir)" "$(DESTDIR)$(docdir)" 2>/dev/null || :

CLEANFILES = bundled-files.c
EXTRA_DIST = bootstrap src/io/bundle.sh tests/fuzz/readers.dict man/chromabin.bash \
  docs/screen.png docs/compare.png

if CAN_TEST
check_PROGRAMS = tests/check-library tests/check-program
TESTS = $(check_PROGRAMS)
else
check-local:
	@echo "The tests need these packages:$(missing_for_tests). Then configure again." >&2; exit 1
endif
TESTS_ENVIRONMENT = PATH="$(abs_builddir):$$PATH" srcdir="$(abs_srcdir)"

tests_check_library_SOURCES = \
  tests/library.c \
  tests/naive.c tests/naive.h \
  tests/suites.h tests/support.c tests/support.h \
  tests/core/history.c tests/core/indexes.c tests/core/size.c \
  tests/algorithms/players.c tests/algorithms/rules.c \
  tests/io/lessons.c tests/io/read.c tests/io/write.c \
  tests/theory/constructions.c tests/theory/evidence.c tests/theory/optimum.c
tests_check_library_LDADD = $(LDADD) $(CHECK_LIBS)

tests_check_program_SOURCES = \
  tests/program.c \
  tests/suites.h tests/support.c tests/support.h \
  tests/cli/commands.c tests/cli/shell.c tests/cli/shell.h \
  tests/ui/classroom.c tests/ui/screen.c tests/ui/screen.h tests/ui/terminals.c \
  tests/ui/watching.c
tests_check_program_LDADD = $(LDADD) $(CHECK_LIBS) $(VTERM_LIBS) $(PTY_LIBS)

# Outside `make check`: the benchmark, and a libFuzzer target for the readers.
EXTRA_PROGRAMS = tests/benchmark tests/fuzz-readers
CLEANFILES += $(EXTRA_PROGRAMS)

tests_benchmark_SOURCES = \
  tests/bench/baselines.c tests/bench/bench.h tests/bench/commands.c tests/bench/main.c \
  tests/bench/packing.c tests/bench/screen.c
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

.PHONY: bench fuzz
