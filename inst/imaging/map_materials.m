## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{maps} =} map_materials (@var{scene}, @var{library})
## @deftypefnx {} {@var{maps} =} map_materials (@dots{}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{maps}, @var{info}] =} map_materials (@dots{})
## Find which materials or minerals are in a hyperspectral scene, and map them.
##
## @var{scene} is a rows-by-columns-by-bands array of reflectance, or a file for
## @code{read_cube}.  @var{library} is a bands-by-materials array, or a file for
## @code{read_library}.  @var{maps} has the abundances of the k materials found,
## rows-by-columns-by-k, the most abundant first.  Skipped pixels are NaN.  From
## files to maps on disk, a piece at a time:
##
## @example
## map_materials ("scene.hdr", "library.sli", "Output", "maps.img")
## @end example
##
## There is nothing to tune.  The library is brought to the scene's bands and
## units, and dead bands, fill and spikes are left out.  A material is named if
## the scene shows its absorptions, even if only in a few pixels, or with
## another slope.  What cannot be named is left unknown.  Each pixel is then
## fitted by
## @code{cslad}.  That fit is proved optimal; the names are estimates, so check
## @code{info.confidence}.  With arrays, give @code{Wavelength} if you can:
## otherwise the bands are taken as evenly spaced, and names are less sure.
##
## Options are name/value pairs in any letter case, or a struct:
##
## @table @code
## @item Materials
## Indices into the library, or names: map just these, in this order.  With
## @code{Classes}, the name of a class stands for all its spectra.
##
## @item Classes
## A string or a number for each spectrum of the library; or true, for the first
## word of its name.  There is then one map for each class that is found.
##
## @item Mixing
## @qcode{"linear"} for patches side by side, @qcode{"intimate"} for mixed
## grains, or @qcode{"auto"}, the default, to let the scene decide.
##
## @item Spatial
## By default, the maps of a noisy scene are smoothed between neighbouring
## pixels.  False turns that off, as for a list of unrelated spectra.
##
## @item Range
## The least and the greatest wavelength to use.
##
## @item Wavelength
## @itemx Fwhm
## @itemx LibraryWavelength
## @itemx Names
## What a header would tell, for arrays or to overrule one.  Wavelengths are in
## nanometres or micrometres.  Fwhm is in the unit of Wavelength if that is
## given, and else in nanometres.  Wavelength may be bands-by-columns, for a
## sensor whose bands shift across the image.
##
## @item Rows
## @itemx Columns
## A window of the scene, each as first:last.  With @code{Materials}, the maps
## of a window are those of the whole scene there.
##
## @item Output
## A file for the maps: GeoTIFF if it ends in @file{.tif}, and else ENVI.
## Without an output argument, they are not kept in memory.  If TimeLimit
## passes, it is not written.  The unknown share and the confidences are not in
## the file.
##
## @item Variable
## The array to read from a netCDF or HDF5 file that has several.
##
## @item Mask
## @itemx NoData
## @itemx Weights
## @itemx SumToOne
## @itemx Background
## As in @code{unmix_cube}.  Mask and Weights have the size of the window, and
## Weights multiply those that come from the noise.  Background may be true, for
## the scene's wavelengths.
##
## @item Display
## @qcode{"final"} prints the materials and what was assumed, and @qcode{"off"}
## nothing.  By default they are printed if there is an Output and no result.
##
## @item TimeLimit
## @itemx Threads
## The most seconds (Inf), and the number of threads (all cores).
## @end table
##
## The fields of @var{info} are:
##
## @table @code
## @item names
## @itemx share
## @itemx confidence
## For each map: its name, its mean share of a pixel, and the chance, from 0 to
## 1, that what it names is there.
##
## @item materials
## @itemx classes
## The indices in the library of the spectra used, and for each the number of
## its map.  Without @code{Classes}, there is one for each map.
##
## @item unknown
## A map of the share of each pixel that no named material accounts for.
##
## @item spectra
## What @code{plot_maps} draws to check a name: @code{spectra.library} and
## @code{spectra.scene} have a column for each map, at
## @code{spectra.wavelength}.  The second is of the pixels richest in it.
##
## @item mixing
## The law that was used.
##
## @item bands
## @itemx noise
## True for the bands used, and the standard deviation of each; NaN for others.
##
## @item scale
## The factor, as a rule a power of ten, that matched the library to the scene.
##
## @item residual
## A map of the misfit of the named materials, divided by the noise.  It is near
## 1 where they explain all.
##
## @item exitflag
## @itemx gap
## Maps of how each pixel's solve ended, as in @code{cslad}.
##
## @item message
## @itemx time
## What was found and what was assumed, and the seconds taken.
## @end table
##
## This finds the two materials of a noisy scene among 40:
##
## @example
## @group
## library = 1 + sin ((1:60)' * (1:40) / 9) / 2;
## share = linspace (0.3, 1, 30) .* ones (20, 1);
## scene = [share(:), 1 - share(:)] * library(:,[22, 5])';
## randn ("state", 1);
## scene = reshape (scene, 20, 30, 60) + 0.01 * randn (20, 30, 60);
## [maps, info] = map_materials (scene, library);
## disp (info.materials)
##   @print{} 22 5
## @end group
## @end example
##
## To pose a problem of your own for each pixel, use @code{unmix_cube}.  The
## method and its limits are in @file{doc/maps.md}, and the guide is
## @file{doc/guide.md}, in the folder that @code{pkg list admm-gat} shows.
##
## @seealso{plot_maps, read_cube, read_library, unmix_cube}
## @end deftypefn

