## SPDX-License-Identifier: GPL-3.0-or-later

## table = __table__.split (source, text)
##
## The cells of a table in text.  TABLE has, for the lines that are not blank,
##
##   values    the number in each cell, or NaN
##   starts    where each cell starts in the text, or 0 if it is empty
##   is_text   true for those that are neither a number nor a gap
##   widths    how many cells each line has
##   lines     the number of each line in the file
##   spaced    true if nothing but spaces parts the cells
##
## It also has the text and the separator, for __table__.cells.
##
## The decimal mark may be a point or a comma, and thousands may be set apart.
## What "1,234" or "1.234" means, the other cells must tell.

function table = split (source, text)

  separator = likeliest_separator (text);
  table = __admm_gat_split__ (text, separator, source.caller);
  table.text = text;
  table.separator = separator;
  table.spaced = separator == " ";
  if (! isempty (table.ambiguous))
    row = table.ambiguous(1);
    column = table.ambiguous(2);
    __io__.refuse (source, ["in line %d, %s could have decimals or ", ...
                            "thousands; save the table with decimal ", ...
                            "points only"], table.lines(row),
                   __io__.quoted (__table__.cells (table, row, column)));
  endif

endfunction

## The first of them that leaves most of the digits in cells that are numbers.
function separator = likeliest_separator (text)
  ends = [0, find(text == "\n"), numel(text) + 1];
  used = [find(diff (ends) > 1), numel(ends) - 1];
  used = used(unique (round (linspace (1, end, min (end, 40)))));
  line = @(k) {text(ends(k) + 1:min (ends(k+1) - 1, ends(k) + 999))};
  sample = __u8_validate__ (sprintf ("%s\n", arrayfun (line, used){:}));
  ## Within quotes nothing parts cells.
  [from, to] = regexp (sample, '(?<![^,;|\s])=?"(?:[^"]++|"")*+"(?=[,;|\s])');
  edges = zeros (1, numel (sample) + 1);
  edges(from) += 1;
  edges(to + 1) -= 1;
  is_quoted = cumsum (edges(1:end-1)) > 0;
  sample(is_quoted & any (sample == ",;|\t\n "', 1)) = "_";
  separators = "\t;|, ";
  scores = zeros (size (separators));
  for k = 1:numel (separators)
    other = ["[", separators(k), "]"];
    ## What else a number may hold, unless that is the separator.
    switch (separators(k))
      case ","
        marks = "_.";
      case " "
        marks = "_.,";
      otherwise
        marks = "_.,' ";
    endswitch
    number = [' *"?[-+]?[\d', marks, ']*\d([eE][-+]?\d+)?%?"? *?'];
    found = regexp (sample, ['(?<=', other, ')', number, '(?=', other, ...
                             '|\n)|', '(?<![^\n])', number, '(?=', other, ')'],
                    "match");
    scores(k) = nnz (isdigit ([found{:}, ""]));
  endfor
  separator = separators(find (scores >= 0.6 * max (scores), 1));
endfunction
