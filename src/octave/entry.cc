// The way into the solvers. The files in inst/ pass their name, and then their
// arguments.
#include <array>
#include <stdexcept>

#include "linalg/blas.h"
#include "linalg/kernels.h"
#include "linalg/memory.h"
#include "octave/answer.h"
#include "octave/console.h"
#include "octave/general.h"
#include "octave/request.h"
#include "solver/solve.h"

static_assert(sizeof(octave_f77_int_type) == sizeof(admm_gat::blas::Integer),
              "configure has missed the size of the integers in Octave's BLAS");

namespace admm_gat {
namespace {

constexpr std::array<Signature, 3> kSignatures = {
    {{"lad_admm_gat", Form::kLad, "A", nullptr, nullptr},
     {"cbp_admm_gat", Form::kCbp, "G", "C1", "C2"},
     {"cslad", Form::kCslad, "G", "lambda", "gamma"}}};

octave_value_list run_solver(const Caller& caller, const Signature& signature,
                             const octave_value_list& args, int nargout) {
  const Request request(caller, signature, args);
  Console console(caller, request.display);
  const Answer answer(request.problem, nargout > 1, request.settings.history);
  const Tally tally =
      solve(request.problem, request.settings, answer.outputs(), console);
  const std::string message = summary(tally, "column");
  console.conclude(tally, message, nargout > 1);
  octave_value_list values = answer.values(message, console.seconds());
  // For callers who add up several calls.
  if (nargout > 2) values.append(static_cast<double>(tally.rank_deficient));
  return values;
}

octave_value_list dispatch(const Caller& caller, const octave_value_list& args,
                           int nargout) {
  if (caller.name() == "kernels") return ovl(kernels().name);
  if (asks_for_defaults(args)) return ovl(Options::defaults(caller));
  for (const Signature& signature : kSignatures) {
    if (caller.name() == signature.function) {
      return run_solver(caller, signature, args, nargout);
    }
  }
  if (caller.name() == "admm_gat") return solve_general(caller, args, nargout);
  caller.fail("usage", "this is no function of admm-gat");
}

}  // namespace
}  // namespace admm_gat

DEFUN_DLD(__admm_gat__, args, nargout,
          "-*- texinfo -*-\n"
          "@deftypefn {} {@dots{} =} __admm_gat__ (@var{name}, @dots{})\n"
          "The compiled part of admm-gat. Call its public functions instead.\n"
          "@seealso{lad_admm_gat, cbp_admm_gat, cslad, admm_gat}\n"
          "@end deftypefn") {
  if (args.length() == 0 || !args(0).is_string()) print_usage();
  const admm_gat::Caller caller(args(0).string_value());
  // Octave aborts on any std::exception that it does not know.
  try {
    return admm_gat::dispatch(caller, args.slice(1, args.length() - 1),
                              nargout);
  } catch (const admm_gat::TooLarge& need) {
    const auto gigabytes = [](double bytes) {
      return std::round(bytes / 1e8) / 10;
    };
    caller.fail("too_large", need.what, " would take ", gigabytes(need.bytes),
                " GB of memory, and ", gigabytes(need.available),
                " GB is free; solve it in parts, or on a larger machine");
  } catch (const std::bad_alloc&) {
  } catch (const std::length_error&) {
  }
  caller.fail("out_of_memory",
              "out of memory; solve fewer columns at a time, or without info");
}
