## output = run_python (script, argument, ...)
##
## Runs a script of tests/files with Debian's Python.

function output = run_python (script, varargin)
  script = fullfile (fileparts (which ("run_tests")), "files", script);
  words = sprintf (" '%s'", script, varargin{:});
  [status, output] = system (["/usr/bin/python3 -B", words, " 2>&1"]);
  assert (status == 0, "%s", output);
endfunction
