## SPDX-License-Identifier: GPL-3.0-or-later

## job = map_job (scene, library, options)
##
## Checks the arguments of map_materials.  JOB has what scene_job gives, and
##
##   context      the rows and columns that may be read: the model's and the
##                neighbours'
##   library      on the scene's bands, with NaN for gaps; and its names
##   labels       for name_materials, and the name of each class
##   materials    those that were given
##   doubts       those of the notes that may well be wrong

function job = map_job (scene, library, options)

  [job, options] = __scene__.scene_job ("map_materials", scene, options);
  scene = job.scene;
  job.spatial = __gat__.take (options, "Spatial", true);
  job.mixing = mixing_law (__gat__.take (options, "Mixing", "auto"));

  library = __scene__.open_library (library, scene, options);
  [job.library, job.names] = deal (library.spectra, library.names);
  job.notes = [scene.notes, library.notes, job.notes];
  job.doubts = [scene.doubts, library.doubts](:)';
  job.labels = labels (__gat__.take (options, "Classes", false), job.names);
  job.class = merge (library.single, "single", job.class);
  job.bands &= ! all (isnan (job.library), 2);
  job.materials = named (__gat__.take (options, "Materials", []), job.names);
  job = without_empty (job);
  if (! isempty (job.output))
    __check_output__ (job.caller, job.output, [scene.files, library.files]);
  endif

  ## With the materials settled, the parts of a scene can agree with the whole.
  job.context = job.window;
  if (! isempty (job.materials) && isscalar (job.mask)
      && isequal (size (job.weights, 1:2), [1, 1]))
    job.context = {1:scene.size(1), 1:scene.size(2)};
  endif

endfunction

function refuse (varargin)
  __gat__.fail ("map_materials", varargin{:});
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
