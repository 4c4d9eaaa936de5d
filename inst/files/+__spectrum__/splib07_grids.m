## SPDX-License-Identifier: GPL-3.0-or-later

## grids = __spectrum__.splib07_grids (source)
##
## The records of wavelengths that lie beside a record of splib07, or else one
## folder up.  Each of GRIDS has its wavelength and its path.

function grids = splib07_grids (source)

  is_grid = @(names) ! cellfun (@isempty,
                                strfind (lower (names), "wavelength"));
  others = __io__.beside (source, is_grid);
  if (isempty (others))
    up = @(name) [__io__.split_name(name), "..", filesep(), "x"];
    source.path = up (source.path);
    source.file = up (source.file);
    others = __io__.beside (source, is_grid);
  endif
  grids = struct ("wavelength", {}, "path", {});
  for other = others
    record = __spectrum__.splib07 (other, __io__.read_text (other, 64));
    if (! isempty (record))
      wavelength = __header__.in_nanometres (other, record.spectra, [],
                                             record.meta.names{1});
      grids(end+1) = struct ("wavelength", wavelength, "path", other.path);
    endif
  endfor

endfunction
