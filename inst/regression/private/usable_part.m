## SPDX-License-Identifier: GPL-3.0-or-later

## data = usable_part (job)
##
## The rows in use, times their weights, and the columns data.kept that span the
## rest, as data.A and data.h.  data.identified is true for the coefficients
## that these rows determine, and data.cause says why the others are not.

function data = usable_part (job)

  used = job.weights > 0;
  weights = job.weights(used)(:);
  A = diag (weights) * job.A(used,:);
  data.h = weights .* job.h(used)(:);
  __gat__.require_memory ("quantile_fit", "the standard errors",
                          32 * numel (A), "use lad_admm_gat");
  [data.identified, data.kept] = identified (full (A), job.dependence);
  data.A = A(:,data.kept);
  data.cause = merge (rows (A) < columns (A), "there are too few rows",
                      "the columns are collinear");
  data.freedom = merge (isempty (job.cluster), rows (A) - numel (data.kept),
                        max (job.cluster) - 1);

endfunction
