## SPDX-License-Identifier: GPL-3.0-or-later

## text = envi_text (caller, sides, class, meta)
##
## The header of a little-endian BIL image, with what META tells of it.

function text = envi_text (caller, sides, class, meta)

  fields = struct ("samples", sides(2), "lines", sides(1), "bands", sides(3),
                   "header offset", 0, "file type", "ENVI Standard",
                   "data type", find (strcmp (envi_types (), class)),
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

  text = "ENVI\n";
  for [value, key] = fields
    text = [text, key, " = ", as_entry(key, value), "\n"];
  endfor

endfunction

## The fields of meta.header, less those that describe another file.
function kept = still_true (caller, meta, bands, class)
  given = __gat__.take (meta, "header", []);
  given = merge (isempty (given), struct (), given);
  if (! isstruct (given) || ! isscalar (given))
    __gat__.fail (caller, "type", "meta.header must be a struct");
  endif
  keys = envi_keys ();
  ## A header that was read describes the numbers that its file stores.
  type = __gat__.take (given, "data type", []);
  is_raw = (isempty (type)
            || (isequal (type, find (strcmp (envi_types (), class)))
                               && ! any (strcmp (class,
                                                 {"single", "double"}))));
  stale = [keys{1}, {"class lookup", "classes", "class names"}, ...
           keys{2}(1:end * ! isempty (type)), ...
           keys{3}(1:end * ! __gat__.take (meta, "raw", is_raw))];
  before = __gat__.take (given, "bands", bands);
  kept = struct ();
  for [value, name] = given
    key = proper_key (as_text (name));
    is_value = ((isnumeric (value) && isreal (value)) || islogical (value)
                || (ischar (value) && rows (value) == 1) || iscellstr (value));
    of_bands = (! isequal (before, bands) && ! any (strcmp (key, [keys{3:4}]))
                && (strcmp (key, "default bands")
                    || (isnumeric (value) && isequal (numel (value), before))));
    if (is_value && ! isempty (value) && ! of_bands
        && ! any (strcmp (key, stale))
        && ! isempty (regexp (key, '^\w[^={}]*$', "once"))
        && (! isfield (given, "pds_version_id") || any (strcmp (key, keys{4}))))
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

## The format has no quotes, so what would end a name or a value is replaced.
## GDAL cannot read long lines, so lists are broken.
function text = as_entry (key, value)
  plain = @(text) regexprep (as_text (text(:)'), {'[{]', '[}]', '(?m)^\s*;'},
                             {"(", ")", ""});
  is_list = any (regexp (key, ['^(description|wavelength|fwhm|bbl)$|', ...
                               '(values|bands|names|info|string)$']));
  is_list &= ! strcmp (key, "bands");
  if (iscell (value))
    names = regexprep (cellfun (plain, value(:)', "UniformOutput", false),
                       {'\s*\n\s*', ',', '^[\s;]+|\s+$'}, {" ", ";", ""});
    names(cellfun (@isempty, names)) = "unnamed";
    text = ["{\n ", strjoin(names, ",\n "), "}"];
  elseif (ischar (value))
    text = plain (value);
    if (is_list || any (text == "," | text == "\n") || strncmp (text, "[", 1))
      text = ["{", text, "}"];
    endif
  else
    value = double (value(:));
    digits = merge (str2double (ostrsplit (sprintf ("%.15g ", value), " ",
                                           true))' == value, 15, 17);
    text = regexprep (sprintf ("%.*g, ", [digits, value]')(1:end-2),
                      '((?:\S+ ){7}\S+) ', "$1\n ");
    if (is_list || ! isscalar (value))
      text = ["{", text, "}"];
    endif
  endif
endfunction
