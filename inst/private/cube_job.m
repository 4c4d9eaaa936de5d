## SPDX-License-Identifier: GPL-3.0-or-later

## job = cube_job (cube, library, options)
##
## Checks the arguments of unmix_cube, and states its problem for cslad: the
## matrix job.G, which is the library and then any background, job.lambda,
## job.lower, and job.options.  OPTIONS has the given ones, properly named.

function job = cube_job (cube, library, options)

  check_layout (cube, library);
  [height, width, bands] = size (cube);
  n = job.materials = columns (library);
  job.class = merge (isa (cube, "single") || isa (library, "single"),
                     "single", "double");
  job.G = full (double (library));

  [mask, options] = take (options, "Mask", true);
  require_all ("Mask", mask, @(v) ! isnan (v), "true or false");
  if (! isscalar (mask) && ! isequal (size (mask), [height, width]))
    refuse ("size", "Mask is %s; it must be %d-by-%d, like the image",
            shape (mask), height, width);
  endif
  job.mask = full (mask) & true (height, width);
  job.pixels = nnz (job.mask);

  [job.no_data, options] = take (options, "NoData", []);
  [job.weights, options] = take (options, "Weights", 1);
  job.weights = as_cube_weights (job.weights, [height, width, bands]);
  check_gaps (job, cube);
  [job.keeps_model, options] = take_switch (options, "Model");
  [history, options] = take_switch (options, "History");
  if (history)
    refuse ("option", "History is not kept for a cube; call cslad for it");
  endif
  job.polishes = (! isfield (options, "Polish") || isequal (options.Polish, 1)
                  || strcmpi (options.Polish, "on"));
  ## Earlier abundances are closer than ADMM would get, but lack a background.
  if (isfield (options, "WarmStart") && ! isfield (options, "Background")
      && job.polishes)
    options.MaxIter = 0;
  endif
  [job.x0, options] = take_start (options, [height, width, n]);

  job.display = "notify";
  if (isfield (options, "Display"))
    job.display = lower (options.Display);
  endif
  options.Display = "off";
  [job.time_limit, options] = take (options, "TimeLimit", Inf);

  ## The background's coefficients are unknowns too, but free of all the rest.
  job.lower = zeros (n, 1);
  if (isfield (options, "Background"))
    [wavelength, options] = take (options, "Background", []);
    if (numel (wavelength) != bands)
      refuse ("size", "Background is %s; it must be the %d wavelengths",
              shape (wavelength), bands);
    endif
    C = tents ("unmix_cube", "Background", double (wavelength));
    job.G = [job.G, repmat(C, 1, 1, size (library, 3))];
    job.lower(n + [1, columns(C)]) = -Inf;
  endif
  extra = columns (job.G) - n;
  [lambda, options] = take (options, "Lambda", 0);
  require_all ("Lambda", lambda, @(v) v >= 0 & v < Inf,
               "finite and at least 0");
  job.lambda = [for_each_material("Lambda", lambda, n); zeros(extra, 1)];
  [upper, options] = take (options, "Upper", Inf);
  require_all ("Upper", upper, @(v) v >= 0, "at least 0");
  options.Upper = [for_each_material("Upper", upper, n); Inf(extra, 1)];
  job.options = with_equalities (options, n, extra);
  for name = {"Quantile", "Rho"}
    if (isfield (options, name{1}) && ! isscalar (options.(name{1})))
      refuse ("size", "%s is %s; it must be one number for all pixels", name{1},
              shape (options.(name{1})));
    endif
  endfor

endfunction

function refuse (varargin)
  fail ("unmix_cube", varargin{:});
endfunction

function check_layout (cube, library)
  require_real ("unmix_cube", "cube", cube);
  require_real ("unmix_cube", "library", library);
  if (ndims (cube) > 3 || ndims (library) > 3 || isempty (library))
    refuse ("size", ["cube is %s and library is %s; they must be ", ...
                     "rows-by-columns-by-bands and bands-by-materials"],
            shape (cube), shape (library));
  endif
  if (rows (library) != size (cube, 3))
    cures = {};
    if (columns (library) == size (cube, 3))
      cures{end+1} = "the library seems transposed, so pass library.'";
    endif
    if (rows (library) == rows (cube))
      cures{end+1} = ["the cube seems to have its bands first, so pass ", ...
                      "permute (cube, [2, 3, 1])"];
    elseif (rows (library) == columns (cube))
      cures{end+1} = ["the cube seems to have its bands second, so pass ", ...
                      "permute (cube, [1, 3, 2])"];
    endif
    if (isempty (cures))
      cures = {"the library needs one row for each band"};
    endif
    refuse ("size", "cube is %s, with %d bands, but library is %s; %s",
            shape (cube), size (cube, 3), shape (library),
            strjoin (cures, "; or "));
  endif
  if (! any (size (library, 3) == [1, columns(cube)]))
    refuse ("size", ["library has %d pages but the image has %d columns; ", ...
                     "give one page, or one for each column"],
            size (library, 3), columns (cube));
  endif
