## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{abundance} =} unmix_cube (@var{cube}, @var{library})
## @deftypefnx {} {@var{abundance} =} unmix_cube (@dots{}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{abundance}, @var{info}] =} unmix_cube (@dots{})
## Unmix a hyperspectral image into maps of abundance, robustly and exactly.
##
## @var{cube} is rows-by-columns-by-bands, of any numeric class.  @var{library}
## is bands-by-materials, or has one such page for each column of the image.
## @var{abundance} is rows-by-columns-by-materials, and single if either of them
## is.  With @code{cslad}, each pixel h gets the x that solves
##
## @display
## minimize  sum (abs (h - library*x)) + sum (Lambda .* x)
## subject to  x >= 0
## @end display
##
## That is the best fit, and not the likeliest materials.  With a large library
## and no Lambda, a pixel takes dozens of them to fit its noise, and the maps
## can be worse than zeros.  To learn what is there, use @code{map_materials}.
##
## Spikes hardly move the fit.  NaN in @var{cube} leaves that band out for that
## pixel.  Pixels that are skipped, have no band left, hold an Inf in a band in
## use, or are not reached within @code{TimeLimit} are NaN.  In a band that no
## pixel uses, @var{library} may hold anything.
##
## Options are name/value pairs, or a struct:
##
## @table @code
## @item Lambda
## The price of abundance (0), for all materials or for each.  At
## @code{sum (abs (library))} a material is priced out altogether.  One price
## for all removes few materials from a mixture of similar spectra; the guide
## shows how to remove more.
##
## @item SumToOne
## True makes the abundances of each pixel sum to one.
##
## @item Weights
## A weight for each band, or an array that broadcasts to the size of
## @var{cube}.  A dead band gets 0.
##
## @item Mask
## Rows-by-columns, and true for the pixels to solve.
##
## @item NoData
## A fill value, such as 65535, that counts as NaN.  So does its rounding to
## single.
##
## @item Background
## The wavelengths of the bands.  A concave continuum is then fitted beside the
## library, at no cost; see @code{concave_basis}.  Bands of the same wavelength
## share one value of it.
##
## @item Model
## True adds the cubes @code{info.model}, the whole fit, and
## @code{info.background}, the continuum in it.
## @end table
##
## The options of @code{cslad} apply too, except @code{History} and
## @code{Aineq}.  @code{Upper}, @code{Quantile}, @code{Aeq} and @code{Beq} are
## the same for every pixel.  @code{X0} is an array like @var{abundance}, and
## @code{WarmStart} takes an earlier @var{info} to start from its abundances.
##
## @var{info} has the maps @code{exitflag}, @code{objective} and @code{gap}, as
## in @code{cslad} and NaN outside the mask, and a @code{message} and the
## @code{time}.
##
## This finds the mixture in a pixel with a spike:
##
## @example
## @group
## library = [1, 2, 3, 4, 5, 6; 4, 1, 4, 1, 4, 1]';
## cube = repmat (reshape (library * [0.25; 0.75], 1, 1, 6), 4, 5);
## cube(2,3,4) = 1000;
## abundance = unmix_cube (cube, library);
## disp (abundance(2,3,:)(:)')
##   @print{} 0.2500 0.7500
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{map_materials, cslad, concave_basis}
## @end deftypefn

