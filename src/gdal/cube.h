// Reads any rows, columns and bands of an array in a file, in pieces that
// follow its chunks: each chunk is unpacked once, and memory holds one piece.
#pragma once

#include <array>
#include <fstream>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace admm_gat::gdal {

// A number for each axis of the file, from the slowest to the fastest.
using Triple = std::array<std::size_t, 3>;

struct Box {
  Triple first;
  Triple count;
  std::size_t size() const { return count[0] * count[1] * count[2]; }
};

struct Storage {
  Triple sides{};
  Triple chunk{};  // Zeros if the array is contiguous.
  Triple role{};   // 0 for the axis of rows, 1 for columns and 2 for bands.
  std::string octave_class;
  std::size_t width = 0;  // The bytes of a number.
  std::function<void(const Box&, void*)> read;
};

class Cube {
 public:
  // From the second read on, pieces of chunks are kept in the scratch file.
  Cube(Storage storage, std::string scratch);
  ~Cube();

  const Storage& storage() const { return storage_; }
  double piece_bytes() const;

  // `wanted` has the rows, the columns and the bands, counted from 0, and `out`
  // gets them with the rows fastest. `poll` is called between the pieces.
  void read(const std::array<std::vector<std::size_t>, 3>& wanted, void* out,
            const std::function<void()>& poll);

 private:
  // Each fills buffer_ with a box that holds the part, and returns that box.
  Box load(const Box& part);
  Box load_and_keep(const Triple& piece, const Box& part);

  Storage storage_;
  Triple piece_;
  std::vector<char> buffer_;
  bool was_read_ = false;
  std::string scratch_path_;
  std::fstream scratch_;
  std::map<Triple, std::streamoff> kept_;
};

}  // namespace admm_gat::gdal
