## SPDX-License-Identifier: GPL-3.0-or-later

## job = map_job (scene, library, options)
##
## Checks the arguments of map_materials.  JOB has what scene_job gives, and
##
##   source   its pixel_source
##   given    all else that learn_scene needs
##
## That is the bands, wavelength, background, sums, cslad and threads of the
## job; the options spatial and mixing; and
##
##   library     on the scene's bands, with NaN for gaps
##   labels      for name_materials, and the name of each class
##   materials   those that were asked for

function job = map_job (scene, library, options)

  [job, options] = __scene__.scene_job ("map_materials", scene, options);
  scene = job.scene;
  given.spatial = __gat__.take (options, "Spatial", true);
  given.mixing = mixing_law (__gat__.take (options, "Mixing", "auto"));

  library = __scene__.open_library (library, scene, options);
  job.class = merge (library.single, "single", job.class);
  job.bands &= ! all (isnan (library.spectra), 2);
  given.labels = labels (__gat__.take (options, "Classes", false),
                         library.names);
  given.materials = named (__gat__.take (options, "Materials", []),
                           library.names, given.labels);
  [given.library, notes] = without_empty (library.spectra, job.bands,
                                          given.materials);
  for name = {"bands", "wavelength", "background", "sums", "cslad", "threads"}
    given.(name{1}) = job.(name{1});
  endfor
  job.notes = [scene.notes, library.notes, job.notes, notes];
  job.warnings = [scene.warnings, library.warnings](:)';
  if (! isempty (job.output))
    __check_output__ (job.caller, job.output, [scene.files, library.files]);
  endif

  ## With the materials settled, the parts of a scene can agree with the whole.
  context = job.window;
  if (! isempty (given.materials) && isscalar (job.mask)
      && isequal (size (job.weights, 1:2), [1, 1]))
    context = {1:scene.size(1), 1:scene.size(2)};
  endif
  job.source = __scene__.pixel_source (job, context);
  job.given = given;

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
    if (numel (words) > 1 && isequal (words{:}))
      refuse ("value", ["Classes is true, but every name starts with ", ...
                        "\"%s\"; give Names, or a class for each spectrum"],
              words{1});
    endif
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

function indices = named (materials, names, labels)
  if (ischar (materials))
    materials = cellstr (materials);
  endif
  if (iscellstr (materials))
    indices = cellfun (@(name) {with_name(name, names, labels)}, materials);
    indices = [zeros(1, 0), indices{:}];
  else
    indices = __gat__.indices ("map_materials", "Materials", materials,
                               numel (names));
  endif
  if (numel (unique (indices)) < numel (indices))
    refuse ("value", "Materials names one twice; give each once");
  endif
endfunction

## One spectrum, or else all those of a class.
function found = with_name (name, names, labels)
  found = find (strcmp (names, name));
  if (isempty (found))
    found = find (strcmpi (names, strtrim (name)));
  endif
  class = find (strcmpi (labels.names, strtrim (name)));
  if (! isscalar (found) && isscalar (class))
    found = find (labels.class == class);
  elseif (! isscalar (found))
    near = names(strncmpi (names, name, max (numel (name), 1)));
    hint = "";
    if (isempty (found) && ! isempty (near))
      hint = sprintf (', such as "%s"; with Classes, a class will do', near{1});
    endif
    refuse ("value", ["the library has %d materials named \"%s\"; give an ", ...
                      "index, or a name that it has once%s"],
            numel (found), name, hint);
  endif
endfunction

## A spectrum that is mostly gaps would fit anything.
function [library, notes] = without_empty (library, bands, materials)
  if (! any (bands))
    refuse ("value", ["no band is left: each is bad, outside Range, of ", ...
                      "weight 0, or a gap in all of the library"]);
  endif
  known = ! isnan (library(bands,:));
  known = known(mean (known, 2) >= max (mean (known, 2)) / 2,:);
  coverage = mean (known, 1);
  has_values = any (abs (library(bands,:)) > 0, 1);
  least = min (max (coverage), __maps__.constants ("least_known"));
  enough = has_values & coverage >= least;
  empty = materials(! has_values(materials));
  if (! isempty (empty) || ! any (enough))
    refuse ("value", "material %d has only gaps and zeros in the bands in use",
            __gat__.first_or (empty, 1));
  endif
  notes = {};
  if (! all (enough) && isempty (materials))
    notes = {sprintf("left out %d of the spectra (gaps or zeros)",
                     nnz (! enough))};
  endif
  library(:,setdiff (find (! enough), materials)) = 0;
endfunction
