## SPDX-License-Identifier: GPL-3.0-or-later

## header = __spectrum__.preamble_fields (text)
##
## The lines "Key: value" of a text, under their keys in lower case.

function header = preamble_fields (text)
  entries = regexp (text, '^[^\w\n]*+(\w[^:\n]*+:[^\n]*)', "tokens",
                    "lineanchors");
  entries = [cell(1, 0), entries{:}];
  keys = lower (regexprep (entries, '[ \t]*+:.*', ""));
  values = strtrim (regexprep (entries, '^[^:]*:', ""));
  header = cell2struct (values(:), keys(:), 1);
endfunction
