## SPDX-License-Identifier: GPL-3.0-or-later

## row = __hdf__.guess_layout (cube)
##
## The layout of an array of no known sensor, or [] if it does not show which
## axis has the bands.  The names of its dimensions can, or the length of its
## wavelengths.

function row = guess_layout (cube)

  row = [];
  axes = __hdf__.axis_kinds (cube.dimensions);
  if (nnz (axes == "?") == 1 && numel (unique (axes)) == 3)
    axes(axes == "?") = setdiff ("rcb", axes);
  endif
  may_be_bands = axes == merge (any (axes == "b"), "b", "?");
  name = ['(cent(er|re|ral)_?)?(wave_?lengths?|wv?l|lambda)', ...
          '(_?(nm|um|cent(er|re)s?))?'];
  [wavelength, unit] = spectral (cube, cube.sides(may_be_bands), name);
  if (! isempty (wavelength))
    may_be_bands &= cube.sides == numel (__hdf__.fetch (cube, wavelength));
  endif
  if (nnz (may_be_bands) != 1)
    return;
  endif
  is_turned = any (axes(! may_be_bands) == "cr");
  axes(! may_be_bands) = merge (is_turned, "cr", "rc");
  axes(may_be_bands) = "b";
  bands = cube.sides(may_be_bands);
  good = spectral (cube, bands, 'bbl|good_(wavelengths|bands)');
  row = __hdf__.layout (cube.path, {}, axes, "wavelength", wavelength,
                        "unit", unit, "fwhm", spectral (cube, bands, 'fwhm'),
                        "good", good);

endfunction

## Where the list with such a NAME and one of these LENGTHS is: with the cube,
## in its group, or once in the file.
function [where, unit] = spectral (cube, lengths, name)
  where = unit = "";
  is_named = @(text) any (regexpi (__u8_validate__ (text),
                                   ['(^|/)(', name, ')$'], "once"));
  for [value, key] = cube.attributes
    if (is_named (key) && isnumeric (value) && any (numel (value) == lengths))
      where = ["@", key];
      unit = num2str (__hdf__.fetch (cube,
                                     strcat (where, {"_units", "_unit"})));
      return;
    endif
  endfor
  is_list = @(node) (isscalar (node.sides) && any (node.sides == lengths)
                     && ! any (strcmp (node.class, {"", "char"}))
                     && is_named (node.path));
  paths = {cube.nodes(arrayfun (is_list, cube.nodes)).path};
  group = @(path) {path(1:rindex (path, "/"))};
  if (numel (paths) > 1)
    paths = paths(strcmp (cellfun (group, paths), group (cube.path)));
  endif
  if (isscalar (paths))
    where = paths{1};
    unit = num2str (__hdf__.fetch (cube, strcat (where, {"@units", "@unit", ...
                                                         "@Units"})));
  endif
endfunction
