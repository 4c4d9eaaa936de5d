## SPDX-License-Identifier: GPL-3.0-or-later

## files = __envi__.data_files (header)
##
## The files that an ENVI header may describe: those of its name, with any
## extension or none, that have no header of their own and are not known to hold
## something else.

function files = data_files (header)
  [~, stem] = __io__.split_name (header.path);
  others = {".hdr", ".lbl", ".xml", ".csv", ".tsv", ".txt", ".tab", ".json", ...
            ".sta", ".enp", ".ovr", ".prj", ".png", ".jpg", ".log", ".bak", ...
            ".mat", ".m", ".zip", ".qml", ".md5", ".xlsx", ".pdf"};
  files = __io__.beside (header, @(names) strncmpi (names, stem, numel (stem)));
  kept = false (size (files));
  for k = 1:numel (files)
    [~, name, extension] = __io__.split_name (files(k).path);
    whole = [name, extension];
    if (strcmp (extension, ".gz") && ! strcmpi (name, stem))
      [~, name, extension] = __io__.split_name (name);
    endif
    kept(k) = (strcmpi (whole, stem)
               || (strcmpi (name, stem) && ! any (strcmp (extension, others))
                   && isempty (__io__.beside (header, {[whole, ".hdr"]}))));
  endfor
  files = files(kept);
endfunction
