// The oct-file through which inst/files reaches GDAL. It is built only where
// GDAL is.
#include <octave/interpreter.h>

#include <mutex>

#include "gdal/values.h"

namespace admm_gat::gdal {
namespace {

// The handle, and then the cube's size, its class and the bytes of a piece.
octave_value_list opened(Storage storage, const octave_value& scratch) {
  if (storage.octave_class.empty()) {
    throw Failure(
        "its numbers are complex, or have 16 bits and a floating "
        "point; save them in single precision");
  }
  std::vector<double> size(3);
  for (int axis = 0; axis < 3; ++axis) {
    size.at(storage.role[axis]) = storage.sides[axis];
  }
  const auto cube =
      std::make_shared<Cube>(std::move(storage), scratch.string_value());
  return ovl(to_handle(cube), to_octave(size), cube->storage().octave_class,
             cube->piece_bytes());
}

octave_value_list run(const std::string& verb, const octave_value_list& args) {
  const auto text = [&](int k) { return args(k).string_value(); };
  const auto is = [&](const char* name, int count) {
    return verb == name && args.length() == count;
  };
  if (is("read", 4)) return ovl(read_cube(to_cube(args(0)), args.slice(1, 3)));
  if (is("tiff cube", 3)) {
    return opened(Tiff(text(0), to_names(args(1))).storage(), args(2));
  }
  if (is("tiff mask", 3)) {
    return opened(Tiff(text(0), to_names(args(1))).mask(), args(2));
  }
  if (is("tiff facts", 2)) {
    const Tiff tiff(text(0), to_names(args(1)));
    const std::optional<Items> place = tiff.place();
    return ovl(to_octave(tiff.facts()), place ? to_octave(*place) : Matrix());
  }
  if (is("write tiff", 5)) {
    write_tiff(text(0), text(1), text(2), text(3),
               to_facts(args(4).scalar_map_value()), octave_quit);
    return {};
  }
  if (is("hdf nodes", 1)) {
    Hdf::try_out(text(0));
    return ovl(to_octave(Hdf(text(0)).nodes()));
  }
  if (is("hdf value", 2)) return ovl(to_octave(Hdf(text(0)).value(text(1))));
  if (is("hdf cube", 4)) {
    const Array<int> role = args(2).int_vector_value();
    Triple from_zero{};
    for (int k = 0; k < 3; ++k) from_zero[k] = role.checkelem(k) - 1;
    return opened(Hdf(text(0)).storage(text(1), from_zero), args(3));
  }
  if (is("place", 2)) {
    const NDArray numbers = args(0).array_value();
    Transform transform{};
    for (int k = 0; k < 6; ++k) transform[k] = numbers.checkelem(k);
    return ovl(
        to_octave(envi_place(transform, coordinate_system(text(1)).get())));
  }
  throw Failure("this is no call of __admm_gat_gdal__");
}

}  // namespace
}  // namespace admm_gat::gdal

DEFMETHOD_DLD(
    __admm_gat_gdal__, interpreter, args, ,
    "-*- texinfo -*-\n"
    "@deftypefn {} {@dots{} =} __admm_gat_gdal__ (@var{verb}, @dots{})\n"
    "The part of admm-gat that calls GDAL. Use read_cube instead.\n"
    "@end deftypefn") {
  namespace gdal = admm_gat::gdal;
  if (args.length() == 0) print_usage();
  // Neither GDAL nor the type of our handles may be unloaded.
  interpreter.mlock();
  const gdal::Errors silence;
  static std::once_flag drivers;
  std::call_once(drivers, GDALAllRegister);
  // Octave aborts on any std::exception that it does not know.
  try {
    return gdal::run(args(0).string_value(), args.slice(1, args.length() - 1));
  } catch (const octave::execution_exception&) {
    throw;
  } catch (const octave::interrupt_exception&) {
    throw;
  } catch (const gdal::Failure& failure) {
    error_with_id("admm_gat:gdal", "%s", failure.what());
  } catch (const std::exception& other) {
    error_with_id("admm_gat:gdal",
                  "it cannot be read (%s); it is damaged, or too large",
                  other.what());
  }
}
