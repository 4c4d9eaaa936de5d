## SPDX-License-Identifier: GPL-3.0-or-later

## [folder, stem, extension] = __io__.split_name (path)
##
## As fileparts, but FOLDER keeps its separator, and EXTENSION is in lower case.

function [folder, stem, extension] = split_name (path)
  [~, stem, extension] = fileparts (path);
  folder = path(1:end - numel (stem) - numel (extension));
  capitals = extension >= "A" & extension <= "Z";
  extension(capitals) += "a" - "A";
endfunction
