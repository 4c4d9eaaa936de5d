## SPDX-License-Identifier: GPL-3.0-or-later

## source = __io__.named_file (caller, file)
##
## The name that a user gave, for refuse.  source.path is absolute, since fopen
## would look for a relative name all along Octave's path.

function source = named_file (caller, file)
  if (! ischar (file) || ! isrow (file) || isempty (file) || any (file == 0))
    __gat__.fail (caller, "type", "a file's name must be one row of text");
  endif
  path = tilde_expand (file);
  if (! is_absolute_filename (path))
    path = [pwd(), filesep(), path];
  endif
  source = struct ("caller", caller, "file", file, "path", path);
endfunction
