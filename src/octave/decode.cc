// From the numbers that a file stores to what they stand for, in one pass.
#include <algorithm>
#include <limits>
#include <utility>

#include <octave/interpreter.h>
#include <octave/oct.h>

#include "octave/unfilled.h"

namespace admm_gat {
namespace {

// Small enough to stay in the cache from one step to the next.
constexpr octave_idx_type kDecodedAtOnce = 2048;

struct Coding {
  NDArray fills, gain, offset;
  double scale;
  bool has_undeclared_fill;
  octave_idx_type run;  // So many numbers in a row belong to one band.

  bool is_plain() const {
    const auto all = [](const NDArray& values, double one) {
      return std::count(values.data(), values.data() + values.numel(), one) ==
             values.numel();
    };
    return all(gain, 1) && all(offset, 0);
  }
};

template <typename T>
T plain(T value) {
  return value;
}
template <typename T>
T plain(octave_int<T> value) {
  return value.value();
}

// Producers leave these undeclared, and the USGS's comes smeared.
template <typename Real>
bool is_usual_fill(Real x) {
  return (x == Real(-9999)) | ((x < Real(-1e20)) & (x > Real(-1.24e34)));
}

template <typename Real>
void clear_fill(const Coding& coding, Real* values, octave_idx_type count) {
  constexpr Real kGap = std::numeric_limits<Real>::quiet_NaN();
  for (octave_idx_type f = 0; f < coding.fills.numel(); ++f) {
    const Real fill = coding.fills(f);
    for (octave_idx_type k = 0; k < count; ++k) {
      values[k] = values[k] == fill ? kGap : values[k];
    }
  }
  if (!coding.has_undeclared_fill) return;
  for (octave_idx_type k = 0; k < count; ++k) {
    values[k] = is_usual_fill(values[k]) ? kGap : values[k];
  }
}

// `first` is the place of these values in the whole array.
template <typename Real>
void apply_gains(const Coding& coding, octave_idx_type first, Real* values,
                 octave_idx_type count) {
  for (octave_idx_type k = 0; k < count;) {
    const octave_idx_type band = (first + k) / coding.run;
    const double gain = coding.gain(band % coding.gain.numel());
    const double offset = coding.offset(band % coding.offset.numel());
    const octave_idx_type end =
        std::min((band + 1) * coding.run - first, count);
    for (; k < end; ++k) values[k] = values[k] * gain + offset;
  }
}

template <typename Real, typename Stored>
octave_value decoded(Stored stored, const Coding& coding) {
  // In place if it can be, and nothing else holds these numbers.
  constexpr bool kIsReal = std::is_same_v<typename Stored::element_type, Real>;
  ::Array<Real> result;
  if constexpr (kIsReal) {
    result = std::exchange(stored, {});
  } else {
    result = unfilled<Real>(stored.dims());
  }
  const bool has_gains = !coding.is_plain();
  const Real scale = coding.scale;
  for (octave_idx_type first = 0; first < result.numel();
       first += kDecodedAtOnce) {
    const octave_idx_type count =
        std::min(kDecodedAtOnce, result.numel() - first);
    Real* const values = result.fortran_vec() + first;
    if constexpr (!kIsReal) {
      const auto* const numbers = stored.data() + first;
      for (octave_idx_type k = 0; k < count; ++k) values[k] = plain(numbers[k]);
    }
    clear_fill(coding, values, count);
    if (has_gains) apply_gains(coding, first, values, count);
    for (octave_idx_type k = 0; k < count && scale != 1; ++k) {
      values[k] /= scale;
    }
  }
  return result;
}

template <typename Real>
octave_value decoded_as(octave_value& stored, const Coding& coding) {
  const auto from = [&](auto numbers) {
    stored = {};
    return decoded<Real>(std::exchange(numbers, {}), coding);
  };
  if (stored.is_int16_type()) return from(stored.int16_array_value());
  if (stored.is_uint16_type()) return from(stored.uint16_array_value());
  if (stored.is_single_type() || std::is_same_v<Real, float>) {
    return from(stored.float_array_value());
  }
  return from(stored.array_value());
}

}  // namespace
}  // namespace admm_gat

// PKG_ADD: autoload ("__admm_gat_decode__", "__admm_gat__.oct");
DEFMETHOD_DLD(
    __admm_gat_decode__, interpreter, args, ,
    "-*- texinfo -*-\n"
    "@deftypefn {} {@var{values} =} __admm_gat_decode__ (@var{stored}, "
    "@var{coding}, @var{class}, @var{dim}, @var{guess})\n"
    "Apply the fills, gain, offset and scale of @var{coding}, whose bands "
    "run along @var{dim}. To @var{guess} adds the usual undeclared fill. "
    "If @var{stored} is a function that reads them, no copy is made.\n"
    "@end deftypefn") {
  if (args.length() != 5) print_usage();
  octave_value stored = args(0);
  if (stored.is_function_handle()) {
    stored = interpreter.feval(args(0), ovl(), 1)(0);
  }
  const octave_scalar_map fields = args(1).scalar_map_value();
  admm_gat::Coding coding = {fields.getfield("fills").array_value(),
                             fields.getfield("gain").array_value(),
                             fields.getfield("offset").array_value(),
                             fields.getfield("scale").double_value(),
                             args(4).bool_value() && stored.isfloat(),
                             1};
  const dim_vector sides = stored.dims().redim(3);
  for (int d = 0; d + 1 < args(3).int_value() && d < 3; ++d) {
    coding.run *= sides(d);
  }
  if (args(2).string_value() == "single") {
    return ovl(admm_gat::decoded_as<float>(stored, coding));
  }
  return ovl(admm_gat::decoded_as<double>(stored, coding));
}
