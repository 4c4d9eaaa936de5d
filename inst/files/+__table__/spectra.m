## SPDX-License-Identifier: GPL-3.0-or-later

## found = __table__.spectra (source, text)
##
## The spectra of a table in TEXT, whichever way they run.  FOUND has spectra,
## names, wavelength, fwhm and good; the text that may name the unit; and the
## preamble, which is all before the numbers.

function found = spectra (source, text)

  ## Lines keep their numbers.  A "#" may start a comment or the row of names.
  if (strncmp (text, "sep=", 4) || strncmp (text, '"sep=', 5))
    text(1:find ([text, "\n"] == "\n", 1) - 1) = [];
  endif
  comments = strfind (["\n", text], "\n#");
  text(comments(isspace (text(min (comments + 1, end))))) = " ";
  table = __table__.without_titles (source, __table__.split (source, text),
                                    endsWith (text, "\n"));
  breaks = [0, find(text == "\n", table.lines(table.first_numbers))];
  preamble = text(1:breaks(table.lines(table.first_numbers)));
  turned = table;
  for name = {"values", "starts", "is_text", "lines"}
    turned.(name{1}) = table.(name{1})';
  endfor
  down = __table__.wavelength_axis (table);
  across = __table__.wavelength_axis (turned);
  if (down.merit == across.merit)
    __io__.refuse (source,
                   ["it does not show whether its spectra are rows or ", ...
                    "columns: its wavelengths could be %s, or %s; give ", ...
                    "the spectra names, and the wavelengths a title"],
                   in_words (down, "down column"),
                   in_words (across, "along row"));
  elseif (down.merit < across.merit)
    table = turned;
    down = across;
  endif
  clear turned;
  found = in_columns (source, table, down);
  found.preamble = preamble;

endfunction

function text = in_words (axis, where)
  text = sprintf ("%d that are not given", numel (axis.rows));
  if (axis.column > 0)
    text = sprintf ("%g to %g %s %d", axis.values([1, end]), where,
                    axis.column);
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
    cell = __table__.cells (table, body(row), column);
    __io__.refuse (source, ["line %d has %s among the numbers; mend it, ", ...
                            "or put a name that holds the separator in quotes"],
                   line_of (table, body(row), column), __io__.quoted (cell));
  endif
  if (axis.column > 0)
    check_axis (source, table, axis, holds);
  endif

  [~, best] = max (arrayfun (@(k) as_names (table, k, is_spectrum & holds),
                             above));
  names = [__table__.cells(table, best, ":"); repmat({""}, size (holds))](1,:);
  ## A total may have its word in another row of titles than the names.
  for k = above
    lacking = cellfun ("isempty", names) & table.is_text(k,:) & holds;
    names(lacking) = __table__.cells (table, k, lacking);
  endfor
  named = @(pattern) (is_spectrum & holds
                      & ! cellfun (@isempty, regexpi (names, pattern, "once")));
  widths = named ('^(fwhm|bandwidth)(\W|_|$)');
  flags = named ('^bbl$');
  again = named ('^(wave ?length|wv?l(\W|_|$)|[nuµ]m$)') & axis.column > 0;
  if (any (again) && any ((table.values(body,again) != axis.values)(:)))
    __io__.refuse (source,
                   ["it has several sets of wavelengths; put each into a ", ...
                    "file of its own, and use resample_spectra"]);
  endif
  is_spectrum &= ! (again | widths | flags | named ('^(band|channel|index)$'));
  is_spectrum &= holds | ! cellfun ("isempty", names);

  found = struct ("spectra", table.values(body,is_spectrum),
                  "names", {names(is_spectrum)'}, "wavelength", axis.values,
                  "fwhm", table.values(body,find (widths, 1)),
                  "good", all (table.values(body,flags) != 0, 2),
                  "unit", axis.unit);
endfunction

## How well a ROW of titles would serve as the names: by how many different ones
## it has.  Words are better than numbers, and best is a row that says "name",
## unless its cells are all alike.
function merit = as_names (table, row, is_spectrum)
  merit = numel (setdiff (__table__.cells (table, row, is_spectrum), {""}));
  says_so = regexpi (strjoin (__table__.cells (table, row, ! is_spectrum)),
                     '(^|[ _])name');
  if (! isempty (says_so) && merit >= min (2, nnz (is_spectrum)))
    merit += columns (is_spectrum);
  elseif (! any (table.is_text(row,is_spectrum)))
    merit /= 2 * columns (is_spectrum);
  endif
endfunction

function check_axis (source, table, axis, holds)
  ## Numbers next to the bands have slipped, unless a word says what they are.
  next = [axis.rows(1) - 1, axis.rows(end) + 1:rows(table.starts)];
  next(next < 2) = [];
  numeral = '[\d０-９][.,]?[\d０-９]|^[#\d]';
  unnamed = (! table.is_text(next,axis.column)
             | ! cellfun (@isempty,
                          regexp (__table__.cells (table, next, axis.column),
                                  numeral, "once")));
  holds(axis.column) = false;
  slipped = next(unnamed & any (! isnan (table.values(next,holds)), 2)
                 & ! any (table.is_text(next,holds), 2));
  bad = [axis.rows(isnan (axis.values))(:); slipped(:)];
  if (! isempty (bad))
    column = find (! isnan (table.values(bad(1),:)), 1);
    cell = __table__.cells (table, bad(1), axis.column);
    __io__.refuse (source,
                   ["line %d has a value whose wavelength is %s; mend ", ...
                    "it, or put a name that holds the separator in quotes"],
                   line_of (table, bad(1), __gat__.first_or (column, 1)),
                   __io__.quoted (cell));
  elseif (numel (unique (axis.values)) <= numel (axis.values) / 2)
    __io__.refuse (source, ["most wavelengths come more than once; give ", ...
                            "each spectrum a row or a column of its own"]);
  endif
endfunction

function line = line_of (table, row, column)
  line = table.lines(min (row, end), min (column, end));
endfunction
