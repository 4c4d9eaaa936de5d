## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __geotiff__.describe (source)
##
## A GeoTIFF, as __open_cube__ describes it.  Programs keep the facts of bands
## in many places.  Each fact comes from the first that has it: the bands, the
## file, and then the files that EnMAP and DESIS put beside it.

function raster = describe (source, ~, ~)

  [folder, stem] = __io__.split_name (source.path);
  name = source.path(numel (folder) + 1:end);
  sidecars = __io__.beside (source, {[name, ".aux.xml"], [stem, ".tfw"]});
  siblings = cellfun (@(path) {path(numel (folder) + 1:end)}, {sidecars.path});
  siblings = [{name}, siblings];
  raster = __gdal__.open_cube (source, "tiff cube", source.path, siblings);
  [facts, place] = __gdal__.call (source, "tiff facts", source.path, siblings);
  raster.files = [raster.files, {sidecars.path}];
  if (facts.has_mask)
    mask = __gdal__.open_cube (source, "tiff mask", source.path, siblings);
    raster.masked = @(r, c) mask.read (r, c) == 0;
  endif

  fields = of_bands (facts);
  own = __gdal__.as_fields (facts.envi_items);
  fields = with_more (fields, own, raster.size(3));
  fields = with_more (fields, __gdal__.as_fields (facts.items), raster.size(3));
  if (numfields (own) == 0)
    [more, files] = __header__.enmap_fields (source);
    if (isempty (files))
      [more, files] = of_header (source, raster.size);
    endif
    fields = with_more (fields, more);
    raster.files = [raster.files, files];
  endif
  raster = __gdal__.with_facts (raster, source, fields, place);

  names = cellfun (@(name) {__u8_validate__(name)},
                   facts.band_items.description');
  if (! all (cellfun (@isempty, names)))
    raster.meta.names = names;
  endif
  if (isempty (raster.meta.wavelength)
      && ! isempty (strfind (stem, "-SPECTRAL_IMAGE")))
    raster.warnings{end+1} = [source.file, " has no wavelengths or gains: ", ...
                              "put the METADATA.XML or the .hdr of its ", ...
                              "download beside it"];
  endif

endfunction

function fields = of_bands (facts)
  fields = struct ();
  for [texts, key] = facts.band_items
    key = __envi__.proper_key (__u8_validate__ (key));
    numbers = __admm_gat_numbers__ (strjoin (texts));
    if (numel (numbers) == numel (texts))
      fields.(key) = numbers;
    elseif (all (strcmp (texts, texts{1})))
      fields.(key) = __u8_validate__ (texts{1});
    endif
  endfor
  item = @(key) __gat__.take (fields, key, []);
  if (isempty (item ("wavelength"))
      && ! isempty (item ("central_wavelength_um")))
    fields = struct ("wavelength", item ("central_wavelength_um"),
                     "fwhm", item ("fwhm_um"), "bbl", item ("bbl"),
                     "wavelength units", "Micrometers");
  endif
  keys = __envi__.keys ();
  fields = __header__.only (fields, keys.bands);
  names = facts.band_items.description;
  if (! all (cellfun (@isempty, names)))
    fields.("band names") = __u8_validate__ (strjoin (strrep (names, ",", ";"),
                                                      ", "));
  endif
  if (any (facts.gain != 1 | facts.offset != 0))
    fields.("data gain values") = facts.gain;
    fields.("data offset values") = facts.offset;
  endif
  fields.("data ignore value") = facts.fills;
  if (numel (unique (facts.fills)) == 1 || any (isnan (facts.fills)))
    fields.("data ignore value") = facts.fills(1);
  endif
  fields = __header__.with_missing (struct (), fields);
endfunction

## The layout and the place are the GeoTIFF's own, and so is the coding if it
## has gains.  With a number of BANDS, lists for another number are stale.
function fields = with_more (fields, more, bands = [])
  keys = __envi__.keys ();
  stale = [keys.layout, keys.place, {"area or point"}];
  if (isfield (fields, "data gain values"))
    stale = [stale, keys.gains, {"reflectance scale factor"}];
  endif
  if (isfield (fields, "wavelength") && isfield (fields, "wavelength units")
      && ! strcmpi (num2str (__gat__.take (more, "wavelength units", "")),
                    fields.("wavelength units")))
    stale{end+1} = "fwhm";
  endif
  for key = [{"wavelength", "fwhm", "bbl"}, keys.gains]
    if (! isempty (bands) && numel (__gat__.take (more, key{1}, [])) != bands)
      stale(end+1) = key;
    endif
  endfor
  more = rmfield (more, intersect (fieldnames (more), stale));
  fields = __header__.with_missing (fields, more);
endfunction

## An ENVI header that has no data of its own, and the same sides.
function [fields, files] = of_header (source, sides)
  fields = struct ();
  files = {};
  [folder, stem] = __io__.split_name (source.path);
  for header = __io__.beside (source,
                              strcat ({source.path(numel (folder) + 1:end), ...
                                       stem}, ".hdr"))
    if (isempty (files) && strcmp (__io__.kind_of (header), "ENVI")
        && isscalar (__envi__.data_files (header)))
      found = __envi__.fields (header);
      side = @(key) __gat__.take (found, key, 0);
      if (isequal ([side("lines"), side("samples"), side("bands")], sides))
        fields = found;
        files = {header.path};
      endif
    endif
  endfor
endfunction
