## SPDX-License-Identifier: GPL-3.0-or-later

## job = map_job (scene, library, options)
##
## Checks the arguments of map_materials.  JOB has what pixel_options gives, and
##
##   scene        its size, its meta, and read (r, c), which gives a part of it
##   window       the rows and the columns to map
##   context      those that may be read: the model and the neighbours
##   library      on the scene's bands, with NaN for gaps; and its names
##   bands        true for those that may be used
##   wavelength   of each band, or evenly spaced ones
##   labels       for name_materials, and the name of each class
##   cslad        that function, within the job's threads and time
##   materials    those that were given
##   notes        what was assumed, for the message; and the doubts among that

function job = map_job (scene, library, options)

  clock = tic ();
  [scene, options] = __scene__.open_scene (scene, options);
  window = {"Rows", "Columns"};
  for d = 1:2
    [given, options] = __gat__.take (options, window{d}, 1:scene.size(d));
    window{d} = run_of (window{d}, given, scene.size(d));
  endfor
  if (isequal (__gat__.take (options, "Background", []), true))
    options.Background = need_wavelength (scene, "Background");
  endif
  [job, options] = ...
    __cube__.pixel_options ("map_materials", options,
                            [cellfun(@numel, window), scene.size(3)]);
  job.clock = clock;
  job.scene = scene;
  job.window = window;
  job.spatial = __gat__.take (options, "Spatial", true);
  job.mixing = mixing_law (__gat__.take (options, "Mixing", "auto"));
  job.white = [];
  job.cslad = @(varargin) in_time (job.clock, job.time_limit,
                                   __gat__.take (options, "Threads", []),
                                   varargin{:});

  library = __scene__.open_library (library, scene, options);
  [job.library, job.names] = deal (library.spectra, library.names);
  job.notes = [scene.notes, library.notes];
  job.doubts = [scene.doubts, library.doubts](:)';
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
  job.labels = labels (__gat__.take (options, "Classes", false), job.names);
  ## As read_cube would give the scene.
  narrow = merge (isempty (scene.files), {"single"},
                  {"single", "int8", "uint8", "int16", "uint16"});
  job.class = merge (any (strcmp (scene.class, narrow)) || library.single,
                     "single", "double");
  job.bands = (scene.meta.good & in_range (scene, options)
               & any (any (job.weights > 0, 1), 2)(:)
               & ! all (isnan (job.library), 2));
  job.materials = named (__gat__.take (options, "Materials", []), job.names);
  job = without_empty (job);
  job.output = output_name (__gat__.take (options, "Output", ""),
                            [scene.files, library.files]);

  ## With the materials settled, the parts of a scene can agree with the whole.
  job.context = window;
  if (! isempty (job.materials) && isscalar (job.mask)
      && isequal (size (job.weights, 1:2), [1, 1]))
    job.context = {1:scene.size(1), 1:scene.size(2)};
  endif

endfunction

function refuse (varargin)
  __gat__.fail ("map_materials", varargin{:});
endfunction

function [X, info] = in_time (clock, limit, threads, varargin)
  [X, info] = cslad (varargin{:}, "Display", "off", "Threads", threads,
                     "TimeLimit", max (limit - toc (clock), 0));
  if (any (info.exitflag == 0))
    refuse ("time_limit", "TimeLimit has passed");
  endif
endfunction

function law = mixing_law (law)
  if (! ischar (law) || ! any (strcmpi (law, {"auto", "linear", "intimate"})))
    refuse ("option", 'Mixing must be "auto", "linear" or "intimate"');
  endif
  law = lower (law);
endfunction

