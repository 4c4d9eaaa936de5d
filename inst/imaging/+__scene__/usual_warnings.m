## SPDX-License-Identifier: GPL-3.0-or-later

## warnings = usual_warnings (assumed, counts)
##
## The warnings, as announce takes them, of what was ASSUMED, and of pixels that
## had data and were not solved.  COUNTS is from count_flags.

function warnings = usual_warnings (assumed, counts)
  warnings = [repmat({"assumed"}, 1, numel (assumed)); assumed(:)'];
  if (__cube__.with_flag (counts, [1, -3]) < sum (counts)
      || __cube__.with_flag (counts, 1) == 0)
    warnings(:,end+1) = {"not_optimal"; __admm_gat_summary__(counts, 0)};
  endif
endfunction
