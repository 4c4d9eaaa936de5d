## SPDX-License-Identifier: GPL-3.0-or-later

## [meta, notes, by_column] = __pds__.wavelengths (source, fields, count)
##
## The wavelength, fwhm and good of the COUNT bands of a PDS3 image, from the
## FIELDS of its label or from the file that a CRISM label names; or empty.
## That file may have the wavelengths BY_COLUMN, too.

function [meta, notes, by_column] = wavelengths (source, fields, count)
  [wavelength, fwhm, good, unit, notes, by_column] = as_given (source, fields,
                                                               count);
  [meta.wavelength, meta.fwhm] = __header__.in_nanometres (source, wavelength,
                                                           fwhm, unit);
  meta.good = good;
endfunction

function [wavelength, fwhm, good, unit, notes, by_column] = ...
           as_given (source, fields, count)
  bins = __gat__.take (fields, "band_bin", fields);
  wavelength = __header__.list (source, bins, "band_bin_center", count);
  fwhm = __header__.list (source, bins, "band_bin_width", count);
  unit = num2str (__gat__.take (bins, "band_bin_unit", ""));
  notes = {};
  good = by_column = [];
  name = num2str (__gat__.take (fields, "mro:wavelength_file_name", ""));
  [~, stem, extension] = __io__.split_name (name);
  [~, own] = __io__.split_name (source.path);
  if (! isempty (wavelength) || isempty (extension) || strcmpi (stem, own))
    return;
  endif

  unit = "nm";
  file = __io__.beside (source, {name});
  if (isempty (file))
    values = [];
  elseif (strcmp (extension, ".tab"))
    [values, fwhm, good] = from_table (file(1), count);
  else
    [values, by_column] = over_columns (file(1), count);
    notes = {["took the wavelengths from ", file(1).file]};
  endif
  if (numel (values) == count && nnz (values > 0) > 1)
    ## A band without a wavelength has no data either.
    known = find (values > 0);
    wavelength = interp1 (known, values(known), (1:count)', "linear", "extrap");
  else
    notes = {sprintf("%s has the wavelengths, but is %s", name,
                     merge (isempty (file), "not beside the label",
                            "for other bands"))};
  endif

endfunction

## Its columns are the detector, the row, the wavelength, and in some the width
## and a flag that is 0 for a bad band.
function [values, fwhm, good] = from_table (file, count)
  lines = ostrsplit (strtrim (__io__.read_text (file, 16)), "\n", true);
  table = cellfun (@__admm_gat_numbers__, lines', "UniformOutput", false);
  values = fwhm = good = [];
  width = unique (cellfun (@numel, table));
  if (numel (table) == count && isscalar (width) && width > 0)
    table = vertcat (table{:});
    values = table(:,min (width, 3));
    if (width == 5)
      fwhm = table(:,4);
      good = table(:,5) != 0;
    endif
  endif
endfunction

## A WA file is one line of singles, band after band, with 65535 for fill.  A
## table of the detector's rows may follow, so its label must tell the width.
function [values, by_column] = over_columns (file, count)
  raster = __open_cube__ (file.caller, file.path);
  values = by_column = [];
  if (raster.size(3) == count)
    by_column = reshape (raster.read (1, 1:raster.size(2)), [], count)';
    by_column = double (by_column);
    by_column(! (by_column > 0 & by_column < 65535)) = NaN;
    values = __gat__.middle (by_column')';
  endif
endfunction
