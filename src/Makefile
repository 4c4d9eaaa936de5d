# Builds __admm_gat__.oct. `pkg install` runs this in place; the Makefile one
# level up sets OUT and EXTRA_FLAGS.

MKOCTFILE ?= mkoctfile
OUT ?= .
include config.mk

ask = $(shell $(MKOCTFILE) -p $(1))
COMPILER := $(call ask,CXX)
OCTAVE_HEADERS := $(patsubst -I%,-isystem %,$(call ask,INCFLAGS))

# Nothing here reads errno or the floating-point flags. The optimiser may not
# reorder sums, except in the loops marked `omp simd`.
FLAGS := -std=gnu++17 -O3 -fPIC -pthread -fopenmp-simd -fno-math-errno \
  -fno-trapping-math -fvisibility-inlines-hidden -fno-semantic-interposition \
  -DNDEBUG -DEIGEN_DONT_PARALLELIZE -iquote . $(EIGEN) $(CPPFLAGS) $(CXXFLAGS)

LIBRARIES := $(call ask,LAPACK_LIBS) $(call ask,BLAS_LIBS)
TARGET := $(shell $(COMPILER) -dumpmachine)

# See linalg/memory.cc.
ifneq (,$(findstring linux,$(TARGET)))
  FLAGS += -DADMM_GAT_HUGE_PAGES -fno-builtin-malloc
  LIBRARIES += -Wl,--wrap=malloc
endif

KERNEL_SETS := baseline
ifneq (,$(filter x86_64-% amd64-%,$(TARGET)))
  KERNEL_SETS += avx2 avx512
  FLAGS += -DADMM_GAT_X86
endif
ISA_avx2 := -mavx2 -mfma
ISA_avx512 := $(ISA_avx2) -mavx512f -mavx512dq -mavx512vl -mprefer-vector-width=512

SOURCES := $(filter-out linalg/kernels.cc,$(wildcard */*.cc))
KERNELS := $(KERNEL_SETS:%=$(OUT)/linalg/kernels_%.o)
OBJECTS := $(SOURCES:%.cc=$(OUT)/%.o) $(KERNELS)
CORE := $(filter-out $(OUT)/octave/%,$(OBJECTS))
COMPILE = $(COMPILER) $(FLAGS) $(EXTRA_FLAGS) -MMD -MP

$(OUT)/__admm_gat__.oct: $(OBJECTS)
	$(MKOCTFILE) -o $@ $^ $(LIBRARIES)

# Only src/octave is given Octave's headers.
$(OUT)/octave/%.o: FLAGS += $(OCTAVE_HEADERS)

$(OUT)/%.o: %.cc
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(KERNELS): $(OUT)/linalg/kernels_%.o: linalg/kernels.cc
	@mkdir -p $(@D)
	$(COMPILE) $(ISA_$*) -DKERNEL_SET=kernels_$* -c $< -o $@

# The tests of the core link it without Octave.
$(OUT)/%_test: ../tests/core/%_test.cc $(CORE)
	$(COMPILE) $< $(CORE) $(LIBRARIES) -ldl -o $@

$(OUT)/exact_optimum.oct: $(wildcard ../tests/oracle/*)
	$(COMPILER) $(FLAGS) $(OCTAVE_HEADERS) $(EXTRA_FLAGS) -O1 -c ../tests/oracle/exact_optimum.cc -o $(@:.oct=.o)
	$(MKOCTFILE) -o $@ $(@:.oct=.o) -lgmpxx -lgmp

config.mk:
	./configure

flags:
	@echo $(FLAGS) $(OCTAVE_HEADERS) -DKERNEL_SET=kernels_baseline

clean:
	rm -f $(OBJECTS) $(OBJECTS:.o=.d) $(OUT)/__admm_gat__.oct config.mk

.PHONY: flags clean
-include $(OBJECTS:.o=.d)
