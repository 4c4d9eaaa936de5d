## SPDX-License-Identifier: GPL-3.0-or-later

## [wavelength, fwhm, unit, notes] = pds_wavelengths (source, fields, count)
##
## The wavelengths of the COUNT bands of a PDS3 image, from the FIELDS of its
## label or from the file that a CRISM label names; or empty.

function [wavelength, fwhm, unit, notes] = pds_wavelengths (source, fields,
                                                            count)

  bins = __gat__.take (fields, "band_bin", fields);
  wavelength = field_list (source, bins, "band_bin_center", count);
  fwhm = field_list (source, bins, "band_bin_width", count);
  unit = num2str (__gat__.take (bins, "band_bin_unit", ""));
  notes = {};
  name = num2str (__gat__.take (fields, "mro:wavelength_file_name", ""));
  [~, stem, extension] = split_name (name);
  [~, own] = split_name (source.path);
  if (! isempty (wavelength) || isempty (extension) || strcmpi (stem, own))
    return;
  endif

  unit = "nm";
  file = beside (source, {name});
  if (isempty (file))
    values = [];
  elseif (strcmp (extension, ".tab"))
    lines = ostrsplit (read_text (file(1), 16), "\n", true);
    values = cellfun (@(line) [NaN, numbers_in(line)](end), lines)';
  else
    values = over_columns (file(1), count);
    notes = {["took each band's median wavelength in ", file(1).file]};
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

## A WA file is one line of singles, band after band, with 65535 for fill.  A
## table of the detector's rows may follow, so its label must tell the width.
function values = over_columns (file, count)
  raster = __open_cube__ (file.caller, file.path);
  values = [];
  if (raster.size(3) == count)
    stored = reshape (raster.read (1, 1:raster.size(2)), [], count);
    values = NaN (count, 1);
    for band = find (any (stored > 0 & stored < 65535, 1))
      values(band) = median (stored(stored(:,band) > 0 & stored(:,band) < 65535,
                                    band));
    endfor
  endif
endfunction
