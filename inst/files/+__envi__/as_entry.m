## SPDX-License-Identifier: GPL-3.0-or-later

## text = __envi__.as_entry (key, value)
##
## A value as a header has it.  The format has no quotes, so what would end a
## name or a value is replaced.  GDAL cannot read long lines, so lists are
## broken.

function text = as_entry (key, value)
  plain = @(text) regexprep (__io__.as_text (text(:)'),
                             {'[{]', '[}]', '(?m)^\s*;'}, {"(", ")", ""});
  is_list = any (regexp (key, ['^(description|wavelength|fwhm|bbl)$|', ...
                               '(values|bands|names|info|string)$']));
  is_list &= ! strcmp (key, "bands");
  if (iscell (value))
    names = regexprep (cellfun (plain, value(:)', "UniformOutput", false),
                       {'\s*\n\s*', ',', '^[\s;]+|\s+$'}, {" ", ";", ""});
    names(cellfun (@isempty, names)) = "unnamed";
    text = ["{\n ", strjoin(names, ",\n "), "}"];
  elseif (ischar (value))
    text = plain (value);
    if (is_list || any (text == "," | text == "\n") || strncmp (text, "[", 1))
      text = ["{", text, "}"];
    endif
  else
    text = regexprep (__envi__.digits (value), '((?:\S+ ){7}\S+) ', "$1\n ");
    if (is_list || ! isscalar (value))
      text = ["{", text, "}"];
    endif
  endif
endfunction
