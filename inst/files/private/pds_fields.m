## SPDX-License-Identifier: GPL-3.0-or-later

## fields = pds_fields (source)
##
## The entries of a PDS3 label, under their keys in lower case.  An object is a
## struct; of several with one name, the later ones get a number.  A value is a
## row of numbers, without their unit, or else text without its quotes.

function fields = pds_fields (source)

  ## The image may follow its label in one file.
  bytes = first_bytes (source, 2^22);
  ending = [strfind(bytes, "\nEND\r"), strfind(bytes, "\nEND\n")];
  text = as_text (bytes(1:min ([ending, numel(bytes)])));
  text = regexprep (text, '("[^"]*")|/\*.*?\*/', "$1");
  value = '"[^"]*"|[({](?:[^"=)}]++|"[^"]*"|[)}](?=\s*[,)}]))*+[)}]|[^\n]*';
  entries = regexp (text, ['^[ \t]*([\w^:]+)(\s*=\s*(?:', value, ')|[ \t]*$)'],
                    "tokens", "lineanchors");

  [open, names] = deal ({struct()}, {});
  for entry = entries
    key = lower (entry{1}{1});
    value = regexprep ([entry{1}{2:end}, ""], '^\s*=?\s*|\s+$', "");
    switch (key)
      case "end"
        break;
      case {"object", "group"}
        names{end+1} = lower (value);
        open{end+1} = struct ();
      case {"end_object", "end_group"}
        if (isempty (names))
          refuse (source, "an object is ended twice; the label is damaged");
        endif
        open{end-1}.(unused (open{end-1}, names{end})) = open{end};
        [open, names] = deal (open(1:end-1), names(1:end-1));
      otherwise
        open{end}.(key) = parsed (key, value);
    endswitch
  endfor
  if (! isempty (names))
    refuse (source, "the object %s never ends; the label is cut short",
            quoted (upper (names{end})));
  endif
  fields = open{1};

endfunction

function name = unused (fields, given)
  name = given;
  for k = 2:numfields (fields) + 1
    if (isfield (fields, name))
      name = sprintf ("%s %d", given, k);
    endif
  endfor
endfunction

## The unit of a pointer or a length stays, since it varies.
function value = parsed (key, text)
  value = [];
  if (isempty (regexp (key, '^\^|map_scale|radius', "once")))
    value = numbers_in (regexprep (text, '<[^>]*>', ""));
  endif
  if (isempty (value))
    value = regexprep (text, '^"([^"]*)"$', "$1");
  endif
endfunction
