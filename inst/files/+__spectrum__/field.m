## SPDX-License-Identifier: GPL-3.0-or-later

## library = __spectrum__.field (source, text)
##
## The library in the TEXT of a Spectral Evolution (.sed) or a Spectra Vista
## (.sig) spectrometer, or [] for any other text.
## Both hold the counts of a white panel and of the target as well.

function library = field (source, text)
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

  ## The decimal mark is that of the computer which wrote them.
  values = __spectrum__.rows_of_numbers (strrep (rest, ",", "."),
                                         numel (titles));
  if (isempty (values) || rest(end) != "\n")
    __io__.refuse (source, ["its data must be whole lines of %d numbers; ", ...
                            "it is cut short or damaged, so get it again"],
                   numel (titles));
  endif
  column = @(pattern) values(:,find (! cellfun (@isempty,
                                                regexpi (titles, pattern)), 1));
  wavelength = column ('^Wvl');
  percent = column ('%$');
  target = column ('\(Target\)$');
  panel = column ('\(Ref\.\)$');
  fraction = column ('^Reflect.*\[1\.0\]$');
  if (! isempty (percent))
    fraction = percent / 100;
  elseif (isempty (fraction) && ! isempty (target) && ! isempty (panel))
    fraction = target ./ panel;
  endif
  if (isempty (fraction) || isempty (wavelength))
    __io__.refuse (source, ["it has no reflectance, nor a target and a ", ...
                            "reference; save it again with those"]);
  endif
  library = __spectrum__.as_library (source, wavelength, fraction);
endfunction
