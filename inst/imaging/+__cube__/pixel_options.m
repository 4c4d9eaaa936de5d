## SPDX-License-Identifier: GPL-3.0-or-later

## [job, options] = pixel_options (caller, options, cube_size)
##
## Takes the options that unmix_cube and map_materials share out of OPTIONS.
## job.mask and job.weights broadcast to the size of the cube.

function [job, options] = pixel_options (caller, options, cube_size)

  [job.mask, options] = __gat__.take (options, "Mask", true);
  __gat__.require_all (caller, "Mask", job.mask, @(v) ! isnan (v),
                       "true or false");
  if (! isscalar (job.mask) && ! isequal (size (job.mask), cube_size(1:2)))
    __gat__.fail (caller, "size",
                  "Mask is %s; it must be %d-by-%d, like the image",
                  __gat__.shape (job.mask), cube_size(1:2));
  endif
  job.mask = full (job.mask) != 0;

  [weights, options] = __gat__.take (options, "Weights", 1);
  __gat__.require_all (caller, "Weights", weights, @(v) v >= 0 & v < Inf,
                       "finite and at least 0");
  job.weights = full (weights);
  if (isvector (weights) && numel (weights) == cube_size(3))
    job.weights = reshape (job.weights, 1, 1, []);
  endif
  given = size (job.weights, 1:3);
  if (ndims (weights) > 3 || any (given != 1 & given != cube_size))
    __gat__.fail (caller, "size", ["Weights is %s; it must have one for ", ...
                                   "each of the %d bands, or broadcast to ", ...
                                   "the size of the cube"],
                  __gat__.shape (weights), cube_size(3));
  endif

  [job.background, options] = __gat__.take (options, "Background", []);
  __gat__.require_all (caller, "Background", job.background, @isfinite,
                       "finite");
  if (! any (numel (job.background) == [0, cube_size(3)]))
    __gat__.fail (caller, "size",
                  "Background is %s; it must be the %d wavelengths",
                  __gat__.shape (job.background), cube_size(3));
  endif

  [job.no_data, options] = __gat__.take (options, "NoData", []);
  __gat__.require_real (caller, "NoData", job.no_data);
  [job.sums, options] = __gat__.take (options, "SumToOne", false);
  [job.time_limit, options] = __gat__.take (options, "TimeLimit", Inf);
  [job.display, options] = __gat__.take (options, "Display", "notify");
  job.caller = caller;
  job.clock = tic ();

endfunction
