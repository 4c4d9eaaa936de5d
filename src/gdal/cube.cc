#include "gdal/cube.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <utility>

namespace admm_gat::gdal {
namespace {

constexpr double kPieceBytes = 1 << 22;
// So that the result is written in whole cache lines, a piece has this many
// rows, unless that would take these bytes.
constexpr double kPieceRows = 32;
constexpr double kMostBytes = 1 << 26;

double bytes_of(const Triple& sides, std::size_t width) {
  return static_cast<double>(width) * sides[0] * sides[1] * sides[2];
}

// Whole chunks, and enough of them that the cost of a call does not count.
Triple piece_of(const Storage& storage) {
  const Triple& sides = storage.sides;
  Triple piece = storage.chunk[0] > 0 ? storage.chunk : Triple{1, 1, sides[2]};
  const auto bytes = [&] { return bytes_of(piece, storage.width); };
  const auto grow = [&](int axis, double times) {
    piece[axis] = std::min<double>(
        piece[axis] * std::max(std::floor(times), 1.0), sides[axis]);
  };
  for (int axis = 0; axis < 3; ++axis) {
    const double times = storage.role[axis] == 0 ? kPieceRows / piece[axis] : 1;
    grow(axis, std::min(times, kMostBytes / bytes()));
  }
  for (int axis = 2; axis >= 0; --axis) grow(axis, kPieceBytes / bytes());
  return piece;
}

// What is wanted of one piece along one axis, and where it goes in the result.
struct Run {
  std::vector<std::size_t> from, to;
};

std::map<std::size_t, Run> runs_of(const std::vector<std::size_t>& wanted,
                                   std::size_t side, std::size_t stride) {
  std::map<std::size_t, Run> runs;
  for (std::size_t k = 0; k < wanted.size(); ++k) {
    Run& run = runs[wanted[k] / side];
    run.from.push_back(wanted[k]);
    run.to.push_back(k * stride);
  }
  return runs;
}

Box bounds_of(const std::array<Run, 3>& runs) {
  Box box{};
  for (int axis = 0; axis < 3; ++axis) {
    const std::vector<std::size_t>& from = runs[axis].from;
    const auto [low, high] = std::minmax_element(from.begin(), from.end());
    box.first[axis] = *low;
    box.count[axis] = *high - *low + 1;
  }
  return box;
}

template <typename Word>
void copy_runs(const std::array<Run, 3>& runs, const void* in, void* out) {
  const auto& [outer, middle, inner] = runs;
  for (std::size_t i = 0; i < outer.to.size(); ++i) {
    for (std::size_t j = 0; j < middle.to.size(); ++j) {
      const Word* from =
          static_cast<const Word*>(in) + outer.from[i] + middle.from[j];
      Word* to = static_cast<Word*>(out) + outer.to[i] + middle.to[j];
      for (std::size_t k = 0; k < inner.to.size(); ++k) {
        to[inner.to[k]] = from[inner.from[k]];
      }
    }
  }
}

// Copies the runs out of `in`, which holds the box.
void scatter(std::array<Run, 3> runs, const Box& box, const Storage& storage,
             const void* in, void* out) {
  std::size_t stride = 1;
  for (int axis = 2; axis >= 0; --axis) {
    for (std::size_t& k : runs[axis].from) k = (k - box.first[axis]) * stride;
    stride *= box.count[axis];
  }
  // The rows go innermost, and the other axes keep their order.
  for (int axis = 0; axis < 2; ++axis) {
    if (storage.role[axis] != 0) continue;
    std::rotate(runs.begin() + axis, runs.begin() + axis + 1, runs.end());
  }
  if (storage.width == 1) copy_runs<std::uint8_t>(runs, in, out);
  if (storage.width == 2) copy_runs<std::uint16_t>(runs, in, out);
  if (storage.width == 4) copy_runs<std::uint32_t>(runs, in, out);
  if (storage.width == 8) copy_runs<std::uint64_t>(runs, in, out);
}

}  // namespace

Cube::Cube(Storage storage, std::string scratch)
    : storage_(std::move(storage)),
      piece_(piece_of(storage_)),
      scratch_path_(std::move(scratch)) {}

Cube::~Cube() {
  if (!scratch_.is_open()) return;
  scratch_.close();
  std::remove(scratch_path_.c_str());
}

double Cube::piece_bytes() const { return bytes_of(piece_, storage_.width); }

void Cube::read(const std::array<std::vector<std::size_t>, 3>& wanted,
                void* out, const std::function<void()>& poll) {
  const Triple strides = {1, wanted[0].size(),
                          wanted[0].size() * wanted[1].size()};
  std::array<std::map<std::size_t, Run>, 3> runs;
  for (int axis = 0; axis < 3; ++axis) {
    const std::size_t role = storage_.role[axis];
    runs[axis] = runs_of(wanted[role], piece_[axis], strides[role]);
  }
  const bool keeps = std::exchange(was_read_, true) && storage_.chunk[0] > 0;
  for (const auto& [i, slow] : runs[0]) {
    for (const auto& [j, middle] : runs[1]) {
      for (const auto& [k, fast] : runs[2]) {
        poll();
        std::array<Run, 3> here = {slow, middle, fast};
        const Box part = bounds_of(here);
        const Box box = keeps ? load_and_keep({i, j, k}, part) : load(part);
        scatter(std::move(here), box, storage_, buffer_.data(), out);
      }
    }
  }
}

Box Cube::load(const Box& part) {
  buffer_.resize(std::max(buffer_.size(), part.size() * storage_.width));
  storage_.read(part, buffer_.data());
  return part;
}

// If the scratch file fails, as on a full disk, reading is only slower.
Box Cube::load_and_keep(const Triple& piece, const Box& part) {
  if (scratch_.good() && !scratch_.is_open()) {
    using std::ios;
    scratch_.open(scratch_path_, ios::in | ios::out | ios::trunc | ios::binary);
  }
  if (!scratch_.good()) return load(part);
  Box whole{};
  for (int axis = 0; axis < 3; ++axis) {
    whole.first[axis] = piece[axis] * piece_[axis];
    whole.count[axis] =
        std::min(piece_[axis], storage_.sides[axis] - whole.first[axis]);
  }
  const auto found = kept_.find(piece);
  if (found == kept_.end()) {
    load(whole);
    kept_[piece] = scratch_.seekp(0, std::ios::end).tellp();
    scratch_.write(buffer_.data(), whole.size() * storage_.width).flush();
    return whole;
  }

  // Whole lines along the fastest axis make one read for each plane.
  const Box lines = {{part.first[0], part.first[1], whole.first[2]},
                     {part.count[0], part.count[1], whole.count[2]}};
  const std::size_t line = whole.count[2] * storage_.width;
  for (std::size_t plane = 0; plane < lines.count[0]; ++plane) {
    const std::size_t before =
        (lines.first[0] + plane - whole.first[0]) * whole.count[1] +
        lines.first[1] - whole.first[1];
    scratch_.seekg(found->second + static_cast<std::streamoff>(before * line));
    scratch_.read(&buffer_[plane * lines.count[1] * line],
                  lines.count[1] * line);
  }
  return scratch_.good() ? lines : load(part);
}

}  // namespace admm_gat::gdal