function [maps, info] = map_materials (scene, library, varargin)

  if (nargin < 2)
    __gat__.fail ("map_materials", "usage",
                  ["too few arguments; call it as ", ...
                   "map_materials (scene, library, ...)"]);
  endif
  job = __scene__.map_job (scene, library,
                           __admm_gat_options__ ("map_materials", varargin{:}));
  keeps = nargout > 0 || isempty (job.output);
  unwind_protect
    learn = @() __maps__.learn_scene (job.source, job.given);
    [model, job.source] = __admm_gat_serially__ (learn);
    if (! isempty (job.output) && model.flag != 0
        && (model.flag == -3 || isempty (model.materials)))
      __gat__.fail ("map_materials", "value", "there are no maps to write: %s",
                    merge (model.flag == -3, "all is fill or masked",
                           "nothing in the scene is like the library"));
    endif
    [all_maps, found] = ...
      __admm_gat_serially__ (@() __maps__.map_scene (job, model, keeps));
  unwind_protect_cleanup
    __cube__.show_progress (job, 1);
  end_unwind_protect

  [~, place] = sort (found.order);
  [classes, order] = sort (place(model.classes));
  spectra = model.shown;
  if (! isempty (spectra))
    spectra.scene = spectra.scene(:,found.order);
    spectra.library = spectra.library(:,found.order);
  endif
  info = struct ("materials", model.materials(order), "classes", classes,
                 "names", {found.names}, "share", found.share(1:end-1),
                 "confidence", model.confidence(found.order),
                 "unknown", found.unknown, "mixing", model.mixing,
                 "spectra", spectra, "noise", model.scene_noise,
                 "bands", model.bands, "scale", model.scale,
                 "residual", found.residual, "exitflag", found.exitflag,
                 "gap", found.gap,
                 "message", __maps__.report_maps (job, model, found, nargout),
                 "time", toc (job.clock));
  if (keeps)
    maps = all_maps;
  endif

endfunction

%!demo
%! ## Three of 50 materials in patches, with noise, spikes and a dead band.
%! band = (1:80)';
%! library = 1 - 0.5 * exp (-((band - 80 * rand (1, 50)) / 9) .^ 2) ...
%!           + 0.2 * sin (band .* rand (1, 50));
%! [x, y] = meshgrid (1:40);
%! truth = [x(:) > 25, x(:) <= 25 & y(:) > 15, x(:) <= 25 & y(:) <= 15];
%! scene = reshape (truth * library(:,[7, 19, 42])', 40, 40, 80);
%! scene += 0.03 * randn (size (scene)) + (rand (size (scene)) < 0.02);
%! scene(:,:,33) = 0;
%! [maps, info] = map_materials (scene, library);
%! disp (info.message);
%! printf ("%s\n", info.names{:});

%!error id=admm_gat:usage map_materials (ones (2, 2, 3))
%!error <transposed> map_materials (ones (2, 2, 3), ones (4, 3))
%!error <Materials\(1\) is 5> map_materials (ones (2, 2, 3), eye (3),
%!                                           "Materials", 5)