function [abundance, info] = unmix_cube (cube, library, varargin)

  if (nargin == 1 && strcmp (cube, "defaults"))
    abundance = __admm_gat__ ("unmix_cube", "defaults");
    return;
  elseif (nargin < 2)
    __gat__.fail ("unmix_cube", "usage", ["too few arguments; call it as ", ...
                                          "unmix_cube (cube, library, ...)"]);
  endif
  job = __cube__.cube_job (cube, library,
                  __admm_gat_options__ ("unmix_cube", varargin{:}));

  [height, width, bands] = size (cube);
  abundance = NaN (height, width, job.materials, job.class);
  exitflag = objective = gap = NaN (height, width);
  model = background = [];
  if (job.keeps_model && nargout > 1)
    model = NaN (height, width, bands, job.class);
    background = model;
  endif

  own = 1:job.materials;
  pixels = nnz (job.mask);
  done = rank_deficient = 0;
  unwind_protect
    for tile = tiles (job)
      [r, c] = tile{:};
      if (! any (job.mask(r,c)(:)))
        continue;
      endif
      [X, solved, G] = __cube__.solve_tile (job, cube, r, c);
      as_map = @(A) permute (reshape (A, [], numel (r), numel (c)), [2, 3, 1]);
      abundance(r,c,:) = as_map (X(own,:,:));
      exitflag(r,c) = as_map (solved.exitflag);
      objective(r,c) = as_map (solved.objective);
      gap(r,c) = as_map (solved.gap);
      if (! isempty (model))
        model(r,c,:) = as_map (blkmm (G, X));
        ## The zeros carry the NaN of a skipped pixel.
        X(own,:,:) *= 0;
        background(r,c,:) = as_map (blkmm (G, X));
      endif
      rank_deficient += solved.rank_deficient;
      done += nnz (job.mask(r,c));
      __cube__.show_progress (job, done / pixels);
    endfor
  unwind_protect_cleanup
    __cube__.show_progress (job, 1);
  end_unwind_protect
  exitflag(! job.mask) = gap(! job.mask) = NaN;

  message = conclude (job, exitflag(job.mask), rank_deficient, nargout > 1);
  info = struct ("exitflag", exitflag, "message", message,
                 "objective", objective, "gap", gap, "model", model,
                 "background", background, "time", toc (job.clock),
                 "state", struct ("format", 1, "abundance", abundance));

endfunction

## The rows and columns of each piece of the image, in a column of a cell array.
function list = tiles (job)
  [height, width] = size (job.mask);
  ## ADMM alone is slower, and the progress bar moves only between pieces.
  entries = merge (job.polishes, 2^21, 2^18);
  pixels = max (256, floor (entries / sum (size (job.G)(1:2))));
  tall = min (pixels, max (height, 1));
  wide = floor (pixels / tall);
  list = cell (2, 0);
  for left = 1:wide:width
    for top = 1:tall:height
      list(:,end+1) = {top:min(top + tall - 1, height);
                       left:min(left + wide - 1, width)};
    endfor
  endfor
endfunction

function message = conclude (job, flags, rank_deficient, gets_info)
  message = __admm_gat_summary__ (__cube__.count_flags (flags), rank_deficient);
  if (any (strcmp (job.display, {"final", "iter"})))
    printf ("unmix_cube: %s\n", message);
  endif
  ## Whoever names a fill value expects pixels without data.
  expected = flags == 1 | (flags == -3 & ! isempty (job.no_data));
  if (! all (expected) && ! gets_info && ! strcmp (job.display, "off"))
    warning ("admm_gat:not_optimal",
             "unmix_cube: %s; info.exitflag tells which", message);
  endif
  if (rank_deficient > 0 && ! strcmp (job.display, "off"))
    warning ("admm_gat:rank_deficient",
             ["unmix_cube: the library is rank deficient on the bands in ", ...
              "use, so for %d of the pixels the fit is one of many"],
             rank_deficient);
  endif
endfunction

%!demo
%! ## Two materials across a slope, with one value in twenty ruined.
%! band = (1:50)';
%! library = 1 - 0.5 * exp (-((band - [15, 35]) / 5) .^ 2);
%! share = linspace (0, 1, 30) .* ones (20, 1);
%! cube = reshape ([share(:), 1 - share(:)] * library', 20, 30, 50);
%! cube(rand (size (cube)) < 0.05) = 9;
%! [abundance, info] = unmix_cube (cube, library, "SumToOne", true);
%! disp (info.message);
%! printf ("largest error %.1e\n", max (abs (abundance(:,:,1) - share)(:)));

%!shared cube, library
%! library = [1, 0; 0, 1; 1, 1; 2, 1];
%! cube = uint8 (cat (3, [1, 2, 9], [3, 0, 9], [4, 2, 9], [5, 9, 9]));
%!assert (unmix_cube (cube, library, "NoData", 9),
%!        cat (3, [1, 2, NaN], [3, 0, NaN]))
%!assert (unmix_cube (cube, library, "Mask", [1, 0, 0]),
%!        cat (3, [1, NaN, NaN], [3, NaN, NaN]))
%!error <transposed> unmix_cube (cube, library')
%!error <bands first> unmix_cube (permute (cube, [3, 1, 2]), library)
