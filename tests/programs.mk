# The compiled parts of the tests. src/Makefile includes this.

# These link the core without Octave.
$(OUT)/%_test: ../tests/core/%_test.cc $(CORE)
	$(COMPILE) -O1 $< $(CORE) $(LIBRARIES) -o $@

# Debian has no BLAS for MinGW.
$(OUT)/solve_test.exe: ../tests/core/solve_test.cc ../tests/core/plain_blas.cc $(CORE)
	$(COMPILE) -O1 $(filter %.cc %.o,$^) -static -o $@

$(OUT)/exact_%.oct: ../tests/oracle/exact_%.cc
	$(COMPILE) -O1 $(OCTAVE_HEADERS) -MT $@ -c $< -o $(@:.oct=.o)
	$(LINK) -o $@ $(@:.oct=.o) -lgmpxx -lgmp

flags:
	@echo $(FLAGS) $(OCTAVE_HEADERS) $(GDAL_HEADERS) -DKERNEL_SET=kernels_baseline

.PHONY: flags
