## SPDX-License-Identifier: GPL-3.0-or-later

## __geotiff__.write (target, draft, class, fields, names)
##
## Writes the GeoTIFF target.path from the raw numbers of a CLASS in DRAFT, and
## the FIELDS of their ENVI header.  The NAMES of the bands may be empty.

function write (target, draft, class, fields, names)

  ## GDAL makes a coordinate system of what a header says of the place.
  keys = __envi__.keys ();
  [folder, stem] = __io__.split_name (draft.path);
  header = setfield (draft, "path", [folder, stem, ".hdr"]);
  if (endsWith (class, "int64"))
    fields.("data type") = find (strcmp (__envi__.types (), "double"));
  endif
  only = @(wanted) __header__.only (fields, wanted);
  __io__.write_text (header, __envi__.text (only ([keys.layout, keys.place])));

  bands = fields.bands;
  facts.band_items = struct ();
  for [values, key] = only ({"wavelength", "fwhm", "bbl"})
    facts.band_items.(key) = ostrsplit (__envi__.digits (values), ", ", true);
  endfor
  if (isfield (fields, "wavelength units"))
    facts.band_items.wavelength_units = repmat ({fields.("wavelength units")},
                                                1, bands);
  endif
  if (! isempty (names))
    facts.band_items.description = cellstr (names);
  endif
  coding = struct ("size", [fields.lines, fields.samples, bands],
                   "notes", {{}});
  coding = __envi__.with_fields (coding, target, only (keys.coding), bands);
  facts.fills = coding.fills(1:min (end, 1));
  facts.gain = coding.gain / coding.scale .* ones (bands, 1);
  facts.offset = coding.offset / coding.scale .* ones (bands, 1);
  facts.envi_items = struct ("file_type", "TIFF");
  for [value, key] = only (setdiff (fieldnames (fields), keys.all))
    facts.envi_items.(strrep (key, " ", "_")) = __envi__.as_entry (key, value);
  endfor
  __gdal__.call (target, "write tiff", draft.path, header.path, class,
                 target.path, facts);

endfunction
