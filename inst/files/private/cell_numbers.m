## SPDX-License-Identifier: GPL-3.0-or-later

## values = cell_numbers (source, table)
##
## The numbers in the cells of a table from split_table, and NaN elsewhere.  The
## decimal mark may be a point or a comma, and thousands may be set apart.  What
## "1,234" or "1.234" means, the other cells must tell.

function values = cell_numbers (source, table)

  values = NaN (size (table.cells));
  where = find (table.numeric);
  text = sprintf ("%s\n", table.cells{where});
  text = regexprep (text, {'(?<=\d)[ ''](?=\d{3}(\D|$))', ' %'}, {"", "%"});
  has = @(pattern) regexp (text, pattern, "once", "lineanchors");
  either = @(mark) ['[-+]?[1-9]\d{0,2}[', mark, ']\d{3}$'];
  decimal = @(mark) has (['^(?!', either(mark), ')[-+\d', ...
                          setdiff(".,", mark), ...
                          ']*[', mark, ']\d+([eE][-+]?\d+)?%?$']);
  [point, comma] = deal (any (decimal (".")), any (decimal (",")));
  ## With no sign of either, it is the point; but semicolons go with commas.
  doubt = has (['^', ...
                either(merge (point || table.separator == ";", ".,", ","))]);
  if (point == comma && doubt)
    cell = where(1 + nnz (text(1:doubt) == "\n"));
    refuse (source, ["in line %d, %s could have decimals or thousands; ", ...
                     "save the table with decimal points only"],
            table.lines(mod (cell - 1, rows (values)) + 1),
            quoted (table.cells{cell}));
  endif

  if (any (text == ","))
    text = without_thousands (text, merge (comma && ! point, ".", ","));
    text = strrep (text, ",", ".");
  endif
  ## str2double would make something of "1 2", "--1" or "1-2".
  text = regexprep (text, '^(?![-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?%?$)[^\n]+',
                    "NaN", "lineanchors");
  percent = cumsum (text == "\n")(text == "%") + 1;
  values(where) = sscanf (strrep (text, "%", ""), "%f");
  values(where(percent)) /= 100;

endfunction

function text = without_thousands (text, mark)
  grouped = ['^[-+]?[1-9]\d{0,2}([', mark, ']\d{3})+([', ...
             setdiff(".,", mark), ...
             ']\d*)?$'];
  line = cumsum ([1, text(1:end-1) == "\n"]);
  is_grouped = false (1, line(end));
  is_grouped(line(regexp (text, grouped, "lineanchors"))) = true;
  text(text == mark & is_grouped(line)) = [];
endfunction
