## SPDX-License-Identifier: GPL-3.0-or-later

## axis = __table__.wavelength_axis (table)
##
## Where a table's wavelengths are, if its spectra are its columns.  AXIS has
## their column, rows and values, the text that may name their unit, and a merit
## to set against the other way of reading the table.  Without wavelengths the
## column is 0, and the merit is low.

function axis = wavelength_axis (table)

  ## Names along the top and none down the side also show the direction.
  is_number = ! isnan (table.values);
  body = find (any (is_number, 2))';
  body = body(1):body(end);
  has_names = body(1) > 1 && all (any (is_number, 1));
  axis = struct ("column", 0, "rows", body, "values", [], "unit", "",
                 "merit", double (has_names));

  titled = find (table.is_text(1,:));
  titled = ...
    titled(find (__table__.is_axis_name (__table__.cells (table, 1, titled)),
                 3));
  for column = union (1:min (columns (table.starts), 6), titled)(:)'
    [values, units] = with_units (table, column);
    known = find (! isnan (values))';
    if (isempty (known) || columns (table.starts) == 1)
      continue;
    endif
    body = known(1):known(end);
    titles = __table__.cells (table, 1:body(1) - 1, column);
    ## Another title may be that of a spectrum, or of the names beside it.
    corner = '^(x|id)$|name|class|sampl|spectr|mater';
    is_other = ((! isempty ([titles{:}])
                 && isempty (regexpi (titles{end}, corner)))
                || (column > 1 && numel (known) < 8));
    titles = [units; titles](is_axis_title (table, column, units, titles));
    merit = merit_of (values(known), ! isempty (titles));
    merit *= ! is_other || ! isempty (titles) || max (values) > 1.5;
    ## Rows that have names are spectra, and these numbers one of their facts.
    if (merit > 2 && ! any (nthargout (2, @__table__.is_axis_name, titles))
        && has_named_rows (table, body))
      merit = min (merit, 6) - 3;
    endif
    ## Titles in numbers are more often wavelengths than the names of spectra.
    merit += (merit > 0 && body(1) > 1
              && any (table.is_text(1:body(1) - 1,column+1:end)(:)));
    if (merit > axis.merit + (axis.column > 0))
      axis = struct ("column", column, "rows", body, "values", values(body),
                     "unit", strjoin (titles(:)', " "), "merit", merit);
    endif
  endfor

endfunction

## A unit over other numbers, as in "grain size (um)", is theirs.
function yes = is_axis_title (table, column, units, titles)
  [yes, by_word] = __table__.is_axis_name ([units; titles]);
  beside = table.values(1:numel (titles),[1:column-1, column+1:end]);
  has_numbers = sum (! isnan (beside), 2) > columns (beside) / 2;
  is_fact = [false(size (units)); has_numbers];
  is_bare = cellfun ("numel", [units; titles]) <= numel ("x (µm)");
  yes &= by_word | is_bare | ! is_fact;
endfunction

## True if one of the first columns has a word of its own in each of these rows.
function yes = has_named_rows (table, body)
  yes = false;
  for column = find (all (table.is_text(body,1:min (end, 6)), 1))
    words = __table__.cells (table, body, column);
    yes |= (numel (unique (words)) == numel (words)
            && isempty (regexpi (words{1}, __table__.wavelength_title (),
                                 "once"))
            && isempty (regexpi (words{1}, '^(b|band|ch|channel)\W*\d+$')));
  endfor
endfunction

## The numbers of a column, which may be titles.
function [values, units] = with_units (table, column)
  values = table.values(:,column);
  text = find (table.is_text(:,column));
  form = __table__.wavelength_title ();
  text = text(! cellfun (@isempty,
                         regexpi (__table__.cells (table, text, column), form,
                                  "once")));
  units = cell (0, 1);
  if (numel (text) > nnz (! isnan (values)))
    titles = __table__.cells (table, text, column);
    values(text) = str2double (strrep (regexprep (titles, form, "$1",
                                                  "ignorecase"), ",", "."));
    units = {regexprep(titles{1}, '^\D*[\d.,]*', "")};
  endif
endfunction

## A spectrum that happens to rise does not do so in even steps, nor for long.
function merit = merit_of (values, titled)
  steps = abs (diff (values));
  counts = all (diff (values) == 1) && values(1) <= 1;
  ratios = abs (diff (log (max (values, realmin))));
  even = (numel (steps) > 0
          && median (abs (steps - median (steps))) <= median (steps) / 4);
  ordered = (__header__.mostly_in_order (values) && median (ratios) < 1
             && (even || max (values) > 2));
  if (counts && numel (values) > 1)
    merit = 0.5 + titled;
  elseif (ordered || (all (values > 0) && (titled || min (values) > 100)))
    merit = (2 + 4 * titled + 2 * ordered
             + 2 * (ordered && numel (values) > 7));
  else
    merit = 0;
  endif
endfunction
