// The first rho of a splitting whose units are unknown.
#pragma once

#include <functional>

namespace admm_gat {

// `residual` (rho) is the length of the primal residual r after one iteration
// from zero. While rho is too small, r stays put and the multiplier rho r grows
// with rho. Once it is too large, the multiplier stays put and r shrinks. Their
// product rho r^2 peaks in between, whatever the units of x, z and the
// objective. This returns that rho, or 1 if there is no peak.
double first_penalty(const std::function<double(double)>& residual);

}  // namespace admm_gat
