## SPDX-License-Identifier: GPL-3.0-or-later

## c = constants ()
##
## The numbers of correct_atmosphere that no formula gives.

function c = constants ()
  c.values = 2^22;          # in the columns that are read together
  c.least_bands = 16;
  c.least_lines = 8;        # from which the noise of each band can be told
  c.opaque = 0.05;          # transmission at which a band is of no use
  c.rounding = 1e-6;        # the least noise, in the logarithm
  c.wild = 20;              # spreads off the column's median: no first guess
  c.groups = 48;            # and one more for each direction of the signal
  c.knot_step = 180;        # nm between the bends of the continuum
  c.bland = 0.6;            # share of the lines that gives the transmission
  c.quantiles = 0.15:0.175:0.85;  # at which their mean is fitted
  c.other_day = 0.04;       # error of the candidates, over their depth
  c.least_error = 5e-4;     # of the ground's model, however many lines
  c.price = 1.5;            # standard deviations that a mineral must gain
  c.column_price = 2.2;     # and one that lies in the whole column
  c.sure = 3;               # standard deviations at which its price halves
  c.band_width = 1.5;       # bands over which the library's errors are alike
  c.broad = 5;              # bands that a real feature spans at least
  c.spike = 4;              # standard deviations
  c.largest = 0.015;        # error that is kept, whatever the noise
  c.erratic = 5;            # noise of a bad element, over the median
endfunction
