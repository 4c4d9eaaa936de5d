## SPDX-License-Identifier: GPL-3.0-or-later

## [meta, notes] = __header__.band_facts (source, fields, count)
##
## The meta of read_cube, from the FIELDS of an ENVI header for COUNT bands.

function [meta, notes] = band_facts (source, fields, count)

  list = @(key) __header__.list (source, fields, key, count);
  text = @(key) num2str (__gat__.take (fields, key, ""));
  names = __header__.listed_names (text ("band names"), count);
  if (numel (names) != count)
    names = cell (0, 1);
  endif
  wavelength = list ("wavelength");
  unit = text ("wavelength units");
  if (isempty (regexpi (unit, '^(?!unknown|<)\S', "once")))
    unit = strtok (text ("z plot titles"), ",");
  endif
  if (isempty (wavelength))
    [wavelength, unit] = in_names (names, unit);
  endif
  [meta.wavelength, meta.fwhm, notes] = ...
    __header__.in_nanometres (source, wavelength, list ("fwhm"), unit);
  ## The count is not yet known to be true, so the default takes no memory.
  meta.good = list ("bbl") != 0;
  meta.names = names;
  meta.header = fields;

endfunction

## GDAL keeps wavelengths only as "376.44 Nanometers" or "name (376.44)".
function [wavelength, unit] = in_names (names, unit)
  wavelength = [];
  number = '(\d+\.\d+|\d+(?= ?[nuµm])) ?(nm|[uµ]m|nano\w+|micro\w+|)';
  for pattern = {['\(', number, '\)$'], ['^', number, '$']}
    found = regexpi (names, pattern{1}, "tokens", "once");
    if (! isempty (names) && ! any (cellfun (@isempty, found)))
      values = cellfun (@(parts) str2double (parts{1}), found);
      named = [found{1}{2:end}];
      if (__header__.mostly_in_order (values) || ! isempty (named))
        wavelength = values;
        unit = [named, " ", unit];
        return;
      endif
    endif
  endfor
endfunction
