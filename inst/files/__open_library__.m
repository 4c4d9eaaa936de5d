## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{library} =} __open_library__ (@var{caller}, @var{given})
## Internal function of admm-gat: @code{read_library}, with the files that were
## read and the notes and warnings on what was assumed.
## @end deftypefn

function library = __open_library__ (caller, given)

  [sources, named] = __library__.list_files (caller, given);
  parts = problems = cell (size (sources));
  for k = 1:numel (sources)
    try
      parts{k} = __library__.read_file (sources(k));
      if (! isscalar (sources))
        parts{k} = named_by_file (parts{k}, sources(k));
      endif
    catch problem;
      if (named(k) || ! strcmp (problem.identifier, "admm_gat:file"))
        rethrow (problem);
      endif
      problems{k} = problem.message(numel (caller) + 3:end);
    end_try_catch
  endfor
  read = ! cellfun (@isempty, parts);
  parts(read) = with_grids (sources(read), parts(read));
  [parts(read), dropped] = only_spectra (parts(read));
  [parts, problems] = without_unplaced (sources, named, parts, problems);
  problems = problems(! cellfun (@isempty, problems));
  parts = parts(! cellfun (@isempty, parts));
  if (isempty (parts) && ! isempty (problems))
    __gat__.fail (caller, "file", "%s", problems{1});
  elseif (isempty (parts))
    __io__.refuse (sources(1),
                   ["it holds wavelengths, widths or error bars, and no ", ...
                    "spectrum; name the library itself"]);
  endif

  library = parts{1};
  if (! isscalar (parts))
    library = __library__.joined (caller, parts);
  endif
  clear parts;
  library.spectra = __gat__.without_fill (library.spectra);
  unnamed = find (cellfun (@isempty, library.meta.names));
  library.meta.names(unnamed) = arrayfun (@(k) {sprintf("material %d", k)},
                                          unnamed);
  if (dropped > 0)
    library.notes{end+1} = ...
      sprintf ("left out %d entries of the library that are no spectra",
               dropped);
  endif
  if (! isempty (problems))
    library.warnings{end+1} = sprintf ("left out %d of the files, such as %s",
                                       numel (problems), problems{1});
    library.notes(end+1) = library.warnings(end);
  endif

endfunction

## Among many files, "Reflectance" would tell none from another.
function part = named_by_file (part, source)
  names = part.meta.names;
  if (isscalar (names)
      && (isempty (names{1})
          || any (regexpi (names{1}, '^(refl\w*|value)\W*(percent)?\W*$'))))
    [~, part.meta.names{1}] = __io__.split_name (source.path);
  endif
endfunction

## A record of splib07 takes the only grid of its length.
function parts = with_grids (sources, parts)
  searched = [];
  for k = find (cellfun (@(part) isfield (part, "needs_grid"), parts))
    folder = __io__.split_name (sources(k).path);
    if (! strcmp (folder, searched))
      grids = __spectrum__.splib07_grids (sources(k));
      searched = folder;
    endif
    lengths = cellfun (@numel, {grids.wavelength});
    fit = grids(lengths == numel (parts{k}.spectra));
    if (isscalar (fit) || (! isempty (fit) && isequal (fit.wavelength)))
      parts{k}.meta.wavelength = fit(1).wavelength;
      parts{k}.files = [parts{k}.files, {fit.path}];
    endif
  endfor
endfunction

## A part with no spectrum left becomes [].
function [parts, dropped] = only_spectra (parts)
  dropped = 0;
  for k = 1:numel (parts)
    other = __library__.is_no_spectrum (parts{k}.spectra, parts{k}.meta);
    dropped += nnz (other);
    if (all (other))
      parts{k} = [];
    elseif (any (other))
      parts{k}.spectra(:,other) = [];
      parts{k}.meta.names(other) = [];
    endif
  endfor
endfunction

## A spectrum without wavelengths can only join others of its kind and length.
function [parts, problems] = without_unplaced (sources, named, parts, problems)
  used = find (! cellfun (@isempty, parts));
  unplaced = used(cellfun (@(part) isempty (part.meta.wavelength),
                           parts(used)));
  lengths = cellfun (@(part) rows (part.spectra), parts(used));
  if (numel (unplaced) == numel (used) && numel (unique (lengths)) <= 1)
    return;
  endif
  for k = unplaced
    problems{k} = [sources(k).file, ": it has no wavelengths by which to ", ...
                   "join it to the other files; add them"];
    parts{k} = [];
    if (named(k))
      __gat__.fail (sources(k).caller, "file", "%s", problems{k});
    endif
  endfor
endfunction
