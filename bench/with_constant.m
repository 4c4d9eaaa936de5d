## undo = with_constant (name, value, ...)
##
## Puts a copy of map_materials' constants first on the path, with these values.
## It is gone when UNDO is cleared.

function undo = with_constant (varargin)
  root = fileparts (fileparts (mfilename ("fullpath")));
  text = fileread (fullfile (root, "inst", "imaging", "+__maps__",
                             "constants.m"));
  for pair = reshape (varargin, 2, [])
    line = ['  c\.', pair{1}, ' = [^;]*;'];
    assert (! isempty (regexp (text, line)), "no constant %s", pair{1});
    text = regexprep (text, line, sprintf ("  c.%s = %.17g;", pair{:}));
  endfor
  [folder, remover] = scratch_folder ();
  mkdir ([folder, "+__maps__"]);
  write_bytes (fullfile (folder, "+__maps__", "constants.m"), text);
  addpath (folder);
  undo = {onCleanup(@() rmpath (folder)), remover};
endfunction
