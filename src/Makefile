# Builds __admm_gat__.oct, and __admm_gat_gdal__.oct where GDAL is. `pkg install`
# runs this in place; the Makefile one level up sets OUT and EXTRA_FLAGS.

MKOCTFILE ?= mkoctfile
OUT ?= .
include $(OUT)/config.mk
MAKEFLAGS += --no-builtin-rules

# Nothing here reads errno or the floating-point flags. The optimiser may not
# reorder sums, except in the loops marked `omp simd`. Arrays start on a cache
# line, for the kernels; Eigen then takes those on the stack to do so too.
FLAGS := -std=gnu++17 -O3 -fPIC -pthread -fopenmp-simd -fno-math-errno \
  -fno-trapping-math -fvisibility-inlines-hidden -DNDEBUG \
  -DEIGEN_DONT_PARALLELIZE -DEIGEN_MAX_ALIGN_BYTES=64 \
  -DEIGEN_MAX_STATIC_ALIGN_BYTES=64 -iquote . $(PLATFORM_FLAGS) $(CPPFLAGS) $(CXXFLAGS)
COMPILE = $(COMPILER) $(FLAGS) $(EXTRA_FLAGS) -MMD -MP

ISA_avx2 := -mavx2 -mfma $(VECTOR_FLAGS)
ISA_avx512 := $(ISA_avx2) -mavx512f -mavx512dq -mavx512vl -mprefer-vector-width=512

# Each folder is compiled as one unit. Most of the time goes into Eigen's
# templates, so that is three times faster than file by file.
FOLDERS := octave admm finish small linalg solver proof kkt interior model pixels platform
UNITS := $(FOLDERS:%=$(OUT)/%.unit.cc) $(OUT)/gdal.unit.cc
KERNELS := $(KERNEL_SETS:%=$(OUT)/kernels_%.o)
OBJECTS := $(FOLDERS:%=$(OUT)/%.o) $(KERNELS)
AUTOLOADS := $(OUT)/$(if $(filter .,$(OUT)),autoloads.unit.cc,PKG_ADD)
CORE := $(filter-out $(OUT)/octave.o,$(OBJECTS))

# mkoctfile would add -fopenmp, whose library clang may lack and we do not need.
LINK = XTRA_CXXFLAGS=-pthread "$(MKOCTFILE)"

all: $(OUT)/__admm_gat__.oct $(if $(GDAL_LIBRARIES),$(OUT)/__admm_gat_gdal__.oct)

$(OUT)/__admm_gat__.oct: $(OBJECTS) | $(AUTOLOADS)
	$(LINK) -o $@ $^ $(LIBRARIES)

$(OUT)/__admm_gat_gdal__.oct: $(OUT)/gdal.o $(OUT)/platform.o
	$(LINK) -o $@ $^ $(GDAL_LIBRARIES) $(LIBRARIES)

# Octave must be told of each further function in an oct-file. pkg looks for such
# lines in src/*.cc; a build that is not installed needs them beside it.
$(OUT)/autoloads.unit.cc: $(wildcard octave/*.cc)
	@grep -h '^// PKG_ADD' $^ >$@

$(OUT)/PKG_ADD: $(wildcard octave/*.cc)
	@sed -n 's|^// PKG_ADD: ||p' $^ >$@

$(UNITS): $(OUT)/%.unit.cc: %
	@printf '#include "%s"\n' $(sort $(filter-out %/kernels.cc,$(wildcard $*/*.cc))) >$@

# Only these two are given Octave's headers.
$(OUT)/octave.o: FLAGS += $(OCTAVE_HEADERS)
$(OUT)/gdal.o: FLAGS += $(OCTAVE_HEADERS) $(GDAL_HEADERS)

# Else no function of a shared library may be inlined, even beside its caller.
$(CORE): FLAGS += -fvisibility=hidden

$(OUT)/%.o: $(OUT)/%.unit.cc
	$(COMPILE) -c $< -o $@

$(KERNELS): $(OUT)/kernels_%.o: linalg/kernels.cc
	$(COMPILE) $(ISA_$*) -DKERNEL_SET=kernels_$* -c $< -o $@

$(OUT)/config.mk: configure
	@OUT='$(OUT)' ./configure

clean:
	rm -f $(AUTOLOADS) $(UNITS) $(OUT)/*.o $(OUT)/*.d $(OUT)/*.oct $(OUT)/config.mk

.PHONY: all clean
-include $(wildcard $(OUT)/*.d)
# The programs of the tests, which are no part of the package.
-include ../tests/programs.mk
