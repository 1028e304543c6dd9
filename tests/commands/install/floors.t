The check of the floors finds each kind of fault in a small tree.

  $ mkdir -p .cmake common/a common/b simulator/run
  $ echo common/a/a.hpp > .cmake/public-headers.txt
  $ echo '#include "common/b/b.hpp"' > common/a/a.hpp
  $ printf '#include "%s"\n' common/a/a.hpp simulator/run/run.hpp ispra/common/a/a.hpp > common/b/b.hpp
  $ touch simulator/run/run.hpp
  $ python3 "$ROOT"/tests/floors.py .
  common/a/a.hpp is installed, and includes common/b/b.hpp, which is not
  common/b/b.hpp (common) includes simulator/run/run.hpp from a floor above it (services)
  common/b/b.hpp includes ispra/common/a/a.hpp, which is neither beside it nor under the root
  these folders form a cycle: common/a is included by common/b is included by common/a
  [1]
