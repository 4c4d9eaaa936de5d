## SPDX-License-Identifier: GPL-3.0-or-later

## table = __table__.without_titles (source, table, is_whole)
##
## Keeps the lines of numbers of a TABLE from split, and the lines of names that
## fit them.  table.first_numbers is the first row of numbers.  IS_WHOLE tells
## whether the last line has its line break.

function table = without_titles (source, table, is_whole)

  if (isempty (table.starts))
    __io__.refuse (source, "it is empty; get it again");
  endif
  filled = sum (table.starts > 0, 2);
  numbers = sum (! isnan (table.values), 2);
  is_data = numbers > 0 & (numbers >= sum (table.is_text, 2) | ! table.spaced);
  ## A line of a preamble is a key, a colon and its value.
  first_words = __table__.cells (table, ":", 1:min (columns (table.starts),
                                                    6 * table.spaced));
  is_entry = any (endsWith (first_words, ":"), 2);
  ## A title is short, and may have a number in it.
  longest = @(counts) max ([counts(numbers > 0); 0]);
  is_entry |= cumprod (filled <= longest (filled) / 2 & table.is_text(:,1)
                       & table.widths < longest (table.widths) - 1
                       & ! table.spaced);
  is_data &= ! is_entry;
  is_data &= filled > 1 | all (filled(is_data) == 1);
  if (! any (is_data))
    __io__.refuse (source,
                   "it holds no table of numbers; name the library itself");
  endif
  width = mode (table.widths(is_data));
  first = find (is_data, 1);
  last = find (is_data, 1, "last");
  line = (1:rows (filled))';
  kept = (! is_entry & (filled > 1 | (line >= first & line <= last)
                        | (line > last & numbers > 0)));
  if (table.spaced)
    kept(last+1:end) = false;
    kept(1:first-2) = false;
    kept(1:first-1) &= any (table.widths(1:first-1,:) == width - [0, 1], 2);
  endif

  ## Only between separators does an empty cell show where it is.
  short = is_data & table.widths != width;
  if (! table.spaced)
    short &= line == last & table.widths < width & ! is_whole;
  endif
  short(first) = false;
  if (any (short))
    __io__.refuse (source, ["line %d has %d cells and most have ", ...
                            "%d; it is cut short, or needs NaN for its gaps"],
                   table.lines(find (short, 1)), table.widths(find (short, 1)),
                   width);
  endif

  table = with_corner (table, find (kept, 1), width);
  check_titles (source, table, find (kept, 1), width);
  table.first_numbers = nnz (kept(1:first));
  used = any ((table.starts > 0)(kept,:), 1);
  for name = {"starts", "values", "is_text"}
    table.(name{1}) = table.(name{1})(kept,used);
  endfor
  table.lines = table.lines(kept);
  table.widths = table.widths(kept);

endfunction

## A separator within a name or a number shifts all that follows it.
function check_titles (source, table, top, width)
  filled = table.starts > 0;
  titles = find (filled(top,:), 1, "last");
  below = find (any (filled(top+1:end,:), 1), 1, "last");
  if (nnz (table.is_text(top,:)) > 1 && nnz (table.is_text(top,:))
      >= nnz (filled(top,:)) / 2
      && (titles > width || (table.widths(top) < width && titles < below))
      && ! any (table.is_text(top+1:end,2:end)(:)))
    __io__.refuse (source, ["line %d has %d titles for %d columns; ", ...
                            "put in quotes what holds the separator"],
                   table.lines(top), titles, width);
  endif
endfunction

## R and pandas leave out the cell above the first column.
function table = with_corner (table, top, width)
  below = table.values(top+1:end,1);
  if (table.widths(top) == width - 1 && columns (table.starts) >= width
      && any (table.starts(top+1:end,width))
      && (! __table__.is_axis_name (__table__.cells (table, top, 1))
          || all (isnan (below)) || all (diff (below) == 1 & below(1) <= 1)))
    for name = {"starts", "values", "is_text"}
      table.(name{1})(top,:) = circshift (table.(name{1})(top,:), 1);
    endfor
  endif
endfunction

