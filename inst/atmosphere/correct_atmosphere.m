## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{corrected} =} correct_atmosphere (@var{scene}, @var{library}, @var{transmission})
## @deftypefnx {} {@var{corrected} =} correct_atmosphere (@dots{}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{corrected}, @var{info}] =} correct_atmosphere (@dots{})
## Remove the atmosphere, stripes and spikes from a push-broom image, such as
## CRISM's of Mars.
##
## @var{scene} is a rows-by-columns-by-bands array of I/F or reflectance, or a
## file for @code{read_cube}.  Each of its columns is one of the detector, and
## has its own unknown transmission.  @var{library} has the reflectance of
## minerals that might be there: bands-by-materials, or a file for
## @code{read_library}.  @var{transmission} has candidates, such as those of
## other days: bands-by-candidates, or CRISM's volcano scans by name, pattern or
## list.  With @code{[]}, only its narrow part is found.  Either array may have
## a page for each column.
##
## @var{corrected} is the scene without them, with the same bands.  Spikes and
## bad elements are replaced by a model, and bands that are not used are NaN.
## From files to a file, a few columns at a time:
##
## @example
## correct_atmosphere ("frt_if_trr3.lbl", "library.sli", "ADR*_VS*.LBL",
##                     "Output", "corrected.img")
## @end example
##
## There is nothing to tune.  The options are those of @code{map_materials}:
## @code{Wavelength}, which may be bands-by-columns, @code{LibraryWavelength},
## @code{Range}, @code{Rows}, @code{Columns}, @code{NoData}, @code{Output},
## @code{Variable}, @code{Threads}, @code{TimeLimit} and @code{Display}.  The
## fields of @var{info} are:
##
## @table @code
## @item model
## The corrected image without noise.
##
## @item flagged
## True where a value was replaced.
##
## @item transmission
## Bands-by-columns: what was divided out of the median line, gains and all.
##
## @item path
## A map of the amount of air, over that of the mean candidate.
##
## @item exitflag
## A map of how each pixel's last solve ended, as in @code{cslad}.
##
## @item message
## @itemx time
## What was done and what was assumed, and the seconds taken.
## @end table
##
## This takes an absorption of the air out of a column of grey ground:
##
## @example
## @group
## nm = (1000:10:2500)';
## air = 1 - 0.5 * exp (-((nm - 2000) / 30) .^ 2);
## mineral = 1 - 0.3 * exp (-((nm - 2200) / 40) .^ 2);
## scene = 0.2 * permute (air .^ (1 + rand (1, 50)), [2, 3, 1]);
## corrected = correct_atmosphere (scene, mineral, air, "Wavelength", nm);
## printf ("%.3f ", min (corrected(:)), max (corrected(:)))
##   @print{} 0.200 0.200
## @end group
## @end example
##
## The method is in @file{doc/atmosphere.md} and the guide is
## @file{doc/guide.md}, in the folder that @code{pkg list admm-gat} shows.
##
## @seealso{map_materials, read_cube, read_library}
## @end deftypefn

function [corrected, info] = correct_atmosphere (scene, library, transmission,
                                                 varargin)

  caller = "correct_atmosphere";
  if (nargin < 3)
    __gat__.fail (caller, "usage",
                  ["too few arguments; call it as correct_atmosphere ", ...
                   "(scene, library, transmission, ...)"]);
  endif
  job = atmosphere_job (caller, scene, library, transmission,
                        __admm_gat_options__ (caller, varargin{:}));
  sides = [cellfun(@numel, job.window), job.scene.size(3)];
  kept = struct ("transmission", NaN (sides([3, 2])), "path", NaN (sides(1:2)),
                 "exitflag", zeros (sides(1:2)));
  keeps = nargout > 0 || isempty (job.output);
  bytes = sizeof (zeros (1, job.class));
  __gat__.require_memory (caller, "the results",
                          prod (sides) * (keeps + (nargout > 1)) * (bytes + 1),
                          "give Output, and take no result");
  if (keeps)
    kept.corrected = NaN (sides, job.class);
  endif
  if (nargout > 1)
    kept.model = NaN (sides, job.class);
    kept.flagged = false (sides);
  endif
  if (! isempty (job.output))
    writer = column_writer (job, sides);
  endif

  step = ceil (constants ().values / max (prod (sides([1, 3])), 1));
  widths = diff ([0:step:sides(2) - 1, sides(2)]);
  replaced = 0;
  unwind_protect
    for c = mat2cell (1:sides(2), 1, widths)
      piece = correct_piece (job, job.window{2}(c{1}));
      replaced += nnz (piece.flagged);
      for name = fieldnames (kept)'
        kept.(name{1})(:,c{1},:) = piece.(name{1});
      endfor
      if (! isempty (job.output))
        writer.append (piece.corrected);
      endif
    endfor
    written = ! isempty (job.output) && all (kept.exitflag(:) != 0);
    if (written)
      writer.finish (widths, image_meta (job, kept.transmission));
    endif
  unwind_protect_cleanup
    __cube__.show_progress (job, 1);
  end_unwind_protect

  kept.message = report (job, kept, replaced, written, nargout);
  kept.time = toc (job.clock);
  if (keeps)
    corrected = kept.corrected;
    info = rmfield (kept, "corrected");
  endif

endfunction

%!demo
%! nm = (1000:10:2500)';
%! air = 1 - 0.5 * exp (-((nm - 2000) / 30) .^ 2);
%! mineral = 1 - 0.3 * exp (-((nm - 2200) / 40) .^ 2);
%! ground = 0.2 * mineral .^ max (sin ((1:100) / 8), 0);
%! seen = ground .* air .^ 1.2 .* (1 + 0.01 * randn (size (nm)));
%! scene = permute (seen + 2e-4 * randn (size (seen)), [2, 3, 1]);
%! [corrected, info] = correct_atmosphere (scene, mineral, air,
%!                                         "Wavelength", nm);
%! disp (info.message);
%! printf ("the largest error fell from %.3f to %.3f\n",
%!         norm (seen(:) - ground(:), Inf),
%!         norm (squeeze (corrected)'(:) - ground(:), Inf));

%!error id=admm_gat:usage correct_atmosphere (ones (2, 2, 30), ones (30, 1))
