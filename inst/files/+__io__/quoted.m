## SPDX-License-Identifier: GPL-3.0-or-later

## words = __io__.quoted (value)
##
## A value from a file, short enough for a message.

function words = quoted (value)
  if (iscell (value))
    value = value{1};
  elseif (! ischar (value))
    value = strtrim (sprintf ("%.15g ", value(1:min (end, 9))));
  endif
  words = ["\"", regexprep(value, {'\s+', '^(.{40}).+'}, {" ", "$1..."}), "\""];
endfunction
