## SPDX-License-Identifier: GPL-3.0-or-later

## [job, options] = scene_job (caller, scene, options)
##
## Checks what any work on a whole scene needs.  JOB has what pixel_options
## gives, and
##
##   scene        as from open_scene
##   window       the rows and the columns to work on
##   bands        true for those that may be used
##   wavelength   of each band, or evenly spaced ones
##   class        of the results
##   output       the file for them, or ""
##   cslad        that function, within the job's threads and time
##   threads      how many it may use
##   notes        what was assumed, for the message

function [job, options] = scene_job (caller, scene, options)

  clock = tic ();
  [scene, options] = __scene__.open_scene (caller, scene, options);
  window = {"Rows", "Columns"};
  for d = 1:2
    [given, options] = __gat__.take (options, window{d}, 1:scene.size(d));
    window{d} = run_of (caller, window{d}, given, scene.size(d));
  endfor
  if (isequal (__gat__.take (options, "Background", []), true))
    options.Background = need_wavelength (caller, scene, "Background");
  endif
  [job, options] = ...
    __cube__.pixel_options (caller, options,
                            [cellfun(@numel, window), scene.size(3)]);
  job.clock = clock;
  job.scene = scene;
  job.window = window;
  job.output = __gat__.take (options, "Output", "");
  threads = __gat__.take (options, "Threads", []);
  limit = job.time_limit;
  job.cslad = @(varargin) in_time (caller, limit - toc (clock), threads,
                                   varargin{:});

  job.threads = merge (isempty (threads), cslad ("defaults").Threads, threads);
  job.notes = {};
  if (! all (scene.meta.good))
    job.notes{end+1} = sprintf ("left out %d of the bands, marked as bad",
                                nnz (! scene.meta.good));
  endif
  job.wavelength = scene.meta.wavelength(:);
  if (isempty (job.wavelength))
    job.wavelength = ((1:scene.size(3))' / scene.size(3)
                      * __maps__.constants ("span"));
    job.notes{end+1} = "took the bands as evenly spaced, lacking wavelengths";
  endif
  job.bands = (scene.meta.good & in_range (caller, scene, options)
               & any (any (job.weights > 0, 1), 2)(:));
  ## As read_cube would give the scene.
  narrow = merge (isempty (scene.files), {"single"},
                  {"single", "int8", "uint8", "int16", "uint16"});
  job.class = merge (any (strcmp (scene.class, narrow)), "single", "double");

endfunction

function [X, info] = in_time (caller, left, threads, varargin)
  [X, info] = cslad (varargin{:}, "Display", "off", "Threads", threads,
                     "TimeLimit", max (left, 0));
  if (any (info.exitflag == 0))
    __gat__.fail (caller, "time_limit", "TimeLimit has passed");
  endif
endfunction

function run = run_of (caller, name, given, count)
  run = __gat__.indices (caller, name, given, count);
  if (any (diff (run) != 1))
    __gat__.fail (caller, "value",
                  "%s must be consecutive; give it as first:last", name);
  endif
endfunction

function wavelength = need_wavelength (caller, scene, name)
  wavelength = scene.meta.wavelength;
  if (isempty (wavelength))
    __gat__.fail (caller, "option",
                  "%s needs the scene's wavelengths; give Wavelength", name);
  endif
endfunction

function inside = in_range (caller, scene, options)
  inside = true;
  if (isfield (options, "Range"))
    range = options.Range;
    __gat__.require_all (caller, "Range", range, @(v) v >= 0, "a wavelength");
    if (numel (range) != 2)
      __gat__.fail (caller, "size", "Range is %s; it must be [least, greatest]",
                    __gat__.shape (range));
    endif
    wavelength = need_wavelength (caller, scene, "Range");
    ## In nanometres or micrometres, whichever meets the bands.
    range = sort (double (range(:))) * [1, 1e3];
    inside = wavelength >= range(1,:) - 1e-6 & wavelength <= range(2,:) + 1e-6;
    if (! any (inside(:)))
      __gat__.fail (caller, "value",
                    "Range is %g to %g, but the bands run from %g to %g nm",
                    range(:,1), min (wavelength), max (wavelength));
    endif
    inside = inside(:,find (any (inside, 1), 1));
  endif
endfunction
