## [lp, python] = python_peers ()
##
## The names of the LP solvers that peers.py can run, and the PYTHON to run it
## with.  That on the PATH is taken if it has all the peers, as after
##
##   conda install -c conda-forge highspy clarabel scipy scikit-learn
##
## Debian's has only SciPy's linprog, an older HiGHS that cannot be kept warm.

function [lp, python] = python_peers ()
  [lacking, ~] = system ("python3 -c 'import highspy, clarabel, sklearn' 2>&1");
  if (lacking)
    lp = {"linprog", "linprog-IPM"};
    python = "/usr/bin/python3";
  else
    lp = {"HiGHS", "HiGHS-IPM", "Clarabel"};
    python = "python3";
  endif
endfunction
