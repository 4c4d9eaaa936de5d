## SPDX-License-Identifier: GPL-3.0-or-later

## [pooled, H, fills] = pool_pixels (source, model, r, c)
##
## The pixels H in rows R and columns C, and the same POOLED: relieved of their
## noise, as far as model.pooling tells that.  FILLS is as from the SOURCE.

function [pooled, H, fills] = pool_pixels (source, model, r, c)
  reach = model.pooling.reach;
  around = @(part, all) (max (part(1) - reach, all(1))
                         :min (part(end) + reach, all(end)));
  r_all = around (r, source.context{1});
  c_all = around (c, source.context{2});
  [pixels, fills] = source.read (r_all, c_all);
  [Z, rest, B] = __pooling__.split_pixels (model, pixels);
  D = Z - __pooling__.expected_pixels (model.pooling, Z, numel (r_all));

  own = (r' - r_all(1) + 1 + numel (r_all) * (c - c_all(1)))(:);
  [~, noise] = __pooling__.empirical_bayes (model.pooling, D(:,own));
  pooled = rest(:,own);
  pooled += B * (Z(:,own) - noise);
  H = pixels.H(model.bands,own);
endfunction
