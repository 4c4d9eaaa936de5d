## SPDX-License-Identifier: GPL-3.0-or-later

## fields = __gdal__.as_fields (items)
##
## GDAL's ITEMS of metadata, or [], as __envi__.fields would give them.

function fields = as_fields (items)
  fields = struct ();
  if (isstruct (items))
    for [text, key] = items
      key = __envi__.proper_key (strrep (__u8_validate__ (key), "_", " "));
      text = strtrim (regexprep (__u8_validate__ (text), '^\s*\{(.*)\}\s*$',
                                 "$1"));
      fields.(key) = __envi__.as_value (key, text);
    endfor
  endif
endfunction
