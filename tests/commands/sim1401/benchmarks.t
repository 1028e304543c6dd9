The start of each benchmark ends the same way on both engines.

  $ for source in "$ROOT"/tests/benchmarks/programs/*.s; do
  >     seq 1000 > data.cd
  >     for engine in fast cycle; do
  >         sim1401 "$source" data.cd --engine $engine --scratch-tape 1 --scratch-tape 2 --scratch-tape 3 \
  >             --max-instructions 4000 --dump --report - > $engine.txt 2>&1
  >     done
  >     cmp fast.txt cycle.txt && grep -c instruction-limit fast.txt
  > done
  1
  1
  1
  1
  1
  1
  1
  1
