// Large results, without the time that Octave takes to fill them with zeros.
#pragma once

#include <octave/oct.h>

#include "platform/platform.h"

namespace admm_gat {

// The allocator by which Octave will free an array depends on its version.
template <typename T, typename Allocator>
Allocator allocator_of(const ::Array<T, Allocator>& /*array*/) {
  return {};
}

// An array that the caller fills completely. Left unwritten here, its pages are
// huge, and are faulted in by all the threads at once.
template <typename T>
::Array<T> unfilled(const dim_vector& size) {
  const octave_idx_type entries = size.safe_numel();
  T* const data = allocator_of(::Array<T>()).allocate(entries);
  platform::prefer_huge_pages(data, entries * sizeof(T));
  return ::Array<T>(data, size);
}

}  // namespace admm_gat
