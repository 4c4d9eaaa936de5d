## SPDX-License-Identifier: GPL-3.0-or-later

## [sources, named] = __library__.list_files (caller, given)
##
## The files of a library that is GIVEN as a file, a folder, a pattern, or a
## cell of those.  NAMED is true for each that was given by its own name.

function [sources, named] = list_files (caller, given)

  if (! iscell (given) || isempty (given))
    given = {given};
  endif
  files = {};
  named = false (1, 0);
  for name = given(:)'
    source = __io__.named_file (caller, name{1});
    is_pattern = (any (ismember ("*?[", source.file))
                  && isempty (stat (source.path)));
    if (is_pattern)
      found = glob (as_pattern (source.file))';
      found = [found(! isfolder (found)), ...
               within(source, found(isfolder (found)))];
    elseif (isfolder (source.path))
      found = within (source, {source.file});
    else
      found = {source.file};
    endif
    if (isempty (found))
      __io__.refuse (source, ["no file of spectra is there; check the ", ...
                              "name and its letter case"]);
    endif
    is_file = ! is_pattern && ! isfolder (source.path);
    if (! is_file)
      found = without_companions (found);
    endif
    files = [files, found];
    named(end+1:numel (files)) = is_file;
    check_count (source, files);
  endfor
  sources = cellfun (@(file) __io__.named_file (caller, file), files);

endfunction

## A folder that exists is meant as it is, though its name has brackets.
function pattern = as_pattern (pattern)
  folder = __io__.split_name (pattern);
  if (isfolder (tilde_expand (folder)))
    pattern = [strrep(folder, "[", "[[]"), pattern(numel (folder) + 1:end)];
  endif
endfunction

## The files in these folders and below them that may hold spectra.  Links to
## folders are not followed, since they could lead in a circle.
function files = within (source, folders)
  files = {};
  for folder = folders(:)'
    names = readdir (tilde_expand (folder{1}))';
    names = names(! strncmp (names, ".", 1));
    paths = strcat ({regexprep([folder{1}, filesep()], '[\\/]+([\\/])$', "$1")},
                    names);
    is_spectra = endsWith (lower (names),
                           [__io__.table_extensions(), {".sli"}]);
    is_inner = ! is_spectra;
    is_inner(is_inner) = cellfun (@is_own_folder, paths(is_inner));
    files = [files, paths(is_spectra), within(source, paths(is_inner))];
    check_count (source, files);
  endfor
endfunction

function yes = is_own_folder (path)
  facts = lstat (tilde_expand (path));
  yes = ! isempty (facts) && S_ISDIR (facts.mode);
endfunction

## ECOSTRESS describes a sample in a second file, and ENVI has a header.
function files = without_companions (files)
  lowered = lower (files);
  has_data = @(ending) ismember (strrep (lowered, ".hdr", ending), lowered);
  is_header = endsWith (lowered, ".hdr") & (has_data (".sli") | has_data (""));
  files(is_header | endsWith (lowered, ".ancillary.txt")) = [];
endfunction

function check_count (source, files)
  most = 20000;
  if (numel (files) > most)
    __io__.refuse (source, ["a library may have %d files, and here are ", ...
                            "more; name one of its folders"], most);
  endif
endfunction
