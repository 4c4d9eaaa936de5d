## SPDX-License-Identifier: GPL-3.0-or-later

## table = split_table (text)
##
## The cells of a table in text.  TABLE has, for the lines that are not blank,
##
##   cells     their text, without quotes, and padded with empty cells
##   numeric   true for those that look like a number
##   widths    how many cells each line has
##   lines     the number of each line in the file
##   spaced    true if nothing but spaces parts the cells; else see separator

function table = split_table (text)

  text = [text, "\n"];
  ## Within quotes nothing parts cells.
  [from, to] = regexp (text, ['(?<![^,;|\s])=?"(?:[^"]++|"")*+"', ...
                              '(?=[,;|\s])']);
  edges = zeros (1, numel (text) + 1, "int8");
  edges(from) += 1;
  edges(to + 1) -= 1;
  masked = text;
  masked(cumsum (edges(1:end-1)) > 0 & any (text == ",;|\t\n "', 1)) = "_";

  separator = likeliest_separator (masked);
  [table.separator, table.spaced] = deal (separator, separator == " ");
  breaks = masked == "\n";
  if (table.spaced)
    blank = isspace (masked);
    ends = breaks | (blank & ! [true, blank(1:end-1)]);
  else
    ends = breaks | masked == separator;
  endif

  ## A character belongs to the cell that the next of the ENDS closes.
  solid = ! isspace (text) & ! ends;
  before = cumsum (solid);
  owner = cumsum (ends) - ends + 1;
  bounds = [0, before(ends)];
  kept = solid | (! ends & before > bounds(owner) & before < bounds(owner + 1));
  each = @(which) diff ([0, cumsum(which)(ends)]);
  cells = mat2cell (text(kept)(:)', 1, each (kept));
  in_quotes = each (text == '"') > 0;
  cells(in_quotes) = strtrim (regexprep (cells(in_quotes),
                                         {'^=?"(.*)"$', '""'}, {"$1", '"'}));
  numeric = (each (isdigit (text)) > 0
             & each (kept & ! any (text == "0123456789.,+-eE%'\" ="', 1)) == 0);

  row = cumsum ([1, breaks(ends)(1:end-1)]);
  starts = find ([true, breaks(ends)(1:end-1)]);
  column = (1:numel (row)) - starts(row) + 1;
  lines = cumsum ([1, each(text == "\n")])(starts);
  full = ! cellfun ("isempty", cells);
  counted = full | ! table.spaced;
  widths = accumarray (row(counted)', 1, [row(end), 1]);
  [used, ~, row] = unique (row(full));
  table.lines = lines(used)(:);
  table.widths = widths(used);
  sides = [numel(used), max([column(full), 0])];
  __gat__.require_memory ("read_library", "this table", 100 * prod (sides),
                          "check that it is one");
  table.cells = repmat ({""}, sides);
  table.numeric = false (sides);
  place = sub2ind (sides, row(:), column(full)(:));
  table.cells(place) = cells(full);
  table.numeric(place) = numeric(full);

endfunction

## The first of them that leaves most of the digits in cells that are numbers.
function separator = likeliest_separator (text)
  ends = [0, find(text == "\n")];
  used = [find(diff (ends) > 1), numel(ends) - 1];
  used = used(unique (round (linspace (1, end, min (end, 40)))));
  sample = arrayfun (@(k) {text(ends(k)
                                + 1:min (ends(k+1) - 1, ends(k) + 999))},
                     used);
  sample = __u8_validate__ (sprintf ("%s\n", sample{:}));
  separators = "\t;|, ";
  scores = zeros (size (separators));
  for k = 1:numel (separators)
    other = ["[", separators(k), "]"];
    ## What else a number may hold, unless that is the separator.
    marks = {"_.,' ", "_.", "_.,"}{1 + (k > 3) + (k > 4)};
    number = [' *"?[-+]?[\d', marks, ']*\d([eE][-+]?\d+)?%?"? *?'];
    found = regexp (sample,
                    ['(?<=', other, ')', number, '(?=', other, '|\n)|', ...
                             '(?<![^\n])', number, '(?=', other, ')'], "match");
    scores(k) = nnz (isdigit ([found{:}, ""]));
  endfor
  separator = separators(find (scores >= 0.6 * max (scores), 1));
endfunction
