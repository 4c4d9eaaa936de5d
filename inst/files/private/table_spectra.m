## SPDX-License-Identifier: GPL-3.0-or-later

## found = table_spectra (source, text)
##
## The spectra of a table in TEXT, whichever way they run.  FOUND has spectra,
## names, wavelength, fwhm and good; the text that may name the unit; and the
## preamble, which is all before the numbers.

function found = table_spectra (source, text)

  ## Lines keep their numbers.  A "#" may start a comment or the row of names.
  table = split_table (regexprep (text, {'^"?sep=.[^\n]*', '(?<![^\n])#(?=\s)'},
                                  ""));
  table.values = cell_numbers (source, table);
  table.is_text = (isnan (table.values)
                   & ! is_gap (table.cells, isnan (table.values)));
  table = without_titles (source, table, text);
  preamble = text(1:[0, find(text == "\n")](table.lines(table.first_numbers)));

  table.lines = repmat (table.lines, 1, columns (table.cells));
  table = rmfield (table, {"widths", "spaced", "separator", "numeric", ...
                           "first_numbers"});
  turned = structfun (@transpose, table, "UniformOutput", false);
  [down, across] = deal (wavelength_axis (table), wavelength_axis (turned));
  if (down.merit == across.merit)
    refuse (source, ["it does not show whether its spectra are rows or ", ...
                     "columns: its wavelengths could be %s, or %s; give ", ...
                     "the spectra names, and the wavelengths a title"],
            in_words (down, "down column"), in_words (across, "along row"));
  elseif (down.merit > across.merit)
    found = in_columns (source, table, down);
  else
    found = in_columns (source, turned, across);
  endif
  found.preamble = preamble;

endfunction

function text = in_words (axis, where)
  text = sprintf ("%d that are not given", numel (axis.rows));
  if (axis.column > 0)
    text = sprintf ("%g to %g %s %d", axis.values([1, end]), where,
                    axis.column);
  endif
endfunction

function gap = is_gap (cells, which)
  gap = cellfun ("isempty", cells);
  which &= ! gap;
  gap(which) = ismember (lower (cells(which)),
                         {"nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", ...
                          "none", "-", "--", ".", "?", "inf", "-inf", "#num!"});
endfunction

## Keeps the lines of numbers and the lines of names that fit them.
function table = without_titles (source, table, text)
  if (isempty (table.cells))
    refuse (source, "it is empty; get it again");
  endif
  filled = sum (! cellfun ("isempty", table.cells), 2);
  numbers = sum (! isnan (table.values), 2);
  is_data = numbers > 0 & (numbers >= sum (table.is_text, 2) | ! table.spaced);
  ## A line of a preamble is a key, a colon and its value.
  is_entry = table.spaced & any (endsWith (table.cells(:,1:min (end, 6)), ":"),
                                 2);
  ## A title is short, and may have a number in it.
  longest = @(counts) max ([counts(numbers > 0); 0]);
  is_entry |= cumprod (filled <= longest (filled) / 2 & table.is_text(:,1)
                       & table.widths < longest (table.widths) - 1
                       & ! table.spaced);
  is_data &= ! is_entry;
  is_data &= filled > 1 | all (filled(is_data) == 1);
  if (! any (is_data))
    refuse (source, "it holds no table of numbers; name the library itself");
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
    short &= (line == last & table.widths < width
              & text(end) != "\n");
  endif
  short(first) = false;
  if (any (short))
    refuse (source, ["line %d has %d cells and most have %d; it is cut ", ...
                     "short, or needs NaN for its gaps"],
            table.lines(find (short, 1)), table.widths(find (short, 1)), width);
  endif

  table = with_corner (table, find (kept, 1), width);
  check_titles (source, table, find (kept, 1), width);
  table.first_numbers = nnz (kept(1:first));
  used = any (! cellfun ("isempty", table.cells(kept,:)), 1);
  for name = {"cells", "values", "is_text"}
    table.(name{1}) = table.(name{1})(kept,used);
  endfor
  [table.lines, table.widths] = deal (table.lines(kept), table.widths(kept));
endfunction

## A separator within a name or a number shifts all that follows it.
function check_titles (source, table, top, width)
  filled = ! cellfun ("isempty", table.cells);
  titles = find (filled(top,:), 1, "last");
  below = find (any (filled(top+1:end,:), 1), 1, "last");
  if (nnz (table.is_text(top,:)) > 1 && nnz (table.is_text(top,:))
      >= nnz (filled(top,:)) / 2
      && (titles > width || (table.widths(top) < width && titles < below))
      && ! any (table.is_text(top+1:end,2:end)(:)))
    refuse (source, ["line %d has %d titles for %d columns; put in quotes ", ...
                     "what holds the separator"], table.lines(top), titles,
            width);
  endif
endfunction

