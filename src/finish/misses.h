// By how much the vertex of a tableau misses its constraints.
#pragma once

#include "finish/vertex.h"

namespace admm_gat {

// Of a basic variable that is outside its bounds.
enum class Miss { kRounding, kTolerable, kTooLarge };

class Misses {
 public:
  Misses(const Promise& promise, ElasticCosts& costs, const Tableau& tableau,
         const Vertex& vertex)
      : promise_(promise), costs_(costs), tableau_(tableau), vertex_(vertex) {}

  Miss worst() const;
  // Needs a miss that is too large.
  bool pass_on();

 private:
  Miss miss_of(Index p, double data) const;
  double excess(Index p) const;  // of a basic variable over its bounds

  const Promise promise_;
  ElasticCosts& costs_;
  const Tableau& tableau_;
  const Vertex& vertex_;
};

}  // namespace admm_gat
