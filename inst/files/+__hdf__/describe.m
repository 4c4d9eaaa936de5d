## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __hdf__.describe (source, ~, variable)
##
## The image in a file in netCDF or HDF5, as __open_cube__ describes it.

function raster = describe (source, ~, variable)

  [cubes, layouts] = __hdf__.find_cubes (source, variable);
  for k = numel (cubes):-1:1
    cube = cubes(k);
    cube.axes = layouts(k).axes;
    [~, roles] = ismember (cube.axes, "rcb");
    raster = __gdal__.open_cube (source, "hdf cube", source.path, cube.path,
                                 roles);
    cube.size = raster.size;
    parts(k) = detector (cube, layouts(k), raster);
  endfor
  if (! isequal (raster.size(1:2), parts.sides)
      || ! isequal (raster.class, parts.class))
    __io__.refuse (source, ["the images of its detectors do not match; ", ...
                            "give one as Variable"]);
  endif

  raster.warnings = __hdf__.check_length (cube, raster);
  raster.lookup = __hdf__.lookup_table (cube);
  place = [];
  if (isempty (raster.lookup))
    place = layouts(1).place (cube);
  endif
  order = {1:raster.size(1), 1:raster.size(2)};
  if (ischar (place))
    raster.warnings{end+1} = sprintf ("left out the place of %s, since %s",
                                      source.file, place);
    place = [];
  elseif (! isempty (place))
    [transform, order] = north_up (place.transform, order);
    place = __gdal__.call (source, "place", transform, place.system);
  endif
  raster.size(3) = numel ([parts.bands]);
  raster.read = @(varargin) read (parts, order, varargin{:});
  fills = [parts.fills];
  raster = __gdal__.with_facts (raster, source,
                                fields_of (parts, layouts(1), fills), place);
  raster.fills = fills;

endfunction

## North is put at the top, as GDAL does, and east to the right.
function [transform, order] = north_up (transform, order)
  if (transform(6) > 0 && ! any (transform([3, 5])))
    transform([4, 6]) = [transform(4) + numel(order{1}) * transform(6), ...
                         -transform(6)];
    order{1} = flip (order{1});
  endif
  if (transform(2) < 0 && ! any (transform([3, 5])))
    transform(1:2) = [transform(1) + numel(order{2}) * transform(2), ...
                      -transform(2)];
    order{2} = flip (order{2});
  endif
endfunction

## By the CF conventions, a stored number outside the valid range is fill.  A
## range that is not whole cannot be that of stored whole numbers.
function part = with_valid_range (part, cube)
  bound = @(name, default) __hdf__.numbers (cube, name, numel (default),
                                            default);
  range = bound ("@valid_range",
                 [bound("@valid_min", -Inf), bound("@valid_max", Inf)]);
  fills = NaN;
  if (isinteger (zeros (1, part.class)))
    fills = double (cast ([part.fills, range + [-1, 1]], part.class));
    fills = fills((fills < range(1) | fills > range(2))
                  & isequal (range, fix (range)));
  endif
  if (any (isfinite (range)) && ! isempty (fills))
    part.fills(end+1) = fills(1);
    part.read = @(varargin) within (part.read (varargin{:}), range, fills(1));
  endif
endfunction

function stored = within (stored, range, fill)
  stored(stored < range(1) | stored > range(2)) = fill;
endfunction

## PRISMA lists its bands downwards, with a wavelength of 0 for those to drop.
function part = detector (cube, layout, raster)
  count = raster.size(3);
  list = @(where) __hdf__.numbers (cube, where, count, []);
  part = struct ("read", raster.read, "sides", raster.size(1:2),
                 "class", raster.class, "bands", 1:count,
                 "wavelength", list (layout.wavelength),
                 "fwhm", list (layout.fwhm), "good", list (layout.good));
  if (any (part.wavelength > 0))
    part.bands = find (part.wavelength > 0);
    if (part.wavelength(part.bands(1)) > part.wavelength(part.bands(end)))
      part.bands = flip (part.bands);
    endif
  endif
  if (isempty (part.good) && ! isempty (layout.bad))
    part.good = ! any (part.wavelength >= layout.bad(:,1)
                       & part.wavelength <= layout.bad(:,2), 1);
  endif
  [gain, offset, part.fills] = layout.coding (cube);
  part = with_valid_range (part, cube);
  part.gain = repmat (gain, 1, count);
  part.offset = repmat (offset, 1, count);
  for name = {"wavelength", "fwhm", "good", "gain", "offset"}
    if (! isempty (part.(name{1})))
      part.(name{1}) = part.(name{1})(part.bands);
    endif
  endfor
endfunction

function fields = fields_of (parts, layout, fills)
  fields = struct ("wavelength", [parts.wavelength], "fwhm", [parts.fwhm],
                   "bbl", double ([parts.good]),
                   "wavelength units", __u8_validate__ (layout.unit),
                   "data ignore value", fills(1:min (end, 1)));
  if (any ([parts.gain] != 1 | [parts.offset] != 0))
    fields.("data gain values") = [parts.gain];
    fields.("data offset values") = [parts.offset];
  endif
endfunction

function stored = read (parts, order, r, c, b = 1:numel ([parts.bands]))
  r = order{1}(r);
  c = order{2}(c);
  bands = [parts.bands](b);
  if (isscalar (parts))
    stored = parts.read (r, c, bands);
    return;
  endif
  owner = repelem (1:numel (parts), cellfun (@numel, {parts.bands}))(b);
  stored = zeros (numel (r), numel (c), numel (b), parts(1).class);
  for k = unique (owner)
    stored(:,:,owner == k) = parts(k).read (r, c, bands(owner == k));
  endfor
endfunction
