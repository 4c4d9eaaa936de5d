// Octave's values as checked Arrays.
#pragma once

#include <memory>

#include "model/array.h"
#include "octave/caller.h"

namespace admm_gat {

// The values that an argument may hold.
struct Range {
  double least, most;
  const char* words;  // completes "it must be ..."
  bool or_NaN = false;
};

inline constexpr Range kFinite{-kLargest, kLargest, "finite"};
inline constexpr Range kNonnegative{0, kLargest, "finite and at least 0"};
inline constexpr Range kPositive{kSmallest, kLargest, "finite and above 0"};

// The size that an argument broadcasts to.
struct Extent {
  Index rows, columns, pages;
};

// Keeps the memory behind its Arrays alive.
class Arrays {
 public:
  explicit Arrays(const Caller& caller) : caller_(caller) {}

  // Fails unless the value is real and numeric, with at most three dimensions.
  void check_type(const std::string& name, const octave_value& value) const;
  void check_range(const std::string& name, const Array& array,
                   const Range& range) const;

  // A full array is shared with Octave. Any other is first made full.
  Array view(const std::string& name, const octave_value& value);
  // The same, but a sparse or diagonal matrix stays sparse.
  Array matrix(const std::string& name, const octave_value& value);
  // The view, if it broadcasts to `extent`. Where that is a vector, the value
  // may lie either way.
  Array broadcast(const std::string& name, const octave_value& value,
                  const Extent& extent, const Range& range);

 private:
  template <typename Element, typename OctaveArray>
  Array keep(const OctaveArray& array);

  template <typename Integer>
  const Index* keep_indices(const Integer* indices, Index size);
  void check_rows(const std::string& name, const octave_value& value) const;

  const Caller& caller_;
  std::vector<std::shared_ptr<const void>> kept_;
};

bool broadcasts(const Array& array, const Extent& extent);

// The first entry that is out of the range, in the order of storage, or -1.
Index first_outside(const Array& array, const Range& range);

// "(2,3)", for entry `flat` of the array, or "" for a scalar.
std::string subscript(const Extent& extent, Index flat);

}  // namespace admm_gat
