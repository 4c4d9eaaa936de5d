## SPDX-License-Identifier: GPL-3.0-or-later

## [fields, notes] = __envi__.fields (source)
##
## The entries of an ENVI header, under their keys in lower case.  A value loses
## its braces, and is a row of numbers if it can be.

function [fields, notes] = fields (source)

  [text, notes] = __io__.read_text (source, 16);
  text = regexprep (text, '^\s*ENVI ', "ENVI\n", "ignorecase");
  lines = strtrim (ostrsplit ([text, "\n"], "\n"));
  comment = strncmp (lines, ";", 1) | strncmp (lines, "#", 1);
  starts = find (! cellfun (@isempty, strfind (lines, "=")) & ! comment);
  keys = values = cell (size (starts));
  last = 0;
  for k = 1:numel (starts)
    if (starts(k) <= last)
      continue;
    endif
    [keys{k}, value] = parted (lines{starts(k)});
    [value, last] = whole_value (source, lines, starts(k), value, keys{k});
    values{k} = __envi__.as_value (keys{k}, value);
  endfor
  named = ! cellfun (@isempty, keys);
  fields = as_fields (source, keys(named), values(named), starts(named));
endfunction

## Of two values for one key the later counts, unless it is empty.  A struct
## that grew by a field at a time would be copied each time.
function fields = as_fields (source, keys, values, lines)
  known = __envi__.keys ();
  [distinct, first] = unique (keys, "first");
  first = first(lookup (distinct, keys))(:)';
  for k = find (first != 1:numel (keys) & ! cellfun (@isempty, values))
    before = values{first(k)};
    if (! isempty (before) && ! isequaln (before, values{k})
        && any (strcmp (keys{k}, known.all)))
      __io__.refuse (source, "line %d gives \"%s\" a second value; delete one",
                     lines(k), keys{k});
    endif
    values(first(k)) = values(k);
  endfor
  kept = first == 1:numel (keys);
  fields = cell2struct (values(kept)(:), keys(kept)(:), 1);
endfunction

function [key, value] = parted (line)
  at = find (line == "=", 1);
  key = __envi__.proper_key (line(1:at-1));
  value = strtrim (line(at+1:end));
endfunction

## A value in braces or brackets goes on to the LAST line, which closes them.
function [value, last] = whole_value (source, lines, first, value, key)
  last = first;
  while (isempty (value) && last < numel (lines) && isempty (lines{last+1}))
    last += 1;
  endwhile
  if (isempty (value) && last < numel (lines) && lines{last+1}(1) == "{")
    value = lines{++last};
  endif
  if (isempty (value) || ! any (value(1) == "{["))
    value = regexprep (value, '^"([^"]*)"$', "$1");
    return;
  endif

  pair = merge (value(1) == "{", "{}", "[]");
  depth = @(text) cumsum ((text == pair(1)) - (text == pair(2)));
  parts = {value};
  open = depth (value)(end);
  while (open > 0 && last < numel (lines))
    line = lines{++last};
    if (! isempty (line) && (line(1) != ";" || strcmp (key, "description")))
      parts{end+1} = line;
      open += depth (line)(end);
    endif
  endwhile
  if (open > 0)
    __io__.refuse (source, ["the \"%s\" of \"%s\" in line %d is never ", ...
                            "closed; the header is cut short, or needs a ", ...
                            "\"%s\""], pair(1), key, first, pair(2));
  endif
  value = strjoin (parts, "\n");
  value = strtrim (value(2:find (value == pair(2), 1, "last") - 1));
endfunction
