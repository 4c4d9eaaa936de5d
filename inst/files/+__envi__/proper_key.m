## SPDX-License-Identifier: GPL-3.0-or-later

## key = __envi__.proper_key (given)
##
## A key of an ENVI header in lower case, with single spaces.  One that we act
## on may have been written with underscores, or misspelt as some producers do.

function key = proper_key (given)
  key = regexprep (strtrim (lower (given)), '\s+', " ");
  bare = regexprep (key, {'[_ ]', '^wavelengths', 'uni?ts?$'},
                    {"", "wavelength", "units"});
  keys = __envi__.keys ();
  known = keys.all;
  key = [known(strcmp (strrep (known, " ", ""), bare)), {key}]{1};
endfunction
