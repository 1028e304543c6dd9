The one example with a bug is found out.

  $ check() { sim1401 --check --max-instructions 15000 "$@" 2>&1 > /dev/null | sed -n 's/^.*\/\([^:]*:[0-9]*\):[0-9]*: warning: .*\[\(.*\)\]$/\1 \2/p'; }
  $ E=$ROOT/examples
  $ check $E/debugging/stock.s $E/debugging/count.cd
  stock.s:19 field-overrun

The others give no finding.

  $ check $E/hello/hello.s
  $ check $E/payroll/payroll.s $E/payroll/timecards.cd
  $ check $E/console/guess.s --console $E/console/typed.txt
  $ check $E/sps/powers.sps
  $ check $E/memory-cards/factors.s
  $ check --job $E/compile-and-go/rainfall.job $E/compile-and-go/rainfall.s
  $ asm1401 -I $E/macros/library --symbols easter.json -o easter.cd $E/macros/easter.s
  $ check easter.cd --symbols easter.json
  $ deck1401 convert $E/tape-update/accounts.cd -o old.tap
  $ check $E/tape-update/update.s $E/tape-update/changes.cd --tape 1=old.tap --write-tape 2=new.tap

Nor do the benchmarks, but for the one that drops carries on purpose.

  $ B=$ROOT/tests/benchmarks/programs
  $ for name in sieve sort report; do check $B/$name.s; done
  $ check $B/totals.s | cut -d ' ' -f 2 | uniq
  lost-carry
