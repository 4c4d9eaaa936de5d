// Cheaper first use of large arrays.
#pragma once

#include <cstddef>

namespace admm_gat {

// Asks for huge pages under memory that has not been written yet. Faulting in
// small pages can take longer than all the arithmetic done on them. Eigen's
// arrays get this by themselves; see memory.cc.
void prefer_huge_pages(void* data, std::size_t bytes);

}  // namespace admm_gat
