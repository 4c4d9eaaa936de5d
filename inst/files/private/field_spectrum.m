## SPDX-License-Identifier: GPL-3.0-or-later

## library = field_spectrum (source, text)
##
## The reflectance in the TEXT of a Spectral Evolution (.sed) or a Spectra Vista
## (.sig) spectrometer, as __open_library__ gives it; or [] for any other text.
## Both hold the counts of a white panel and of the target as well.

function library = field_spectrum (source, text)
  library = [];
  [~, titled] = regexp (text, '^Data:[ \t]*\n(?=[ \t]*(Wvl|Chan))', "once",
                        "lineanchors");
  [~, untitled] = regexp (text, '^data=[ \t]*\n', "once", "lineanchors");
  if (titled)
    [line, rest] = strtok (text(titled+1:end), "\n");
    titles = strtrim (ostrsplit (strtrim (line), "\t"));
  elseif (untitled)
    rest = text(untitled+1:end);
    titles = {"Wvl", "(Ref.)", "(Target)", "Reflect. %"};
  else
    return;
  endif

  values = rows_of_numbers (source, rest, numel (titles));
  column = @(pattern) values(:,find (! cellfun (@isempty,
                                               regexpi (titles, pattern)), 1));
  [wavelength, percent] = deal (column ('^Wvl'), column ('%$'));
  [target, panel] = deal (column ('\(Target\)$'), column ('\(Ref\.\)$'));
  fraction = column ('^Reflect.*\[1\.0\]$');
  if (! isempty (percent))
    fraction = percent / 100;
  elseif (isempty (fraction) && ! isempty (target) && ! isempty (panel))
    fraction = target ./ panel;
  endif
  if (isempty (fraction) || isempty (wavelength))
    refuse (source, ["it has no reflectance, nor a target and a ", ...
                     "reference; save it again with those"]);
  endif
  library = one_spectrum (source, wavelength, fraction);
endfunction

## The decimal mark is that of the computer which wrote them.
function values = rows_of_numbers (source, text, width)
  values = numbers_in (strrep (text, ",", "."));
  count = numel (regexp (text, '^[ \t]*\S', "lineanchors"));
  if (count == 0 || numel (values) != width * count || text(end) != "\n")
    refuse (source, ["its data must be whole lines of %d numbers; it is ", ...
                     "cut short or damaged, so get it again"], width);
  endif
  values = reshape (values, width, [])';
endfunction
