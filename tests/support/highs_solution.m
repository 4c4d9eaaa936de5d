## [x, seconds] = highs_solution (c, limit)
##
## Solves column_of's sparse c with HiGHS.  X is empty if that finds no optimum
## within LIMIT seconds.

function [x, seconds] = highs_solution (c, limit)
  file = [tempname(), ".mat"];
  remover = onCleanup (@() unlink (file));
  save ("-v6", file, "-struct", "c");
  [~, python] = python_peers ();
  script = fullfile (fileparts (mfilename ("fullpath")), "highs.py");
  [failed, output] = system (sprintf ("%s -W ignore '%s' '%s' %g 2>&1", python,
                                      script, file, limit));
  assert (! failed, "%s", output);
  found = load (file);
  seconds = found.seconds;
  x = found.x;
  if (! isempty (x))
    x = min (max (x, c.lower), c.upper);
  endif
endfunction
