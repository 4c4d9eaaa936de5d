## SPDX-License-Identifier: GPL-3.0-or-later

## library = __spectrum__.splib06 (source, text)
##
## The library in the TEXT of a file of the USGS's splib06, or [] for any other.
## After a line of dashes come a title, a history, and lines of a wavelength in
## micrometres, a value and its deviation.  Stars stand for a deleted number.

function library = splib06 (source, text)
  library = [];
  if (isempty (regexp (text, '^(.*\n){0,40}line \d+ title', "once",
                       "dotexceptnewline")))
    return;
  endif
  [title, last] = regexp (text, '^-{20,} *\n([^\n]*)\n[^\n]*\n', "tokens",
                          "end", "once", "lineanchors");
  body = regexprep (text(last+1:end), '\*+', " NaN ");
  values = __spectrum__.rows_of_numbers (body, 3);
  if (isempty (values))
    __io__.refuse (source, ["its lines after the title and the history ", ...
                            "must each hold three numbers"]);
  endif
  values = values(values(:,1) > 0,:);
  library = __spectrum__.as_library (source, 1e3 * values(:,1), values(:,2),
                                     strtrim (title{1}));
endfunction
