## SPDX-License-Identifier: GPL-3.0-or-later

## fields = __pds__.fields (source)
##
## The entries of a PDS3 label, under their keys in lower case.  An object is a
## struct; of several with one name, the later ones get a number.  A value is a
## row of numbers, without their unit, or else text without its quotes.

function fields = fields (source)

  ## The image may follow its label in one file.
  bytes = __io__.first_bytes (source, 2^22);
  ending = [strfind(bytes, "\nEND\r"), strfind(bytes, "\nEND\n")];
  text = __io__.as_text (bytes(1:min ([ending, numel(bytes)])));
  text = regexprep (text, '("[^"]*")|/\*.*?\*/', "$1");
  value = '"[^"]*"|[({](?:[^"=)}]++|"[^"]*"|[)}](?=\s*[,)}]))*+[)}]|[^\n]*';
  entries = regexp (text, ['^[ \t]*([\w^:]+)(\s*=\s*(?:', value, ')|[ \t]*$)'],
                    "tokens", "lineanchors");

  ## The fields of the objects that are open lie on one stack, since a struct
  ## that grew by a field at a time would be copied each time.
  keys = values = cell (numel (entries), 1);
  count = 0;
  open = [];
  for entry = entries
    key = lower (entry{1}{1});
    value = regexprep ([entry{1}{2:end}, ""], '^\s*=?\s*|\s+$', "");
    switch (key)
      case "end"
        break;
      case {"object", "group"}
        keys{++count} = lower (value);
        open(end+1) = count;
        if (numel (open) > 50)
          __io__.refuse (source,
                         "its objects do not end; the label is damaged");
        endif
      case {"end_object", "end_group"}
        if (isempty (open))
          __io__.refuse (source,
                         "an object is ended twice; the label is damaged");
        endif
        inside = open(end) + 1:count;
        values{open(end)} = as_object (keys(inside), values(inside));
        count = open(end);
        open(end) = [];
      otherwise
        keys{++count} = key;
        values{count} = parsed (key, value);
    endswitch
  endfor
  if (! isempty (open))
    __io__.refuse (source, "the object %s never ends; the label is cut short",
                   __io__.quoted (upper (keys{open(end)})));
  endif
  fields = as_object (keys(1:count), values(1:count));

endfunction

## Of two values for one key, the later counts.
function object = as_object (keys, values)
  inner = find (cellfun (@isstruct, values));
  [names, order] = sort (keys(inner));
  number = 1;
  for k = 2:numel (names)
    number = merge (strcmp (names{k}, names{k-1}), number + 1, 1);
    if (number > 1)
      keys{inner(order(k))} = sprintf ("%s %d", names{k}, number);
    endif
  endfor
  object = cell2struct (values(:), keys(:), 1);
endfunction

## The unit of a pointer or a length stays, since it varies.
function value = parsed (key, text)
  value = [];
  if (isempty (regexp (key, '^\^|map_scale|radius', "once")))
    value = __admm_gat_numbers__ (regexprep (text, '<[^>]*>', ""));
  endif
  if (isempty (value))
    value = regexprep (text, '^"([^"]*)"$', "$1");
  endif
endfunction