## Without Classes, each spectrum is one.  Spectra whose names begin alike are
## then kin, unless most do: such a word is no material's name.
function result = labels (classes, names)
  words = cellfun (@(name) {__u8_validate__(name)}, names(:)');
  words = regexprep (words, '^\s*([^\s_]*).*', "$1");
  if (isequal (classes, false))
    result = struct ("names", {names(:)'}, "class", 1:numel (names));
    [~, ~, result.kin(1,:)] = unique (words);
    if (nnz (result.kin == mode (result.kin)) > numel (names) / 2)
      result.kin = result.class;
    endif
    return;
  elseif (isequal (classes, true))
    classes = words;
  elseif (isnumeric (classes) && all (isfinite (classes(:))))
    classes = arrayfun (@(label) {num2str(label)}, classes);
  endif
  if (! iscellstr (classes) || numel (classes) != numel (names))
    refuse ("size", ["Classes must be true, or a string or a number for ", ...
                     "each of the %d spectra"], numel (names));
  endif
  [result.names, ~, class] = unique (classes(:)');
  result.class = result.kin = class(:)';
endfunction

function run = run_of (name, given, count)
  run = __gat__.indices ("map_materials", name, given, count);
  if (any (diff (run) != 1))
    refuse ("value", "%s must be consecutive; give it as first:last",
            name);
  endif
endfunction

function wavelength = need_wavelength (scene, name)
  wavelength = scene.meta.wavelength;
  if (isempty (wavelength))
    refuse ("option", "%s needs the scene's wavelengths; give Wavelength",
            name);
  endif
endfunction

function inside = in_range (scene, options)
  inside = true;
  if (isfield (options, "Range"))
    range = options.Range;
    __gat__.require_all ("map_materials", "Range", range, @(v) v >= 0,
                         "a wavelength");
    if (numel (range) != 2)
      refuse ("size", "Range is %s; it must be [least, greatest]",
              __gat__.shape (range));
    endif
    wavelength = need_wavelength (scene, "Range");
    ## In nanometres or micrometres, whichever meets the bands.
    range = sort (double (range(:))) * [1, 1e3];
    inside = wavelength >= range(1,:) - 1e-6 & wavelength <= range(2,:) + 1e-6;
    if (! any (inside(:)))
      refuse ("value", "Range is %g to %g, but the bands run from %g to %g nm",
              range(:,1), min (wavelength), max (wavelength));
    endif
    inside = inside(:,find (any (inside, 1), 1));
  endif
endfunction

function indices = named (materials, names)
  if (ischar (materials))
    materials = cellstr (materials);
  endif
  if (! iscellstr (materials))
    indices = __gat__.indices ("map_materials", "Materials", materials,
                               numel (names));
  else
    indices = zeros (1, numel (materials));
    for k = 1:numel (materials)
      found = find (strcmp (names, materials{k}));
      if (isempty (found))
        found = find (strcmpi (names, strtrim (materials{k})));
      endif
      if (numel (found) != 1)
        refuse ("value", ["the library has %d materials named \"%s\"; ", ...
                          "give a name that it has once, or an index"],
                numel (found), materials{k});
      endif
      indices(k) = found;
    endfor
  endif
  if (numel (unique (indices)) < numel (indices))
    refuse ("value", "Materials names one twice; give each once");
  endif
endfunction

## A spectrum that is mostly gaps would fit anything.
function job = without_empty (job)
  if (! any (job.bands))
    refuse ("value", ["no band is left: each is bad, outside Range, of ", ...
                      "weight 0, or a gap in all of the library"]);
  endif
  known = ! isnan (job.library(job.bands,:));
  known = known(mean (known, 2) >= max (mean (known, 2)) / 2,:);
  enough = mean (known, 1) >= min (max (mean (known, 1)),
                                   __maps__.constants ("least_known"));
  enough &= any (abs (job.library(job.bands,:)) > 0, 1);
  short = job.materials(! any (abs (job.library(job.bands,job.materials)) > 0,
                               1));
  if (! isempty (short) || ! any (enough))
    refuse ("value", "material %d has only gaps and zeros in the bands in use",
            [short, 1](1));
  elseif (! all (enough) && isempty (job.materials))
    job.notes{end+1} = sprintf ("left out %d of the spectra (gaps or zeros)",
                                nnz (! enough));
  endif
  job.library(:,setdiff (find (! enough), job.materials)) = 0;
endfunction

function file = output_name (file, inputs)
  if (! isempty (file))
    __check_output__ ("map_materials", file, inputs);
  endif
endfunction
