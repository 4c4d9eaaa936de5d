## SPDX-License-Identifier: GPL-3.0-or-later

## job = cube_job (cube, library, options)
##
## Checks the arguments of unmix_cube, and states its problem for cslad: the
## matrix job.G, which is the library and then any background, job.lambda,
## job.lower, and job.options.  OPTIONS has the given ones, properly named.

function job = cube_job (cube, library, options)

  check_arrays (cube, library);
  [job, options] = __cube__.pixel_options ("unmix_cube", options,
                                           size (cube, 1:3));
  job.mask &= true (size (cube, 1:2));
  n = job.materials = columns (library);
  job.class = merge (isa (cube, "single") || isa (library, "single"),
                     "single", "double");
  job.G = full (double (library));
  check_gaps (job, cube);

  [job.keeps_model, options] = __gat__.take (options, "Model", false);
  [history, options] = __gat__.take (options, "History", false);
  if (history)
    refuse ("option", "History is not kept for a cube; call cslad for it");
  endif
  job.polishes = __gat__.take (options, "Polish", true);
  ## Earlier abundances are closer than ADMM would get, but lack a background.
  if (isfield (options, "WarmStart") && isempty (job.background)
      && job.polishes)
    options.MaxIter = 0;
  endif
  [job.x0, options] = take_start (options, [size(cube, 1:2), n]);
  options.Display = "off";

  ## The background's coefficients are unknowns too, but free of all the rest.
  [C, lower, job.background_upper] = ...
    __cube__.continuum ("unmix_cube", job.background, rows (library));
  job.G = [job.G, repmat(C, 1, 1, size (library, 3))];
  job.lower = [zeros(n, 1); lower];
  extra = columns (C);
  [lambda, options] = take_real (options, "Lambda", 0);
  __gat__.require_all ("unmix_cube", "Lambda", lambda, @(v) v >= 0 & v < Inf,
                       "finite and at least 0");
  job.lambda = [for_each_material("Lambda", lambda, n); zeros(extra, 1)];
  [upper, options] = take_real (options, "Upper", Inf);
  __gat__.require_all ("unmix_cube", "Upper", upper, @(v) v >= 0,
                       "at least 0");
  options.Upper = for_each_material ("Upper", upper, n);
  job.options = with_equalities (options, job.sums, n, extra);
  for name = {"Quantile", "Rho"}
    if (isfield (options, name{1}) && ! isscalar (options.(name{1})))
      refuse ("size", "%s is %s; it must be one number for all pixels", name{1},
              __gat__.shape (options.(name{1})));
    endif
  endfor

endfunction

function refuse (varargin)
  __gat__.fail ("unmix_cube", varargin{:});
endfunction

function check_arrays (cube, library)
  __gat__.require_real ("unmix_cube", "cube", cube);
  __gat__.require_real ("unmix_cube", "library", library);
  if (ndims (cube) > 3 || ndims (library) > 3 || isempty (library))
    refuse ("size", ["cube is %s and library is %s; they must be ", ...
                     "rows-by-columns-by-bands and bands-by-materials"],
            __gat__.shape (cube), __gat__.shape (library));
  endif
  __cube__.check_layout ("unmix_cube", size (cube, 1:3), library);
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
            & ! __cube__.is_fill (values, job.no_data));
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

## Takes a numeric option out of those that go on to cslad.
function [value, options] = take_real (options, name, value)
  [value, options] = __gat__.take (options, name, value);
  __gat__.require_real ("unmix_cube", name, value);
endfunction

function [x0, options] = take_start (options, wanted)
  [x0, options] = take_real (options, "X0", []);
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
    __gat__.require_real ("unmix_cube", name, x0);
    options = rmfield (options, "WarmStart");
  endif
  if (! isempty (x0) && ! isequal (size (x0, 1:3), wanted))
    refuse ("size", "%s is %s; it must be %d-by-%d-by-%d", name,
            __gat__.shape (x0), wanted);
  endif
endfunction

function column = for_each_material (name, value, n)
  if (! isvector (value) || ! any (numel (value) == [1, n]))
    refuse ("size", "%s is %s; give one value, or one for each of %d materials",
            name, __gat__.shape (value), n);
  endif
  column = full (double (value(:))) .* ones (n, 1);
endfunction

function options = with_equalities (options, sums, n, extra)
  [Aeq, options] = take_real (options, "Aeq", zeros (0, n));
  [Beq, options] = take_real (options, "Beq", []);
  if (! ismatrix (Aeq) || columns (Aeq) != n || numel (Beq) != rows (Aeq))
    refuse ("size", ["Aeq is %s and Beq is %s; Aeq must have a column for ", ...
                     "each of %d materials, and Beq a value for each row"],
            __gat__.shape (Aeq), __gat__.shape (Beq), n);
  endif
  options.Aeq = resize ([double(Aeq); ones(sums, n)], rows (Aeq) + sums,
                        n + extra);
  options.Beq = [double(Beq(:)); ones(sums, 1)];
endfunction
