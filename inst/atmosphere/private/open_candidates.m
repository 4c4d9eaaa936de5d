## SPDX-License-Identifier: GPL-3.0-or-later

## [T, files] = open_candidates (caller, given, width, used)
##
## The candidate transmissions, as bands-by-candidates-by-columns or with one
## page for all, and the FILES that they came from.  What is missing is NaN.
## The scene has WIDTH columns, and USED is true for the bands that it uses.

function [T, files] = open_candidates (caller, given, width, used)

  bands = numel (used);
  files = {};
  if (isempty (given))
    T = zeros (bands, 0);
    return;
  elseif (ischar (given) || iscellstr (given))
    T = zeros (bands, 0, width);
    for name = matching (caller, cellstr (given))
      scan = __open_cube__ (caller, name{1});
      T(:,end+1,:) = volcano_scan (caller, scan, name{1}, width, bands);
      files = [files, scan.files];
    endfor
  else
    __gat__.require_real (caller, "transmission", given);
    T = merge (isvector (given) && numel (given) == bands, given(:), given);
    if (rows (T) != bands || ndims (T) > 3 || ! any (size (T, 3) == [1, width]))
      __gat__.fail (caller, "size",
                    ["transmission is %s; it must have a row for each of ", ...
                     "%d bands, and one page or %d"], __gat__.shape (given),
                    bands, width);
    endif
    T = full (double (T));
  endif
  T(! (T > 0 & T < 65535)) = NaN;

  ## A dead column of a scan borrows from the nearest live one.
  for k = 1:columns (T)
    missing = mean (isnan (T(used,k,:)), 1);
    live = find (missing < min (missing) + 1 / 2)(:);
    [~, nearest] = min (abs (live - (1:size (T, 3))), [], 1);
    T(:,k,:) = T(:,k,live(nearest));
  endfor
  if (all (isnan (T(used,:,:))(:)))
    __gat__.fail (caller, "value",
                  "transmission has no value above 0; give it as a fraction");
  endif

endfunction

function names = matching (caller, patterns)
  names = {};
  for pattern = patterns(:)'
    found = merge (isfile (pattern{1}), pattern, glob (pattern{1}));
    if (isempty (found))
      __gat__.fail (caller, "file",
                    "no file matches %s; check the folder and the letter case",
                    pattern{1});
    endif
    names = [names, found(:)'];
  endfor
endfunction

## Its first line is the transmission, and its second an artefact in that.
function T = volcano_scan (caller, scan, name, width, bands)
  if (scan.size(1) > 3)
    problem = sprintf ("has %d lines, so it is no volcano scan (ADR VS)",
                       scan.size(1));
  elseif (scan.size(3) != bands)
    problem = sprintf (["has %d bands and the scene %d; get the scans of ", ...
                        "its detector and wavelength filter"], scan.size(3),
                       bands);
  elseif (mod (scan.size(2), width) != 0)
    problem = sprintf (["has %d columns, which do not bin to the scene's ", ...
                        "%d; get the scans of its binning, or a finer one"],
                       scan.size(2), width);
  else
    S = __admm_gat_decode__ (scan.read (1:scan.size(1), 1:scan.size(2)), scan,
                             "double", 3, false);
    S = S(1,:,:) - sum (S(2:min (end, 2),:,:), 1);
    S = reshape (S, [], width, bands);
    known = S > 0;
    T = permute (sum (merge (known, S, 0), 1) ./ sum (known, 1), [3, 1, 2]);
    return;
  endif
  __gat__.fail (caller, "file", "%s %s", name, problem);
endfunction
