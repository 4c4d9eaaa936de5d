## SPDX-License-Identifier: GPL-3.0-or-later

## c = constants ()
## value = constants (name)
##
## The numbers of map_materials that no formula gives: all are chosen, or tuned
## on scenes.  bench_constants shows what other values do, for those that bear
## on the names and the abundances.

function value = constants (name)
  persistent c = values ();
  value = c;
  if (nargin > 0)
    value = c.(name);
  endif
endfunction

function c = values ()

  ## Reading.
  c.tile_values = 2^21;     # in a piece of the scene
  c.tile_pixels = 2^14;
  c.patch = 12;             # side of a square of neighbours, in pixels
  c.patches = 500;          # the most in the sample
  c.spots = 400;            # pairs of them that stand for a large scene
  c.large_scene = 2^18;     # pixels
  c.sampled = 1 / 4;        # share of the scene that is in the sample
  c.least_pixels = 1500;    # in the sample
  c.most_pixels = 1e4;
  c.span = 2100;            # nm, for bands without wavelengths
  c.least_known = 0.4;      # share of the bands that a spectrum must have
  c.same_band = 1e-5;       # relative difference of wavelengths that are one
  c.least_positive = 0.7;   # share of a spectrum whose zeros may be gaps
  c.steep = 5;              # a step down to such zeros, over the median step
  c.progress = struct ("sample", [0, 0.05], "search", [0.05, 0.3],
                       "map", [0.3, 0.999]);  # where each stage starts and ends

  ## Fill that nobody declares.
  c.low_fills = [-9999, -32768];
  c.high_fill = 65535;
  c.huge = 1e30;            # and all beyond
  c.gain_spread = 3;        # the greatest gain of a band, over the least
  c.listed_fills = 4;       # in a message

  ## The survey.
  c.first_look = 64;        # pixels that are fitted with the whole library
  c.glance = 200;           # pixels that tell a median
  c.prior_count = 8;        # pixels that the other bands' spread counts for
  c.usual_total = 0.7;      # of the abundances, in like units
  c.ranks = [2, 4, 8, Inf, Inf];  # of the principal components, by pass
  c.passes = 4;             # of any loop that reweighs or swaps
  c.spike = 4;              # standard deviations
  c.swamped = 10;           # a useless band's noise, over the median
  c.rounding = 1e-9;        # the least noise, over the signal
  c.margin = 1.1;           # over the greatest power that noise should have
  c.varying_share = 1 / 4;  # of the bands, beside which a constant one is dead
  c.varying_bands = 10;     # and at least so many
  c.groups = 64;            # and one more for each direction of the signal
  c.outliers = 24;          # odd pixels that join the groups
  c.alike = 0.7;            # cosine at which two outliers are of one kind

  ## How a real spectrum differs from the library's: by a smooth curve, and by
  ## other parts whose variance is given over that of the curve.
  c.mismatch = 0.05;        # the curve's size, over the spectrum's
  c.smoothness = 400;       # nm
  c.roughness = 0.015;      # from band to band
  c.level = 100;            # alike in all bands
  c.freedom = 12;           # independent ways in which features differ
  c.leak = 0.2;             # share of the features' power that may be wrong
  c.variability = 5e-4;     # share of it that varies within one scene

  ## Naming.
  c.exact = 2;              # an exact library's squared misfit, over noise
  c.slack = 0.01;           # and its misfit beyond that, over the signal
  c.exceptions = 0.05;      # share of the pixels that it may fail on
  c.few_groups = 8;         # one in so many is tried first
  c.false_alarms = 0.1;     # names that noise alone may bring, for a scene
  c.dimensions = 14;        # in which the features of a library are spread
  c.twin = 0.95;            # cosine of features that bands cannot tell apart
  c.temperature = 1.4;      # calibrates the odds of a name, on known mixtures
  c.likely = 0.5;           # the least chance for a name
  c.corners = 8;            # groups whose mixtures decide the law
  c.intimate = 0.93;        # Hapke's misfit, over the linear, to prefer it
  c.overexposed = 2;        # the most that a reflectance may be
  c.sun = 30;               # degrees from the zenith, in Hapke's model

  ## Abundances.
  c.tolerance = 0.02;       # misfit that calls for an endmember from the scene
  c.endmembers = 24;        # the most of those
  c.price = 0.2;            # share of the features' misfit a class must mend
  c.patching = 0.2;         # share of the light that may only mend a continuum
  c.overfull = 2;           # total abundance, over the usual, that cannot be
  c.shade = 0.2;            # brightness, over a pixel's, that is only shade

  ## Pooling.
  c.reach = 3;              # pixels
  c.edge = 4;               # a squared step across an edge, over the median
  c.related = 0.9;          # neighbours' squared step, over that of any two
  c.significant = 3;        # standard errors by which it must be below that
  c.mean_weight = 1e-3;     # of the scene's mean, beside a neighbour's
  c.farthest = [3, 10];     # squared distance of an outlier: 3 k + 10 in k axes
  c.flat_prior = 1e12;      # a variance that leaves a pixel as it is
  c.prior_share = 0.1;      # pixels that each case counts for at the least
  c.scales = 4 .^ (-2:2);   # of the variance of a pixel about its neighbours
  c.em_steps = 20;          # to find the share of each

endfunction