## R and pandas leave out the cell above the first column.
function table = with_corner (table, top, width)
  below = table.values(top+1:end,1);
  if (table.widths(top) == width - 1 && columns (table.cells) >= width
      && ! all (cellfun ("isempty", table.cells(top+1:end,width)))
      && (! is_axis_name (table.cells(top,1)) || all (isnan (below))
          || all (diff (below) == 1 & below(1) <= 1)))
    for name = {"cells", "values", "is_text"}
      table.(name{1})(top,:) = circshift (table.(name{1})(top,:), 1);
    endfor
  endif
endfunction

## The spectra of a table that has them in columns, along this AXIS.
function found = in_columns (source, table, axis)
  body = axis.rows;
  above = 1:body(1) - 1;
  holds = any (! isnan (table.values(body,:)), 1);
  is_spectrum = (1:columns (holds)) != axis.column;
  ## Before the wavelengths, a column may count the bands.
  before = 1:axis.column - 1;
  is_spectrum(before) = (holds(before)
                         & ! all (mod (table.values(body,before), 1) == 0, 1));
  is_spectrum &= holds | ! any (table.is_text(body,:), 1);
  stray = find (table.is_text(body,:) & is_spectrum, 1);
  [row, column] = ind2sub ([numel(body), columns(holds)], stray);
  if (stray)
    refuse (source, ["line %d has %s among the numbers; mend it, or put a ", ...
                     "name that holds the separator in quotes"],
            table.lines(body(row),column),
            quoted (table.cells{body(row),column}));
  endif
  if (axis.column > 0)
    check_axis (source, table, axis, holds);
  endif

  [~, best] = max (arrayfun (@(k) as_names (table, k, is_spectrum & holds),
                             above));
  names = [table.cells(best,:); repmat({""}, size (holds))](1,:);
  ## A total may have its word in another row of titles than the names.
  for k = above
    lacking = cellfun ("isempty", names) & table.is_text(k,:) & holds;
    names(lacking) = table.cells(k,lacking);
  endfor
  values = table.values(body,:);
  named = @(pattern) (is_spectrum & holds
                      & ! cellfun (@isempty, regexpi (names, pattern, "once")));
  [widths, flags] = deal (named ('^(fwhm|bandwidth)(\W|_|$)'), named ('^bbl$'));
  again = named ('^(wave ?length|wv?l(\W|_|$)|[nuµ]m$)') & axis.column > 0;
  if (any (again) && any ((values(:,again) != axis.values)(:)))
    refuse (source, ["it has several sets of wavelengths; put each into a ", ...
                     "file of its own, and use resample_spectra"]);
  endif
  is_spectrum &= ! (again | widths | flags | named ('^(band|channel|index)$'));
  is_spectrum &= holds | ! cellfun ("isempty", names);

  found = struct ("spectra", values(:,is_spectrum),
                  "names", {names(is_spectrum)'}, "wavelength", axis.values,
                  "fwhm", values(:,find (widths, 1)),
                  "good", all (values(:,flags) != 0, 2), "unit", axis.unit);
endfunction

## How well a ROW of titles would serve as the names: by how many different ones
## it has.  Words are better than numbers, and best is a row that says "name",
## unless its cells are all alike.
function merit = as_names (table, row, is_spectrum)
  merit = numel (setdiff (table.cells(row,is_spectrum), {""}));
  says_so = regexpi (strjoin (table.cells(row,! is_spectrum)), '(^|[ _])name');
  if (! isempty (says_so) && merit >= min (2, nnz (is_spectrum)))
    merit += columns (is_spectrum);
  elseif (! any (table.is_text(row,is_spectrum)))
    merit /= 2 * columns (is_spectrum);
  endif
endfunction

function check_axis (source, table, axis, holds)
  ## Numbers next to the bands have slipped, unless a word says what they are.
  next = [axis.rows(1) - 1, axis.rows(end) + 1:rows(table.cells)];
  next(next < 2) = [];
  numeral = '[\d０-９][.,]?[\d０-９]|^[#\d]';
  unnamed = (! table.is_text(next,axis.column)
             | ! cellfun (@isempty, regexp (table.cells(next,axis.column),
                                            numeral, "once")));
  holds(axis.column) = false;
  slipped = next(unnamed & any (! isnan (table.values(next,holds)), 2)
                 & ! any (table.is_text(next,holds), 2));
  bad = [axis.rows(isnan (axis.values))(:); slipped(:)];
  if (! isempty (bad))
    column = find (! isnan (table.values(bad(1),:)), 1);
    refuse (source, ["line %d has a value whose wavelength is %s; mend ", ...
                     "it, or put a name that holds the separator in quotes"],
            table.lines(bad(1),[column, 1](1)),
            quoted (table.cells{bad(1),axis.column}));
  elseif (numel (unique (axis.values)) <= numel (axis.values) / 2)
    refuse (source, ["most wavelengths come more than once; give each ", ...
                     "spectrum a row or a column of its own"]);
  endif
endfunction
