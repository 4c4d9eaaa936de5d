## SPDX-License-Identifier: GPL-3.0-or-later

## fields = __envi__.fields_of (caller, sides, class, meta)
##
## The header of a little-endian BIL image, with what META tells of it.

function fields = fields_of (caller, sides, class, meta)

  fields = struct ("samples", sides(2), "lines", sides(1), "bands", sides(3),
                   "header offset", 0, "file type", "ENVI Standard",
                   "data type", find (strcmp (__envi__.types (), class)),
                   "interleave", "bil", "byte order", 0);
  for [value, key] = still_true (caller, meta, sides(3), class)
    fields.(key) = value;
  endfor
  for [key, name] = struct ("wavelength", "wavelength", "fwhm", "fwhm",
                            "good", "bbl", "names", "band names")
    value = each_band (caller, meta, name, sides(3));
    if (! isempty (value) && ! (strcmp (name, "good") && all (value)))
      fields.(key) = value;
    endif
  endfor
  if (isfield (fields, "wavelength"))
    [~, unit] = __gat__.likely_unit (fields.wavelength);
    fields.("wavelength units") = regexprep (unit, {"tres", "^n", "^m"},
                                             {"ters", "N", "M"});
  endif


endfunction

## The fields of meta.header, less those that describe another file.
function kept = still_true (caller, meta, bands, class)
  given = __gat__.take (meta, "header", []);
  given = merge (isempty (given), struct (), given);
  if (! isstruct (given) || ! isscalar (given))
    __gat__.fail (caller, "type", "meta.header must be a struct");
  endif
  keys = __envi__.keys ();
  ## A header that was read describes the numbers that its file stores.
  type = __gat__.take (given, "data type", []);
  is_raw = (isempty (type)
            || (isequal (type, find (strcmp (__envi__.types (), class)))
                && ! any (strcmp (class, {"single", "double"}))));
  stale = [keys.layout, {"class lookup", "classes", "class names"}];
  if (! isempty (type))
    stale = [stale, keys.bands];
  endif
  if (! __gat__.take (meta, "raw", is_raw))
    stale = [stale, keys.coding];
  endif
  before = __gat__.take (given, "bands", bands);
  kept = struct ();
  for [value, name] = given
    key = __envi__.proper_key (__io__.as_text (name));
    is_value = ((isnumeric (value) && isreal (value)) || islogical (value)
                || (ischar (value) && rows (value) == 1) || iscellstr (value));
    of_bands = (! isequal (before, bands)
                && ! any (strcmp (key, [keys.coding, keys.place]))
                && (strcmp (key, "default bands")
                    || (isnumeric (value) && isequal (numel (value), before))));
    if (is_value && ! isempty (value) && ! of_bands
        && ! any (strcmp (key, stale))
        && ! isempty (regexp (key, '^\w[^={}]*$', "once"))
        && (! isfield (given, "pds_version_id")
            || any (strcmp (key, keys.place))))
      kept.(key) = value;
    endif
  endfor
endfunction

function value = each_band (caller, meta, name, bands)
  value = __gat__.take (meta, name, []);
  if (isempty (value))
    return;
  elseif (! strcmp (name, "names"))
    __gat__.require_all (caller, ["meta.", name], value,
                         @(v) v >= 0 & v < Inf, "finite and at least 0");
  elseif (ischar (value))
    value = cellstr (value);
  elseif (! iscellstr (value))
    __gat__.fail (caller, "type", "meta.names must be a cell of strings");
  endif
  if (numel (value) != bands)
    __gat__.fail (caller, "size",
                  ["meta.%s has %d entries and the cube %d bands; to keep ", ...
                   "just another image's place, pass ", ...
                   "struct (\"header\", meta.header)"], name, numel (value),
                  bands);
  endif
endfunction
