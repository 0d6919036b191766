# Builds chromabin.html. `bootstrap web` runs this with GNU make, in a configured build folder,
# and sets `top` to the tree. It takes config.h and bundled-files.c from the native build.
MAKEFLAGS += --no-builtin-rules
out = wasm
libraries = $(out)/libraries
export NODE_PATH := $(NODE_PATH):/usr/share/nodejs
# What emcc would run. Starting emcc for each file takes longer than compiling it.
compile := $(shell echo "$$(em-config LLVM_ROOT)/clang-$$(em-config CLANG_ADD_VERSION)"; emcc --cflags)

# web/ has its own of these, or needs none.
native_only = $(addprefix src/ui/terminal/,terminal.c signals.c decoder.c) \
  src/session/opt_thread.c
sources := $(filter-out $(native_only),$(shell cd '$(top)' && find src web -name '*.c' | sort))
lua = api auxlib baselib code ctype debug do dump func gc lex mathlib mem object opcodes parser \
  state string strlib table tablib tm undump utf8lib vm zio
library_sources = $(lua:%=lua5.4/src/l%.c) gmp/mini-gmp/mini-gmp.c gmp/mini-gmp/mini-mpq.c \
  libcsv/libcsv.c utf8proc/utf8proc.c
objects = $(sources:%.c=$(out)/%.o) $(out)/bundled-files.o $(library_sources:%.c=$(libraries)/%.o)

# A million items take under a tenth of the page's memory.
flags = -O2 -std=c11 -DITEM_LIMIT=1000000 -include config.h -I. -I$(top)/include -I$(top)/src \
  -I$(top)/web $(addprefix -isystem $(libraries)/,lua5.4/src gmp/mini-gmp libcsv utf8proc)
# Nothing waits inside Lua, so it is spared what Asyncify costs.
link_flags = -O2 -sASYNCIFY -sASYNCIFY_STACK_SIZE=1048576 '-sASYNCIFY_REMOVE=["lua*"]' \
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 \
  -sMODULARIZE -sEXPORT_NAME=loadProgram -sINVOKE_RUN=0 -sEXPORTED_FUNCTIONS=_main,_malloc \
  -sEXPORTED_RUNTIME_METHODS=callMain,FS,ENV,allocateUTF8

chromabin.html: $(out)/program.js $(top)/docs/own-rule.md $(wildcard $(top)/web/*)
	$(top)/web/assemble.sh $(out) >$@.tmp && mv $@.tmp $@

$(out)/program.js: $(objects) $(top)/web/web.mk
	emcc $(link_flags) -o $@ $(objects)

$(out)/%.o: $(top)/%.c | $(libraries)
	@mkdir -p $(@D)
	$(compile) $(flags) $(AM_CFLAGS) -MMD -MP -c -o $@ $<

$(out)/bundled-files.o: bundled-files.c | $(libraries)
	$(compile) $(flags) -c -o $@ $<

$(libraries)/%.o: | $(libraries)
	$(compile) -O2 -w '-DGMP_LIMB_MAX=((mp_limb_t) ~ (mp_limb_t) 0)' -c -o $@ $(@:.o=.c)

$(libraries):
	$(top)/web/fetch-libraries.sh $@

-include $(sources:%.c=$(out)/%.d)
