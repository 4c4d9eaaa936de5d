// All that differs between operating systems. src/configure has the flags.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace admm_gat::platform {

// A function of any library in this process, or null.
void* find_symbol(const char* name);

// Asks for huge pages under memory that has not been written yet. Faulting in
// small pages can take longer than all the arithmetic done on them. Eigen's
// arrays get this by themselves.
void prefer_huge_pages(void* data, std::size_t bytes);

// The cores' worth of time that a container allows this process, if it limits
// that. The files of Linux's control groups are looked for below `root`.
std::optional<double> cpu_quota(const std::string& root = "");

// The bytes that can still be used. Linux grants more, and then kills the
// process. Elsewhere an allocation fails by itself, and this is infinite.
double available_memory(const std::string& root = "");

bool errors_go_to_terminal();

}  // namespace admm_gat::platform