endfunction

## The library may hold NaN or Inf in a band that none of its pixels uses.
function check_gaps (job, cube)
  G = job.G;
  for band = find (! all (all (isfinite (G), 2), 3))'
    values = full (cube(:,:,band));
    used = (job.mask & job.weights(:,:,min (band, end)) > 0 & ! isnan (values)
            & ! is_fill (values, job.no_data));
    used = any (reshape (used, [], 1, size (G, 3)), 1);
    bad = find (! isfinite (G(band,:,:)) & used, 1);
    if (bad)
      [material, page] = ind2sub (size (G, 2:3), bad);
      where = [band, material, page(size (G, 3) > 1)];
      refuse ("value", ["library(%s) is %g; it must be finite, unless ", ...
                        "band %d is left out, as by a weight of 0"],
              sprintf (",%d", where)(2:end), G(band,material,page), band);
    endif
  endfor
endfunction

## Fails unless IS_VALID holds for every entry.
function require_all (name, values, is_valid, words)
  require_real ("unmix_cube", name, values);
  bad = find (! is_valid (values), 1);
  if (bad)
    refuse ("value", "%s(%d) is %g; it must be %s", name, bad, values(bad),
            words);
  endif
endfunction

## Takes a numeric option out of those that go on to cslad.
function [value, options] = take (options, name, value)
  if (isfield (options, name))
    value = options.(name);
    require_real ("unmix_cube", name, value);
    options = rmfield (options, name);
  endif
endfunction

function [value, options] = take_switch (options, name)
  [value, options] = take (options, name, false);
  if (! isequal (value, 0) && ! isequal (value, 1))
    refuse ("value", "%s is %s; it must be true or false", name,
            mat2str (value(:)'));
  endif
endfunction

function [x0, options] = take_start (options, wanted)
  [x0, options] = take (options, "X0", []);
  name = "X0";
  if (isfield (options, "WarmStart"))
    name = "WarmStart's abundance";
    try
      assert (options.WarmStart.state.format == 1);
      x0 = options.WarmStart.state.abundance;
    catch
      refuse ("warm_start",
              "WarmStart must be the info of an earlier unmix_cube");
    end_try_catch
    require_real ("unmix_cube", name, x0);
    options = rmfield (options, "WarmStart");
  endif
  if (! isempty (x0) && ! isequal (size (x0, 1:3), wanted))
    refuse ("size", "%s is %s; it must be %d-by-%d-by-%d", name, shape (x0),
            wanted);
  endif
endfunction

function weights = as_cube_weights (weights, wanted)
  require_all ("Weights", weights, @(v) v >= 0 & v < Inf,
               "finite and at least 0");
  if (isvector (weights) && numel (weights) == wanted(3))
    weights = reshape (full (weights), 1, 1, []);
  endif
  given = size (weights, 1:3);
  if (ndims (weights) > 3 || any (given != 1 & given != wanted))
    refuse ("size", ["Weights is %s; it must have one for each of the %d ", ...
                     "bands, or broadcast to the size of the cube"],
            shape (weights), wanted(3));
  endif
endfunction

function column = for_each_material (name, value, n)
  if (! isvector (value) || ! any (numel (value) == [1, n]))
    refuse ("size", "%s is %s; give one value, or one for each of %d materials",
            name, shape (value), n);
  endif
  column = full (double (value(:))) .* ones (n, 1);
endfunction

function options = with_equalities (options, n, extra)
  [Aeq, options] = take (options, "Aeq", zeros (0, n));
  [Beq, options] = take (options, "Beq", []);
  if (! ismatrix (Aeq) || columns (Aeq) != n || numel (Beq) != rows (Aeq))
    refuse ("size", ["Aeq is %s and Beq is %s; Aeq must have a column for ", ...
                     "each of %d materials, and Beq a value for each row"],
            shape (Aeq), shape (Beq), n);
  endif
  [sums, options] = take_switch (options, "SumToOne");
  options.Aeq = resize ([double(Aeq); ones(sums, n)], rows (Aeq) + sums,
                        n + extra);
  options.Beq = [double(Beq(:)); ones(sums, 1)];
endfunction
