// The steps of map_materials that go over every value of a scene. In Octave
// each would be many passes through memory. A matrix has a pixel in each
// column, and NaN for what is missing. The calling thread's Crew shares the
// pixels.
#pragma once

#include "linalg/matrix.h"

namespace admm_gat::pixels {

using In = Eigen::Map<const MatrixXd>;
using Out = Eigen::Map<MatrixXd>;

// A residual in units of its band's noise is a spike if it is missing, or
// beyond `spike` times the spread of its pixel. That spread counts as at least
// one.
double spike_limit(const Eigen::Ref<const VectorXd>& residual, double spike,
                   VectorXd& work);

// The fit A X + background of the pixels H, whose bands have these weights.
struct Fit {
  In H, weights, A, X;
  In background;  // It may be empty.
  double spike;
};

// Turns stored numbers, which have a pixel in each row, into H. A band that is
// not `used` and any of the fills become NaN. `range` gets each least and
// greatest.
template <typename Stored>
void load(const Stored* stored, In used, In fills, Out H, Out range);

// The sum of the positive values of each pixel.
void sum_light(In H, Out sums);

// E is the weighted H, with its spikes taken from a fit in the orthonormal
// directions U. Each pass leaves of a spike about the share of the bands that
// are spikes.
void remove_spikes(In H, In weights, In U, double spike, int passes, Out E);

// Parts the weighted residuals, less their spikes and times any `trust`, as Q
// `inside` and a `rest`. That is shrunk by James and Stein's rule for noise of
// this `variance`, and is given without weights and with the background.
void split(const Fit& fit, In trust, In Q, double variance, Out inside,
           Out rest);

// Three weighted sums for each pixel, over the bands that it has: of the sizes
// of the residuals with spikes cut short, of those of the fit, and of the
// noise.
void sum_misfit(const Fit& fit, In noise, Out sums);

}  // namespace admm_gat::pixels
