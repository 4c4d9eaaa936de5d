# The commands for users and contributors. src/Makefile does the compiling.

VERSION := $(shell sed -n 's/^Version: //p' DESCRIPTION)
TARBALL := build/admm-gat-$(VERSION).tar.gz
PACKAGED := CITATION COPYING DESCRIPTION INDEX NEWS README.md doc inst src
JOBS := $(shell getconf _NPROCESSORS_ONLN)

STRICT := -Wall -Wextra -Werror
SANITIZE := -O1 -g1 -UNDEBUG -fsanitize=address,undefined -fno-sanitize-recover=all
compile = $(MAKE) -s -j$(JOBS) -C src OUT=../build/$(1) EXTRA_FLAGS='$(2)'

# Octave, with the functions of the build in build/$(1) on its path.
FOLDERS := inst demos demos/support tests tests/support bench tools
octave = octave-cli --norc --no-history --quiet \
  $(foreach folder,build/$(1) $(FOLDERS),--path '$(CURDIR)/$(folder)')

HASH := \#
PROBLEMS := 20000
ORACLES := exact_optimum.oct exact_residual.oct
CXX_FILES := $(wildcard src/*/*.cc src/*/*.h tests/*/*.cc tests/*/*.h)

.PHONY: all demo demos programs test stress sanitize platforms platform-blas \
  platform-kernels platform-octave platform-wine cluster-test bench lint format \
  dist install clean

all:
	@tools/require build
	@echo "Building (the first time takes a minute or two)"
	@$(call compile,oct,$(WARNINGS))

demo: all
	@$(call octave,oct) --eval demo_quick

demos: all
	@tools/require plots
	@cd build && $(call octave,oct) --eval \
	  "$(patsubst demos/%.m,%;,$(wildcard demos/demo_*.m))"

# The tests that need more than the package does are skipped where it is missing.
PROGRAMS = loop_test solve_test threads_test $(shell \
  echo '$(HASH)include <gmpxx.h>' | c++ -x c++ -E - >/dev/null 2>&1 && echo $(ORACLES))

programs: all
	@$(call compile,oct,$(WARNINGS)) $(PROGRAMS:%=../build/oct/%)

test: programs
	@tests/run '$(or $(ONLY),.)' $(call octave,oct)

stress: all
	@tools/require oracle peers
	@$(call compile,oct,$(WARNINGS)) $(ORACLES:%=../build/oct/%)
	@seq $(JOBS) | OPENBLAS_NUM_THREADS=1 xargs -P$(JOBS) -I{} \
	  $(call octave,oct) --eval "run_stress ($(PROBLEMS), {}, $(JOBS))"
	@echo "No fault in $(PROBLEMS) problems"

platforms: platform-kernels platform-blas platform-wine platform-octave

platform-kernels: programs
	@tests/platforms/kernels $(call octave,oct)

platform-blas: programs
	@tests/platforms/blas $(call octave,oct)

platform-wine: programs
	@tests/platforms/wine

platform-octave:
	@tests/platforms/octave trixie clang++
	@tests/platforms/octave forky g++

# Octave is not built with the sanitizers, so their runtime is loaded first. To
# keep a stack for each of its allocations would take hours.
sanitize:
	@tools/require build
	@$(call compile,sanitized,$(SANITIZE))
	@ASAN_OPTIONS=detect_leaks=0:malloc_context_size=0 \
	  LD_PRELOAD="$$(c++ -print-file-name=libasan.so) $$(c++ -print-file-name=libubsan.so)" \
	  $(call octave,sanitized) --eval "run_sanitized ($(PROBLEMS))"

cluster-test: all
	@tools/require hosts
	@tests/cluster.sh $(call octave,oct)

bench: all
	@tools/require peers plots gdal
	@$(call octave,oct) --eval "run_bench ('$(ONLY)')"

lint: WARNINGS := $(STRICT)
lint: all
	@tools/require lint
	@echo clang-format
	@clang-format --dry-run -Werror $(CXX_FILES)
	@$(call octave,oct) --eval lint_octave
	@echo clang-tidy
	@cd src && printf '%s\n' ../build/oct/*.unit.cc linalg/kernels.cc ../tests/*/*.cc \
	  | xargs -P$(JOBS) -I{} clang-tidy --quiet --config-file=../.clang-tidy {} -- \
	    $$($(MAKE) -s --no-print-directory OUT=../build/oct flags) 2>&1 \
	  | (! grep -v 'warnings* generated')

format:
	@clang-format -i $(CXX_FILES)

dist:
	@rm -rf build/dist && mkdir -p build/dist/admm-gat
	@tar -cf - --exclude='*.o' --exclude='*.d' --exclude='*.oct' \
	  --exclude='*.unit.cc' --exclude=config.mk $(PACKAGED) | tar -xf - -C build/dist/admm-gat
	@tar -czf $(TARBALL) -C build/dist admm-gat
	@echo $(TARBALL)

install: dist
	@tools/require build help gdal
	@echo "Compiling and installing (this takes a minute or two)"
	@octave-cli --no-history --quiet --eval "pkg install $(TARBALL)"
	@echo "Installed. In Octave: pkg load admm-gat"

clean:
	rm -rf build src/config.mk
